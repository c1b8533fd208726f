import { int } from "../../language/convert.js";
import type { ContainerNode } from "./container.js";
import type { DisplayNode } from "./node.js";

/** A script's depth for the library's depth 0. */
export const LOWEST_DEPTH = -16384;
const HIGHEST_DEPTH = 2130690044;
const HIGHEST_REMOVABLE_DEPTH = 2130690031;

/** Undefined for a depth at which scripts can put nothing. */
export function usableDepth(value: unknown): number | undefined {
  const depth = int(value);
  return depth >= LOWEST_DEPTH && depth <= HIGHEST_DEPTH ? depth : undefined;
}

/** What a timeline placed cannot be removed by a script, unless that first moves it to a depth from 0 up. */
export function isRemovable(node: DisplayNode): boolean {
  return node.parent !== undefined && node.depth >= 0 && node.depth <= HIGHEST_REMOVABLE_DEPTH;
}

/** Where a removed node waits for its `onUnload`. */
export function unloadingDepth(depth: number): number {
  return -32769 - depth;
}

export function nextHighestDepth(parent: ContainerNode): number {
  return Math.max(0, (parent.topChild?.depth ?? -1) + 1);
}

export function swapToDepth(node: DisplayNode, depth: number): void {
  const { parent } = node;
  if (!parent || node.unloading || depth === node.depth) return;
  const other = parent.childAt(depth);
  if (other) other.scripted = true;
  node.scripted = true;
  parent.moveChild(node, depth);
}
