/** What a name after `.`, `..` or `@` selects. */
import { toText } from "../convert.js";
import { nullError } from "../errors.js";
import { defaultNamespace, openNamespaces, prefixOf, QName } from "./names.js";
import type { NodeName, XmlNode } from "./node.js";

export class Selector {
  constructor(
    readonly isAttribute: boolean,
    /** `*` is any. */
    readonly localName: string,
    /** Absent for any. The first is that of the nodes that an assignment makes. */
    readonly uris?: readonly string[],
    private readonly prefix?: string,
  ) {}

  get isWildcard(): boolean {
    return this.localName === "*";
  }

  get nameForNew(): NodeName {
    return { localName: this.localName, uri: this.uris?.[0] ?? "", prefix: this.prefix };
  }

  matches({ name, kind }: XmlNode): boolean {
    if (!name || kind === "processing-instruction") return this.isWildcard && !this.uris;
    return (name.localName === this.localName || this.isWildcard) && (this.uris?.includes(name.uri) ?? true);
  }

  /** Adds the matching children or attributes of a node to `found`. */
  collect(node: XmlNode, found: XmlNode[] = []): XmlNode[] {
    for (const one of this.isAttribute ? node.attributes : node.children) if (this.matches(one)) found.push(one);
    return found;
  }

  /** In document order. */
  collectDescendants(node: XmlNode, found: XmlNode[]): void {
    if (this.isAttribute) this.collect(node, found);
    for (const child of node.children) {
      if (!this.isAttribute && this.matches(child)) found.push(child);
      this.collectDescendants(child, found);
    }
  }
}

/** The QNames that attributes gave as their names, which go on selecting attributes. */
export const namesOfAttributes = /* @__PURE__ */ new WeakSet<QName>();

export function toSelector(key: unknown, isAttribute = false): Selector {
  if (key instanceof Selector) return key;
  if (key == null) throw nullError(key);
  if (key instanceof QName) {
    return new Selector(
      isAttribute || namesOfAttributes.has(key),
      key.localName,
      key.uri === null ? undefined : [key.uri],
      prefixOf(key),
    );
  }
  const text = toText(key);
  return text.startsWith("@") && !isAttribute ? unqualified(text.slice(1), true) : unqualified(text, isAttribute);
}

/** Flash also finds a name that is in no namespace while a default one is set. */
function unqualified(localName: string, isAttribute: boolean): Selector {
  if (localName === "*") return new Selector(isAttribute, localName);
  const { uri } = defaultNamespace();
  const uris = isAttribute ? ["", uri] : [uri, ""];
  for (const open of openNamespaces()) uris.push(open.uri);
  return new Selector(isAttribute, localName, uris);
}

/** The key of `x.@name`, for `get`, `set`, `delete` and `has`. */
export function attributeName(name: string | QName): object {
  return toSelector(name, true);
}

export function toIndex(key: unknown): number | undefined {
  if (typeof key === "number") return key >>> 0 === key ? key : undefined;
  const text = typeof key === "string" ? key : key instanceof QName || key instanceof Selector ? "" : toText(key);
  return /^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : undefined;
}
