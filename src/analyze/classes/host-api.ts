import type { ApiExport, ApiMember, ApiSignature, ApiTable } from "../api-table.js";

/** `"number, string? -> boolean?"`: a `?` marks what may be missing, and `...` a rest parameter. */
function signature(text: string): ApiSignature {
  const [inputs, output] = text.split("->").map((part) => part.trim());
  const written = inputs ? inputs.split(", ") : [];
  return {
    parameters: written.map((type, i) => ({ name: `p${i}`, type: type.replace(/^\.\.\.|\?$/, "") })),
    required: written.filter((type) => !/^\.\.\.|\?$/.test(type)).length,
    rest: inputs.includes("..."),
    returns: output.replace("?", ""),
    optionalResult: output.endsWith("?"),
  };
}

/** Keys list names that share a description: a signature, or the type of a field. */
function members(described: Record<string, string>): Record<string, ApiMember> {
  const entries = Object.entries(described).flatMap(([names, text]) => {
    const member: ApiMember = text.includes("->")
      ? { kind: "method", type: "function", signature: signature(text) }
      : { kind: "field", type: text.replace("readonly ", ""), readonly: text.startsWith("readonly ") };
    return names.split(" ").map((name) => [name, member] as const);
  });
  return Object.fromEntries(entries);
}

function hostClass(flashName: string, own: Record<string, string>, statics: Record<string, string> = {}): ApiExport {
  return {
    kind: "class",
    flashName,
    members: members(own),
    statics: members(statics),
    signature: signature("...any -> any"),
  };
}

/** The classes that converted code takes from JavaScript: the members that Flash has, as TypeScript declares them. */
export const HOST_API: ApiTable = {
  Object: hostClass("Object", {
    "toString toLocaleString": "-> string",
    valueOf: "-> object",
    hasOwnProperty: "string -> boolean",
    isPrototypeOf: "any -> boolean",
    constructor: "function",
  }),
  Function: hostClass("Function", { "call apply bind": "...any -> any?", prototype: "any" }),
  Boolean: hostClass("Boolean", { valueOf: "-> boolean" }),
  Number: hostClass(
    "Number",
    { toString: "number? -> string", valueOf: "-> number" },
    { "MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY": "readonly number" },
  ),
  String: hostClass(
    "String",
    {
      length: "readonly number",
      charAt: "number -> string",
      charCodeAt: "number -> number",
      concat: "...string -> string",
      "indexOf lastIndexOf": "string, number? -> number",
      slice: "number?, number? -> string",
      "substring substr": "number, number? -> string",
      split: "any?, number? -> string[]",
      "toLowerCase toUpperCase toString valueOf": "-> string",
    },
    { fromCharCode: "...number -> string" },
  ),
  Array: hostClass("Array", {
    length: "number",
    "push unshift": "...any -> number",
    "pop shift": "-> any?",
    concat: "...any -> any[]",
    slice: "number?, number? -> any[]",
    splice: "number, number?, ...any -> any[]",
    reverse: "-> any[]",
    "sort sortOn": "...any -> any[]",
    join: "any? -> string",
    toString: "-> string",
  }),
  Math: hostClass(
    "Math",
    {},
    {
      "E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2": "readonly number",
      "abs acos asin atan ceil cos exp floor log round sin sqrt tan": "number -> number",
      "atan2 max min pow": "number, number -> number",
      random: "-> number",
    },
  ),
};
