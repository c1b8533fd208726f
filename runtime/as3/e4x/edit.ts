/** Changes to the children and attributes of one element. */
import { flashError } from "../errors.js";
import { trimSpace } from "./escape.js";
import { rename } from "./namespaces.js";
import { nodesOf, type Content } from "./node-list.js";
import { notify, selfAndAncestors, textNode, XmlNode, type NodeName } from "./node.js";

/** What can be put into an element. */
export type Value = Content | string;

function toChildren(parent: XmlNode, value: Value): XmlNode[] {
  if (typeof value === "string") return [textNode(value)];
  const nodes = nodesOf(value).map((node) => (node.kind === "attribute" ? textNode(node.value) : node));
  for (const ancestor of selfAndAncestors(parent)) {
    if (nodes.includes(ancestor)) throw flashError("TypeError", 1118, "Illegal cyclical loop between nodes.");
  }
  return nodes;
}

/** Puts the value in the place of `count` children, and returns the nodes that it became. */
export function spliceChildren(parent: XmlNode, index: number, count: number, value: Value): XmlNode[] {
  const added = toChildren(parent, value);
  const { children } = parent;
  const following = children.splice(index);
  const removed = following.splice(0, count);
  for (const node of removed) node.parent = undefined;
  for (const node of added) parent.adopt(node);
  for (const node of following) children.push(node);
  for (const node of added) {
    if (typeof value === "string") notify(node, "textSet", value, removed[0]?.value ?? null);
    else notify(parent, removed.length > 0 ? "nodeChanged" : "nodeAdded", node, removed[0]);
  }
  return added;
}

export function setAttributeValue(attribute: XmlNode, value: string): void {
  const before = attribute.value;
  attribute.value = value;
  if (attribute.parent) notify(attribute.parent, "attributeChanged", attribute.name!.localName, before);
}

export function addAttribute(element: XmlNode, name: NodeName, value: string): XmlNode {
  const attribute = element.adopt(new XmlNode("attribute", name, value));
  rename(attribute, name);
  notify(element, "attributeAdded", name.localName, value);
  return attribute;
}

export function newElement(name: NodeName): XmlNode {
  const element = new XmlNode("element", name);
  rename(element, name);
  return element;
}

/** Takes children or attributes out of an element. */
export function removeAll(parent: XmlNode, nodes: readonly XmlNode[]): void {
  if (nodes.length === 0) return;
  const doomed = new Set(nodes);
  parent.children = parent.children.filter((node) => !doomed.has(node));
  parent.attributes = parent.attributes.filter((node) => !doomed.has(node));
  for (const node of doomed) {
    node.parent = undefined;
    if (node.kind === "attribute") notify(parent, "attributeRemoved", node.name!.localName, node.value);
    else notify(parent, "nodeRemoved", node);
  }
}

const isBlank = ({ kind, value }: XmlNode): boolean => kind === "text" && trimSpace(value) === "";

/** Joins neighbouring text nodes and drops the empty ones, and inside elements the blank ones. Returns what is left. */
export function normalize(nodes: readonly XmlNode[]): XmlNode[] {
  const kept: XmlNode[] = [];
  for (const node of nodes) {
    const last = kept.at(-1);
    if (node.isElement) node.children = normalize(node.children).filter((child) => !isBlank(child));
    if (node.kind !== "text" || (node.value !== "" && last?.kind !== "text")) kept.push(node);
    else if (last?.kind === "text") last.value += node.value;
  }
  return kept;
}
