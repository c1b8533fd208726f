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
import { defaultValue } from "../coerce.js";
import type { Context } from "../context.js";
import { configConstant, lower, lowerAs } from "../expressions/expression.js";
import { lowerTest } from "../expressions/operators.js";
import { lowerFunctionDeclaration } from "../functions.js";
import { lowerFor, lowerForIn, lowerLoopBody } from "./loops.js";
import { lowerTry } from "./try.js";
import { lowerNamespace, lowerVariables } from "./variables.js";

/** Lowers the part of a function that a `let` in it would be visible in. */
export function inRegion<Result>(cx: Context, lowerPart: () => Result, isCase = false): Result {
  const { frame } = cx;
  const outer = frame.region;
  const region: Region = { end: Infinity, inLoop: frame.loopDepth > 0, isCase };
  frame.region = region;
  const result = lowerPart();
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
      return [{ type: node.type, test: lowerTest(node.test, cx), body: lowerLoopBody(node.body, cx) }];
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
  const [condition, branch] = [lowerTest(test, cx), lowerBlock(consequent, cx)];
  return ifElse(
    condition,
    branch,
    alternate && (alternate.type === "IfStatement" ? lowerIf(alternate, cx) : lowerBlock(alternate, cx)),
  );
}

function lowerSwitch({ discriminant, cases, trivia }: NodeOf<"SwitchStatement">, cx: Context): TsNode {
  return {
    type: "SwitchStatement",
    discriminant: lower(discriminant, cx).node,
    cases: cases.map(({ test, consequent, trivia: own }) =>
      withTrivia(
        { type: "SwitchCase", test: test && lower(test, cx).node, consequent: lowerStatements(consequent, cx, true) },
        own,
      ),
    ),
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
