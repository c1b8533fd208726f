/** Writes recovered expressions as ActionScript. */
import { CLIP_PROPERTIES } from "../../analyze/clip-properties.js";
import {
  asTest,
  binary,
  action,
  hasEffects,
  isLiteral,
  isNot,
  isSame,
  literal,
  pathOf,
  textOf,
  variable,
} from "../avm1/tree.js";
import type { Expression, FunctionCode, Value } from "../avm1/tree.js";
import { isWord, type Names } from "./names.js";

export interface Context {
  names: Names;
  /** Whether `Name(value)` is read as a cast. */
  isClass(name: string): boolean;
  /** From the parameters on. */
  function(code: FunctionCode): string;
}

const LEVELS = [
  ",",
  "=",
  "?",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !== eq ne",
  "< > <= >= lt gt le ge instanceof",
  "<< >> >>>",
  "+ - add",
  "* / %",
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(" ").map((operator) => [operator, i] as const)));
const [ASSIGNMENT, CONDITIONAL, UNARY, PRIMARY] = [1, 2, LEVELS.length, LEVELS.length + 1];
/** The compiler has actions for only half of the comparisons. */
const OPPOSITES: Record<string, string> = {
  "==": "!=",
  "===": "!==",
  "<": ">=",
  ">": "<=",
  eq: "ne",
  lt: "ge",
  gt: "le",
};
const COMPOUND = /^(?:[-+*/%&|^]|<<|>>>?)$/;

type Printed = [text: string, precedence: number];

export function printExpression(node: Expression, cx: Context, least = ASSIGNMENT): string {
  const [text, precedence] = printed(node, cx);
  return precedence < least ? `(${text})` : text;
}

/** Where only its truth matters. */
export function printTest(node: Expression, cx: Context): string {
  return printExpression(plainTest(node), cx);
}

function plainTest(node: Expression): Expression {
  const test = asTest(node);
  const isLogical = test.kind === "binary" && (test.operator === "&&" || test.operator === "||");
  return isLogical ? binary(test.operator, plainTest(test.parts[0]), plainTest(test.parts[1])) : test;
}

/** An assignment whose value nothing uses reads best as `i++`. */
export function printEffect(node: Expression, cx: Context): string {
  const text = printExpression(node, cx);
  return node.kind === "assign" && /^(?:\+\+|--)/.test(text) ? text.slice(2) + text.slice(0, 2) : text;
}

function printed(node: Expression, cx: Context): Printed {
  const part = (index: number, least?: number): string => printExpression(node.parts[index], cx, least);
  const list = (from: number): string =>
    node.parts
      .slice(from)
      .map((each) => printExpression(each, cx))
      .join(", ");
  switch (node.kind) {
    case "literal": {
      const text = printValue(node.value);
      return [text, text.startsWith("-") ? UNARY : PRIMARY];
    }
    case "register":
      return [cx.names.register(node.index), PRIMARY];
    case "fixed":
      return [node.name, PRIMARY];
    case "variable":
      return [plainName(node, cx) ?? `eval(${part(0)})`, PRIMARY];
    case "member": {
      const key = textOf(node.parts[1]);
      const object =
        node.parts[0].kind === "literal" && textOf(node.parts[0]) === undefined ? `(${part(0)})` : part(0, PRIMARY);
      return [key !== undefined && isWord(key) ? `${object}.${key}` : `${object}[${part(1)}]`, PRIMARY];
    }
    case "call":
      return [`${part(0, PRIMARY)}(${list(1)})`, PRIMARY];
    case "new": {
      const callee = part(0, PRIMARY);
      return [`new ${callee.includes("(") ? `(${callee})` : callee}(${list(1)})`, PRIMARY];
    }
    case "action": {
      const which = /^[gs]etProperty$/.test(node.name) ? node.parts[1] : undefined;
      const property =
        which?.kind === "literal" && which.value !== "" && CLIP_PROPERTIES[Math.trunc(Number(which.value))];
      const operands = node.parts.map((_, i) => (i === 1 && property) || part(i));
      return [`${node.name}(${operands.join(", ")})`, PRIMARY];
    }
    case "unary": {
      const [operand] = node.parts;
      const opposite = isNot(node) && operand.kind === "binary" && OPPOSITES[operand.operator];
      if (opposite) return printed({ ...operand, operator: opposite }, cx);
      return [`${node.operator}${node.operator === "!" ? "" : " "}${part(0, UNARY)}`, UNARY];
    }
    case "step": {
      const [operand] = node.parts;
      return printed(
        node.operator === "--" ? binary("-", operand, literal(1)) : binary("+", action("Number", operand), literal(1)),
        cx,
      );
    }
    case "postfix":
      return [part(0, PRIMARY) + node.operator, UNARY];
    case "binary": {
      if (node.operator === "-" && isLiteral(node.parts[0], 0)) return [`-${part(1, PRIMARY)}`, UNARY];
      const precedence = PRECEDENCE.get(node.operator)!;
      return [
        `${part(0, precedence)}${node.operator === "," ? "" : " "}${node.operator} ${part(1, precedence + 1)}`,
        precedence,
      ];
    }
    case "assign":
      return printAssignment(...node.parts, cx);
    case "conditional":
      return [
        `${printExpression(plainTest(node.parts[0]), cx, CONDITIONAL + 1)} ? ${part(1)} : ${part(2)}`,
        CONDITIONAL,
      ];
    case "cast":
      return printCast(...node.parts, cx);
    case "array":
      return [`[${list(0)}]`, PRIMARY];
    case "object":
      return [printObject(node.parts, cx), PRIMARY];
    case "function":
      return [`function ${cx.function(node.code)}`, ASSIGNMENT];
  }
}

/** A variable's name, where it needs no `eval`. */
export function plainName(node: Expression, cx: Context): string | undefined {
  const name = node.kind === "variable" ? textOf(node.parts[0]) : undefined;
  return name === undefined ? undefined : cx.names.variable(name);
}

function printAssignment(target: Expression, value: Expression, cx: Context): Printed {
  const isPath = target.kind === "variable" && !plainName(target, cx);
  const left = printExpression(target, cx, PRIMARY);
  const read = target.kind === "variable" ? variable(target.parts[0]) : target;
  // The compiler evaluates the target of `+=` twice, which shows only if it has effects.
  if (!isPath && value.parts[0] && isSame(value.parts[0], read) && !hasEffects(read)) {
    if (value.kind === "step") return [value.operator + left, UNARY];
    if (value.kind === "binary" && COMPOUND.test(value.operator)) {
      return [`${left} ${value.operator}= ${printExpression(value.parts[1], cx)}`, ASSIGNMENT];
    }
  }
  return [`${left} = ${printExpression(value, cx)}`, ASSIGNMENT];
}

function printCast(type: Expression, value: Expression, cx: Context): Printed {
  const name = pathOf(type)
    ?.join(".")
    .replace(/^_global\./, "");
  if (name && cx.isClass(name)) return [`${name}(${printExpression(value, cx)})`, PRIMARY];
  if (!hasEffects(value)) {
    return printed({ kind: "conditional", parts: [binary("instanceof", value, type), value, literal(null)] }, cx);
  }
  const operands = [value, type].map((each) => printExpression(each, cx)).join(", ");
  return [`(function (value, type) { return value instanceof type ? value : null; })(${operands})`, PRIMARY];
}

function printObject(parts: Expression[], cx: Context): string {
  const keys = parts.filter((_, i) => i % 2 === 0);
  if (keys.every(({ kind }) => kind === "literal")) {
    const entries = keys.map((key, i) => {
      const name = key.kind === "literal" ? String(key.value) : "";
      return `${isWord(name) ? name : printValue(name)}: ${printExpression(parts[2 * i + 1], cx)}`;
    });
    return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
  }
  // A literal has no computed keys. Arguments are evaluated from the right, and the last pair is stored first.
  const fill = "for (var i = 0; i < arguments.length; i += 2) object[arguments[i + 1]] = arguments[i];";
  const pairs = parts.toReversed().map((each) => printExpression(each, cx));
  return `(function () { var object = {}; ${fill} return object; })(${pairs.join(", ")})`;
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

export function printValue(value: Value): string {
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  const escape = (character: string): string =>
    ESCAPES[character] ??
    character
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join("");
  return `"${value.replace(/["\\\p{C}\u2028\u2029\ufffd§]/gu, escape)}"`;
}
