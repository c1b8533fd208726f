import { binary, call, cast, id, member, type TsNode, unary, value as literal } from "../../../emit/tree.js";
import * as T from "../../model/builtins.js";
import type { Type } from "../../model/model.js";
import type { BinaryExpression, Expression, LogicalExpression, UnaryExpression } from "../../parse/ast.js";
import { loosely, printsAlike, toNumber, toText } from "../coerce.js";
import { folded } from "../constants.js";
import type { Context, Value } from "../context.js";
import { noteTest, unpinned } from "../narrowing.js";
import { lower, placeOf } from "./expression.js";
import { meaningOf } from "./names.js";
import { nodesOf } from "./place.js";

const bool = (node: TsNode): Value => ({ node, type: T.BOOLEAN });
const isUndefined = ({ node }: Value): boolean => node.type === "Identifier" && node.name === "undefined";

/** A condition, of which only the truth matters. */
export function lowerTest(node: Expression, cx: Context): TsNode {
  if (node.type === "LogicalExpression")
    return binary(lowerTest(node.left, cx), node.operator, lowerTest(node.right, cx));
  const value = lower(node, cx);
  return value.type === T.VOID ? loosely(value) : value.node;
}

function commonType(a: Value, b: Value): Type | undefined {
  if (T.isNumeric(a.type) && T.isNumeric(b.type) && a.type !== b.type)
    return a.isNatural ? b.type : b.isNatural ? a.type : T.NUMBER;
  if (a.type === T.ANY || b.type === T.ANY) return T.ANY;
  const admits = (wide: Type, narrow: Type): boolean =>
    narrow.is(wide) || T.isUntyped(wide) || (narrow === T.NULL && !T.isNumeric(wide) && wide !== T.BOOLEAN);
  return admits(a.type, b.type) ? a.type : admits(b.type, a.type) ? b.type : undefined;
}

/** An expression whose value is one of two. */
export function merge(a: Value, b: Value, join: (a: TsNode, b: TsNode) => TsNode, isUsed: boolean): Value {
  const type = commonType(a, b);
  const node = join(a.node, b.node);
  const facts = { isNatural: a.isNatural && b.isNatural, isThere: a.isThere && b.isThere };
  return { node: type || !isUsed ? node : cast(node, "any"), type: type ?? T.ANY, ...facts };
}

export function lowerLogical({ left, operator, right }: LogicalExpression, cx: Context, isUsed: boolean): Value {
  return merge(lower(left, cx), lower(right, cx, isUsed), (a, b) => binary(a, operator, b), isUsed);
}

/** An operand of arithmetic. */
function numeric(value: Value, cx: Context): TsNode {
  return T.isUntyped(value.type) && !cx.exact && !isUndefined(value) ? value.node : toNumber(value, cx);
}

export function lowerUnary({ operator, argument }: UnaryExpression, cx: Context): Value {
  if (operator === "!") return bool(unary("!", lowerTest(argument, cx)));
  if (operator === "delete") return bool(lowerDelete(argument, cx));
  if (
    operator === "typeof" &&
    argument.type === "Identifier" &&
    argument.name !== "arguments" &&
    !meaningOf(argument.name, cx)
  ) {
    const isGlobal = !cx.owner && cx.scope && "variables" in cx.scope;
    if (isGlobal) return { node: cx.helper("typeOf", member(cx.runtime("globals"), argument.name)), type: T.STRING };
  }
  const value = lower(argument, cx);
  if (operator === "void") return { node: unary("void", value.node), type: T.ANY };
  if (operator === "typeof") {
    const node = T.isPrimitive(value.type) ? unary("typeof", value.node) : cx.helper("typeOf", value.node);
    return { node, type: T.STRING, isThere: true };
  }
  const isWhole = operator === "~" || (value.node.type === "Literal" && value.isNatural && value.node.value !== 0);
  return { node: unary(operator, numeric(value, cx)), type: isWhole ? T.INT : T.NUMBER };
}

function lowerDelete(argument: Expression, cx: Context): TsNode {
  const place = placeOf(argument, cx);
  if (!place) return cx.helper("deleteValue", lower(argument, cx).node);
  return place.remove?.(nodesOf(place)) ?? literal(false);
}

export function lowerBinary({ left, operator, right }: BinaryExpression, cx: Context): Value {
  const a = lower(left, cx);
  const isEquality = /^[=!]=/.test(operator) && right.type === "Literal";
  if (isEquality && a.type === T.BOOLEAN && typeof right.value === "boolean") {
    return right.value === operator.startsWith("=") ? a : bool(unary("!", a.node));
  }
  return operate(isEquality ? unpinned(left, a, cx) : a, operator, lower(right, cx), cx);
}

export function operate(a: Value, operator: string, b: Value, cx: Context): Value {
  switch (operator) {
    case "+":
      return add(a, b, cx);
    case "==":
    case "!=":
      return bool(equality(a, operator, b, cx));
    case "===":
    case "!==":
      return bool(binary(comparable(a, b) ? a.node : loosely(a), operator, b.node));
    case "<":
    case ">":
    case "<=":
    case ">=":
      return bool(binary(ordered(a, b, cx), operator, ordered(b, a, cx)));
    case "in":
      return bool(b.type.is(T.DICTIONARY) ? call(member(b.node, "has"), [a.node]) : cx.helper("isIn", a.node, b.node));
    case "instanceof":
      return bool(b.names?.file && !b.names.isInterface ? typeTest(a, b, cx) : cx.helper("instanceOf", a.node, b.node));
    case "is":
      return bool(typeTest(a, b, cx));
    case "as": {
      const type = !b.names || T.isNumeric(b.names) || b.names === T.BOOLEAN ? T.ANY : b.names;
      return b.names && a.type.is(b.names) && !T.isNumeric(b.names)
        ? a
        : { node: cx.helper("asType", a.node, b.node), type };
    }
    default:
      return {
        node: binary(numeric(a, cx), operator, numeric(b, cx)),
        ...(folded(a, operator, b) ?? arithmeticType(a, operator, b)),
      };
  }
}

function arithmeticType(a: Value, operator: string, b: Value): Omit<Value, "node"> {
  const shift = b.node.type === "Literal" && Number(b.node.value) % 32 > 0;
  if (operator === ">>>") return { type: T.UINT, isNatural: a.isNatural || shift };
  if (operator === "&") return { type: T.INT, isNatural: a.isNatural || b.isNatural };
  if (operator === ">>") return { type: T.INT, isNatural: a.isNatural };
  if (operator === "|" || operator === "^") return { type: T.INT, isNatural: a.isNatural && b.isNatural };
  if (operator === "-" && a.isNatural && b.isNatural) return { type: T.INT };
  const isRemainder =
    operator === "%" &&
    (a.type === T.UINT || a.isNatural) &&
    b.node.type === "Literal" &&
    b.isNatural &&
    b.node.value !== 0;
  return { type: operator === "<<" || isRemainder ? T.INT : T.NUMBER, isNatural: isRemainder };
}

function add(a: Value, b: Value, cx: Context): Value {
  const plain = (type: Type): Value => ({ node: binary(a.node, "+", b.node), type });
  if (T.isNumeric(a.type) && T.isNumeric(b.type)) return { ...plain(T.NUMBER), ...folded(a, "+", b) };
  if (T.isXml(a.type) && T.isXml(b.type))
    return { node: cx.helper("concatXML", a.node, b.node), type: T.XML_LIST, isThere: true };
  const isText = ({ type, isThere }: Value): boolean => type === T.STRING && (isThere === true || !cx.exact);
  if (isText(a) || isText(b)) {
    const operand = (value: Value): TsNode => {
      if (T.isUntyped(value.type))
        return cx.exact && !isUndefined(value) ? cx.helper("toPrimitive", value.node) : value.node;
      return printsAlike(value) ? value.node : cx.helper("toPrimitive", value.node);
    };
    return { node: binary(operand(a), "+", operand(b)), type: T.STRING, isThere: true };
  }
  const mayBeXml = ({ type }: Value): boolean => T.isXml(type) || (T.isUntyped(type) && cx.plan.hasXml);
  const isPlain = [a, b].some(({ type }) => T.isUntyped(type)) && !cx.exact && !(mayBeXml(a) && mayBeXml(b));
  return isPlain && ![a, b].some(isUndefined)
    ? plain(T.ANY)
    : { node: cx.helper("add", a.node, b.node), type: T.ANY, isThere: true };
}

/** Whether TypeScript lets the two be compared. */
export function comparable(a: Value, b: Value): boolean {
  const isLiteral = ({ node }: Value): boolean => node.type === "Literal" && node.value !== null;
  return commonType(a, b) !== undefined ? !(isLiteral(a) && isLiteral(b)) : a.type === T.NULL || b.type === T.NULL;
}

function equality(a: Value, operator: string, b: Value, cx: Context): TsNode {
  const isE4x = ({ type }: Value): boolean => T.isXml(type) || type === T.QNAME || type === T.NAMESPACE;
  const mayBeE4x = (value: Value): boolean => isE4x(value) || (T.isUntyped(value.type) && cx.plan.hasXml);
  const isNull = a.type === T.NULL || b.type === T.NULL;
  // Against a number or a text, JavaScript converts XML as Flash did, but for a list that is empty or has markup.
  const isPrimitive = [a, b].some(({ type }) => T.isPrimitive(type));
  const needsHelper = isPrimitive && !cx.exact ? isE4x(a) || isE4x(b) : mayBeE4x(a) || mayBeE4x(b);
  if (!isNull && needsHelper) {
    const test = cx.helper("equals", a.node, b.node);
    return operator === "==" ? test : unary("!", test);
  }
  const isSameKind = !isNull && [a, b].every(({ type }) => !T.isUntyped(type)) && commonType(a, b) !== undefined;
  return binary(comparable(a, b) ? a.node : loosely(a), isSameKind ? `${operator}=` : operator, b.node);
}

function ordered(value: Value, other: Value, cx: Context): TsNode {
  const { type } = value;
  if (T.isUntyped(type) || T.isNumeric(type) || type === other.type || (type === T.STRING && T.isUntyped(other.type))) {
    return T.isXml(type) ? toText(value, cx) : isUndefined(value) ? cast(value.node, "any") : value.node;
  }
  if (T.isNumeric(other.type)) return toNumber(value, cx);
  return type === T.STRING ? value.node : T.isXml(type) ? toText(value, cx) : loosely(value);
}

const TYPEOF = new Map([
  [T.STRING, "string"],
  [T.NUMBER, "number"],
  [T.BOOLEAN, "boolean"],
]);

export function typeTest(value: Value, { names, node }: Value, cx: Context): TsNode {
  if (names && T.isUntyped(value.type)) noteTest(value, names, cx);
  const kind = names && TYPEOF.get(names);
  if (kind) return binary(unary("typeof", value.node), "===", literal(kind));
  if (names === T.ARRAY) return call(member(id("Array"), "isArray"), [value.node]);
  const isClass =
    names && (names.file || (names.module && !names.element && ![T.INT, T.UINT, T.CLASS].includes(names)));
  const isObject = !T.isPrimitive(value.type) && value.type !== T.NULL && value.type !== T.VOID && !isUndefined(value);
  // Where the test cannot fail but for null, TypeScript would take the other branch for dead.
  return isClass && isObject && !value.type.is(names) && !cx.exact
    ? binary(value.node, "instanceof", node)
    : cx.helper("isType", value.node, node);
}
