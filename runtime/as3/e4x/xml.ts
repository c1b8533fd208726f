/** XML and XMLList, which make each other. */
import { int, toText } from "../convert.js";
import { normalize } from "./edit.js";
import { xmlEquals } from "./equality.js";
import { NodeList, nodesOf } from "./node-list.js";
import { XmlNode } from "./node.js";
import { badRoot, parseDocument, parseNodes } from "./parse.js";
import { changeSettings, defaultSettings, settings, type XMLSettings } from "./settings.js";
import { XMLEditor } from "./xml-editor.js";
import { CONTENT } from "./xml-reader.js";

abstract class XMLValue extends XMLEditor {
  protected wrap(node: XmlNode): XML {
    return faceOf(node);
  }

  protected wrapList(list: NodeList): XMLList {
    return new XMLList(list);
  }
}

function faceOf(node: XmlNode): XML {
  return (node.face as XML | undefined) ?? new XML(node);
}

const markup = (value: unknown): string => (value == null ? "" : toText(value));

export class XML extends XMLValue {
  readonly [CONTENT]: XmlNode;
  #notification: Function | null = null;

  /** Parses markup, or copies XML. */
  constructor(value?: unknown) {
    super();
    const given = isXML(value) ? toXML(value)[CONTENT].copy() : value;
    this[CONTENT] = given instanceof XmlNode ? given : parseDocument(markup(given));
    this[CONTENT].face = this;
  }

  static get ignoreComments(): boolean {
    return settings.ignoreComments;
  }

  static set ignoreComments(value: boolean) {
    settings.ignoreComments = Boolean(value);
  }

  static get ignoreProcessingInstructions(): boolean {
    return settings.ignoreProcessingInstructions;
  }

  static set ignoreProcessingInstructions(value: boolean) {
    settings.ignoreProcessingInstructions = Boolean(value);
  }

  static get ignoreWhitespace(): boolean {
    return settings.ignoreWhitespace;
  }

  static set ignoreWhitespace(value: boolean) {
    settings.ignoreWhitespace = Boolean(value);
  }

  static get prettyPrinting(): boolean {
    return settings.prettyPrinting;
  }

  static set prettyPrinting(value: boolean) {
    settings.prettyPrinting = Boolean(value);
  }

  static get prettyIndent(): int {
    return settings.prettyIndent;
  }

  static set prettyIndent(value: int) {
    settings.prettyIndent = int(value);
  }

  static settings(): XMLSettings {
    return { ...settings };
  }

  static defaultSettings(): XMLSettings {
    return defaultSettings();
  }

  static setSettings(changes?: Partial<XMLSettings>): void {
    changeSettings(changes);
  }

  contains(value: unknown): boolean {
    return isXML(value) && xmlEquals(this, value);
  }

  copy(): XML {
    return new XML(this);
  }

  normalize(): XML {
    normalize(this.nodes);
    return this;
  }

  notification(): Function {
    return this.#notification!;
  }

  /** `listener(currentTarget, command, target, value, detail)` hears of each change to this element or below it. */
  setNotification(listener: Function | null): void {
    this.#notification = listener ?? null;
    const outward = (value: unknown): unknown => (value instanceof XmlNode ? faceOf(value) : value);
    this[CONTENT].listener = (...change) => this.#notification?.(this, ...change.map(outward));
  }

  toJSON(): string {
    return "XML";
  }
}

export class XMLList extends XMLValue {
  readonly [CONTENT]: NodeList;

  /** Parses markup, or lists the items of an XML or an XMLList, which are not copied. */
  constructor(value?: unknown) {
    super();
    if (value instanceof NodeList) this[CONTENT] = value;
    else this[CONTENT] = new NodeList(isXML(value) ? [...nodesOf(value[CONTENT])] : parseNodes(markup(value)));
  }

  contains(value: unknown): boolean {
    return [...this].some((item) => xmlEquals(item, value));
  }

  copy(): XMLList {
    return new XMLList(new NodeList(this.nodes.map((node) => node.copy())));
  }

  normalize(): XMLList {
    const { nodes } = this;
    const kept = new Set(normalize(nodes));
    for (let index = nodes.length - 1; index >= 0; index--) if (!kept.has(nodes[index])) this.delete(index);
    return this;
  }

  toJSON(): string {
    return "XMLList";
  }
}

export function isXML(value: unknown): value is XML | XMLList {
  return value instanceof XMLValue && CONTENT in value;
}

/** `XML(value)`. */
export function toXML(value?: unknown): XML {
  if (!isXML(value)) return new XML(value);
  if (value.length() !== 1) throw badRoot();
  return value.at(0);
}

/** `XMLList(value)`. */
export function toXMLList(value?: unknown): XMLList {
  return value instanceof XMLList ? value : new XMLList(value);
}

/** `left + right`. */
export function concatXML(left: XML | XMLList, right: XML | XMLList): XMLList {
  return new XMLList(new NodeList([...nodesOf(left[CONTENT]), ...nodesOf(right[CONTENT])]));
}
