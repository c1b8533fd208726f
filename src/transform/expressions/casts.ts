import { classOf } from "../../analyze/syntax.js";
import { ANY, BOOLEAN, isAssignable, NUMBER, STRING } from "../../analyze/types/type.js";
import { call, cast, id, type TsNode } from "../../emit/tree.js";
import type { CallExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { typeText } from "../type-text.js";
import { lower, mayBeMissing } from "./expression.js";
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
  return wanted === BOOLEAN && !cx.oldRules ? call(id(cx.hostName("Boolean")), [lower(argument, cx)]) : undefined;
}
