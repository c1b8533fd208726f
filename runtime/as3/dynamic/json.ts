import { Vector } from "../builtins/vector.js";
import { toText } from "../convert.js";
import { isXML } from "../e4x/index.js";
import { flashError } from "../errors.js";
import { declareClass } from "../traits.js";
import { keysOf } from "./enumeration.js";
import { publicMembers } from "./members.js";
import { getProperty } from "./properties.js";

/** An object as JavaScript's `JSON` must see it: an instance shows its public variables and getters. */
function plain(value: any): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (Object.getPrototypeOf(value) === Object.prototype) return value;
  if (isXML(value)) return "XML";
  if (value instanceof Vector) return [...value];
  const names = [...publicMembers(value), ...keysOf(value)];
  return Object.fromEntries(names.map((name) => [toText(name), getProperty(value, name)]));
}

export class JSON {
  static parse(text: string, reviver: Function | null = null): any {
    let value: unknown;
    try {
      value = globalThis.JSON.parse(toText(text ?? ""));
    } catch {
      throw flashError("SyntaxError", 1132, "Invalid JSON parse input.");
    }
    return reviver ? globalThis.JSON.parse(text, reviver as never) : value;
  }

  static stringify(value: any, replacer: any = null, space: any = null): string {
    if (replacer != null && typeof replacer !== "function" && !Array.isArray(replacer)) {
      const text = "Replacer argument to JSON stringifier must be an array or a two parameter function.";
      throw flashError("TypeError", 1131, text);
    }
    const names = Array.isArray(replacer) ? replacer.map(toText) : undefined;
    // An object must come out the same each time, or a cycle would not be noticed.
    const copies = new Map<unknown, unknown>();
    function replace(this: unknown, key: string, given: unknown): unknown {
      const item = typeof replacer === "function" ? replacer.call(this, key, given) : given;
      if (typeof item !== "object" || item === null) return item;
      const copy = copies.get(item) ?? pick(plain(item), names);
      copies.set(item, copy);
      return copy;
    }
    try {
      return globalThis.JSON.stringify(value, replace, space) ?? "null";
    } catch (error) {
      if (!(error instanceof TypeError && /circular|cyclic/i.test(error.message))) throw error;
      throw flashError("TypeError", 1129, "Cyclic structure cannot be converted to JSON string.");
    }
  }

  static {
    declareClass(this, "JSON");
  }
}

function pick(value: any, names: string[] | undefined): unknown {
  if (!names || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(names.filter((name) => name in value).map((name) => [name, value[name]]));
}
