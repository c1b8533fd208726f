/** Flash stops a script as soon as the clip that it belongs to is gone. */
import { isLoop } from "../../analyze/syntax.js";
import { ifElse, returning, type TsNode } from "../../emit/tree.js";
import type { ExpressionStatement, Node } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerVariable } from "../timelines/self.js";

/** The test to put after a statement that may remove the script's own clip, where more code would run. */
export function haltAfter(node: ExpressionStatement, cx: Context): TsNode[] {
  const fn = node.within!;
  if (fn.kind !== "script" || endsScript(node) || !cx.analysis.flow.stage.lives.haltsAfter(node)) return [];
  return [ifElse(cx.helper("isRemoved", lowerVariable(fn.parameters[0], fn, cx)), returning(null))];
}

function endsScript(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "FunctionExpression") return true;
  if (isLoop(parent) || parent.type === "SwitchCase") return false;
  const next = parent.type === "BlockStatement" ? parent.body.slice(parent.body.indexOf(node as never) + 1) : [];
  const following = next.find(({ type }) => type !== "FunctionDeclaration" && type !== "EmptyStatement");
  return following ? following.type === "ReturnStatement" : endsScript(parent);
}
