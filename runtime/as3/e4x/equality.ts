import { isPrimitive, toPrimitive, toText } from "../convert.js";
import { Namespace, QName } from "./names.js";
import { NodeList, nodesOf, type Content } from "./node-list.js";
import { hasSimpleContent, isSameTree, type XmlNode } from "./node.js";
import { textOf } from "./serialize.js";
import { CONTENT, XMLReader } from "./xml-reader.js";

/** `left == right`, where a side may be an XML, an XMLList, a QName or a Namespace. */
export function xmlEquals(left: unknown, right: unknown): boolean {
  if (left instanceof XMLReader && right instanceof XMLReader) {
    const [these, those] = [nodesOf(left[CONTENT]), nodesOf(right[CONTENT])];
    return these.length === those.length && these.every((node, index) => nodesEqual(node, those[index]));
  }
  if (left instanceof XMLReader) return equalsPlain(left[CONTENT], right);
  if (right instanceof XMLReader) return equalsPlain(right[CONTENT], left);
  if (left instanceof QName && right instanceof QName)
    return left.uri === right.uri && left.localName === right.localName;
  if (left instanceof Namespace && right instanceof Namespace) return left.uri === right.uri;
  if (left == null || right == null || isPrimitive(left) === isPrimitive(right)) return looselyEqual(left, right);
  return looselyEqual(toPrimitive(left), toPrimitive(right));
}

// oxlint-disable-next-line eqeqeq -- this is ActionScript's `==`
const looselyEqual = (left: unknown, right: unknown): boolean => left == right;

function nodesEqual(a: XmlNode, b: XmlNode): boolean {
  const areTexts = (a.isTextual && hasSimpleContent([b])) || (b.isTextual && hasSimpleContent([a]));
  return areTexts ? textOf([a]) === textOf([b]) : isSameTree(a, b);
}

function equalsPlain(content: Content, value: unknown): boolean {
  const nodes = nodesOf(content);
  if (content instanceof NodeList && nodes.length !== 1) return nodes.length === 0 && value === undefined;
  if (value == null) return false;
  if (hasSimpleContent(nodes)) return textOf(nodes) === toText(value);
  return isPrimitive(value) && looselyEqual(textOf(nodes), value);
}
