/** What a value becomes on its way into a typed variable, parameter or result. */
import { binary, call, cast, id, type TsNode, value as literal } from "../../emit/tree.js";
import {
  ANY,
  BOOLEAN,
  hasUnknownMembers,
  INT,
  isNumeric,
  isPrimitive,
  isUntyped,
  isXml,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  UINT,
  VOID,
} from "../model/builtins.js";
import type { Type } from "../model/model.js";
import type { Context, Value } from "./context.js";

/** What a variable holds before it is assigned. */
export function defaultValue(type: Type): TsNode {
  if (type === ANY || type === NUMBER) return id(type === ANY ? "undefined" : "NaN");
  return literal(type === BOOLEAN ? false : isNumeric(type) ? 0 : null);
}

export function coerce(value: Value, target: Type, cx: Context): TsNode {
  const { node, type } = value;
  if (isUntyped(target)) cx.facts.loosened.add(type);
  if (type === VOID && target !== VOID) return coerce({ node: cast(node, "any"), type: ANY }, target, cx);
  if (type === target || target === ANY || target === VOID) return node;
  if (node.type === "Identifier" && node.name === "undefined") return defaultValue(target);
  if (target === INT || target === UINT) return toInteger(value, target, cx);
  if (target === NUMBER) return toNumber(value, cx);
  if (target === BOOLEAN) return type === NULL ? literal(false) : call(id("Boolean"), [node]);
  if (type === NULL) return node;
  if (target === STRING) return isPrimitive(type) || value.isThere ? toText(value, cx) : cx.helper("asString", node);
  if (type.is(target) || (hasUnknownMembers(type) && !isUntyped(type) && !cx.exact)) return node;
  if (isUntyped(target) || (isUntyped(type) && !cx.exact)) {
    return type === ANY && !value.isThere ? binary(node, "??", literal(null)) : node;
  }
  return cx.helper("coerce", node, cx.classValue(target));
}

function toInteger(value: Value, target: Type, cx: Context): TsNode {
  const { node, type, isNatural } = value;
  if (isNatural) return node;
  if (!isNumeric(type)) return cx.helper(target.name, node);
  const { operator, right } = node as { operator?: string; right?: TsNode };
  const isWrapped = node.type === "BinaryExpression" && (operator === "|" || operator === ">>>") && right?.value === 0;
  return binary(isWrapped ? (node.left as TsNode) : node, target === INT ? "|" : ">>>", literal(0));
}

export function toNumber({ node, type }: Value, cx: Context): TsNode {
  if (isNumeric(type)) return node;
  return cx.exact ? cx.helper("toNumber", node) : call(id("Number"), [node]);
}

/** Whether JavaScript makes the same text of it as Flash. */
export function printsAlike({ type, names }: Value): boolean {
  if (names || type === OBJECT || type === ANY) return false;
  return isPrimitive(type) || type === NULL || isXml(type) || type.find("toString")?.access === "public";
}

/** `String(value)`. */
export function toText(value: Value, cx: Context): TsNode {
  return printsAlike(value) ? call(id("String"), [value.node]) : cx.helper("toText", value.node);
}

/** For an operand that JavaScript converts as Flash does, but only where TypeScript lets it. */
export function loosely({ node, type }: Value): TsNode {
  return isUntyped(type) ? node : cast(node, "any");
}
