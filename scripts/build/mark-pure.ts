import { parse, type AnyNode, type VariableDeclarator } from "acorn";

/**
 * Tells a bundler that an unused top-level value of a module can go. Of separate files it takes that on trust; in one
 * module it keeps whatever might run code, such as a class with a computed key, and all that this refers to.
 */
export function markPure(code: string): string {
  const declarators = parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.flatMap((statement) =>
    statement.type === "VariableDeclaration" ? statement.declarations : [],
  );
  let marked = "";
  let copied = 0;
  for (const { id, init } of declarators) {
    if (!init || isInert(init, code)) continue;
    const start = init.start - (isMarked(init, code) ? MARK.length : 0);
    marked += `${code.slice(copied, start)}${MARK}(() => ${arrowBody(code.slice(start, init.end), id)})()`;
    copied = init.end;
  }
  return marked + code.slice(copied);
}

const MARK = "/* @__PURE__ */ ";

function isMarked(node: AnyNode, code: string): boolean {
  return code.endsWith(MARK, node.start);
}

/** A class without a name took that of its variable. */
function arrowBody(value: string, id: VariableDeclarator["id"]): string {
  if (value.startsWith("{")) return `(${value})`;
  return id.type === "Identifier" ? value.replace(/^class (?=extends |\{)/, `class ${id.name} `) : value;
}

/** Whether every bundler sees that evaluating a node has no effect. */
function isInert(node: AnyNode | null | undefined, code: string): boolean {
  const allInert = (nodes: (AnyNode | null | undefined)[]): boolean => nodes.every((part) => isInert(part, code));
  switch (node?.type) {
    case undefined:
    case "Literal":
    case "Identifier":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return true;
    case "UnaryExpression":
      return node.argument.type === "Literal";
    case "ArrayExpression":
      return allInert(node.elements);
    case "ObjectExpression":
      return allInert(node.properties);
    case "Property":
    case "MethodDefinition":
      return !node.computed && isInert(node.value, code);
    case "PropertyDefinition":
      return !node.computed && (!node.static || isInert(node.value, code));
    case "ClassExpression":
      return allInert([node.superClass, ...node.body.body]);
    case "CallExpression":
    case "NewExpression":
      return isMarked(node, code) && allInert(node.arguments);
    default:
      return false;
  }
}
