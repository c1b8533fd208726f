import { fireEvent, runBlocks } from "../display/events.js";
import type { DisplayNode } from "../display/node.js";
import { queueAction } from "../time/actions.js";
import { stage } from "../display/stage-state.js";

/** Visits the nodes that scripts can hold: children before their parent, and from front to back. */
export function forEachObjectNode(
  visit: (node: DisplayNode) => void,
  nodes: readonly DisplayNode[] = stage.levels,
): void {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (!node.object || node.unloading) continue;
    forEachObjectNode(visit, node.children);
    visit(node);
  }
}

/** Every clip hears the mouse, wherever the pointer is. */
export function queueMouseEvent(event: "mouseDown" | "mouseUp" | "mouseMove"): void {
  const fire = (node: DisplayNode): void => fireEvent(node, event);
  forEachObjectNode((node) => node.kind === "clip" && queueAction(node, fire));
}

/** Every clip's blocks hear the keys. Its methods do only while it has the focus. */
export function queueKeyEvent(event: "keyDown" | "keyUp"): void {
  const fire = (node: DisplayNode): void => runBlocks(node, event);
  forEachObjectNode((node) => node.handlers.length > 0 && queueAction(node, fire));
}
