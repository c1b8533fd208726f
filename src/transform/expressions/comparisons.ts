import { Kind } from "../../analyze/contents/cell.js";
import {
  failsForZero,
  isConstant,
  isLoop,
  isNullish,
  lastName,
  memberName,
  stringValue,
  isFreshObject,
} from "../../analyze/syntax.js";
import {
  ANY,
  areRelated,
  BOOLEAN,
  isPrimitive,
  MIXED,
  NUMBER,
  STRING,
  type Type,
  VOID,
} from "../../analyze/types/type.js";
import { binary, cast, id, member, type TsNode, unary } from "../../emit/tree.js";
import type { Expression, Node } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { choose } from "../probing.js";
import { mayBeRemadeClip } from "./clip-identity.js";
import { isShownMissing, lower, mayBeMissing } from "./expression.js";
import { isStrictAlike } from "./strict-equality.js";
import { isShownAs, mayRefuseConversion } from "./hazards.js";
import { lowerNumber, withDefault } from "./operators.js";
import { provenType } from "./proof.js";

/** Flash computes `a <= b` as "not `a > b`", so it holds where either is missing. */
const OPPOSITES = new Map(Object.entries({ "<=": ">", ">=": "<" }));

export function lowerOrdering(operator: string, left: Expression, right: Expression, cx: Context): TsNode {
  const exact = (): TsNode => lowerExactOrdering(operator, left, right, cx);
  if (cx.exact) return exact();
  const at = left.parent as Expression;
  const plain = (): TsNode => lowerPlainOrdering(operator, left, right, cx);
  const counts = isValueUsed(at) ? undefined : "truth";
  return choose({ difference: "order", at, operands: [left, right], plain, exact, counts }, cx);
}

function lowerExactOrdering(operator: string, left: Expression, right: Expression, cx: Context): TsNode {
  const opposite = OPPOSITES.get(operator);
  const strict = opposite ?? operator;
  const isProven =
    provenType(left, cx) === NUMBER && provenType(right, cx) === NUMBER && (opposite || !isValueUsed(left.parent!));
  const [a, b] = [lower(left, cx), lower(right, cx)];
  const compared = isProven ? binary(a, strict, b) : cx.helper(strict === "<" ? "lessThan" : "greaterThan", a, b);
  return opposite ? unary("!", compared) : compared;
}

function lowerPlainOrdering(operator: string, left: Expression, right: Expression, cx: Context): TsNode {
  const opposite = OPPOSITES.get(operator);
  const areTexts = [left, right].every((side) => cx.typeOf(side) === STRING || cx.typeOf(side) === ANY);
  const [a, b] = [left, right].map((side) =>
    areTexts ? withDefault(side, lower(side, cx), 0, cx) : lowerNumber(side, cx, failsForZero(operator, right)),
  );
  // A loop that ran on a missing bound would never have ended.
  const differs =
    opposite && !cx.oldRules && [left, right].some((side) => mayLackValue(side, cx)) && !isLoop(left.parent!.parent!);
  return differs
    ? unary("!", binary(a, opposite, b))
    : binary(cx.typeOf(left) === STRING && a.type === "LogicalExpression" ? cast(a, "any") : a, operator, b);
}

/** Games read past the edge of a map and from removed clips. An argument from outside is taken to be given. */
function mayLackValue(node: Expression, cx: Context): boolean {
  if (isShownMissing(node)) return true;
  // Arithmetic makes NaN of it, which compares alike.
  if (node.type === "BinaryExpression" && /^[-+*/]$/.test(node.operator))
    return [node.left, node.right].some(isShownMissing);
  if (node.type !== "MemberExpression" || !mayBeMissing(node) || memberName(node) === "length") return false;
  const member = cx.analysis.typing.memberOf(node);
  return (
    !member || mayBeMissing(node.object) || (member.owner.isA("MovieClip") && node.object.type !== "ThisExpression")
  );
}

function isValueUsed(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression") return isValueUsed(parent);
  if (parent?.type === "UnaryExpression") return parent.operator !== "!";
  return (
    !parent ||
    !(
      isLoop(parent) ||
      parent.type === "IfStatement" ||
      (parent.type === "ConditionalExpression" && parent.test === node)
    )
  );
}

/** The results of `typeof` that JavaScript gives for the same values as Flash. */
const SHARED_TYPE_NAMES = new Set(["string", "number", "boolean", "function", "undefined"]);

export function lowerEquality(operator: string, left: Expression, right: Expression, cx: Context): TsNode {
  const plain = (): TsNode => lowerPlainEquality(operator, left, right, cx);
  const exact = (): TsNode => lowerSameness(operator, lower(left, cx), lower(right, cx), cx);
  if (mayBeRemadeClip(left, right, cx)) return exact();
  const isSettled = (side: Expression): boolean =>
    isNullish(side) || (side.type === "UnaryExpression" && side.operator === "typeof");
  if (isSettled(left) || isSettled(right)) return plain();
  return choose({ difference: "equality", at: left.parent as Expression, operands: [left, right], plain, exact }, cx);
}

function lowerSameness(operator: string, a: TsNode, b: TsNode, cx: Context): TsNode {
  const same = cx.helper(operator.length === 2 ? "equals" : "isSame", a, b);
  return operator.startsWith("=") ? same : unary("!", same);
}

function lowerPlainEquality(operator: string, left: Expression, right: Expression, cx: Context): TsNode {
  const side = (node: Expression, other: Expression): TsNode => {
    if (node.type === "Identifier" && node.name === "NaN") return member(id(cx.hostName("Number")), "NaN");
    const isNative =
      node.type === "UnaryExpression" && node.operator === "typeof" && SHARED_TYPE_NAMES.has(stringValue(other) ?? "");
    if (!isNative || cx.exact) return lower(node, cx);
    // On a typed value, TypeScript would take one of the two outcomes for impossible.
    const tested = lower(node.argument, cx);
    return unary(
      "typeof",
      cx.typeOf(node.argument) === ANY || stringValue(other) === "undefined" ? tested : cast(tested, "any"),
    );
  };
  const [a, b] = [side(left, right), side(right, left)];
  const isLoose = operator.length === 2;
  const isProven = provenType(left, cx) !== undefined && provenType(left, cx) === provenType(right, cx);
  const hasFreshObject = isFreshObject(left) || isFreshObject(right);
  // `"" == 0` holds only in JavaScript, and so does the equality of a clip and its path.
  const types = [cx.typeOf(left), cx.typeOf(right)];
  const comparesText =
    types.includes(STRING) &&
    types.some((type) => type === NUMBER || type === BOOLEAN || (type.kind === "instance" && type.of.isA("MovieClip")));
  if (
    isLoose &&
    (comparesText ||
      mayBeZeroAgainstEmpty(left, right, cx) ||
      mayBeZeroAgainstEmpty(right, left, cx) ||
      (types.some(isPrimitive) && [left, right].some((side) => mayRefuseConversion(side, cx))) ||
      [left, right].some(isNaNConstant) ||
      (cx.exact && !isProven && !isNullish(left) && !isNullish(right)) ||
      hasFreshObject)
  ) {
    return lowerSameness(operator, a, b, cx);
  }
  return binary(
    comparable(left, a, [right], cx),
    isLoose && isStrictAlike(left, right, cx) ? `${operator}=` : operator,
    isFreshObject(right) || isRuledOut(right, left) ? cast(b, "any") : b,
  );
}

/** `value != ""` is meant to pass every number, and in JavaScript would stop 0. */
function mayBeZeroAgainstEmpty(node: Expression, other: Expression, cx: Context): boolean {
  return stringValue(other) === "" && isShownAs(node, Kind.number | Kind.boolean, cx);
}

/** In Flash it equals itself. */
function isNaNConstant(node: Expression): boolean {
  return lastName(node) === "NaN" && isConstant(node);
}

/** Its type is its very value, or one of a few. */
export function hasLiteralType(node: Expression): boolean {
  if (node.type === "ConditionalExpression") return hasLiteralType(node.consequent) && hasLiteralType(node.alternate);
  return isConstant(node) && !isNullish(node);
}

/** An earlier test has made TypeScript think that the two cannot be equal, though a call since may have changed that. */
function isRuledOut(node: Expression, other: Expression): boolean {
  return (
    node.knownValues !== undefined &&
    other.type === "Literal" &&
    other.value !== null &&
    !node.knownValues.includes(other.value)
  );
}

/** `node`, cast if need be: TypeScript refuses to compare two things whose types or known values cannot meet. */
export function comparable(node: Expression, lowered: TsNode, others: Expression[], cx: Context): TsNode {
  const own = cx.typeOf(node);
  const relevant = others.filter((other) => !isNullish(other) && cx.typeOf(other) !== ANY);
  if (isFreshObject(node)) return cast(lowered, "any");
  if (own === ANY || isNullish(node)) return lowered;
  const meets = (type: Type): boolean =>
    ![own, type].some((one) => one === MIXED || one === VOID) &&
    (areRelated(own, type) || (own.kind === "function" && type.kind === "function"));
  if (!relevant.every((other) => meets(cx.typeOf(other)))) return cast(lowered, "any");
  const isTooNarrow = relevant.some(
    (other) => isRuledOut(node, other) || (hasLiteralType(node) && hasLiteralType(other)),
  );
  return isTooNarrow ? cast(lowered, own.kind) : lowered;
}
