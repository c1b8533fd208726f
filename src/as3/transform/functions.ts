import {
  array,
  assign,
  block,
  call,
  declaration,
  declarator,
  functionNode,
  id,
  member,
  returning,
  spaced,
  statement,
  type TsFunction,
  type TsNode,
  typedId,
  value as literal,
} from "../../emit/tree.js";
import { ANY, FUNCTION, isPrimitive, isUntyped, VOID } from "../model/builtins.js";
import type { Slot, Type } from "../model/model.js";
import type {
  Binding,
  Expression,
  FunctionDeclaration,
  FunctionExpression,
  FunctionNode,
  Node,
  Statement,
} from "../parse/ast.js";
import { someOwnNode, walkOwnCode } from "../parse/walk.js";
import { coerce, defaultValue } from "./coerce.js";
import type { Context, Frame } from "./context.js";
import { lower, lowerAs } from "./expressions/expression.js";
import { knownNamespace } from "./expressions/members.js";
import { inFrame, localFacts, variablesOf } from "./scopes.js";
import { lowerStatements } from "./statements/statement.js";
import { hoistedVariables } from "./statements/variables.js";

export interface FunctionOptions {
  self: Frame["self"];
  /** Whether untyped code may pass a value of another type for a parameter. */
  isOpen(index: number): boolean;
  /** For a constructor or a setter. */
  hasNoResult?: boolean;
  /** Statements that come before the function's own. */
  start?(): TsNode[];
}

const mentions = (node: FunctionNode, test: (node: Node) => boolean): boolean =>
  someOwnNode(node.body?.body ?? [], test);
const isThis = (node: Node): boolean => node.type === "ThisExpression";
const isArguments = (node: Node): boolean => node.type === "Identifier" && node.name === "arguments";

/** What `use namespace` opens anywhere in some code. */
export function openedIn(body: Statement[]): Expression[] {
  const opened: Expression[] = [];
  walkOwnCode(body, (node) => void (node.type === "UseNamespace" && opened.push(...node.namespaces)));
  return opened;
}

export function lowerParameter(param: Binding, { key, type }: Slot, cx: Context): TsNode {
  if (param.isRest) return { type: "RestElement", argument: typedId(key, "any[]") };
  const name = typedId(key, cx.typeText(type));
  return param.init ? { type: "AssignmentPattern", left: name, right: lowerAs(param.init, type, cx) } : name;
}

export function lowerFunction(
  node: FunctionNode,
  options: FunctionOptions,
  cx: Context,
): TsFunction & { frame: Frame } {
  const statements = node.body?.body ?? [];
  const variables = variablesOf(node, node.params, statements, cx);
  const result = options.hasNoResult ? VOID : cx.typeOf(node.result);
  return inFrame({ node, self: options.self, variables, result, namespaces: openedIn(statements) }, cx, (frame) => {
    const params = node.params.map((param) => lowerParameter(param, variables.get(param.name)!, cx));
    if (options.self === "own" && mentions(node, isThis)) params.unshift(typedId("this", "any"));
    const start = options.start?.() ?? [];
    const own = [...lowerStatements(statements, cx), ...fallThrough(statements, result)];
    const takesMore = frame.aliases.has("args") && !node.params.some(({ isRest }) => isRest);
    if (takesMore) params.push({ type: "RestElement", argument: typedId("_", "unknown[]") });
    const checks = checkArguments(node, options, takesMore, cx);
    const body = [
      ...checks,
      ...start,
      ...frame.prologue,
      ...hoistedVariables(frame, cx),
      ...inXmlScope(own, statements, cx),
    ];
    const returnType = options.hasNoResult ? undefined : cx.typeText(result);
    return { params, returnType, body: block(body, node.body?.trivia?.closing), frame };
  });
}

/** A function that may run off its end gives its type's default. */
function fallThrough(statements: Statement[], result: Type): TsNode[] {
  const ends = (node: Statement | null | undefined): boolean => {
    if (node?.type === "BlockStatement") return node.body.some(ends);
    if (node?.type === "IfStatement") return ends(node.consequent) && ends(node.alternate);
    if (node?.type === "TryStatement")
      return ends(node.finalizer) || [node.block, ...node.handlers.map(({ body }) => body)].every(ends);
    if (node?.type === "SwitchStatement") {
      const exits = node.cases.every(
        ({ consequent }) => consequent.some(ends) || !someOwnNode(consequent, ({ type }) => type === "BreakStatement"),
      );
      return exits && node.cases.some(({ test }) => !test) && node.cases.at(-1)!.consequent.some(ends);
    }
    return node?.type === "ReturnStatement" || node?.type === "ThrowStatement";
  };
  return result === VOID || result === ANY || statements.some(ends) ? [] : [returning(defaultValue(result))];
}

/** Typed callers convert their arguments. For the others the function does. */
function checkArguments(
  node: FunctionNode,
  { isOpen, self }: FunctionOptions,
  takesMore: boolean,
  cx: Context,
): TsNode[] {
  const checks = node.params.flatMap((param, index) => {
    const slot = cx.frame.variables.get(param.name)!;
    const matters = cx.exact ? slot.type !== ANY : isPrimitive(slot.type) && localFacts(slot, cx).uses.length > 0;
    if (param.isRest || !matters || !isOpen(index)) return [];
    return [statement(assign(id(slot.key), coerce({ node: id(slot.key), type: ANY }, slot.type, cx)))];
  });
  // A plain function with no types takes any number of arguments.
  const isTyped =
    cx.owner !== undefined || node.params.some((param) => !isUntyped(cx.typeOf(param.annotation)) || param.init);
  const counts =
    cx.exact && self !== "arrow" && node.type === "FunctionDeclaration" && !node.accessor && isTyped && isOpen(0);
  if (!counts) return checks;
  const { required, params, hasRest } = cx.program.signatureOf(node, cx.file);
  const limits = [literal(required), hasRest || takesMore ? id("Infinity") : literal(params.length)];
  const name = literal(cx.owner ? `${cx.owner.qualifiedName}/${node.name}` : node.name);
  return [statement(cx.helper("expectArguments", name, member(id("arguments"), "length"), ...limits)), ...checks];
}

/** The namespaces that `use namespace` has opened for XML's names. */
export function openXmlNamespaces(cx: Context): TsNode[] {
  const opened = cx.frame.touchesXml ? cx.frames.flatMap(({ namespaces }) => namespaces) : [];
  const known = opened.filter((node) => knownNamespace(node, cx));
  if (known.length > 0) for (const { node } of cx.frames) if (node) cx.facts.namespaceOpeners.add(node);
  return cx.plan.hasXml ? known.map((node) => lower(node, cx).node) : [];
}

/** `default xml namespace` and `use namespace` last until the function ends. */
function inXmlScope(body: TsNode[], statements: Statement[], cx: Context): TsNode[] {
  const opened = openXmlNamespaces(cx);
  const mustClose =
    cx.frame.touchesXml && cx.plan.hasXml && cx.frames.some(({ node }) => cx.plan.mayInheritNamespaces(node?.name));
  const setsDefault = someOwnNode(statements, ({ type }) => type === "DefaultXmlNamespace");
  if (opened.length === 0 && !mustClose && !setsDefault) return body;
  // `super()` cannot stand in a `try`.
  const after = body.findIndex(({ expression }) => ((expression as TsNode)?.callee as TsNode)?.type === "Super") + 1;
  const leave = cx.freeName("leaveXMLScope");
  return [
    ...body.slice(0, after),
    declaration("const", [declarator(leave, undefined, cx.helper("enterXMLScope", array(opened)))]),
    { type: "TryStatement", block: block(body.slice(after)), finalizer: block([statement(call(id(leave), []))]) },
  ];
}

export function lowerFunctionExpression(node: FunctionExpression, cx: Context): TsNode {
  const namesItself =
    node.name !== undefined && mentions(node, (one) => one.type === "Identifier" && one.name === node.name);
  // Only a function outside any class is likely to be used with `new`.
  const isArrow = cx.owner !== undefined && !namesItself && !mentions(node, (one) => isThis(one) || isArguments(one));
  const own: [string, Slot][] = node.name
    ? [[node.name, { kind: "variable", name: node.name, key: node.name, type: FUNCTION, access: "public" }]]
    : [];
  const scope = isArrow ? cx.scope : { parent: cx.scope, variables: new Map(own), frame: cx.frame };
  const content = cx.within({ scope }, () =>
    lowerFunction(node, { self: isArrow ? "arrow" : "own", isOpen: () => true }, cx),
  );
  if (isArrow) return functionNode("ArrowFunctionExpression", content);
  return functionNode("FunctionExpression", content, node.name ?? content.frame.aliases.get("callee"));
}

export function declaredFunction(slot: Slot, cx: Context): TsNode {
  const node = slot.declaration as FunctionDeclaration;
  const isOpen = (index: number): boolean => cx.plan.isCalledUntyped(slot, index);
  return functionNode(
    "FunctionDeclaration",
    cx.noting(node, () => lowerFunction(node, { self: "own", isOpen }, cx)),
    slot.key,
  );
}

/** A function in a block is visible in all of the function around it. */
export function lowerFunctionDeclaration(node: FunctionDeclaration, cx: Context): TsNode[] {
  const slot = cx.frame.variables.get(node.name)!;
  if (slot.declaration !== node) return [];
  const { frame } = cx;
  const isAtTop = (frame.node?.body?.body ?? cx.file.program.body).includes(node);
  const made = declaredFunction(slot, cx);
  if (!isAtTop) frame.prologue.push(spaced(made));
  return isAtTop ? [made] : [];
}
