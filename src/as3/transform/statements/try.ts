import { block, declaration, declarator, id, ifElse, throwing, type TsNode } from "../../../emit/tree.js";
import { ANY } from "../../model/builtins.js";
import type { Slot } from "../../model/model.js";
import type { CatchClause, TryStatement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { classReference } from "../expressions/names.js";
import { typeTest } from "../expressions/operators.js";
import { localFacts, variablesOf } from "../scopes.js";
import { lowerBlock } from "./statement.js";

interface Handler {
  slot: Slot;
  body: TsNode;
  isUsed: boolean;
}

const prefixed = (first: TsNode[], body: TsNode): TsNode => ({ ...body, body: [...first, ...(body.body as TsNode[])] });

function lowerHandler(clause: CatchClause, cx: Context): Handler {
  const variables = variablesOf(clause, [clause.param], [], cx);
  const [slot] = variables.values();
  const body = cx.within({ scope: { parent: cx.scope, variables, frame: cx.frame } }, () =>
    lowerBlock(clause.body, cx),
  );
  return { slot, body, isUsed: localFacts(slot, cx).uses.length > 0 };
}

/** JavaScript has one `catch`, so the clauses become tests in it. */
function joinHandlers(handlers: Handler[], cx: Context): TsNode {
  const [first] = handlers;
  if (first.slot.type === ANY && !first.isUsed) return { type: "CatchClause", param: null, body: first.body };
  const thrown = id(cx.freeName("thrown"));
  const isShared = handlers.every(({ slot }) => slot.key === first.slot.key);
  const name = isShared ? first.slot.key : cx.freeName("error");
  const error = { node: id(name), type: ANY };
  const chain = handlers.reduceRight<TsNode>(
    (rest, { slot, body, isUsed }) => {
      const own =
        isShared || !isUsed
          ? body
          : prefixed([declaration(keyword(slot, cx), [declarator(slot.key, undefined, error.node)])], body);
      return slot.type === ANY ? own : ifElse(typeTest(error, classReference(slot.type, cx), cx), own, rest);
    },
    block([throwing(thrown)]),
  );
  const kind = isShared && handlers.some(({ slot }) => keyword(slot, cx) === "let") ? "let" : "const";
  const translated = declaration(kind, [declarator(name, undefined, cx.helper("caught", thrown))]);
  return {
    type: "CatchClause",
    param: thrown,
    body: prefixed([translated], chain.type === "IfStatement" ? block([chain]) : chain),
  };
}

const keyword = (slot: Slot, cx: Context): "let" | "const" =>
  localFacts(slot, cx).uses.some(({ isWrite }) => isWrite) ? "let" : "const";

export function lowerTry(node: TryStatement, cx: Context): TsNode {
  const attempt = lowerBlock(node.block, cx);
  const handlers = node.handlers.map((clause) => lowerHandler(clause, cx));
  return {
    type: "TryStatement",
    block: attempt,
    handler: handlers.length > 0 ? joinHandlers(handlers, cx) : null,
    finalizer: node.finalizer && lowerBlock(node.finalizer, cx),
  };
}
