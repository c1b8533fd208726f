import type { Expression, Node } from "../parse/ast.js";
import { walk } from "../parse/walk.js";
import { isName } from "./match.js";

/** The compiler added this to the depth of the global `duplicateMovieClip`, and decompilers leave it in. */
const DEPTH_OFFSET = 16384;

export function restoreDepths(root: Node): void {
  walk(root, (node) => {
    if (node.type === "CallExpression" && isName(node.callee, "duplicateMovieClip") && node.arguments.length === 3)
      node.arguments[2] = withoutOffset(node.arguments[2]);
  });
}

function withoutOffset(depth: Expression): Expression {
  if (depth.type === "Literal" && typeof depth.value === "number" && depth.value >= DEPTH_OFFSET)
    return { ...depth, value: depth.value - DEPTH_OFFSET, raw: undefined };
  if (depth.type !== "BinaryExpression" || depth.operator !== "+") return depth;
  const isOffset = (node: Expression): boolean => node.type === "Literal" && node.value === DEPTH_OFFSET;
  if (isOffset(depth.left)) return depth.right;
  return isOffset(depth.right) ? depth.left : { ...depth, left: withoutOffset(depth.left) };
}
