/** Flash stops a script as soon as the clip that it belongs to is gone, and so it does a function that the script defined. */
import type { FunctionInfo } from "../../analyze/model.js";
import { isLoop } from "../../analyze/syntax.js";
import { block, ifElse, returning, type TsNode } from "../../emit/tree.js";
import type { Node, Statement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerVariable } from "../timelines/self.js";

/** What the statement became, with a test after each part that may remove the code's own clip, where more would run. */
export function withHalts(node: Statement, lowered: TsNode[], cx: Context): TsNode[] {
  const isSimple = node.type === "ExpressionStatement" || node.type === "VariableDeclaration";
  const risk = node.type === "IfStatement" ? node.test : isSimple && node;
  const fn = node.within!;
  const { lives } = cx.analysis.flow.stage;
  if (!risk || !lives.canHalt(fn) || !lives.mayEndOwnClip(risk)) return lowered;
  const [branching] = lowered;
  if (node.type === "IfStatement") {
    for (const name of ["consequent", "alternate"]) {
      const branch = branching[name] as TsNode | null;
      if (branch?.type === "BlockStatement") (branch.body as TsNode[]).unshift(halt(fn, cx));
      else if (branch) branching[name] = block([halt(fn, cx), branch]);
    }
  }
  return endsFunction(node) || branching?.alternate ? lowered : [...lowered, halt(fn, cx)];
}

function halt(fn: FunctionInfo, cx: Context): TsNode {
  let script = fn;
  while (script.parent) script = script.parent;
  const timeline = lowerVariable(script.parameters[0], fn, cx);
  return ifElse(cx.helper(fn === script ? "isRemoved" : "wasJustRemoved", timeline), returning(null));
}

function endsFunction(node: Node): boolean {
  const parent = node.parent!;
  if (parent === node.within!.node) return true;
  if (isLoop(parent) || parent.type === "SwitchCase") return false;
  const list: Node[] = parent.type === "BlockStatement" ? parent.body : [];
  let next = list.indexOf(node) + 1;
  while (/^(FunctionDeclaration|EmptyStatement)$/.test(list[next]?.type)) next++;
  const following = list[next];
  return following ? following.type === "ReturnStatement" && !following.argument : endsFunction(parent);
}
