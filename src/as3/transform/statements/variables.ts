/** `var` and `const`, which in Flash belong to the whole function and start with their type's default. */
import {
  assign,
  construct,
  declaration,
  declarator,
  id,
  statement,
  type TsNode,
  value as literal,
} from "../../../emit/tree.js";
import { placeDeclarations } from "../../analyze/locals.js";
import { ANY, BOOLEAN, NAMESPACE, STRING } from "../../model/builtins.js";
import type { Slot } from "../../model/model.js";
import type { Binding, NamespaceDeclaration, VariableDeclaration } from "../../parse/ast.js";
import { coerce, defaultValue } from "../coerce.js";
import type { Context, Frame, Value } from "../context.js";
import { lowerAssigned } from "../expressions/assignment.js";
import { lower } from "../expressions/expression.js";
import { localFacts } from "../scopes.js";

const isParameter = (slot: Slot): boolean => slot.declaration === undefined;

/** Notes a declaration, and says how it is written: undefined where it is only an assignment. */
export function declare(binding: Binding, hasValue: boolean, cx: Context): "let" | "const" | undefined {
  const slot = cx.frame.variables.get(binding.name)!;
  const facts = localFacts(slot, cx);
  if (cx.isSurvey) facts.declarations.push({ binding, tick: cx.now(), region: cx.frame.region, hasValue });
  return isParameter(slot) || slot.kind !== "variable" ? undefined : placeDeclarations(facts).get(binding);
}

/** A variable with its first value. The type is left out where the value says it. */
export function initialised(slot: Slot, value: Value | undefined, cx: Context): TsNode {
  const { key, type } = slot;
  const node = value ? coerce(value, type, cx) : type === ANY ? null : defaultValue(type);
  const isPlain = value?.type === type && node?.type === "NewExpression" && type.module !== undefined;
  const isText =
    (type === STRING || type === BOOLEAN) && node?.type === "Literal" && node.value !== null && !slot.isConst;
  return declarator(
    key,
    isPlain || (isText && localFacts(slot, cx).uses.some(({ isWrite }) => isWrite)) ? undefined : cx.typeText(type),
    node,
  );
}

export function lowerVariables({ bindings }: VariableDeclaration, cx: Context): TsNode[] {
  return bindings.flatMap((binding) => {
    const slot = cx.frame.variables.get(binding.name)!;
    const value = binding.init && lowerAssigned(binding.init, slot, cx);
    const kind = declare(binding, value !== undefined, cx);
    if (kind) return [declaration(kind, [initialised(slot, value, cx)])];
    return value ? [statement(assign(id(slot.key), coerce(value, slot.type, cx)))] : [];
  });
}

/** The variables that could not be declared where they stand. */
export function hoistedVariables({ variables }: Frame, cx: Context): TsNode[] {
  return [...variables.values()]
    .filter(
      (slot) => slot.kind === "variable" && !isParameter(slot) && placeDeclarations(localFacts(slot, cx)).size === 0,
    )
    .map((slot) => declaration("let", [initialised(slot, undefined, cx)]));
}

export function namespaceValue({ uri, declaration: node }: Slot, cx: Context): TsNode {
  const { init } = node as NamespaceDeclaration;
  return construct(cx.classValue(NAMESPACE), [init && init.type !== "Literal" ? lower(init, cx).node : literal(uri!)]);
}

/** A namespace is there from the start of its function. */
export function lowerNamespace(node: NamespaceDeclaration, cx: Context): TsNode[] {
  const slot = cx.frame.variables.get(node.name)!;
  if (slot.declaration === node)
    cx.frame.prologue.push(declaration("const", [declarator(slot.key, undefined, namespaceValue(slot, cx))]));
  return [];
}
