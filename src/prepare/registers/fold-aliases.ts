import type { Expression, FunctionNode, Node, VariableDeclarator } from "../../parse/ast.js";
import { someNode } from "../../parse/walk.js";
import { become } from "../build.js";
import { replaceItems } from "../comments.js";
import { isDynamicLookup, ownNodes } from "../match.js";
import { localsByFunction, REGISTER, rename, type Local } from "./locals.js";

/**
 * Flash MX 2004 copied `this`, `_root` and busy parameters into registers at the top of a function, and a decompiler
 * shows each copy as `var _loc1_ = this`. This puts the originals back.
 */
export function foldAliases(root: Node): void {
  foldDeclarators(root, () => true);
}

/** Without dropping the constants that nothing reads, which the author's text has too. */
export function foldCopies(root: Node): void {
  foldDeclarators(root, ({ init }) => init?.type !== "Literal");
}

function foldDeclarators(root: Node, mayFold: (declarator: VariableDeclarator) => boolean): void {
  for (const [fn, locals] of localsByFunction(root)) {
    replaceItems(fn.body, (item) => {
      if (item.type !== "VariableDeclaration") return [item];
      item.declarations = item.declarations.filter((each) => !mayFold(each) || !fold(each, fn, locals));
      return item.declarations.length > 0 ? [item] : [];
    });
  }
}

function fold({ id, init, end }: VariableDeclarator, fn: FunctionNode, locals: Map<string, Local>): boolean {
  const local = locals.get(id.name);
  if (!local || !init || !REGISTER.test(id.name) || local.values[0] !== init) return false;
  if (local.uses.some(({ node, captured }) => captured || node.start < end)) return false;
  // JPEXS leaves `var _loc0_ = null` behind where it has folded the register's uses itself.
  if (local.uses.length === 0 && init.type === "Literal") return true;

  const original = init.type === "Identifier" ? locals.get(init.name) : undefined;
  if (original) {
    const isSpareParameter =
      original.declarations.every((each) => fn.params.includes(each)) && original.uses.length === 1;
    if (!isSpareParameter || isInOtherScope(local, fn) || someNode(fn, isDynamicLookup)) return false;
    rename(local, original.name);
    return true;
  }
  const isConstant = local.values.length === 1 && !local.isForInKey && !local.uses.some(({ written }) => written);
  if (!isConstant || !meansTheSame(init, local, fn)) return false;
  for (const { node } of local.uses) become(node, init);
  return true;
}

function meansTheSame(value: Expression, local: Local, fn: FunctionNode): boolean {
  if (value.type === "ThisExpression" || value.type === "Super") return true;
  if (value.type !== "Identifier") return false;
  if (value.name === "_global") return true;
  return ["_root", "_parent", "arguments"].includes(value.name) && !isInOtherScope(local, fn);
}

/** Inside `with` or `tellTarget`, a name may belong to the target, as a register never does. */
function isInOtherScope({ uses }: Local, fn: FunctionNode): boolean {
  return ownNodes(fn.body).some(
    (block) =>
      (block.type === "WithStatement" || block.type === "TellTargetStatement") &&
      uses.some(({ node }) => node.start >= block.body.start && node.start < block.end),
  );
}
