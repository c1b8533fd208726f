import { int, toBoolean, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";
import { namespaceForPrefix, prefixForNamespace, splitName } from "./namespaces.js";
import { attributesOf, serialize } from "./serialize.js";
import { ELEMENT, branchOf } from "./tree.js";

/**
 * An element or a piece of text in an XML tree.
 * @flash XMLNode
 */
export class XMLNode extends FlashObject {
  /** An element (type 1) with this name, or a text node (type 3) with this content. */
  constructor(type?: number, value?: string) {
    super();
    if (value === undefined) return;
    Object.assign(branchOf(this), { type: int(type), text: toText(value) });
  }

  /** 1 for an element, 3 for text. */
  get nodeType(): number {
    return branchOf(this).type;
  }
  set nodeType(_) {}

  /** The tag of an element; null for text and for a document. */
  get nodeName(): string | null {
    const { type, text } = branchOf(this);
    return type === ELEMENT ? text : null;
  }
  set nodeName(name: any) {
    setText(this, name);
  }

  /** The content of a text node; null for an element. */
  get nodeValue(): string | null {
    const { type, text } = branchOf(this);
    return type === ELEMENT ? null : text;
  }
  set nodeValue(value: any) {
    setText(this, value);
  }

  /** The attributes by name. Changing this object changes the element. */
  get attributes(): any {
    return branchOf(this).attributes;
  }
  set attributes(attributes: any) {
    if (typeof attributes === "object" && attributes !== null) branchOf(this).attributes = attributes;
  }

  /** The children. The array follows the tree, but changing it does not change the tree. */
  get childNodes(): XMLNode[] {
    return branchOf(this).childNodes();
  }
  set childNodes(_) {}

  /** The node that this one is a child of. */
  get parentNode(): XMLNode | null {
    return branchOf(this).parent?.node ?? null;
  }
  set parentNode(_) {}

  /** The first of the children. */
  get firstChild(): XMLNode | null {
    return branchOf(this).first?.node ?? null;
  }
  set firstChild(_) {}

  /** The last of the children. */
  get lastChild(): XMLNode | null {
    return branchOf(this).last?.node ?? null;
  }
  set lastChild(_) {}

  /** The child of the same parent before this one. */
  get previousSibling(): XMLNode | null {
    return branchOf(this).previous?.node ?? null;
  }
  set previousSibling(_) {}

  /** The child of the same parent after this one. */
  get nextSibling(): XMLNode | null {
    return branchOf(this).next?.node ?? null;
  }
  set nextSibling(_) {}

  /** The name after its colon. */
  get localName(): string | null {
    return this.nodeName === null ? null : splitName(this.nodeName)[1];
  }
  set localName(_) {}

  /** The name before its colon, or an empty string. */
  get prefix(): string | null {
    return this.nodeName === null ? null : splitName(this.nodeName)[0];
  }
  set prefix(_) {}

  /** The namespace that is declared for the prefix, or an empty string. */
  get namespaceURI(): string | null {
    return this.prefix === null ? null : (namespaceForPrefix(branchOf(this), this.prefix) ?? "");
  }
  set namespaceURI(_) {}

  /** The nearest namespace that is declared for a prefix, here or in an ancestor. */
  getNamespaceForPrefix(prefix: string): string | null {
    return namespaceForPrefix(branchOf(this), toText(prefix));
  }

  /** The nearest prefix that is declared for a namespace, here or in an ancestor. */
  getPrefixForNamespace(uri: string): string | null {
    return prefixForNamespace(branchOf(this), toText(uri));
  }

  /** Whether there are children. */
  hasChildNodes(): boolean {
    return branchOf(this).first !== undefined;
  }

  /** Moves a node from its parent to the end of this one's children. */
  appendChild(child: XMLNode): void {
    if (child instanceof XMLNode) branchOf(this).insert(branchOf(child));
  }

  /** Moves a node from its parent to the place before one of this one's children. */
  insertBefore(child: XMLNode, before: XMLNode): void {
    if (!(child instanceof XMLNode && before instanceof XMLNode)) return;
    if (branchOf(before).parent === branchOf(this)) branchOf(this).insert(branchOf(child), branchOf(before));
  }

  /** Takes the node out of its parent. */
  removeNode(): void {
    branchOf(this).remove();
  }

  /** A copy without a parent, with copies of the descendants if `deep`. */
  cloneNode(deep?: boolean): XMLNode {
    return copyOf(this, toBoolean(deep));
  }

  /** The node and its descendants as markup. */
  toString(): string {
    return serialize(branchOf(this));
  }
}

/** Flash keeps the name and the value in one place, so either setter changes whichever the node has. */
function setText(node: XMLNode, text: unknown): void {
  if (text !== undefined) branchOf(node).text = toText(text);
}

function copyOf(node: XMLNode, deep: boolean): XMLNode {
  const original = branchOf(node);
  const attributes = dictionary(Object.fromEntries(attributesOf(original)));
  const copy = Object.assign(branchOf(new XMLNode()), { type: original.type, text: original.text, attributes });
  if (deep) for (const child of original.children()) copy.insert(branchOf(copyOf(child.node, true)));
  return copy.node;
}
