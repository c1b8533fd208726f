import { stage } from "./stage-state.js";
import type { ClipNode } from "./clip-node.js";
import type { ContainerNode } from "./container.js";
import type { DisplayNode } from "./node.js";

/** Where a node is: its level, then the names on the way down. */
export type Address = [level: number, ...names: string[]];

export function addressOf(node: DisplayNode): Address {
  return node.parent ? [...addressOf(node.parent), node.name] : [node.depth];
}

export function nodeAt([level, ...names]: Address): DisplayNode | undefined {
  let node: DisplayNode | undefined = levelNode(level);
  for (const name of names) node = (node as Partial<ContainerNode> | undefined)?.childNamed?.(name);
  return node;
}

export function levelNode(level: number): ClipNode | undefined {
  return stage.levels.find((root) => root.depth === level);
}

/** `_level0.menu.knob` */
export function dotPath(node: DisplayNode): string {
  return `_level${addressOf(node).join(".")}`;
}

/** `/menu/knob` */
export function slashPath(node: DisplayNode): string {
  const [level, ...names] = addressOf(node);
  return level === 0 ? `/${names.join("/")}` : [`_level${level}`, ...names].join("/");
}

/** What `_root` means for a node: its level, or the nearest clip with `_lockroot`. */
export function rootOf(node: DisplayNode): ClipNode {
  return node.parent && !(node as ClipNode).lockRoot ? rootOf(node.parent) : (node as ClipNode);
}

export function levelOf(node: DisplayNode): DisplayNode {
  return node.parent ? levelOf(node.parent) : node;
}

export function isWithin<Node extends { parent: Node | undefined }>(node: Node | undefined, ancestor: Node): boolean {
  return node !== undefined && (node === ancestor || isWithin(node.parent, ancestor));
}
