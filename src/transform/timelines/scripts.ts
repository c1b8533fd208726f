/** A script or a handler as a method of its timeline's class, or as a function that is given its timeline. */
import type { FunctionInfo, ScriptFunction, Unit } from "../../analyze/model.js";
import { isReceiver, variableOf } from "../../analyze/syntax.js";
import {
  declaration,
  declarator,
  spaced,
  statement,
  thisValue,
  type TsFunction,
  type TsNode,
  verbatim,
  withTrivia,
} from "../../emit/tree.js";
import type { Comment, FunctionDeclaration, MemberExpression, Statement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/expression.js";
import { lowerBody, lowerFunction, lowerFunctionValue } from "../functions.js";
import { lowerHoisted } from "../statements/declarations.js";
import { isHandOver } from "../statements/hand-over.js";
import { isMethod } from "./self.js";

const isDeclaration = (node: Statement): node is FunctionDeclaration => node.type === "FunctionDeclaration";

/** The script's functions that are methods of the class. */
export function methodsOf({ node }: FunctionInfo, cx: Context): FunctionInfo[] {
  return node!.body.body.filter(isDeclaration).flatMap(({ fn }) => (isMethod(fn!, cx) ? fn! : []));
}

/** Whether anything is left of the script once its methods have moved out. */
export function hasOwnBody({ fn, handler }: ScriptFunction, cx: Context): boolean {
  const { body, trivia } = fn.node!.body;
  const isGone = (node: Statement): boolean =>
    isHandOver(node) ||
    (isDeclaration(node) && isMethod(node.fn!, cx)) ||
    (node.type === "EmptyStatement" && !node.trivia?.leading?.length && !node.trivia?.trailing?.length);
  return handler !== undefined || Boolean(trivia?.closing?.length) || !body.every(isGone);
}

export function lowerScriptMethod(fn: FunctionInfo, cx: Context): TsFunction {
  const { body } = fn.node!.body;
  const isDefinition = (node: Statement): boolean => isHandOver(node) || isDeclaration(node);
  const hoisted = body.filter(isDefinition).flatMap((node) => lowerHoisted(node, cx));
  // Flash defines a script's functions before it runs any of its statements.
  const declarations = new Map(body.filter(isDeclaration).map((node) => [variableOf(node.id), node]));
  const fields = body.filter(isHandOver).flatMap(({ expression }) => {
    const declared = declarations.get(variableOf(expression.right))!;
    if (isMethod(declared.fn!, cx)) return [];
    cx.standIns.set(expression.right, lowerFunctionValue(declared.fn!, cx));
    return spaced(withTrivia({ ...statement(lower(expression, cx)), origin: declared }, declared.trivia));
  });
  const rest = body.filter((node) => !isDefinition(node));
  const lowered = lowerBody(fn, cx, [...hoisted, ...fields], rest);
  const next = (lowered.body as TsNode[])[hoisted.length + fields.length];
  if (next && fields.length > 0) spaced(next);
  return withTimelineName({ params: [], returnType: "void", body: lowered }, fn, cx);
}

export function lowerFunctionMethod(fn: FunctionInfo, cx: Context): TsFunction {
  return withTimelineName(lowerFunction(fn, cx), fn, cx);
}

/** Functions that have a `this` of their own reach the timeline through a constant. */
function withTimelineName(content: TsFunction, method: FunctionInfo, cx: Context): TsFunction {
  const [timeline] = (method.parent ?? method).parameters;
  if (cx.namesTimeline.has(method))
    (content.body.body as TsNode[]).unshift(
      declaration("const", [declarator(cx.nameOf(timeline), undefined, thisValue())]),
    );
  return content;
}

/** One that uses only what every clip has takes any clip, so that several symbols can share it. */
export function lowerSharedFunction(fn: FunctionInfo, cx: Context): TsFunction {
  const { typing, timelines } = cx.analysis;
  const [timeline] = fn.parameters;
  const fitsAnyClip = fn
    .unit!.names.filter((node) => variableOf(node) === timeline)
    .every((node) => isReceiver(node) && typing.memberOf(node.parent as MemberExpression)?.api);
  if (!fitsAnyClip) return lowerFunction(fn, cx);
  const parameter = verbatim(`${cx.nameOf(timeline)}: ${cx.className(timelines.anyClip, false)}`);
  return { params: [parameter], returnType: "void", body: lowerBody(fn, cx) };
}

/** A file of handlers has no function of its own to hold the comments between them. */
export function looseComments({ script, entries }: Unit): { head: Comment[]; tail: Comment[] } {
  if (!entries[0].handler) return { head: [], tail: [] };
  const { body, trivia } = script!.program;
  const head = body.flatMap((node) =>
    node.type === "EventHandler" ? [] : [...(node.trivia?.leading ?? []), ...(node.trivia?.trailing ?? [])],
  );
  return { head, tail: trivia?.closing ?? [] };
}
