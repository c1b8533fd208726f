/** The namespaces that elements declare. */
import { Namespace } from "./names.js";
import { selfAndAncestors, type NodeName, type XmlNode } from "./node.js";

/** The nearest first. A prefix hides the same one further up. */
export function namespacesInScope(start: XmlNode | undefined): Namespace[] {
  const found: Namespace[] = [];
  for (const { namespaces } of start ? selfAndAncestors(start) : []) {
    found.push(...namespaces.filter(({ prefix }) => !found.some((other) => other.prefix === prefix)));
  }
  return found;
}

/** Prefers the declaration that has the name's own prefix. */
export function findNamespace({ uri, prefix }: NodeName, scope: readonly Namespace[]): Namespace | undefined {
  return scope.find((one) => one.uri === uri && one.prefix === prefix) ?? scope.find((one) => one.uri === uri);
}

export function namespaceWith(prefix: string | undefined, uri: string): Namespace {
  return prefix === undefined || uri === "" ? new Namespace(uri) : new Namespace(prefix, uri);
}

export function namespaceOfName(node: XmlNode, name: NodeName): Namespace {
  const scope = namespacesInScope(node);
  const isRebound = scope.some(({ prefix }) => prefix === name.prefix);
  return findNamespace(name, scope) ?? namespaceWith(isRebound ? undefined : name.prefix, name.uri);
}

export function declareNamespace(element: XmlNode, namespace: Namespace): void {
  const { prefix, uri } = namespace;
  if (!element.isElement || prefix === undefined || (prefix === "" && element.name!.uri === "")) return;
  if (element.namespaces.some((one) => one.prefix === prefix && one.uri === uri)) return;
  element.namespaces = [...element.namespaces.filter((one) => one.prefix !== prefix), namespace];
  for (const node of [element, ...element.attributes]) {
    const name = node.name!;
    if (name.prefix === prefix && name.uri !== uri) node.name = { ...name, prefix: undefined };
  }
}

/** Gives a node a name, and declares that name's prefix on its element. */
export function rename(node: XmlNode, name: NodeName): void {
  node.name = node.kind === "processing-instruction" ? { uri: "", localName: name.localName } : name;
  const element = node.kind === "attribute" ? node.parent : node;
  if (element && name.uri !== "") declareNamespace(element, new Namespace(name.prefix, name.uri));
}

/** A namespace that an element's name or attributes use stays, there and below. */
export function undeclareNamespace(element: XmlNode, namespace: Namespace): void {
  const { prefix, uri } = namespace;
  if (!element.isElement || [element, ...element.attributes].some(({ name }) => name!.uri === uri)) return;
  const matches = (one: Namespace): boolean => one.uri === uri && (prefix === undefined || one.prefix === prefix);
  element.namespaces = element.namespaces.filter((one) => !matches(one));
  for (const child of element.children) undeclareNamespace(child, namespace);
}

/** Those that the element adds to what its ancestors declare. */
export function ownDeclarations(element: XmlNode): Namespace[] {
  const inherited = namespacesInScope(element.parent);
  return element.namespaces.filter(
    ({ prefix, uri }) => !inherited.some((one) => one.prefix === prefix && one.uri === uri),
  );
}
