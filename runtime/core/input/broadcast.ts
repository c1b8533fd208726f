import { queueBlocks } from "../display/button-behaviour.js";
import { fireEvent, hasBlock, runBlocks } from "../display/events.js";
import type { DisplayNode } from "../display/node.js";
import { queueAction } from "../time/actions.js";
import { stage } from "../display/stage-state.js";

/** The nodes that scripts can hold, from back to front or the other way, with children before their parent. */
function objectNodes(nodes: readonly DisplayNode[], frontFirst: boolean, found: DisplayNode[] = []): DisplayNode[] {
  for (const node of frontFirst ? nodes.toReversed() : nodes) {
    if (node.object && !node.unloading) objectNodes(node.children, frontFirst, found).push(node);
  }
  return found;
}

/** Every clip hears the mouse, wherever the pointer is. */
export function queueMouseEvent(event: "mouseDown" | "mouseUp" | "mouseMove"): void {
  const fire = (node: DisplayNode): void => fireEvent(node, event);
  for (const node of objectNodes(stage.levels, true)) if (node.kind === "clip") queueAction(node, fire);
}

/** Every clip's blocks hear the keys. Its methods do only while it has the focus. */
export function queueKeyEvent(event: "keyDown" | "keyUp"): void {
  const fire = (node: DisplayNode): void => runBlocks(node, event);
  for (const node of objectNodes(stage.levels, false)) if (node.handlers.length > 0) queueAction(node, fire);
}

/** Whether no clip hides it, and it is not inside a button. */
function hearsKeyPress(node: DisplayNode): boolean {
  return (
    node.visible &&
    !(node.kind === "button" && node.parent?.kind === "button") &&
    (!node.parent || hearsKeyPress(node.parent))
  );
}

/** Only the hindmost `on (keyPress)` for a key gets it. Returns whether there is one. */
export function queueKeyPress(events: string[]): boolean {
  const target = objectNodes(stage.levels, false).find(
    (node) => events.some((event) => hasBlock(node, event)) && hearsKeyPress(node),
  );
  if (target) for (const event of events) queueBlocks(target, event);
  return target !== undefined;
}
