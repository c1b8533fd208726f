import { toBoolean, toText } from "../../language/convert.js";
import { invoke } from "../../language/invoke.js";
import { dictionary } from "../../language/keys.js";
import { getMember } from "../../language/members.js";
import { defineHidden, defineVisible, isObject } from "../../language/values.js";
import { loadText } from "../../core/net/load-text.js";
import { load } from "../../core/net/load.js";
import { addRequestHeader, formContentType, postRequest } from "../../core/net/request-headers.js";
import { parseInto } from "./parse.js";
import { ELEMENT, TEXT, branchOf } from "./tree.js";
import { XMLNode } from "./xml-node.js";

export interface XML {
  /** A load has ended. With success, the document is parsed and `status` says how that went. */
  onLoad?(success: boolean): void;
  /** The server's status code, or 0 where there is none. It comes just before `onData`. */
  onHTTPStatus?(status: number): void;
}

/**
 * An XML document, which can load and send itself.
 * @flash XML
 */
export class XML extends XMLNode {
  /** Whether parsing drops text that is all white space. Set it on the prototype for every document. */
  declare ignoreWhite: boolean;
  /** The type under which the document is sent. */
  declare contentType: string;
  /** The `<?xml ?>` declaration, as it was written. */
  declare xmlDecl: string | undefined;
  /** The `<!DOCTYPE>` declaration, as it was written. */
  declare docTypeDecl: string | undefined;
  /** 0, or a negative code for the error that ended the last parse. */
  declare status: number;
  /** Whether the last load has succeeded; undefined before the first. */
  declare loaded: boolean | undefined;
  /** The parsed elements by their `id` attribute. */
  declare idMap: any;

  constructor(source?: any) {
    super();
    // Done here, not as the module loads, so that a bundle without XML can drop the class.
    if (!("ignoreWhite" in XML.prototype)) defineHidden(XML.prototype, "ignoreWhite", false);
    if (!("contentType" in XML.prototype)) defineHidden(XML.prototype, "contentType", formContentType);
    defineHidden(this, "status", 0);
    defineHidden(this, "idMap", dictionary());
    if (source != null) parse(this, toText(source));
  }

  /** A new element without a parent. */
  createElement(name: string): XMLNode {
    return new XMLNode(ELEMENT, toText(name));
  }

  /** A new text node without a parent. */
  createTextNode(text: any): XMLNode {
    return new XMLNode(TEXT, toText(text));
  }

  /** Replaces the document's children with what the markup describes. */
  parseXML(source: any): void {
    if (source !== undefined) parse(this, toText(source));
  }

  /** Starts to load the document. Returns false if there is no URL. */
  load(url: string): boolean {
    if (url != null) loadText(this, { url: toText(url) });
    return url != null;
  }

  /**
   * Posts the document and ignores the answer.
   * @partial a browser cannot post markup into a window, so the answer is not shown
   */
  send(url: string, _window?: string, _method?: string): boolean {
    if (url != null) load(postRequest(toText(url), toText(this), this), { onDone() {} });
    return url != null;
  }

  /** Posts the document and loads the answer into an XML or a LoadVars. */
  sendAndLoad(url: string, answer: any): void {
    if (url != null && isObject(answer)) loadText(answer, postRequest(toText(url), toText(this), this));
  }

  /** Adds a header to later posts: a name and a value, or one array of names and values in turn. */
  addRequestHeader(header: any, value?: string): void {
    addRequestHeader(this, header, value);
  }

  /** How much has arrived; undefined before the first load. */
  getBytesLoaded(): number | undefined {
    return getMember(this, "_bytesLoaded");
  }

  /** How much there is to load; undefined until that is known. */
  getBytesTotal(): number | undefined {
    return getMember(this, "_bytesTotal");
  }

  /** Receives the loaded text, or undefined after a failure. Unless it is replaced, it parses and calls `onLoad`. */
  onData(source?: string): void {
    if (source != null) invoke(this, "parseXML", source);
    defineHidden(this, "loaded", source != null);
    invoke(this, "onLoad", source != null);
  }

  /** The document as markup, with its declarations. */
  override toString(): string {
    return (this.xmlDecl ?? "") + (this.docTypeDecl ?? "") + super.toString();
  }
}

function parse(document: XML, source: string): void {
  const root = branchOf(document);
  for (const child of root.children()) child.remove();
  const { status, xmlDecl, docTypeDecl, identified } = parseInto(root, source, toBoolean(document.ignoreWhite));
  defineHidden(document, "status", status);
  defineHidden(document, "xmlDecl", xmlDecl);
  defineHidden(document, "docTypeDecl", docTypeDecl);
  if (!Object.hasOwn(document, "idMap") || !isObject(document.idMap)) defineHidden(document, "idMap", dictionary());
  for (const [id, element] of identified) defineVisible(document.idMap, id, element);
}
