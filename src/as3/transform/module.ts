import {
  array,
  assign,
  block,
  commentsOnly,
  declaration,
  declarator,
  exported,
  functionNode,
  id,
  line,
  returning,
  spaced,
  statement,
  type TsNode,
  typedId,
} from "../../emit/tree.js";
import type { Definition, Slot, Type } from "../model/model.js";
import type { Statement } from "../parse/ast.js";
import { isDeclaration } from "../parse/walk.js";
import { annotated, lowerClass } from "./classes/class.js";
import { lowerInterface } from "./classes/interface.js";
import type { Context } from "./context.js";
import { lowerAssigned } from "./expressions/assignment.js";
import { setterName } from "./expressions/names.js";
import { declaredFunction, openedIn, openXmlNamespaces } from "./functions.js";
import { inFrame, variablesOf } from "./scopes.js";
import { inRegion, lowerStatement } from "./statements/statement.js";
import { hoistedVariables, initialised, namespaceValue } from "./statements/variables.js";

function lowerDefinition(definition: Definition, cx: Context): TsNode[] {
  if (definition.kind === "class")
    return definition.isInterface ? lowerInterface(definition, cx) : [lowerClass(definition, cx)];
  const nodes =
    definition.kind === "function"
      ? [declaredFunction(definition, cx)]
      : definition.kind === "namespace"
        ? [declaration("const", [declarator(definition.key, undefined, namespaceValue(definition, cx))])]
        : packageVariable(definition, cx);
  return definition.declaration!.inPackage ? nodes.map(exported) : nodes;
}

function packageVariable(slot: Slot, cx: Context): TsNode[] {
  const { init } = slot.binding!;
  const value = init && lowerAssigned(init, slot, cx);
  const variable = declaration(slot.isConst && init ? "const" : "let", [initialised(slot, value, cx)]);
  if (!cx.facts.assignedElsewhere.has(slot)) return [variable];
  const type = cx.typeText(slot.type);
  const param = cx.freeName("value");
  const content = {
    params: [typedId(param, type)],
    returnType: type,
    body: block([returning(assign(id(slot.key), id(param)))]),
  };
  return [variable, functionNode("FunctionDeclaration", content, setterName(slot))];
}

/** Namespaces and classes are there before any statement runs, and a base before its subclasses. */
function inLoadOrder(body: Statement[], cx: Context): Statement[] {
  const ordered = new Set(body.filter(({ type }) => type === "NamespaceDeclaration"));
  const add = (type: Type): void => {
    if (type.file !== cx.file) return;
    for (const parent of [...(type.base ? [type.base] : []), ...type.interfaces]) add(parent);
    ordered.add(type.declaration!);
  };
  for (const definition of cx.file.definitions.values()) if (definition.kind === "class") add(definition);
  return [...new Set([...ordered, ...body])];
}

export function lowerModule(cx: Context): TsNode[] {
  const { program, definitions } = cx.file;
  const firstCode = program.body.findIndex(
    ({ type }) => !/^(PackageHead|ImportDirective|UseNamespace|EmptyStatement)$/.test(type),
  );
  const [head, rest] =
    firstCode < 0 ? [program.body, []] : [program.body.slice(0, firstCode), program.body.slice(firstCode)];
  const variables = variablesOf(program, [], program.body, cx);
  return inFrame({ self: "global", variables, namespaces: openedIn(program.body) }, cx, (frame) => {
    const lowerTop = (node: Statement): TsNode[] => {
      const own = [...definitions.values()].filter((one) => one.declaration === node);
      return own.length > 0 || (isDeclaration(node) && node.type !== "VariableDeclaration")
        ? annotated(
            node,
            own.flatMap((one) => lowerDefinition(one, cx)),
            cx,
          )
        : lowerStatement(node, cx);
    };
    const ordered = inLoadOrder(rest, cx);
    const split =
      ordered.findLastIndex(({ type }) => type === "ClassDeclaration" || type === "NamespaceDeclaration") + 1;
    const first = ordered.slice(0, split).flatMap(lowerTop);
    const script = inRegion(cx, () => ordered.slice(split).flatMap(lowerTop));
    const opened = openXmlNamespaces(cx);
    const start = [
      ...(opened.length > 0 ? [statement(cx.helper("enterXMLScope", array(opened)))] : []),
      ...(ordered.slice(split).some((node) => !isDeclaration(node) && node.type.endsWith("Statement"))
        ? eagerClasses(cx)
        : []),
    ];
    const top = [...frame.prologue, ...hoistedVariables(frame, cx)];
    const parts = [head.flatMap((node) => annotated(node, [], cx)), cx.imports.statements(), top, first, start, script];
    const body = parts.flatMap((nodes) => nodes.map((node, index) => (index === 0 ? spaced(node) : node)));
    const isModule = rest.some((node) => isDeclaration(node) && node.inPackage) || parts[1].length > 0;
    const closing = program.trivia?.closing ? [spaced(commentsOnly({ leading: program.trivia.closing }))] : [];
    return [...body, ...(isModule ? [] : [spaced(line("export {}"))]), ...closing];
  });
}

/** Flash initialises the classes of a file before it runs the file's statements. */
function eagerClasses(cx: Context): TsNode[] {
  const classes = cx.program.classes.filter(
    (type) => type.file === cx.file && !cx.isSurvey && cx.plan.hasLazyStatics(type),
  );
  return classes.map(({ key }) => statement(cx.helper("initialize", id(key))));
}
