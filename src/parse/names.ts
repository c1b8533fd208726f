/** The names that a node spells out. */
import type { MemberExpression, Node } from "./ast.js";

export function stringValue(node: Node | null | undefined): string | undefined {
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

export function memberName(node: MemberExpression): string | undefined {
  return node.computed
    ? stringValue(node.property)
    : node.property.type === "Identifier"
      ? node.property.name
      : undefined;
}

/** The name that an identifier or a member ends with. */
export function lastName(node: Node): string | undefined {
  return node.type === "Identifier" ? node.name : node.type === "MemberExpression" ? memberName(node) : undefined;
}

/** The parts of `a.b.c`. */
export function dottedName(node: Node): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type !== "MemberExpression" || node.computed) return undefined;
  const parts = dottedName(node.object);
  parts?.push(memberName(node)!);
  return parts;
}
