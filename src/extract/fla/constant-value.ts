/** Flash's compiler works out what is constant, so both texts of a script are compared with that done. */
import { KEY_CODES } from "../../../runtime/core/input/keyboard-state.js";
import type { Expression } from "../../parse/ast.js";
import { dottedName } from "../../prepare/match.js";

type Constant = string | number | boolean;

const NAMED = new Map<string, unknown>([
  ...Object.entries(KEY_CODES).map(([name, code]) => [`Key.${name}`, code] as const),
  ...Object.getOwnPropertyNames(Math).map(
    (name) => [`Math.${name}`, name === "random" ? undefined : Reflect.get(Math, name)] as const,
  ),
  ...Object.getOwnPropertyNames(Number).map((name) => [`Number.${name}`, Reflect.get(Number, name)] as const),
  ...Object.entries({ newline: "\n", NaN, Infinity, Number, String, Boolean, chr: String.fromCharCode }),
  ["int", (value: number) => value | 0],
  ["ord", (text: string) => String(text).charCodeAt(0)],
  ["length", (text: string) => String(text).length],
]);

const OPERATORS: Record<string, (a: number, b: number) => Constant> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "&&": (a, b) => a && b,
  "||": (a, b) => a || b,
  add: (a, b) => `${a}${b}`,
};

const known = new WeakMap<Expression, Constant | undefined>();

export function constantValue(node: Expression): Constant | undefined {
  if (node.type === "Literal") return node.value ?? undefined;
  if (!known.has(node)) known.set(node, computed(node));
  return known.get(node);
}

function computed(node: Expression): Constant | undefined {
  switch (node.type) {
    case "Identifier":
    case "MemberExpression": {
      const value = NAMED.get(dottedName(node) ?? "");
      return typeof value === "number" || (node.type === "Identifier" && typeof value === "string")
        ? (value as Constant)
        : undefined;
    }
    case "UnaryExpression": {
      const value = constantValue(node.argument);
      const results: Record<string, Constant> = {
        "-": -Number(value),
        "+": Number(value),
        "~": ~Number(value),
        "!": !value,
        typeof: typeof value,
      };
      return value === undefined ? undefined : results[node.operator];
    }
    case "BinaryExpression":
    case "LogicalExpression": {
      const [left, right] = [constantValue(node.left), constantValue(node.right)];
      return left === undefined || right === undefined
        ? undefined
        : OPERATORS[node.operator]?.(left as number, right as number);
    }
    case "CallExpression": {
      const callee = NAMED.get(dottedName(node.callee) ?? "");
      const values = typeof callee === "function" ? node.arguments.map(constantValue) : [];
      const result: unknown =
        values.length > 0 && !values.includes(undefined) ? (callee as Function)(...values) : undefined;
      return typeof result === "object" ? undefined : (result as Constant | undefined);
    }
    default:
      return undefined;
  }
}
