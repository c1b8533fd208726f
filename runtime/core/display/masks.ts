import type { DisplayNode } from "./node.js";

/** A node has at most one mask, and a mask clips one node. A mask layer that becomes such a mask stops being a layer. */
export function setMask(node: DisplayNode, mask: DisplayNode | undefined): void {
  if (mask === node) return;
  if (mask?.masked) setMask(mask.masked, undefined);
  if (mask && mask.mask === node) setMask(mask, undefined);
  if (node.mask) {
    node.mask.masked = undefined;
    node.mask.changed();
  }
  node.mask = mask;
  node.changed();
  if (!mask) return;
  mask.masked = node;
  mask.clipDepth = undefined;
  mask.changed();
}
