import { nodeOf } from "../../core/display/node.js";
import type { TextNode } from "../../core/text/text-node.js";

/** Asks the node of a field, once that has the value of its variable. What is no field on the stage gives undefined. */
export function read<Value>(field: unknown, get: (node: TextNode) => Value): Value {
  const node = nodeOf(field);
  if (node?.kind !== "text") return undefined as Value;
  (node as TextNode).binding.read();
  return get(node as TextNode);
}

export function write(field: unknown, change: (node: TextNode) => void): void {
  read(field, (node) => {
    change(node);
    node.invalidate();
  });
}

/** For a change to the text, which the variable has to follow. */
export function writeText(field: unknown, change: (node: TextNode) => void): void {
  read(field, (node) => {
    change(node);
    node.binding.write();
  });
}
