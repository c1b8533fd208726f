import type { Node } from "./ast.js";
import { forEachChild } from "./walk.js";

/** Every later stage recurses over the tree, so its depth is bounded here. */
export const MAX_NESTING = 200;
/** Generated code has long chains of `+` and `else if`, whose links take less stack than a nested construct. */
export const LINKS_PER_LEVEL = 4;

/** The first node that lies beyond the limit. */
export function findTooDeep(root: Node, children = forEachChild): Node | undefined {
  let found: Node | undefined;
  let depth = 0;
  let parent = root;
  const visit = (node: Node): void => {
    const outer = parent;
    const cost = isChainLink(node, outer) ? 1 : LINKS_PER_LEVEL;
    depth += cost;
    parent = node;
    if (depth > MAX_NESTING * LINKS_PER_LEVEL) found ??= node;
    else children(node, visit);
    parent = outer;
    depth -= cost;
  };
  children(root, visit);
  return found;
}

function isChainLink(node: Node, parent: Node): boolean {
  if (parent.type === "IfStatement") return node === parent.alternate || node.type === "BlockStatement";
  return (parent.type === "BinaryExpression" || parent.type === "LogicalExpression") && node === parent.left;
}
