import { toText, type int } from "../convert.js";
import { flashError } from "../errors.js";
import { Namespace, QName } from "./names.js";
import { namespaceOfName, namespacesInScope, namespaceWith, ownDeclarations } from "./namespaces.js";
import { NodeList, nodesOf, select, type Content } from "./node-list.js";
import { hasComplexContent, hasSimpleContent, type NodeKind, type XmlNode } from "./node.js";
import { namesOfAttributes, toIndex, toSelector, type Selector } from "./selector.js";
import { markupOf, textOf } from "./serialize.js";
import type { XML, XMLList } from "./xml.js";

/** A symbol, so that it is the name of no element. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol("content");

/** The methods that read, which XML and XMLList share: an XML behaves as a list of one, and such a list as its item. */
export abstract class XMLReader {
  abstract readonly [CONTENT]: Content;

  protected abstract wrap(node: XmlNode): XML;
  protected abstract wrapList(list: NodeList): XMLList;

  protected get nodes(): XmlNode[] {
    return CONTENT in this ? nodesOf(this[CONTENT]) : [];
  }

  protected onlyNode(method: string): XmlNode {
    const { nodes } = this;
    if (nodes.length === 1) return nodes[0];
    throw flashError("TypeError", 1086, `The ${method} method only works on lists containing one item.`);
  }

  private childrenOfKind(kind: NodeKind, test: (node: XmlNode) => boolean = () => true, selector?: Selector): XMLList {
    const found = this.nodes.flatMap(({ children }) => children.filter((node) => node.kind === kind && test(node)));
    return this.wrapList(new NodeList(found, this[CONTENT], selector));
  }

  *[Symbol.iterator](): Iterator<XML> {
    for (let index = 0; index < this.nodes.length; index++) yield this.wrap(this.nodes[index]);
  }

  /** `x[index]`: undefined past the end. */
  at(index: number): XML {
    const node = this.nodes[index];
    return node && this.wrap(node);
  }

  /** `x[key]`, where the key is an index, a name, `"@name"`, a QName or an `attributeName`. */
  get(key: unknown): any {
    const index = toIndex(key);
    return index === undefined ? this.wrapList(select(this[CONTENT], toSelector(key ?? toText(key)))) : this.at(index);
  }

  /** `key in x`. */
  has(key: unknown): boolean {
    const found: XMLReader | undefined = this.get(key);
    return found !== undefined && found.length() > 0;
  }

  /** What `for..in` visits. */
  keys(): int[] {
    return [...this.nodes.keys()];
  }

  /** `x.(test)`. */
  filter(test: (item: XML) => unknown): XMLList {
    return this.wrapList(new NodeList([...this.nodes].filter((node) => test(this.wrap(node)))));
  }

  /** `x.name`. With an index, that child of each item. */
  child(name: string | QName | number): XMLList {
    const index = toIndex(name);
    if (index === undefined) return this.wrapList(select(this[CONTENT], toSelector(name)));
    return this.wrapList(new NodeList(this.nodes.flatMap(({ children }) => children[index] ?? [])));
  }

  /** `x.*`. */
  children(): XMLList {
    return this.child("*");
  }

  /** `x.@name`. */
  attribute(name: string | QName): XMLList {
    return this.wrapList(select(this[CONTENT], toSelector(name, true)));
  }

  /** `x.@*`. */
  attributes(): XMLList {
    return this.attribute("*");
  }

  /** `x..name`, and with `"@name"`, `x..@name`. */
  descendants(name: string | QName = "*"): XMLList {
    const selector = toSelector(name);
    const found: XmlNode[] = [];
    for (const node of this.nodes) selector.collectDescendants(node, found);
    return this.wrapList(new NodeList(found));
  }

  elements(name: string | QName = "*"): XMLList {
    const selector = toSelector(name);
    return this.childrenOfKind("element", (node) => !selector.isAttribute && selector.matches(node), selector);
  }

  text(): XMLList {
    return this.childrenOfKind("text");
  }

  comments(): XMLList {
    return this.childrenOfKind("comment");
  }

  processingInstructions(name: string | QName = "*"): XMLList {
    const { isAttribute, isWildcard, localName } = toSelector(name);
    const test = (node: XmlNode): boolean => !isAttribute && (isWildcard || node.name!.localName === localName);
    return this.childrenOfKind("processing-instruction", test);
  }

  /** Undefined where there is none, or the items have different ones. */
  parent(): XML {
    const parent = this.nodes[0]?.parent;
    return parent && this.nodes.every((node) => node.parent === parent) ? this.wrap(parent) : (undefined as never);
  }

  length(): int {
    return this.nodes.length;
  }

  hasSimpleContent(): boolean {
    return hasSimpleContent(this.nodes);
  }

  hasComplexContent(): boolean {
    return hasComplexContent(this.nodes);
  }

  hasOwnProperty(key?: unknown): boolean {
    // `XML.prototype` has no content, and the methods for its own.
    return CONTENT in this ? this.has(key) : toText(key) in this;
  }

  propertyIsEnumerable(key?: unknown): boolean {
    return (toIndex(key) ?? Infinity) < this.length();
  }

  childIndex(): int {
    const node = this.onlyNode("childIndex");
    return node.parent?.children.indexOf(node) ?? -1;
  }

  nodeKind(): string {
    return this.onlyNode("nodeKind").kind;
  }

  /** Null for text and comments. */
  name(): QName {
    const { name, kind } = this.onlyNode("name");
    if (!name) return null as never;
    const qualified = new QName(namespaceWith(name.prefix, name.uri), name.localName);
    if (kind === "attribute") namesOfAttributes.add(qualified);
    return qualified;
  }

  localName(): string {
    return this.onlyNode("localName").name?.localName ?? (null as never);
  }

  /** That of the node's name, or the one in scope that has the prefix. */
  namespace(prefix?: unknown): Namespace {
    const node = this.onlyNode("namespace");
    if (prefix !== undefined) return namespacesInScope(node).find((one) => one.prefix === toText(prefix))!;
    return node.name && !node.isRemark ? namespaceOfName(node, node.name) : (null as never);
  }

  inScopeNamespaces(): Namespace[] {
    const found = namespacesInScope(this.onlyNode("inScopeNamespaces"));
    return found.length > 0 ? found : [new Namespace()];
  }

  namespaceDeclarations(): Namespace[] {
    return ownDeclarations(this.onlyNode("namespaceDeclarations"));
  }

  toString(): string {
    return textOf(this.nodes);
  }

  toXMLString(): string {
    return markupOf(this.nodes);
  }

  valueOf(): this {
    return this;
  }
}
