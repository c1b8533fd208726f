import { array, binary, declaration, declarator, id, sequence, statement, type TsNode } from "../../../emit/tree.js";
import * as T from "../../model/builtins.js";
import type { Type } from "../../model/model.js";
import type { ForInStatement, ForStatement, Statement } from "../../parse/ast.js";
import { coerce } from "../coerce.js";
import type { Context, Value } from "../context.js";
import { write } from "../expressions/assignment.js";
import { lower, placeOf } from "../expressions/expression.js";
import { lowerTest } from "../expressions/operators.js";
import { nodesOf, plainPlace } from "../expressions/place.js";
import { inRegion, lowerBlock } from "./statement.js";
import { declare, lowerVariables } from "./variables.js";

function inLoop<Result>({ frame }: Context, lowerPart: () => Result): Result {
  frame.loopDepth++;
  const result = lowerPart();
  frame.loopDepth--;
  return result;
}

export const lowerLoopBody = (body: Statement, cx: Context): TsNode => inLoop(cx, () => lowerBlock(body, cx));

export function lowerFor({ init, test, update, body }: ForStatement, cx: Context): TsNode {
  return inLoop(cx, () =>
    inRegion(cx, () => {
      const start =
        init?.type === "VariableDeclaration"
          ? lowerVariables(init, cx)
          : init
            ? [statement(lower(init, cx, false).node)]
            : [];
      return {
        type: "ForStatement",
        init: joinStart(start, cx),
        test: test && lowerTest(test, cx),
        update: update && lower(update, cx, false).node,
        body: lowerBlock(body, cx),
      };
    }),
  );
}

/** The head of a `for` has room for one declaration or one expression. */
function joinStart(nodes: TsNode[], cx: Context): TsNode | undefined {
  if (nodes.length === 0) return undefined;
  if (nodes.every(({ expression }) => expression)) return sequence(nodes.map(({ expression }) => expression as TsNode));
  const declarators = nodes.flatMap(
    ({ declarations, expression }) =>
      (declarations as TsNode[]) ?? [declarator(cx.freshName("start"), undefined, expression as TsNode)],
  );
  return declaration("let", declarators);
}

/** What a loop goes over, and the type of its items. Flash loops over null without an error. */
function itemsOf(source: Value, isEach: boolean, cx: Context): Value {
  const { node, type, isThere } = source;
  if (!isEach) return { node: cx.helper("keysOf", node), type: T.ANY, isThere: !type.is(T.DICTIONARY) };
  const item = T.isXml(type) ? T.XML : type.element;
  if (!item) return { node: cx.helper("valuesOf", node), type: T.ANY };
  return { node: isThere ? node : binary(node, "??", array([])), type: item, isThere: T.isXml(type) };
}

export function lowerForIn({ isEach, left, right, body }: ForInStatement, cx: Context): TsNode {
  const source = lower(right, cx);
  const items = itemsOf(source, isEach, cx);
  return inLoop(cx, () =>
    inRegion(cx, () => {
      const binding = left.type === "VariableDeclaration" ? left.bindings[0] : undefined;
      const slot = binding && cx.frame.variables.get(binding.name)!;
      const kind = binding && declare(binding, true, cx);
      const place = slot
        ? plainPlace(slot.type, [], () => id(slot.key))
        : placeOf(left as Exclude<typeof left, { bindings: unknown }>, cx)!;
      const typed = typedItems(items, place.type, cx);
      const loop = (variable: TsNode, nodes: TsNode, first: TsNode[] = []): TsNode => {
        const inner = lowerBlock(body, cx);
        return {
          type: "ForOfStatement",
          left: variable,
          right: nodes,
          body: { ...inner, body: [...first, ...(inner.body as TsNode[])] },
        };
      };
      if (typed && kind) return loop(declaration(kind, [declarator(slot!.key, undefined, null)]), typed);
      const target = typed && place.parts.length === 0 && place.target?.([], place.type);
      if (target) return loop(target, typed);
      const name = cx.freshName(isEach ? "item" : "key");
      const item = { ...items, node: id(name) };
      const first = kind
        ? declaration(kind, [declarator(slot!.key, cx.typeText(place.type), coerce(item, place.type, cx))])
        : statement(write(place, nodesOf(place), item, cx).node);
      return loop(declaration("const", [declarator(name, undefined, null)]), items.node, [first]);
    }),
  );
}

/** The items as the loop's variable takes them, unless each must be converted in the body. */
function typedItems({ node, type }: Value, wanted: Type, cx: Context): TsNode | undefined {
  if (T.isUntyped(wanted) || type.is(wanted)) return node;
  return type === T.ANY && node.type === "CallExpression" && (node.callee as TsNode).type === "Identifier"
    ? { ...node, arguments: [...(node.arguments as TsNode[]), cx.classValue(wanted)] }
    : undefined;
}
