/** The operators that E4X changes, for operands that may be XML. */
import { toPrimitive } from "../convert.js";
import {
  concatXML,
  isXML,
  Namespace,
  QName,
  setDefaultXMLNamespace,
  setOpenNamespaces,
  type XML,
  xmlEquals,
  type XMLList,
} from "../e4x/index.js";
import { flashError } from "../errors.js";
import { present } from "../refusals.js";
import { isClassValue } from "../types.js";
import { ownerName } from "./members.js";

export function add(a: any, b: any): any {
  if (isXML(a) && isXML(b)) return concatXML(a, b);
  return toPrimitive(a) + toPrimitive(b);
}

const isE4x = (value: unknown): boolean => isXML(value) || value instanceof QName || value instanceof Namespace;

export function equals(a: unknown, b: unknown): boolean {
  if (isE4x(a) || isE4x(b)) return xmlEquals(a, b);
  const isMixed = a != null && b != null && (Object(a) === a) !== (Object(b) === b);
  // oxlint-disable-next-line eqeqeq
  return isMixed ? toPrimitive(a) == toPrimitive(b) : a == b;
}

export function typeOf(value: unknown): string {
  return isXML(value) ? "xml" : isClassValue(value) ? "object" : typeof value;
}

/** The operand of `.( )`. */
export function filterable(value: unknown): XML | XMLList {
  if (isXML(present(value))) return value as XML;
  throw flashError("TypeError", 1123, `Filter operator not supported on type ${ownerName(value)}.`);
}

/** `value..name`. */
export function descendantsOf(value: any, name: any): any {
  if (isXML(present(value))) return value.descendants(name);
  if (value.flash_proxy_getDescendants) return value.flash_proxy_getDescendants(value.$name(name));
  throw flashError("TypeError", 1016, `Descendants operator (..) not supported on type ${ownerName(value)}.`);
}

/** Opens namespaces for XML's names. Returns what closes them and undoes `default xml namespace`. */
export function enterXMLScope(namespaces: Namespace[]): () => void {
  const opened = setOpenNamespaces(namespaces);
  const outer = setDefaultXMLNamespace("");
  setDefaultXMLNamespace(outer);
  return () => {
    setOpenNamespaces(opened);
    setDefaultXMLNamespace(outer);
  };
}
