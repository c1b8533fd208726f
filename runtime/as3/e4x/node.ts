/** The tree behind XML and XMLList. */
import type { Namespace } from "./names.js";
import { settings } from "./settings.js";

export type NodeKind = "element" | "attribute" | "text" | "comment" | "processing-instruction";

export interface NodeName {
  readonly uri: string;
  readonly localName: string;
  readonly prefix?: string;
}

export type Listener = (command: string, target: XmlNode, value: unknown, detail: unknown) => void;

const NONE: never[] = [];

export class XmlNode {
  parent: XmlNode | undefined;
  /** The lists of any other node than an element stay empty. */
  children: XmlNode[];
  attributes: XmlNode[];
  /** Those that this element itself declares. */
  namespaces: readonly Namespace[] = NONE;
  isCdata = false;
  listener: Listener | undefined;
  /** The XML object that stands for it, once code has asked for that. */
  face: object | undefined;

  constructor(
    readonly kind: NodeKind,
    public name: NodeName | undefined,
    public value = "",
  ) {
    this.children = kind === "element" ? [] : NONE;
    this.attributes = kind === "element" ? [] : NONE;
  }

  get isElement(): boolean {
    return this.kind === "element";
  }

  /** It stands for its value where it is assigned. */
  get isTextual(): boolean {
    return this.kind === "text" || this.kind === "attribute";
  }

  get isRemark(): boolean {
    return this.kind === "comment" || this.kind === "processing-instruction";
  }

  /** Adds a new child or attribute at the end, and tells nobody. */
  adopt(node: XmlNode): XmlNode {
    node.parent = this;
    (node.kind === "attribute" ? this.attributes : this.children).push(node);
    return node;
  }

  copy(): XmlNode {
    const twin = new XmlNode(this.kind, this.name, this.value);
    twin.namespaces = this.namespaces;
    twin.isCdata = this.isCdata;
    for (const attribute of this.attributes) twin.adopt(attribute.copy());
    for (const child of this.children) if (!isIgnored(child)) twin.adopt(child.copy());
    return twin;
  }
}

/** Flash applies these settings to a copy as it does to markup. */
function isIgnored({ kind }: XmlNode): boolean {
  return kind === "comment"
    ? settings.ignoreComments
    : kind === "processing-instruction" && settings.ignoreProcessingInstructions;
}

export const textNode = (text: string): XmlNode => new XmlNode("text", undefined, text);

export function* selfAndAncestors(start: XmlNode): Generator<XmlNode> {
  for (let node: XmlNode | undefined = start; node; node = node.parent) yield node;
}

/** Tells the listeners of a node and of its ancestors about a change. */
export function notify(target: XmlNode, command: string, value: unknown, detail: unknown = null): void {
  for (const node of selfAndAncestors(target)) node.listener?.(command, target, value, detail);
}

export function hasSimpleContent(nodes: readonly XmlNode[]): boolean {
  if (nodes.length === 1 && nodes[0].isRemark) return false;
  return !(nodes.length === 1 ? nodes[0].children : nodes).some((node) => node.isElement);
}

export function hasComplexContent(nodes: readonly XmlNode[]): boolean {
  return (nodes.length === 1 ? nodes[0].children : nodes).some((node) => node.isElement);
}

export function isSameName(a: NodeName | undefined, b: NodeName | undefined): boolean {
  return a?.localName === b?.localName && a?.uri === b?.uri;
}

/** The order of attributes, and prefixes, do not count. */
export function isSameTree(a: XmlNode, b: XmlNode): boolean {
  return (
    a.kind === b.kind &&
    a.value === b.value &&
    isSameName(a.name, b.name) &&
    a.attributes.length === b.attributes.length &&
    a.children.length === b.children.length &&
    a.attributes.every((one) => b.attributes.some((other) => isSameTree(one, other))) &&
    a.children.every((child, index) => isSameTree(child, b.children[index]))
  );
}
