import { attributesOf } from "./serialize.js";
import type { Branch } from "./tree.js";

/** A name without a colon, or with one at its very end, has no prefix. */
export function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(":");
  return colon < 0 || colon === name.length - 1 ? ["", name] : [name.slice(0, colon), name.slice(colon + 1)];
}

/** The declarations in force at a node, nearest first. */
function declarations(branch: Branch): [name: string, uri: string][] {
  return branch.lineage().flatMap((ancestor) => attributesOf(ancestor).filter(([name]) => name.startsWith("xmlns")));
}

/** Asked for the default namespace, Flash takes the first declaration of any prefix. */
export function namespaceForPrefix(branch: Branch, prefix: string): string | null {
  return declarations(branch).find(([name]) => prefix === "" || name === `xmlns:${prefix}`)?.[1] ?? null;
}

export function prefixForNamespace(branch: Branch, uri: string): string | null {
  const name = declarations(branch).find(([, declared]) => declared === uri)?.[0];
  return name === undefined ? null : (/^xmlns:(.*)/.exec(name)?.[1] ?? "");
}
