import { toText, type uint } from "../../convert.js";
import { declareClass } from "../../traits.js";

export class XMLNodeType {
  static readonly ELEMENT_NODE: uint = 1;
  static readonly TEXT_NODE: uint = 3;
  static readonly CDATA_NODE: uint = 4;
  static readonly PROCESSING_INSTRUCTION_NODE: uint = 7;
  static readonly COMMENT_NODE: uint = 8;
  static readonly DOCUMENT_TYPE_NODE: uint = 10;
  static readonly XML_DECLARATION: uint = 13;
}

export const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" };
const escape = (text: unknown): string => toText(text).replace(/[&<>"']/g, (mark) => `&${ENTITIES[mark]};`);
const NONE = null as never;

/** A node of the XML model that ActionScript 3 kept from ActionScript 2. */
export class XMLNode {
  nodeType: uint;
  nodeName: string = NONE;
  nodeValue: string = NONE;
  parentNode: XMLNode = NONE;
  attributes: any = {};
  readonly childNodes: any[] = [];

  constructor(type: uint, value: string) {
    this.nodeType = type;
    this[type === XMLNodeType.ELEMENT_NODE ? "nodeName" : "nodeValue"] = value;
  }

  get firstChild(): XMLNode {
    return this.childNodes[0] ?? null;
  }

  get lastChild(): XMLNode {
    return this.childNodes.at(-1) ?? null;
  }

  get nextSibling(): XMLNode {
    return this.$sibling(1);
  }

  get previousSibling(): XMLNode {
    return this.$sibling(-1);
  }

  private $sibling(step: number): XMLNode {
    const siblings = this.parentNode?.childNodes ?? [];
    return siblings[siblings.indexOf(this) + step] ?? null;
  }

  get localName(): string {
    return this.nodeName && this.nodeName.slice(this.nodeName.indexOf(":") + 1);
  }

  get prefix(): string {
    return this.nodeName && this.nodeName.slice(0, Math.max(this.nodeName.indexOf(":"), 0));
  }

  get namespaceURI(): string {
    return this.nodeName && this.getNamespaceForPrefix(this.prefix);
  }

  getNamespaceForPrefix(prefix: string): string {
    return (
      this.attributes[prefix ? `xmlns:${prefix}` : "xmlns"] ?? this.parentNode?.getNamespaceForPrefix(prefix) ?? null
    );
  }

  getPrefixForNamespace(uri: string): string {
    const name = Object.keys(this.attributes).find((one) => /^xmlns(:|$)/.test(one) && this.attributes[one] === uri);
    return name?.slice("xmlns:".length) ?? this.parentNode?.getPrefixForNamespace(uri) ?? null;
  }

  appendChild(node: XMLNode): void {
    this.insertBefore(node, NONE);
  }

  insertBefore(node: XMLNode, before: XMLNode): void {
    node.removeNode();
    const index = this.childNodes.indexOf(before);
    this.childNodes.splice(index < 0 ? this.childNodes.length : index, 0, node);
    node.parentNode = this;
  }

  removeNode(): void {
    this.parentNode?.childNodes.splice(this.parentNode.childNodes.indexOf(this), 1);
    this.parentNode = NONE;
  }

  cloneNode(deep: boolean): XMLNode {
    const copy = new XMLNode(this.nodeType, this.nodeName ?? this.nodeValue);
    copy.attributes = { ...this.attributes };
    for (const child of deep ? this.childNodes : []) copy.appendChild(child.cloneNode(true));
    return copy;
  }

  hasChildNodes(): boolean {
    return this.childNodes.length > 0;
  }

  toString(): string {
    if (this.nodeType !== XMLNodeType.ELEMENT_NODE) return escape(this.nodeValue);
    const content = this.childNodes.join("");
    if (this.nodeName === null) return content;
    const attributes = Object.entries(this.attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
    return `<${this.nodeName}${attributes.join("")}${this.hasChildNodes() ? `>${content}</${this.nodeName}>` : " />"}`;
  }

  static {
    declareClass(this, "flash.xml::XMLNode");
  }
}
