import { variableOf } from "../../analyze/syntax.js";
import { isAssignable, STRING } from "../../analyze/types/type.js";
import { block, declaration, declarator, id, sequence, statement, type TsNode } from "../../emit/tree.js";
import type { Expression, ForInStatement, ForStatement, VariableDeclaration, WhileStatement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { expectedBy, lowerTarget, store } from "../expressions/assignment.js";
import { coerce, lower, lowerCondition } from "../expressions/expression.js";
import { atEachPlace } from "../expressions/name.js";
import { typeText } from "../type-text.js";
import { lowerAsAssignment, lowerDeclaration, lowerDeclarator } from "./declarations.js";
import { lowerBranch } from "./statement.js";

export function labelled(label: string | undefined, body: TsNode): TsNode {
  return label ? { type: "LabeledStatement", label: id(label), body } : body;
}

export function lowerLoop(node: WhileStatement | ForStatement | ForInStatement, cx: Context): TsNode[] {
  if (node.type === "ForStatement") return [lowerFor(node, cx)];
  const loop =
    node.type === "ForInStatement"
      ? lowerForIn(node, cx)
      : { type: node.type, test: lowerCondition(node.test, cx), body: lowerBranch(node.body, cx) };
  return [labelled(node.label, loop)];
}

function lowerFor(node: ForStatement, cx: Context): TsNode {
  const loop = (init: TsNode | null): TsNode =>
    labelled(node.label, {
      type: "ForStatement",
      init,
      test: node.test && lowerCondition(node.test, cx),
      update: node.update && lower(node.update, cx),
      body: lowerBranch(node.body, cx),
    });
  const { init } = node;
  if (init?.type !== "VariableDeclaration") return loop(init && lower(init, cx));
  const { inPlace } = cx.locals(node.within!);
  const kinds = init.declarations.map((source) => inPlace.get(source));
  // Flash shares one variable among all rounds, and a `let` in the head would give each closure its own.
  const isShared = init.declarations.some((source) => variableOf(source.id)!.captured);
  if (kinds.every(Boolean) && !isShared) {
    return loop(
      declaration(
        kinds.includes("let") ? "let" : "const",
        init.declarations.map((source) => lowerDeclarator(source, cx)),
      ),
    );
  }
  if (kinds.some(Boolean)) return block([...lowerDeclaration(init, cx), loop(null)]);
  const assignments = init.declarations.filter((source) => source.init).map((source) => lowerAsAssignment(source, cx));
  return loop(assignments.length > 0 ? sequence(assignments) : null);
}

function lowerForIn(node: ForInStatement, cx: Context): TsNode {
  const loop = (left: TsNode, body: TsNode): TsNode => ({
    type: "ForOfStatement",
    left,
    right: cx.helper("keys", lower(node.right, cx)),
    body,
  });
  const source = node.left.type === "VariableDeclaration" ? node.left.declarations[0] : undefined;
  const target = source?.id ?? (node.left as Exclude<typeof node.left, VariableDeclaration>);
  const kind = source && cx.locals(node.within!).inPlace.get(source);
  const variable = variableOf(target);
  const body = lowerBranch(node.body, cx);
  if (kind && variable!.type === STRING) {
    return loop(declaration(kind, [declarator(cx.nameOf(variable!), undefined, null)]), body);
  }
  if (!kind && isDirectTarget(target, cx)) return loop(lowerTarget(target, cx), body);
  const key = cx.nameFor("key", "key");
  const first = kind
    ? declaration(kind, [
        declarator(cx.nameOf(variable!), typeText(variable!.type, cx), coerce(id(key), STRING, variable!, cx)),
      ])
    : statement(atEachPlace(target, (place) => store(place, id(key), STRING, cx), cx));
  const rest = body.type === "BlockStatement" ? (body.body as TsNode[]) : [body];
  return loop(declaration("const", [declarator(key, undefined, null)]), block([first, ...rest], body.trivia?.closing));
}

function isDirectTarget(target: Expression, cx: Context): boolean {
  return (
    (variableOf(target) !== undefined || target.type === "MemberExpression") &&
    isAssignable(STRING, expectedBy(target, cx).type)
  );
}
