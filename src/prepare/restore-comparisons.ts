import type { Node } from "../parse/ast.js";
import { walk } from "../parse/walk.js";

const MIRRORED = { "<": ">", ">=": "<=" } as const;

/** Up to SWF 5 there was no instruction for `>`, so `i > 4` and `i <= 4` come back as `4 < i` and `4 >= i`. */
export function restoreComparisons(root: Node): void {
  walk(root, (node) => {
    if (node.type !== "BinaryExpression" || (node.operator !== "<" && node.operator !== ">=")) return;
    const { left, right, operator } = node;
    if (left.type === "Literal" && typeof left.value === "number" && right.type !== "Literal")
      Object.assign(node, { left: right, right: left, operator: MIRRORED[operator] });
  });
}
