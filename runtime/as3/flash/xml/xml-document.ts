import { flashError } from "../../errors.js";
import { declareClass } from "../../traits.js";
import { ENTITIES, XMLNode, XMLNodeType } from "./xml-node.js";

const TOKEN =
  /<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>|(<\?[^]*?\?>)|(<!DOCTYPE(?:[^>[]|\[[^\]]*\])*>)|<(\/?)([^\s/>]+)((?:"[^"]*"|'[^']*'|[^"'>])*)>|([^<]+)|</g;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function unescape(text: string): string {
  return text.replace(
    /&(?:#x([\da-f]{1,5})|#(\d{1,6})|(\w+));/gi,
    (whole, hex?: string, decimal?: string, name?: string) => {
      if (name) return Object.keys(ENTITIES).find((mark) => ENTITIES[mark] === name) ?? whole;
      return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
    },
  );
}

const unterminated = (name: string): Error =>
  flashError("Error", 1085, `The element type "${name}" must be terminated by the matching end-tag "</${name}>".`);

export class XMLDocument extends XMLNode {
  docTypeDecl: any = null;
  xmlDecl: any = null;
  idMap: any = {};
  ignoreWhite: boolean = false;

  constructor(source: string | null = null) {
    super(XMLNodeType.ELEMENT_NODE, null as never);
    if (source) this.parseXML(source);
  }

  createElement(name: string): XMLNode {
    return new XMLNode(XMLNodeType.ELEMENT_NODE, name);
  }

  createTextNode(text: string): XMLNode {
    return new XMLNode(XMLNodeType.TEXT_NODE, text);
  }

  parseXML(source: string): void {
    while (this.hasChildNodes()) this.lastChild.removeNode();
    Object.assign(this, { xmlDecl: null, docTypeDecl: null, idMap: {} });
    const open: XMLNode[] = [this];
    for (const [whole, data, declaration, docType, slash, name, rest, text] of source.matchAll(TOKEN)) {
      const parent = open.at(-1)!;
      if (whole === "<") throw flashError("Error", 1090, "XML parser failure: element is malformed.");
      if (declaration?.startsWith("<?xml")) this.xmlDecl = (this.xmlDecl ?? "") + declaration;
      if (docType) this.docTypeDecl = docType;
      if (data !== undefined || (text && !(this.ignoreWhite && text.trim() === ""))) {
        parent.appendChild(this.createTextNode(data ?? unescape(text)));
      }
      if (slash && open.pop()!.nodeName !== name) throw unterminated(parent.nodeName ?? name);
      if (slash || !name) continue;
      const element = this.createElement(name);
      for (const [, key, double, single] of rest.matchAll(ATTRIBUTE))
        element.attributes[key] = unescape(double ?? single);
      if (element.attributes.id !== undefined) this.idMap[element.attributes.id] = element;
      parent.appendChild(element);
      if (!rest.endsWith("/")) open.push(element);
    }
    if (open.length > 1) throw unterminated(open.at(-1)!.nodeName);
  }

  override toString(): string {
    return (this.xmlDecl ?? "") + (this.docTypeDecl ?? "") + super.toString();
  }

  static {
    declareClass(this, "flash.xml::XMLDocument");
  }
}
