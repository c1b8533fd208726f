import type { FunctionInfo } from "../analyze/model.js";
import { someOwn } from "../analyze/syntax.js";
import { ANY, VOID } from "../analyze/types/type.js";
import {
  arrow,
  block,
  declaration,
  declarator,
  functionNode,
  id,
  returning,
  type TsFunction,
  type TsNode,
  verbatim,
} from "../emit/tree.js";
import type { ExpressionStatement, FunctionDeclaration, FunctionExpression } from "../parse/ast.js";
import type { Context } from "./context.js";
import { lower } from "./expressions/expression.js";
import { argumentsArray, argumentsName, ownName } from "./expressions/name.js";
import { lowerOrReport } from "./statements/lost-code.js";
import { lowerStatements } from "./statements/statement.js";
import { hasOwnThis, isArrow } from "./timelines/self.js";
import { parameterTexts, restHoldsArguments, typeText } from "./type-text.js";

export function lowerFunctionExpression({ fn }: FunctionExpression, cx: Context): TsNode {
  if (fn!.kind === "arrow") {
    const [only] = fn!.node!.body.body as ExpressionStatement[];
    return arrow(lower(only.expression, cx), parameterTexts(fn!, cx).map(verbatim));
  }
  return lowerFunctionValue(fn!, cx);
}

export function lowerFunctionValue(fn: FunctionInfo, cx: Context): TsNode {
  const content = lowerFunction(fn, cx);
  if (isArrow(fn, cx)) return functionNode("ArrowFunctionExpression", content);
  const needsName = fn.refersToItself || fn.passesArguments;
  return functionNode("FunctionExpression", content, needsName ? ownName(fn, cx) : undefined);
}

export function lowerFunctionDeclaration({ fn }: FunctionDeclaration, cx: Context): TsNode {
  return functionNode("FunctionDeclaration", lowerFunction(fn!, cx), ownName(fn!, cx));
}

export function lowerFunction(fn: FunctionInfo, cx: Context, prologue: TsNode[] = []): TsFunction {
  const self = hasOwnThis(fn, cx) ? [`this: ${typeText(fn.self.type, cx)}`] : [];
  const params =
    fn.kind === "get" ? [] : fn.kind === "set" ? [setterParameter(fn, cx)] : [...self, ...parameterTexts(fn, cx)];
  const hasResult = fn.kind !== "constructor" && fn.kind !== "set";
  return {
    params: params.map(verbatim),
    returnType: hasResult ? typeText(fn.result.type, cx) : undefined,
    body: lowerBody(fn, cx, prologue),
  };
}

function setterParameter({ parameters: [first] }: FunctionInfo, cx: Context): string {
  return first ? `${cx.nameOf(first)}: ${typeText(first.type, cx)}` : "_value: any";
}

export function lowerBody(fn: FunctionInfo, cx: Context, prologue: TsNode[] = [], code = fn.node!.body.body): TsNode {
  const { body } = fn.node!;
  const statements = lowerOrReport(fn, cx, () => {
    cx.guards.add(fn);
    return lowerStatements(code, cx);
  });
  const args = restHoldsArguments(fn) ? undefined : argumentsName(fn, cx);
  // An accessor has a fixed number of parameters, so any others are plain locals.
  const unpassed = fn.kind === "get" || fn.kind === "set" ? fn.parameters.slice(fn.kind === "get" ? 0 : 1) : [];
  const locals = [
    ...(args ? [declarator(args, "any[]", argumentsArray(fn, cx))] : []),
    ...unpassed.map((parameter) => declarator(cx.nameOf(parameter), typeText(parameter.type, cx), null)),
    ...cx.temporariesOf(fn).map((name) => declarator(name, "any", null)),
  ];
  const owesResult = fn.kind === "get" || (fn.result.type !== VOID && fn.result.type !== ANY);
  const ending =
    owesResult && fn.fallsOffEnd && !someOwn(body, ({ type }) => type === "ReturnStatement")
      ? [returning(id("undefined"))]
      : [];
  return block(
    [...prologue, ...locals.map((local) => declaration("let", [local])), ...statements, ...ending],
    body.trivia?.closing,
  );
}
