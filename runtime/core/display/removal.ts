import { queueAction } from "../time/actions.js";
import { dropFocus } from "./focus.js";
import { stage } from "./stage-state.js";
import { isWithin } from "./addresses.js";
import { unloadingDepth } from "./depths.js";
import { fireEvent, hasBlock, hasMethod } from "./events.js";
import { setMask } from "./masks.js";
import type { DisplayNode } from "./node.js";
import { retireObject } from "./removed.js";

const lingering: DisplayNode[] = [];

/** Takes a node off the stage. If it or a clip in it handles `unload`, it lingers unseen until the next frame. */
export function removeNode(node: DisplayNode): void {
  if (node.removed || node.unloading) return;
  if (isWithin(stage.focus, node)) dropFocus();
  if (node.removed) return;
  if (!node.parent || !handlesUnload(node)) return destroyNode(node);
  beginUnloading(node);
  node.visible = false;
  node.clipDepth = undefined;
  const depth = unloadingDepth(node.depth);
  const earlier = node.parent.childAt(depth);
  // Several may leave one depth in one frame.
  node.parent.moveChild(node, earlier ? node.parent.children[0].depth - 1 : depth);
  lingering.push(node);
}

export function destroyLingeringNodes(): void {
  for (const node of lingering.splice(0)) destroyNode(node);
}

function handlesUnload(node: DisplayNode): boolean {
  return (
    (node.kind === "clip" && (hasBlock(node, "unload") || hasMethod(node, "onUnload"))) ||
    node.children.some(handlesUnload)
  );
}

function beginUnloading(node: DisplayNode): void {
  if (node.unloading) return;
  node.unloading = true;
  node.children.forEach(beginUnloading);
  unmask(node);
  if (node.kind === "clip") queueAction(node, unload);
}

function unload(node: DisplayNode): void {
  fireEvent(node, "unload");
}

/** Removes a node at once, with no event. */
export function destroyNode(node: DisplayNode): void {
  if (node.removed) return;
  while (node.children.length > 0) destroyNode(node.children[node.children.length - 1]);
  if (stage.focus === node) stage.focus = undefined;
  node.onRemoved?.();
  unmask(node);
  node.removed = true;
  if (node.parent) {
    node.parent.detach(node);
  } else {
    stage.levels.splice(stage.levels.indexOf(node as never), 1);
    node.changed();
  }
  if (node.object) retireObject(node);
}

function unmask(node: DisplayNode): void {
  if (node.mask) setMask(node, undefined);
  if (node.masked) setMask(node.masked, undefined);
}
