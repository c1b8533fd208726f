import { hostConsole } from "../../language/host.js";
import type { DisplayNode } from "./node.js";

/** Calls a method of a node's object, if it has it. An exception is reported, and goes no further. */
export function callHandler(node: DisplayNode, name: string, ...args: unknown[]): void {
  if (node.removed) return;
  try {
    const method = scriptProperty(node, name);
    if (typeof method === "function") Reflect.apply(method, node.object, args);
  } catch (error) {
    hostConsole().reportError(error);
  }
}

export function hasMethod(node: DisplayNode, name: string): boolean {
  return scriptProperty(node, name) !== undefined;
}

export function hasBlock(node: DisplayNode, event: string): boolean {
  return node.handlers.length > 0 && node.handlers.some((handler) => handler.events.includes(event));
}

/** Runs the `on (…)` and `onClipEvent (…)` blocks for an event. A button's run on the timeline that holds it. */
export function runBlocks(node: DisplayNode, event: string): void {
  const timeline = node.kind === "button" ? node.parent! : node;
  for (const handler of node.handlers) {
    if (!handler.events.includes(event) || timeline.removed) continue;
    try {
      handler.run(timeline.object);
    } catch (error) {
      hostConsole().reportError(error);
    }
  }
}

/** `onRelease` for `release`. */
export function methodFor(event: string): string {
  return `on${event[0].toUpperCase()}${event.slice(1)}`;
}

/** Runs the blocks for an event, and then its method. */
export function fireEvent(node: DisplayNode, event: string): void {
  runBlocks(node, event);
  callHandler(node, methodFor(event));
}

/** A property that scripts may set on the object or on any of its prototypes, such as `enabled`. */
export function scriptProperty(node: DisplayNode, name: string): unknown {
  return (node.object as Record<string, unknown> | undefined)?.[name];
}
