import { Kind, STRINGS } from "../../analyze/contents/cell.js";
import { classOf } from "../../analyze/syntax.js";
import { ANY, BOOLEAN, isAssignable, NUMBER, STRING, type Type } from "../../analyze/types/type.js";
import { call, cast, id, type TsNode } from "../../emit/tree.js";
import type { CallExpression, Expression, Node } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { typeText } from "../type-text.js";
import { lower, mayBeMissing } from "./expression.js";
import { mayBe } from "./hazards.js";
import { provenType } from "./proof.js";

/** `Type(value)`: the value if it is one, and otherwise `null`. */
export function lowerCast(node: CallExpression, cx: Context): TsNode {
  const [argument] = node.arguments;
  const info = classOf(node.callee)!;
  const lowered = lower(argument, cx);
  if (info.kind === "builtin" && info.name === "Object")
    return cx.exact ? cx.helper("callFunction", cx.classValue(info), lowered) : call(cx.classValue(info), [lowered]);
  // Nothing can be tested against a class that is not there.
  if (info.kind === "external") return cast(cast(lowered, "any"), typeText(node.castTo!, cx));
  const from = cx.typeOf(argument);
  const isUpcast =
    from !== ANY && from.kind !== "nothing" && isAssignable(from, node.castTo!) && !mayBeMissing(argument);
  return isUpcast && !cx.exact ? lowered : cx.helper("cast", lowered, cx.classValue(info));
}

const CONVERSIONS = new Map([
  ["toNumber", NUMBER],
  ["toText", STRING],
  ["toBoolean", BOOLEAN],
]);

/** A conversion that has nothing to do, or that JavaScript does alike. */
export function lowerConversion(helper: string, node: CallExpression, cx: Context): TsNode | undefined {
  const wanted = CONVERSIONS.get(helper);
  if (!wanted) return undefined;
  const [argument] = node.arguments;
  if (provenType(argument, cx) === wanted && argument.type !== "Literal") return lower(argument, cx);
  if (!cx.exact && isNeedless(node, wanted, cx)) return lower(argument, cx);
  return wanted === BOOLEAN && !cx.oldRules ? call(id(cx.hostName("Boolean")), [lower(argument, cx)]) : undefined;
}

function isNeedless(node: CallExpression, wanted: Type, cx: Context): boolean {
  const [argument] = node.arguments;
  if (argument.type === "Literal" || wanted === BOOLEAN) return false;
  if (isSurely(argument, wanted, cx)) return !mayBeMissing(argument) || isOrZero(node.parent);
  const { parent } = node;
  // A whole number that is joined to text prints as it does in JavaScript.
  const other = parent?.type === "BinaryExpression" && parent.operator === "+" && parent.right === node && parent.left;
  return wanted === STRING && !!other && provenType(other, cx) === STRING && isWhole(argument, cx);
}

/** Every source of the value gives this type, or nothing. */
function isSurely(node: Expression, type: Type, cx: Context): boolean {
  return cx.analysis.knownKinds.holds(node, type) && !mayBe(node, type === NUMBER ? ~Kind.number : ~STRINGS, cx);
}

export function isWhole(node: Expression, cx: Context): boolean {
  return isSurely(node, NUMBER, cx) && !mayBeMissing(node) && !cx.analysis.fractions.mayBeLong(node);
}

/** `x || 0`, which is how Flash 4 takes an operand. */
function isOrZero(node: Node | undefined): boolean {
  const right = node?.type === "LogicalExpression" && node.operator === "||" && node.right;
  return !!right && right.type === "Literal" && right.value === 0;
}
