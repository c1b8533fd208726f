import {
  block,
  declaration,
  declarator,
  id,
  ifElse,
  returning,
  spreadTrivia,
  statement,
  throwing,
  type TsNode,
  withTrivia,
} from "../../../emit/tree.js";
import { isSuperStatement } from "../../analyze/initialisation.js";
import type { Region } from "../../analyze/facts.js";
import { ANY, isUntyped, VOID } from "../../model/builtins.js";
import type { NodeOf, Statement } from "../../parse/ast.js";
import { defaultValue, loosely } from "../coerce.js";
import type { Context } from "../context.js";
import { configConstant, lower, lowerAs } from "../expressions/expression.js";
import { comparable, lowerTest } from "../expressions/operators.js";
import { lowerFunctionDeclaration } from "../functions.js";
import { pin, pinnedBy, unpinned, whilePinned } from "../narrowing.js";
import { lowerFor, lowerForIn, lowerLoopBody } from "./loops.js";
import { lowerTry } from "./try.js";
import { lowerNamespace, lowerVariables } from "./variables.js";

/** Lowers the part of a function that a `let` in it would be visible in. */
export function inRegion<Result>(cx: Context, lowerPart: () => Result, isCase = false): Result {
  const { frame } = cx;
  const outer = frame.region;
  const region: Region = { end: Infinity, inLoop: frame.loopDepth > 0, isCase };
  frame.region = region;
  const result = whilePinned([], cx, lowerPart);
  region.end = cx.now();
  frame.region = outer;
  return result;
}

export function lowerStatements(list: Statement[], cx: Context, isCase = false): TsNode[] {
  const notes = list.some(isSuperStatement);
  const lowerOne = (node: Statement): TsNode[] =>
    notes ? cx.noting(node, () => lowerStatement(node, cx)) : lowerStatement(node, cx);
  return inRegion(cx, () => list.flatMap(lowerOne), isCase);
}

export function lowerStatement(node: Statement, cx: Context): TsNode[] {
  const nodes = lowerBare(node, cx).map((one) => ({ ...one, origin: node }));
  return spreadTrivia(nodes, node.trivia);
}

/** The body of a branch or a loop, always in braces. */
export function lowerBlock(node: Statement, cx: Context): TsNode {
  if (node.type !== "BlockStatement") return block(lowerStatements([node], cx));
  return block(lowerStatements(node.body, cx), node.trivia?.closing);
}

function lowerBare(node: Statement, cx: Context): TsNode[] {
  switch (node.type) {
    case "ExpressionStatement": {
      const isIdle = node.expression.type === "Literal" || (isSuperStatement(node) && !cx.owner?.base);
      return isIdle ? [] : [statement(lower(node.expression, cx, false).node)];
    }
    case "VariableDeclaration":
      return lowerVariables(node, cx);
    case "FunctionDeclaration":
      return lowerFunctionDeclaration(node, cx);
    case "NamespaceDeclaration":
      return lowerNamespace(node, cx);
    case "BlockStatement":
      return [lowerBlock(node, cx)];
    case "ConditionalCode":
      return [ifElse(configConstant(node.constant, node, cx).node, lowerBlock(node.code, cx))];
    case "IfStatement":
      return [lowerIf(node, cx)];
    case "WhileStatement":
      return [
        {
          type: node.type,
          test: lowerTest(node.test, cx),
          body: whilePinned(pinnedBy(node.test, true), cx, () => lowerLoopBody(node.body, cx)),
        },
      ];
    case "DoWhileStatement":
      return [{ type: node.type, body: lowerLoopBody(node.body, cx), test: lowerTest(node.test, cx) }];
    case "ForStatement":
      return [lowerFor(node, cx)];
    case "ForInStatement":
      return [lowerForIn(node, cx)];
    case "SwitchStatement":
      return [lowerSwitch(node, cx)];
    case "TryStatement":
      return [lowerTry(node, cx)];
    case "WithStatement":
      return [lowerWith(node, cx)];
    case "LabeledStatement": {
      const isLoop = /^(For|While|DoWhile|Switch|Labeled)/.test(node.body.type);
      return [
        {
          type: node.type,
          label: id(node.label.name),
          body: isLoop ? lowerStatement(node.body, cx)[0] : lowerBlock(node.body, cx),
        },
      ];
    }
    case "BreakStatement":
    case "ContinueStatement":
      return [{ type: node.type, label: node.label && id(node.label.name) }];
    case "ReturnStatement":
      return lowerReturn(node, cx);
    case "ThrowStatement":
      return [throwing(lowerAs(node.argument, ANY, cx))];
    case "DefaultXmlNamespace":
      return [statement(cx.helper("setDefaultXMLNamespace", lower(node.expression, cx).node))];
    default:
      return [];
  }
}

function lowerIf({ test, consequent, alternate }: NodeOf<"IfStatement">, cx: Context): TsNode {
  const condition = lowerTest(test, cx);
  const branch = whilePinned(pinnedBy(test, true), cx, () => lowerBlock(consequent, cx));
  const lowerOther = (node: Statement): TsNode =>
    node.type === "IfStatement" ? lowerIf(node, cx) : lowerBlock(node, cx);
  const other = alternate && whilePinned(pinnedBy(test, false), cx, () => lowerOther(alternate));
  if (/^(Return|Throw|Break|Continue)/.test((branch.body as TsNode[]).at(-1)?.type ?? ""))
    pin(pinnedBy(test, false), cx);
  return ifElse(condition, branch, other);
}

function lowerSwitch({ discriminant, cases, trivia }: NodeOf<"SwitchStatement">, cx: Context): TsNode {
  const subject = unpinned(discriminant, lower(discriminant, cx), cx);
  let isComparable = subject.node.type !== "Literal";
  const lowered = cases.map(({ test, consequent, trivia: own }) => {
    const value = test && lower(test, cx);
    isComparable &&= !value || comparable(subject, value);
    const body = whilePinned(test?.type === "Literal" ? [discriminant] : [], cx, () =>
      lowerStatements(consequent, cx, true),
    );
    return withTrivia({ type: "SwitchCase", test: value?.node, consequent: body }, own);
  });
  return {
    type: "SwitchStatement",
    discriminant: isComparable || subject.node.value === true ? subject.node : loosely(subject),
    cases: lowered,
    trivia: trivia?.closing && { closing: trivia.closing },
  };
}

function lowerReturn({ argument }: NodeOf<"ReturnStatement">, cx: Context): TsNode[] {
  const { result } = cx.frame;
  if (!argument) return [returning(result === VOID || result === ANY ? null : defaultValue(result))];
  if (result === VOID) return [statement(lower(argument, cx, false).node), returning(null)];
  return [returning(lowerAs(argument, result, cx))];
}

function lowerWith({ object, body }: NodeOf<"WithStatement">, cx: Context): TsNode {
  const value = lower(object, cx);
  const name = cx.freshName("subject");
  const scope = { parent: cx.scope, object: { ...value, node: id(name) }, isFilter: false };
  const inner = cx.within({ scope }, () => lowerBlock(body, cx));
  const initial = cx.exact && isUntyped(value.type) ? cx.helper("present", value.node) : value.node;
  return {
    ...inner,
    body: [declaration("const", [declarator(name, undefined, initial)]), ...(inner.body as TsNode[])],
  };
}
