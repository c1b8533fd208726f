/** Assignment and `delete`, after [[Put]] and [[Delete]] of ECMA-357. */
import { flashError } from "../errors.js";
import { addAttribute, newElement, removeAll, setAttributeValue, spliceChildren, type Value } from "./edit.js";
import { isXMLName } from "./names.js";
import { NodeList, nodesOf, select, type Content } from "./node-list.js";
import { textNode, type XmlNode } from "./node.js";
import type { Selector } from "./selector.js";
import { textOf } from "./serialize.js";

/** A text node or an attribute is assigned as its text. */
function simplified(value: Value): Value {
  if (typeof value === "string") return value;
  const nodes = nodesOf(value);
  return nodes.length === 1 && nodes[0].isTextual ? nodes[0].value : value;
}

function attributeText(value: Value): string {
  if (typeof value === "string") return value;
  return nodesOf(value)
    .map((node) => textOf([node]))
    .join(" ");
}

function setText(element: XmlNode, text: string): void {
  spliceChildren(element, 0, element.children.length, text === "" ? new NodeList() : text);
}

/** The first match takes the value, and the others go. */
export function replaceMatches(element: XmlNode, [first, ...others]: XmlNode[], value: Value): void {
  removeAll(element, others);
  spliceChildren(element, first ? element.children.indexOf(first) : element.children.length, 1, value);
}

export function copied(value: Value): Value {
  return typeof value === "string" ? value : new NodeList(nodesOf(value).map((node) => node.copy()));
}

function assignToElement(element: XmlNode, selector: Selector, given: Value): void {
  if (!element.isElement) return;
  const canBeMade = isXMLName(selector.localName);
  const matches = selector.collect(element);
  const [first, ...others] = matches;
  const value = simplified(given);
  if (selector.isAttribute) {
    if (!canBeMade) return;
    removeAll(element, others);
    if (first) setAttributeValue(first, attributeText(value));
    else addAttribute(element, selector.nameForNew, attributeText(value));
  } else if (selector.isWildcard || (canBeMade && typeof value !== "string")) {
    replaceMatches(element, matches, copied(value));
  } else if (canBeMade && typeof value === "string") {
    removeAll(element, others);
    const child = first ?? spliceChildren(element, element.children.length, 0, newElement(selector.nameForNew))[0];
    setText(child, value);
  }
}

/** The one node that a list stands for. An empty list makes it, which is how `a.b.c = 1` makes `b`. */
function resolve(content: Content | undefined): XmlNode | undefined {
  if (!(content instanceof NodeList)) return content;
  const { nodes, source, selector } = content;
  if (nodes.length > 0) return nodes.length === 1 ? nodes[0] : undefined;
  const parent = selector && !selector.isAttribute && !selector.isWildcard ? resolve(source) : undefined;
  if (!parent || !selector) return undefined;
  if (selector.collect(parent).length === 0) assignToElement(parent, selector, "");
  content.nodes = selector.collect(parent);
  return content.nodes.length === 1 ? content.nodes[0] : undefined;
}

export function assignByName(content: Content, selector: Selector, value: Value): void {
  if (nodesOf(content).length > 1) {
    throw flashError("TypeError", 1089, "Assignment to lists with more than one item is not supported.");
  }
  const node = resolve(content);
  if (node) assignToElement(node, selector, value);
}

/** Adds an empty item to a list, and to the element that the list came from. False where there can be none. */
function extend(list: NodeList, value: Value): boolean {
  const { nodes, source, selector } = list;
  const last = nodes.at(-1);
  const parent = source && (last?.parent ?? resolve(source));
  if (source && !parent?.isElement) return false;
  if (selector?.isAttribute) {
    if (!parent || select(parent, selector).nodes.length > 0 || !isXMLName(selector.localName)) return false;
    nodes.push(addAttribute(parent, selector.nameForNew, ""));
    return true;
  }
  // Flash wraps text in an element like the last, even where the list came from `*`.
  const name = selector?.isWildcard ? last?.isElement && last.name : selector?.nameForNew;
  const node = name && typeof value === "string" ? newElement(name) : textNode("");
  node.parent = parent;
  parent?.children.splice(last ? parent.children.lastIndexOf(last) + 1 : parent.children.length, 0, node);
  nodes.push(node);
  return true;
}

export function assignByIndex(list: NodeList, givenIndex: number, given: Value): void {
  const value = simplified(given);
  const index = Math.min(givenIndex, list.nodes.length);
  if (index === list.nodes.length && !extend(list, value)) return;
  const item = list.nodes[index];
  if (item.kind === "attribute") return setAttributeValue(item, attributeText(value));
  if (typeof value === "string" && item.isElement) return setText(item, value);

  const place = item.parent?.children.lastIndexOf(item) ?? -1;
  const loose = typeof value === "string" ? [textNode(value)] : nodesOf(value);
  const added = place < 0 ? loose : spliceChildren(item.parent!, place, 1, value);
  list.nodes = [...list.nodes.slice(0, index), ...added, ...list.nodes.slice(index + 1)];
}

export function deleteByName(content: Content, selector: Selector): void {
  for (const node of nodesOf(content)) removeAll(node, selector.collect(node));
}

export function deleteByIndex(list: NodeList, index: number): void {
  const [item] = list.nodes.splice(index, 1);
  if (item?.parent) removeAll(item.parent, [item]);
}
