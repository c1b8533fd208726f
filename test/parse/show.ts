import { print } from "esrap";
import typescript from "esrap/languages/ts";
import { cloneTree, rewriteChildren } from "../../src/parse/walk.js";

const name = (text) => ({ type: "Identifier", name: text });
const call = (callee, ...args) => ({ type: "CallExpression", callee: name(callee), arguments: args });
const statement = (expression) => ({ type: "ExpressionStatement", expression });

/** The nearest JavaScript for each node that JavaScript lacks. */
const AS_JAVASCRIPT = {
  ClassDeclaration: (node) => ({
    type: "ClassDeclaration",
    id: name(node.id.name),
    superClass: node.superClass && name(node.superClass.name),
    body: { type: "ClassBody", body: node.body },
  }),
  MethodDefinition: (node) => (node.kind === "constructor" ? { ...node, key: name("constructor") } : node),
  FieldDefinition: (node) => ({ ...node, type: "PropertyDefinition" }),
  Property: (node) => ({ ...node, kind: "init" }),
  VariableDeclaration: (node) => ({ ...node, kind: "var" }),
  InheritExpression: (node) => call("inherit", node.child, node.instance),
  SlashPath: (node) => call("path", name(node.path)),
  IncludeDirective: (node) => statement(call("include", name(node.script))),
  ImportDeclaration: (node) => statement(call("imports", name(node.name))),
  EventHandler: (node) => ({
    type: "FunctionDeclaration",
    id: name(node.kind),
    params: node.events.map((event) => name(event.name)),
    body: node.body,
  }),
};

function toJavaScript(node) {
  rewriteChildren(node, toJavaScript);
  return AS_JAVASCRIPT[node.type]?.(node) ?? node;
}

/** A tree as one line of code, without types or comments. */
export function show(node) {
  return print(toJavaScript(cloneTree(node)), typescript({ quotes: "double" }))
    .code.replace(/\s+/g, " ")
    .trim();
}
