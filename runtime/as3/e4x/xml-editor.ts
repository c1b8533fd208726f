import { toText } from "../convert.js";
import { flashError } from "../errors.js";
import { assignByIndex, assignByName, copied, deleteByIndex, deleteByName, replaceMatches } from "./assign.js";
import { spliceChildren, type Value } from "./edit.js";
import { isXMLName, Namespace, prefixOf, QName } from "./names.js";
import { declareNamespace, rename, undeclareNamespace } from "./namespaces.js";
import { NodeList, nodesOf, select } from "./node-list.js";
import { notify, type XmlNode } from "./node.js";
import { parseDocument } from "./parse.js";
import { toIndex, toSelector } from "./selector.js";
import { CONTENT, XMLReader } from "./xml-reader.js";
import type { XML } from "./xml.js";

const toValue = (value: unknown): Value => (value instanceof XMLReader ? value[CONTENT] : toText(value));

/** Unlike an assignment, the methods that add a child take a string of markup as that. */
function toChild(given: unknown): Value {
  const value = toValue(given);
  return typeof value === "string" && /^\s*<[^]*>\s*$/.test(value) ? parseDocument(value) : value;
}

function checkedName(name: string): string {
  if (!isXMLName(name)) throw flashError("TypeError", 1117, `Invalid XML name: ${name}.`);
  return name;
}

/** The methods that change a tree, which XML and XMLList share. */
export abstract class XMLEditor extends XMLReader {
  /** `x[key] = value`, with a key as for `get`. */
  set<Given>(key: unknown, value: Given): Given {
    const [content, index] = [this[CONTENT], toIndex(key)];
    if (index === undefined) assignByName(content, toSelector(key ?? toText(key)), toValue(value));
    else if (content instanceof NodeList) assignByIndex(content, index, toValue(value));
    else throw flashError("TypeError", 1087, "Assignment to indexed XML is not allowed.");
    return value;
  }

  /** `delete x[key]`. */
  delete(key: unknown): boolean {
    const [content, index] = [this[CONTENT], toIndex(key)];
    if (index === undefined) deleteByName(content, toSelector(key ?? toText(key)));
    else if (content instanceof NodeList) deleteByIndex(content, index);
    return true;
  }

  private change(method: string, edit: (node: XmlNode) => void): XML {
    const node = this.onlyNode(method);
    if (node.isElement) edit(node);
    return this.wrap(node);
  }

  appendChild(child: unknown): XML {
    return this.change("appendChild", (node) => {
      const value = toChild(child);
      if (typeof value === "string") assignByIndex(select(node, toSelector("*")), Infinity, value);
      else spliceChildren(node, node.children.length, 0, value);
    });
  }

  prependChild(child: unknown): XML {
    return this.change("prependChild", (node) => spliceChildren(node, 0, 0, toChild(child)));
  }

  /** After null is at the start. Undefined where `sibling` is no child. */
  insertChildAfter(sibling: unknown, child: unknown): XML {
    return this.insertBeside("insertChildAfter", sibling, child, 1);
  }

  /** Before null is at the end. Undefined where `sibling` is no child. */
  insertChildBefore(sibling: unknown, child: unknown): XML {
    return this.insertBeside("insertChildBefore", sibling, child, 0);
  }

  private insertBeside(method: string, sibling: unknown, child: unknown, offset: 0 | 1): XML {
    const node = this.onlyNode(method);
    const nodes = sibling instanceof XMLReader ? nodesOf(sibling[CONTENT]) : [];
    const index = nodes.length === 1 ? node.children.indexOf(nodes[0]) : -1;
    if (!node.isElement || (index < 0 && sibling != null)) return undefined as never;
    spliceChildren(node, index < 0 && offset === 0 ? node.children.length : index + offset, 0, toChild(child));
    return this.wrap(node);
  }

  replace(key: unknown, replacement: unknown): XML {
    return this.change("replace", (node) => {
      const [index, value] = [toIndex(key), copied(toChild(replacement))];
      if (index !== undefined) return void spliceChildren(node, index, 1, value);
      const selector = toSelector(key);
      const matches = selector.isAttribute ? [] : selector.collect(node);
      if (matches.length > 0) replaceMatches(node, matches, value);
    });
  }

  setChildren(value: unknown): XML {
    return this.change("setChildren", (node) => assignByName(node, toSelector("*"), toValue(value)));
  }

  addNamespace(given: unknown): XML {
    return this.change("addNamespace", (node) => {
      const namespace = new Namespace(given);
      declareNamespace(node, namespace);
      notify(node, "namespaceAdded", namespace);
    });
  }

  removeNamespace(given: unknown): XML {
    return this.change("removeNamespace", (node) => {
      const namespace = new Namespace(given);
      undeclareNamespace(node, namespace);
      notify(node, "namespaceRemoved", namespace);
    });
  }

  setNamespace(given: unknown): void {
    const node = this.onlyNode("setNamespace");
    if (!node.name || node.isRemark) return;
    const namespace = new Namespace(given);
    rename(node, { localName: node.name.localName, uri: namespace.uri, prefix: namespace.prefix });
    notify(node, "namespaceSet", namespace);
  }

  setName(given: unknown): void {
    const node = this.onlyNode("setName");
    if (!node.name) return;
    const name = new QName(given instanceof QName && given.uri === null ? given.localName : given);
    rename(node, { localName: checkedName(name.localName), uri: name.uri, prefix: prefixOf(name) });
    notify(node, "nameSet", given, name.localName);
  }

  setLocalName(given: unknown): void {
    const node = this.onlyNode("setLocalName");
    if (!node.name) return;
    const before = node.name.localName;
    node.name = { ...node.name, localName: checkedName(given instanceof QName ? given.localName : toText(given)) };
    notify(node, "nameSet", node.name.localName, before);
  }
}
