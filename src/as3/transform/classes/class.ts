import { inertMetadata } from "../../../diagnostics/as3.js";
import {
  arrow,
  braced,
  id,
  line,
  lineComments,
  spaced,
  spreadTrivia,
  type TsNode,
  withTrivia,
} from "../../../emit/tree.js";
import { staticStatements } from "../../analyze/initialisation.js";
import { ARRAY } from "../../model/builtins.js";
import { constructorOf } from "../../model/members.js";
import type { Type } from "../../model/model.js";
import type { Statement } from "../../parse/ast.js";
import { isDeclaration } from "../../parse/walk.js";
import type { Context } from "../context.js";
import { openedIn } from "../functions.js";
import { inFrame, variablesOf } from "../scopes.js";
import { lowerConstructor } from "./constructor.js";
import { FieldPlan } from "./fields.js";
import { lowerMethod } from "./methods.js";
import { registration } from "./traits.js";

/** The comments and the metadata of a statement, around what it became. */
export function annotated(node: Statement, nodes: TsNode[], cx: Context): TsNode[] {
  const tags = isDeclaration(node) ? node.tags : [];
  for (const name of tags.flatMap((tag) => /^\[\s*(Embed|Bindable)\b/.exec(tag)?.[1] ?? []))
    cx.report(inertMetadata(node, name));
  const placed = nodes.map((one) => ({ ...one, origin: node }));
  if (tags.length > 0 && placed.length > 0) withTrivia(placed[0], { leading: tags.flatMap(lineComments) });
  return spreadTrivia(placed, node.trivia);
}

function heading(type: Type, cx: Context): (string | TsNode)[] {
  const { base, interfaces } = type;
  const parts: (string | TsNode)[] = [`${type.declaration!.inPackage ? "export " : ""}class ${type.key}`];
  if (base) {
    const value = base === ARRAY ? id("Array<any>") : cx.classValue(base);
    const isInCycle = base.file && base.file !== type.file && cx.plan.leadsTo(base.file.id, cx.file.id);
    parts.push(" extends ", isInCycle ? cx.helper("lazyBase", arrow(value)) : value);
  }
  const known = interfaces.filter(({ isInterface }) => isInterface);
  if (known.length > 0) parts.push(` implements ${known.map((one) => cx.typeText(one)).join(", ")}`);
  return parts;
}

export function lowerClass(type: Type, cx: Context): TsNode {
  const node = type.declaration!;
  const { prologue } = cx.frame;
  const variables = variablesOf(node, [], staticStatements(type), cx);
  const frame = { self: "class" as const, variables, namespaces: openedIn(node.body) };
  const body = cx.within({ owner: type }, () =>
    inFrame(frame, cx, () => {
      const fields = new FieldPlan(type, prologue, cx);
      const members = new Map(node.body.map((one) => [one, fields.lower(one)]));
      for (const one of node.body) {
        if (one.type !== "FunctionDeclaration") continue;
        members.set(one, one === constructorOf(type) ? lowerConstructor(type, fields, cx) : lowerMethod(one, type, cx));
      }
      const added = constructorOf(type) ? [] : lowerConstructor(type, fields, cx);
      return [
        ...(type.isDynamic ? [line("[name: string]: any")] : []),
        ...[...members].flatMap(([one, nodes]) => annotated(one, nodes, cx)),
        ...[...added, ...fields.staticBlock(registration(type, cx))].map(spaced),
      ];
    }),
  );
  return braced(heading(type, cx), body, node.trivia?.closing);
}
