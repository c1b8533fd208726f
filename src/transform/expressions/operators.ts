import { STRINGS } from "../../analyze/contents/cell.js";
import { classOf, isConstant, isWritten, memberName } from "../../analyze/syntax.js";
import { ANY, BOOLEAN, isCallable, NOTHING, NUMBER, STRING } from "../../analyze/types/type.js";
import { isNumericOperator } from "../../analyze/types/typing.js";
import { binary, cast, type TsNode, value } from "../../emit/tree.js";
import type { BinaryExpression, Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { choose } from "../probing.js";
import { isWhole } from "./casts.js";
import { lowerEquality, lowerOrdering } from "./comparisons.js";
import { isShownMissing, lower, mayBeMissing } from "./expression.js";
import { lowerJoined } from "./joining.js";
import { mayBe, mayRefuseConversion } from "./hazards.js";
import { mayGiveErrorText, provenType } from "./proof.js";

const TEXT_OPERATORS = new Map(
  Object.entries({ add: "+", eq: "===", ne: "!==", lt: "<", le: "<=", gt: ">", ge: ">=" }),
);
const EXACT_HELPERS = new Map(Object.entries({ "-": "subtract", "*": "multiply", "/": "divide", "%": "modulo" }));

export function lowerBinary({ operator, left, right }: BinaryExpression, cx: Context): TsNode {
  const onText = TEXT_OPERATORS.get(operator);
  if (onText) {
    const isJoined = operator === "add" && !cx.exact && isWhole(right, cx);
    const [a, b] = [lowerText(left, cx), isJoined ? lower(right, cx) : lowerText(right, cx)];
    return binary(isConstant(left) && isConstant(right) && operator !== "add" ? cast(a, "string") : a, onText, b);
  }
  if (operator === "instanceof") return lowerInstanceof(left, right, cx);
  if (operator === "+" || isNumericOperator(operator)) return lowerArithmetic(operator, left, right, cx);
  return operator.startsWith("<") || operator.startsWith(">")
    ? lowerOrdering(operator, left, right, cx)
    : lowerEquality(operator, left, right, cx);
}

export function lowerArithmetic(operator: string, left: Expression, right: Expression, cx: Context): TsNode {
  if (operator === "+") return lowerSum(left, right, cx);
  if (operator === "/" && mayGiveErrorText(right, cx)) {
    const quotient = cx.helper("divide", lower(left, cx), lower(right, cx));
    return cx.exact ? quotient : cx.helper("toNumber", quotient);
  }
  const helper = cx.exact && EXACT_HELPERS.get(operator);
  if (helper && !(provenType(left, cx) === NUMBER && provenType(right, cx) === NUMBER))
    return cx.helper(helper, lower(left, cx), lower(right, cx));
  const isBitwise = !EXACT_HELPERS.has(operator);
  return binary(lowerNumber(left, cx, isBitwise), operator, lowerNumber(right, cx, isBitwise));
}

/** An operand of arithmetic. With `zeroIsImplied`, JavaScript already takes a missing value for zero. */
export function lowerNumber(node: Expression, cx: Context, zeroIsImplied = false): TsNode {
  const type = cx.typeOf(node);
  const exact = (): TsNode => cx.helper("toNumber", lower(node, cx));
  // Flash 4 takes any text for a number, where JavaScript would go on with NaN.
  const isLooseText = cx.analysis.options.swfVersion < 5 && mayBe(node, STRINGS, cx);
  const isNumber = cx.exact ? provenType(node, cx) === NUMBER : (type === NUMBER || type === ANY) && !isLooseText;
  if (!isNumber || mayRefuseConversion(node, cx)) return exact();
  const plain = (): TsNode => (zeroIsImplied ? lower(node, cx) : withDefault(node, lower(node, cx), 0, cx));
  const counts = zeroIsImplied ? "bits" : undefined;
  return choose({ difference: "number", at: node, operands: [node], plain, exact, counts }, cx);
}

/** Up to SWF 6, code counts on from nothing, and reads members that it never set. */
export function needsDefault(node: Expression, cx: Context): boolean {
  if (!cx.oldRules || !mayBeMissing(node) || cx.guards.nameOf(node)) return false;
  if (isShownMissing(node) || isWritten(node)) return true;
  // A library's callers are taken to pass what it declares.
  if (node.type !== "MemberExpression") return cx.analysis.isApplication;
  const { object } = node;
  const isBuiltin =
    cx.analysis.typing.memberOf(node)?.api !== undefined || /^(_\w+|length)$/.test(memberName(node) ?? "");
  return !isBuiltin || (cx.analysis.isApplication && mayBeMissing(object));
}

export function withDefault(node: Expression, lowered: TsNode, fallback: 0 | "", cx: Context): TsNode {
  return needsDefault(node, cx) ? binary(lowered, "??", value(fallback)) : lowered;
}

function lowerText(node: Expression, cx: Context): TsNode {
  if (node.type === "Literal" && Number.isInteger(node.value) && Math.abs(Number(node.value)) < 1e15)
    return value(String(node.value));
  return provenType(node, cx) === STRING ? lower(node, cx) : cx.helper("toText", lower(node, cx));
}

function lowerSum(left: Expression, right: Expression, cx: Context): TsNode {
  const viaHelper = (): TsNode => cx.helper("add", lower(left, cx), lower(right, cx));
  if (cx.exact) return isProvenSum(left, right, cx) ? binary(lower(left, cx), "+", lower(right, cx)) : viaHelper();
  const [a, b] = [cx.typeOf(left), cx.typeOf(right)];
  const unlessSeen = (plain: () => TsNode): TsNode =>
    choose({ difference: "sum", at: right.parent as Expression, operands: [left, right], plain, exact: viaHelper }, cx);
  if (a === STRING || b === STRING) {
    const joined = (): TsNode => binary(lowerJoined(left, cx), "+", lowerJoined(right, cx));
    // What is only declared as text may turn out to be a number.
    return [left, right].some((side) => isText(side, cx)) ? joined() : unlessSeen(joined);
  }
  const isNumeric = [a, b].every((type) => type === NUMBER || type === BOOLEAN || type === NOTHING || type === ANY);
  // Whether a missing value counts as 0 or as "" depends on what the other one turns out to be.
  const needsBoth = (needsDefault(left, cx) && b === ANY) || (needsDefault(right, cx) && a === ANY);
  if (!isNumeric || needsBoth || [left, right].some((side) => mayRefuseConversion(side, cx))) return viaHelper();
  // Beside an untyped operand, which may be text, nothing can be converted beforehand.
  const operand = (node: Expression): TsNode =>
    a === ANY || b === ANY ? withDefault(node, lower(node, cx), 0, cx) : lowerNumber(node, cx);
  return unlessSeen(() => binary(operand(left), "+", operand(right)));
}

function isText(node: Expression, cx: Context): boolean {
  return (cx.analysis.lessons ?? cx.analysis.probes) === undefined || provenType(node, cx) === STRING;
}

function isProvenSum(left: Expression, right: Expression, cx: Context): boolean {
  const [a, b] = [provenType(left, cx), provenType(right, cx)];
  const printsAlike = (node: Expression): boolean =>
    provenType(node, cx) === STRING ||
    (node.type === "Literal" && Number.isInteger(node.value) && Math.abs(Number(node.value)) < 1e15);
  return (a === NUMBER && b === NUMBER) || (printsAlike(left) && printsAlike(right));
}

function lowerInstanceof(left: Expression, right: Expression, cx: Context): TsNode {
  const info = classOf(right);
  const [type, tested] = [cx.typeOf(left), cx.typeOf(right)];
  const [a, b] = [lower(left, cx), lower(right, cx)];
  if (!info || !isCallable(tested) || cx.exact) return cx.helper("instanceOf", a, b);
  // Where the type says that the test cannot fail, TypeScript would take the other branch for dead.
  const isForegone = (type.kind === "instance" && type.of.isA(info)) || (type.kind !== "instance" && type !== ANY);
  return binary(isForegone ? cast(a, "any") : a, "instanceof", b);
}
