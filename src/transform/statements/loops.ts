import { variableOf } from "../../analyze/syntax.js";
import { isAssignable, STRING } from "../../analyze/types/type.js";
import { block, declaration, declarator, id, sequence, statement, type TsNode } from "../../emit/tree.js";
import type { Expression, ForInStatement, ForStatement, WhileStatement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { keysOf } from "../probing.js";
import { expectedBy, lowerTarget, store } from "../expressions/assignment.js";
import { coerce, lower, lowerCondition } from "../expressions/expression.js";
import { mayThrowOnWrite, needsHelper } from "../expressions/member.js";
import { atEachPlace } from "../expressions/name.js";
import { typeText } from "../type-text.js";
import { bindingsOf, lowerAsAssignment, lowerBindings, lowerDeclarator } from "./declarations.js";
import { lowerBranch } from "./statement.js";

export function labelled(label: string | undefined, body: TsNode): TsNode {
  return label ? { type: "LabeledStatement", label: id(label), body } : body;
}

export function lowerLoop(node: WhileStatement | ForStatement | ForInStatement, cx: Context): TsNode {
  if (node.type === "ForStatement") return lowerFor(node, cx);
  if (node.type === "ForInStatement") return labelled(node.label, lowerForIn(node, cx));
  return labelled(node.label, {
    type: node.type,
    test: lowerCondition(node.test, cx),
    body: lowerBranch(node.body, cx),
  });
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
  const bindings = node.init && bindingsOf(node.init, cx);
  if (!bindings) return loop(node.init && lower(node.init as Expression, cx));
  const kinds = bindings.map(({ kind }) => kind);
  if (kinds.every(Boolean)) {
    return loop(
      declaration(
        kinds.includes("let") ? "let" : "const",
        bindings.map((binding) => lowerDeclarator(binding, cx)),
      ),
    );
  }
  if (kinds.some(Boolean)) return block([...lowerBindings(bindings, cx), loop(null)]);
  const assignments = bindings.filter(({ init }) => init).map((binding) => lowerAsAssignment(binding, cx));
  return loop(assignments.length > 0 ? sequence(assignments) : null);
}

function lowerForIn(node: ForInStatement, cx: Context): TsNode {
  const loop = (left: TsNode, body: TsNode): TsNode => ({
    type: "ForOfStatement",
    left,
    right: keysOf(lower(node.right, cx), cx),
    body,
  });
  const [binding] = bindingsOf(node.left, cx) ?? [];
  const kind = binding?.kind;
  const target: Expression = binding ? binding.name : (node.left as Expression);
  const variable = variableOf(target);
  const body = lowerBranch(node.body, cx);
  if (kind && variable!.type === STRING)
    return loop(declaration(kind, [declarator(cx.nameOf(variable!), undefined, null)]), body);
  const isPlainMember = target.type === "MemberExpression" && !needsHelper(target, cx) && !mayThrowOnWrite(target, cx);
  const isDirect = (variable || isPlainMember) && isAssignable(STRING, expectedBy(target, cx).type);
  if (!kind && isDirect) return loop(lowerTarget(target, cx), body);
  // The head of a `for..of` takes neither an annotation nor a cast.
  const key = cx.nameFor("key", "key");
  const first = kind
    ? declaration(kind, [
        declarator(cx.nameOf(variable!), typeText(variable!.type, cx), coerce(id(key), STRING, variable!, cx)),
      ])
    : statement(atEachPlace(target, (place) => store(place, id(key), STRING, cx), cx));
  const rest = body.type === "BlockStatement" ? (body.body as TsNode[]) : [body];
  return loop(declaration("const", [declarator(key, undefined, null)]), block([first, ...rest], body.trivia?.closing));
}
