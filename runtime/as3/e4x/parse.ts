/** Reads markup as leniently as Flash does, and fails with its errors. A DOCTYPE is passed over unread. */
import { flashError } from "../errors.js";
import { isSpace, trimSpace, unescapeText } from "./escape.js";
import { defaultNamespace, Namespace } from "./names.js";
import { textNode, XmlNode, type NodeName } from "./node.js";
import { settings } from "./settings.js";

const XML_URI = "http://www.w3.org/XML/1998/namespace";
const TAG_NAME = /[^ \t\r\n/>=]*/y;
const ATTRIBUTE_NAME = /[^ \t\r\n>=]*/y;

const failure = (id: number, text: string): Error => flashError("TypeError", id, `XML parser failure: ${text}.`);
const malformed = (): Error => failure(1090, "element is malformed");

export function badRoot(): Error {
  return flashError("TypeError", 1088, "The markup in the document following the root element must be well-formed.");
}

function unclosed(tag: string): Error {
  return flashError(
    "TypeError",
    1085,
    `The element type "${tag}" must be terminated by the matching end-tag "</${tag}>".`,
  );
}

interface OpenElement {
  node: XmlNode;
  tag: string;
  /** URIs by prefix. It is the parent's own map unless the element declares something. */
  scope: ReadonlyMap<string, string>;
}

class Parser {
  private at = 0;
  private readonly open: OpenElement[];
  /** A document repeats few names, and its nodes share them. */
  private readonly names = new Map<string, NodeName>();

  constructor(private readonly text: string) {
    const scope = new Map(Object.entries({ "": defaultNamespace().uri, xml: XML_URI }));
    this.open = [{ node: new XmlNode("element", undefined), tag: "", scope }];
  }

  private get parent(): OpenElement {
    return this.open[this.open.length - 1];
  }

  parse(): XmlNode[] {
    while (this.at < this.text.length) {
      if (!this.eat("<")) this.readText();
      else if (this.eat("/")) this.readEndTag();
      else if (this.eat("?")) this.readInstruction();
      else if (this.eat("!--")) this.readComment();
      else if (this.eat("![CDATA[")) this.readCdata();
      else if (this.eat("!DOCTYPE")) this.skipDoctype();
      else this.readStartTag();
    }
    if (this.open.length > 1) throw unclosed(this.parent.tag);
    const { children } = this.parent.node;
    for (const node of children) node.parent = undefined;
    return children;
  }

  private eat(expected: string): boolean {
    if (!this.text.startsWith(expected, this.at)) return false;
    this.at += expected.length;
    return true;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    pattern.test(this.text);
    return this.text.slice(this.at, (this.at = pattern.lastIndex));
  }

  private skipSpace(): void {
    while (isSpace(this.text[this.at])) this.at++;
  }

  private readUntil(closer: string, errorId: number, what: string): string {
    const [start, end] = [this.at, this.text.indexOf(closer, this.at)];
    if (end < 0) throw failure(errorId, `Unterminated ${what}`);
    this.at = end + closer.length;
    return this.text.slice(start, end);
  }

  private readText(): void {
    const end = this.text.indexOf("<", this.at);
    const raw = this.text.slice(this.at, (this.at = end < 0 ? this.text.length : end));
    const text = settings.ignoreWhitespace ? trimSpace(raw) : raw;
    if (text !== "") this.parent.node.adopt(textNode(unescapeText(text)));
  }

  private readCdata(): void {
    this.parent.node.adopt(textNode(this.readUntil("]]>", 1091, "CDATA section"))).isCdata = true;
  }

  private readComment(): void {
    const text = this.readUntil("-->", 1094, "comment");
    if (!settings.ignoreComments) this.parent.node.adopt(new XmlNode("comment", undefined, text));
  }

  private readInstruction(): void {
    if (this.eat("xml ")) return void this.readUntil("?>", 1092, "XML declaration");
    const [, localName, value] = /^(\S*)\s*(.*)/s.exec(this.readUntil("?>", 1097, "processing instruction"))!;
    if (settings.ignoreProcessingInstructions) return;
    this.parent.node.adopt(new XmlNode("processing-instruction", { uri: "", localName }, value));
  }

  private skipDoctype(): void {
    for (let depth = 1; depth > 0;) {
      const char = this.text[this.at++];
      if (char === undefined) throw failure(1093, "Unterminated DOCTYPE declaration");
      depth += Number(char === "<") - Number(char === ">");
    }
  }

  private readEndTag(): void {
    const tag = this.match(TAG_NAME);
    if (this.open.length === 1) throw badRoot();
    if (tag !== this.parent.tag) throw unclosed(this.parent.tag);
    // Flash does not mind what else an end tag holds.
    this.readUntil(">", 1096, "element");
    this.open.pop();
  }

  private readStartTag(): void {
    const tag = this.match(TAG_NAME);
    if (tag === "") throw malformed();
    const pairs = this.readAttributes();
    const isEmpty = this.eat("/");
    if (!this.eat(">")) throw malformed();

    const node = this.parent.node.adopt(new XmlNode("element", undefined));
    const scope = this.declare(node, pairs);
    node.name = this.resolve(tag, scope, scope.get("")!);
    for (const [written, value] of pairs) {
      if (isDeclaration(written)) continue;
      const name = this.resolve(written, scope, "");
      if (node.attributes.some((one) => one.name!.localName === name.localName && one.name!.uri === name.uri)) {
        throw flashError(
          "TypeError",
          1104,
          `Attribute "${name.localName}" was already specified for element "${tag}".`,
        );
      }
      node.adopt(new XmlNode("attribute", name, value));
    }
    if (!isEmpty) this.open.push({ node, tag, scope });
  }

  private readAttributes(): [name: string, value: string][] {
    const pairs: [string, string][] = [];
    for (this.skipSpace(); this.text[this.at] !== ">" && this.text[this.at] !== "/"; this.skipSpace()) {
      const name = this.match(ATTRIBUTE_NAME);
      this.skipSpace();
      if (name === "" || !this.eat("=")) throw malformed();
      this.skipSpace();
      const quote = this.text[this.at++];
      if (quote !== '"' && quote !== "'") throw malformed();
      pairs.push([name, unescapeText(this.readUntil(quote, 1095, "attribute"))]);
    }
    return pairs;
  }

  private declare(node: XmlNode, pairs: [string, string][]): OpenElement["scope"] {
    const { scope } = this.parent;
    const declared = pairs.filter(([name]) => isDeclaration(name)).map(([name, uri]) => [name.slice(6), uri] as const);
    const implied = this.open.length === 1 && scope.get("") !== "" && !declared.some(([prefix]) => prefix === "");
    if (implied) declared.push(["", scope.get("")!]);
    if (declared.length === 0) return scope;
    node.namespaces = declared.map(([prefix, uri]) => new Namespace(uri === "" ? "" : prefix, uri));
    return new Map([...scope, ...declared]);
  }

  private resolve(written: string, scope: OpenElement["scope"], unprefixedUri: string): NodeName {
    const colon = written.indexOf(":");
    const prefix = colon < 0 ? "" : written.slice(0, colon);
    const uri = colon < 0 ? unprefixedUri : scope.get(prefix);
    const known = this.names.get(written);
    if (known && known.uri === uri) return known;
    const localName = written.slice(colon + 1);
    if (colon === 0 || localName === "") {
      const text = `Element or attribute ("${written}") does not match QName production: QName::=(NCName':')?NCName.`;
      throw flashError("TypeError", 1084, text);
    }
    if (uri === undefined) {
      throw flashError("TypeError", 1083, `The prefix "${prefix}" for element "${localName}" is not bound.`);
    }
    const name = { uri, localName, prefix };
    this.names.set(written, name);
    return name;
  }
}

const isDeclaration = (name: string): boolean => name === "xmlns" || name.startsWith("xmlns:");

export function parseNodes(text: string): XmlNode[] {
  return new Parser(text.replace(/^\ufeff/, "")).parse();
}

/** All before the root element is dropped, and after it all but text. */
export function parseDocument(text: string): XmlNode {
  const nodes = parseNodes(text);
  if (nodes.length <= 1) return nodes[0] ?? textNode("");
  const roots = nodes.filter((node) => node.isElement);
  const isStray = (node: XmlNode): boolean => node.kind === "text" && trimSpace(node.value) !== "";
  if (roots.length !== 1 || nodes.slice(nodes.indexOf(roots[0])).some(isStray)) throw badRoot();
  return roots[0];
}
