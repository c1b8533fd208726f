import type { Node, Program, TypeName } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import { dottedName } from "../../prepare/match.js";

const namesByNode = new WeakMap<Node, Set<string>>();

/** The types, bare names and dotted names in a tree. Any of them may be a class, or start with one. */
export function usedNames(tree: Program): Set<string> {
  const known = namesByNode.get(tree);
  if (known) return known;
  const names = new Set<string>();
  walk(tree, (node) => {
    for (const type of typesOn(node)) if (type) names.add(type.name);
    if (node.type !== "Identifier" && node.type !== "MemberExpression") return true;
    const name = dottedName(node);
    if (name) names.add(name.startsWith("_global.") ? name.slice("_global.".length) : name);
    return !name;
  });
  namesByNode.set(tree, names);
  return names;
}

function typesOn(node: Node): (TypeName | null | undefined)[] {
  switch (node.type) {
    case "ClassDeclaration":
      return [node.superClass, ...node.interfaces];
    case "FunctionDeclaration":
    case "FunctionExpression":
      return [node.returnType, ...node.params.map((parameter) => parameter.annotation)];
    case "VariableDeclarator":
      return [node.id.annotation];
    case "CatchClause":
      return [node.param.annotation];
    case "FieldDefinition":
      return [node.annotation];
    default:
      return [];
  }
}
