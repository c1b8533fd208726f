import { ts } from "ts-morph";

/** How many of a file's names have the type `any`. */
export interface AnyCount {
  any: number;
  names: number;
}

/** Counts each identifier that stands for a value, where it is declared and where it is used. */
export function countAny(checker: ts.TypeChecker, file: ts.Node): AnyCount {
  const count = { any: 0, names: 0 };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node) || ts.isModuleDeclaration(node)) return;
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    count.names++;
    if (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) count.any++;
  };
  visit(file);
  return count;
}
