import type { Node } from "../parse/ast.js";
import { walk } from "../parse/walk.js";
import { isString } from "./match.js";

/** Flash 4 compiled numbers as text, which a decompiler leaves in quotes: `i += "1"`. */
export function restoreNumbers(root: Node): void {
  walk(root, (node) => {
    if (isString(node) && /^-?\d/.test(node.value) && String(Number(node.value)) === node.value)
      Object.assign(node, { value: Number(node.value), raw: undefined });
  });
}
