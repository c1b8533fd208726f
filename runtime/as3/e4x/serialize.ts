import { escapeAttribute, escapeText, trimSpace } from "./escape.js";
import { Namespace } from "./names.js";
import { findNamespace, namespacesInScope } from "./namespaces.js";
import { hasSimpleContent, type NodeName, type XmlNode } from "./node.js";
import { settings } from "./settings.js";

/** `toString`: the text alone where there is no element inside, and otherwise the markup. */
export function textOf(nodes: readonly XmlNode[]): string {
  if (!hasSimpleContent(nodes)) return markupOf(nodes);
  let text = "";
  for (const node of nodes) {
    if (node.isTextual) text += node.value;
    else for (const child of node.children) if (child.isTextual) text += child.value;
  }
  return text;
}

/** `toXMLString`. */
export function markupOf(nodes: readonly XmlNode[]): string {
  return nodes.map((node) => write(node, namespacesInScope(node), [], 0)).join("\n");
}

const isPretty = (): boolean => settings.prettyPrinting && settings.prettyIndent >= 0;

/** `wanted` are the namespaces to declare here, unless `outer`, those of the enclosing tags, has them. */
function write(node: XmlNode, wanted: readonly Namespace[], outer: readonly Namespace[], indent: number): string {
  const margin = isPretty() ? " ".repeat(indent) : "";
  switch (node.kind) {
    case "attribute":
      return margin + escapeAttribute(node.value);
    case "comment":
      return `${margin}<!--${node.value}-->`;
    case "processing-instruction":
      return `${margin}<?${node.name!.localName} ${node.value}?>`;
    case "text":
      if (node.isCdata) return `${margin}<![CDATA[${node.value.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
      return margin + escapeText(isPretty() ? trimSpace(node.value) : node.value);
    case "element": {
      const tag = new StartTag(wanted, outer);
      const name = tag.spell(node.name!, false);
      const start = `${margin}<${name}${tag.attributes(node)}`;
      const { children } = node;
      if (children.length === 0) return `${start}/>`;
      const isBlock = isPretty() && (children.length > 1 || children[0].kind !== "text");
      const inner = isBlock ? indent + settings.prettyIndent : 0;
      const parts = children.map((child) => write(child, child.namespaces, tag.scope, inner));
      return `${start}>${isBlock ? `\n${parts.join("\n")}\n${margin}` : parts.join("")}</${name}>`;
    }
  }
}

/** Finds a prefix for each name of one tag, and declares those that the enclosing tags lack. */
class StartTag {
  private readonly declared: Namespace[] = [];

  constructor(
    wanted: readonly Namespace[],
    public scope: readonly Namespace[],
  ) {
    for (const namespace of wanted) {
      if (namespace.uri !== (this.uriOf(namespace.prefix) ?? "")) this.declare(namespace);
    }
  }

  spell(name: NodeName, isAttribute: boolean): string {
    if (name.uri === "") return name.localName;
    if (name.prefix === "xml") return `xml:${name.localName}`;
    // An attribute with no prefix is in no namespace.
    const usable = isAttribute ? this.scope.filter(({ prefix }) => prefix !== "") : this.scope;
    const { prefix } =
      findNamespace(name, usable) ?? this.declare(new Namespace(this.freePrefix(name, isAttribute), name.uri));
    return prefix === "" ? name.localName : `${prefix}:${name.localName}`;
  }

  /** Flash writes the declarations last. */
  attributes({ attributes }: XmlNode): string {
    const pairs = attributes.map(({ name, value }) => [this.spell(name!, true), value]);
    for (const { prefix, uri } of this.declared) pairs.push([prefix === "" ? "xmlns" : `xmlns:${prefix}`, uri]);
    return pairs.map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`).join("");
  }

  private uriOf(prefix: string): string | undefined {
    return this.scope.find((one) => one.prefix === prefix)?.uri;
  }

  private declare(namespace: Namespace): Namespace {
    this.declared.push(namespace);
    this.scope = [namespace, ...this.scope.filter(({ prefix }) => prefix !== namespace.prefix)];
    return namespace;
  }

  /** Flash makes up `aaa`, `aab` and so on. */
  private freePrefix({ prefix }: NodeName, isAttribute: boolean): string {
    if (prefix && this.uriOf(prefix) === undefined) return prefix;
    if (!isAttribute && this.uriOf("") === undefined) return "";
    for (let count = 0; ; count++) {
      const digits = [...count.toString(26).padStart(3, "0")];
      const made = digits.map((digit) => (parseInt(digit, 26) + 10).toString(36)).join("");
      if (this.uriOf(made) === undefined) return made;
    }
  }
}
