/** Flash stops a script as soon as the clip that it belongs to is gone. */
import { isMemberNamed, isLoop, memberName, runtimeNameOf, variableOf } from "../../analyze/syntax.js";
import { ifElse, returning, type TsNode } from "../../emit/tree.js";
import type { Expression, ExpressionStatement, Node } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerVariable } from "../timelines/self.js";

const JUMPS = /^(gotoAndPlay|gotoAndStop|nextFrame|prevFrame)$/;

/** The test to put after a statement that plainly may remove the script's own clip, where more code would run. */
export function haltAfter(node: ExpressionStatement, cx: Context): TsNode[] {
  const { expression, within } = node;
  const [timeline] = within!.kind === "script" ? within!.parameters : [];
  if (!timeline || within!.unit!.timeline === cx.analysis.timelines.root) return [];
  if (expression.type !== "CallExpression" || expression.callee.type !== "MemberExpression") return [];
  const { object } = expression.callee;
  const name = memberName(expression.callee) ?? "";
  const isOwn = (clip: Expression): boolean => variableOf(clip) === timeline;
  const isAbove = (clip: Expression): boolean =>
    runtimeNameOf(clip) === "_root" || (isMemberNamed(clip, "_parent") && (isOwn(clip.object) || isAbove(clip.object)));
  const mayRemove = name === "removeMovieClip" ? isOwn(object) || isAbove(object) : JUMPS.test(name) && isAbove(object);
  if (!mayRemove || endsScript(node)) return [];
  return [ifElse(cx.helper("isRemoved", lowerVariable(timeline, within!, cx)), returning(null))];
}

function endsScript(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "FunctionExpression") return true;
  if (isLoop(parent) || parent.type === "SwitchCase") return false;
  const next = parent.type === "BlockStatement" ? parent.body.slice(parent.body.indexOf(node as never) + 1) : [];
  const following = next.find(({ type }) => type !== "FunctionDeclaration" && type !== "EmptyStatement");
  return following ? following.type === "ReturnStatement" : endsScript(parent);
}
