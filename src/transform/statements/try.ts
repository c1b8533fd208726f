import { variableOf } from "../../analyze/syntax.js";
import { isPrimitive, type Type } from "../../analyze/types/type.js";
import {
  binary,
  block,
  declaration,
  declarator,
  id,
  ifElse,
  throwing,
  type TsNode,
  typedId,
  unary,
  value,
} from "../../emit/tree.js";
import type { CatchClause, TryStatement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { typeText } from "../type-text.js";
import { lowerBranch, lowerStatements } from "./statement.js";

export function lowerTry(node: TryStatement, cx: Context): TsNode {
  return {
    type: "TryStatement",
    block: lowerBranch(node.block, cx),
    handler: node.handlers.length > 0 ? lowerHandlers(node.handlers, cx) : null,
    finalizer: node.finalizer ? lowerBranch(node.finalizer, cx) : node.handlers.length > 0 ? null : block([]),
  };
}

/** JavaScript has one `catch`, which has to pick the clause by type and pass on what none of them takes. */
function lowerHandlers(handlers: CatchClause[], cx: Context): TsNode {
  const nameOf = ({ param }: CatchClause): string => cx.nameOf(variableOf(param)!);
  const areNamedAlike = handlers.every(
    (handler) => nameOf(handler) === nameOf(handlers[0]) && variableOf(handler.param)!.writes === 1,
  );
  const caught = areNamedAlike || handlers.length === 1 ? nameOf(handlers[0]) : cx.nameFor("caught", "error");
  const bodyOf = (handler: CatchClause, first: TsNode[] = []): TsNode => {
    const alias = declaration("let", [declarator(nameOf(handler), typeText(handler.caughtType!, cx), id(caught))]);
    const statements = [
      ...first,
      ...(nameOf(handler) === caught ? [] : [alias]),
      ...lowerStatements(handler.body.body, cx),
    ];
    return block(statements, handler.body.trivia?.closing);
  };
  const [only] = handlers;
  const onlyTest = handlers.length === 1 && testOf(caught, only.caughtType!, cx);
  const chain = (otherwise: TsNode, handler: CatchClause): TsNode => {
    const test = testOf(caught, handler.caughtType!, cx);
    return test ? ifElse(test, bodyOf(handler), otherwise) : bodyOf(handler);
  };
  const body = onlyTest
    ? bodyOf(only, [ifElse(unary("!", onlyTest), throwing(id(caught)))])
    : handlers.reduceRight(chain, block([throwing(id(caught))]));
  return {
    type: "CatchClause",
    param: typedId(caught, "any"),
    body: body.type === "BlockStatement" ? body : block([body]),
  };
}

function testOf(name: string, type: Type, cx: Context): TsNode | undefined {
  if (isPrimitive(type)) return binary(unary("typeof", id(name)), "===", value(type.kind));
  const info = cx.analysis.typing.holderOf(type)?.info;
  return info && binary(id(name), "instanceof", cx.classValue(info));
}
