import { toText } from "../convert.js";
import { flashError } from "../errors.js";

const NAME = /^[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{M}_.\u00b7\u0387-]*$/u;

/** Whether the value can name an element or an attribute. A prefix is no part of such a name. */
export function isXMLName(value?: unknown): boolean {
  return value != null && NAME.test(toText(value));
}

export class Namespace {
  readonly uri: string;
  /** Undefined where any prefix will do. */
  readonly prefix: any;

  constructor(uri?: unknown);
  constructor(prefix: unknown, uri: unknown);
  constructor(...args: unknown[]) {
    const source = args.length === 0 ? "" : args[Math.min(args.length, 2) - 1];
    this.uri = source instanceof QName && source.uri !== null ? source.uri : toText(source);
    if (args.length > 1) this.prefix = checkedPrefix(args[0], this.uri);
    else if (source instanceof Namespace) this.prefix = source.prefix;
    else this.prefix = this.uri === "" ? "" : undefined;
  }

  toString(): string {
    return this.uri;
  }

  valueOf(): string {
    return this.uri;
  }
}

function checkedPrefix(given: unknown, uri: string): string | undefined {
  const prefix = toText(given);
  if (prefix === "") return prefix;
  if (uri === "") throw flashError("TypeError", 1098, `Illegal prefix ${prefix} for no namespace.`);
  return isXMLName(given) ? prefix : undefined;
}

/** The prefixes of names, which ActionScript cannot see but which are kept when a name is copied. */
const prefixes = /* @__PURE__ */ new WeakMap<QName, string>();

export const prefixOf = (name: QName): string | undefined => prefixes.get(name);

export class QName {
  /** Null stands for any namespace. */
  readonly uri: string;
  readonly localName: string;

  constructor(name?: unknown);
  constructor(namespace: unknown, name: unknown);
  constructor(...args: unknown[]) {
    const [given, name] = args.length < 2 ? [undefined, args[0]] : args;
    const localName = name instanceof QName ? name.localName : name === undefined ? "" : toText(name);
    const implied = name instanceof QName ? name : localName === "*" ? null : defaultNamespace();
    const source = given === undefined ? implied : given;
    const isCopy = source instanceof QName;
    const namespace = source === null || isCopy ? undefined : new Namespace(source);
    this.uri = isCopy ? source.uri : (namespace?.uri ?? (null as never));
    this.localName = localName;
    const prefix = isCopy ? prefixOf(source) : namespace?.prefix;
    if (prefix !== undefined) prefixes.set(this, prefix);
  }

  toString(): string {
    return this.uri === "" ? this.localName : `${this.uri ?? "*"}::${this.localName}`;
  }

  valueOf(): QName {
    return this;
  }
}

let currentDefault: Namespace | undefined;
let currentlyOpen: readonly Namespace[] = [];

export const defaultNamespace = (): Namespace => (currentDefault ??= new Namespace());

export const openNamespaces = (): readonly Namespace[] => currentlyOpen;

/** `default xml namespace = …`. Returns the one before, to be put back where the function ends. */
export function setDefaultXMLNamespace(namespace: unknown): Namespace {
  const before = defaultNamespace();
  currentDefault = new Namespace(namespace);
  return before;
}

/** `use namespace …`. Returns those before. */
export function setOpenNamespaces(namespaces: readonly Namespace[]): readonly Namespace[] {
  const before = currentlyOpen;
  currentlyOpen = namespaces;
  return before;
}
