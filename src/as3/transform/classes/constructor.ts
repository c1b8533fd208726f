import {
  array,
  binary,
  block,
  call,
  id,
  ifElse,
  lineComments,
  member,
  method,
  spaced,
  spread,
  statement,
  superValue,
  thisValue,
  type TsFunction,
  type TsNode,
  withTrivia,
} from "../../../emit/tree.js";
import { canWaitForSuper, isSuperCall } from "../../analyze/initialisation.js";
import { constructorOf } from "../../model/members.js";
import type { Type } from "../../model/model.js";
import type { Expression } from "../../parse/ast.js";
import { someOwnNode } from "../../parse/walk.js";
import { defaultValue } from "../coerce.js";
import type { Context } from "../context.js";
import { constructorSignature, lowerArguments } from "../expressions/calls.js";
import { lowerFunction } from "../functions.js";
import type { FieldPlan } from "./fields.js";

const initName = ({ key }: Type): string => `init${key[0].toUpperCase()}${key.slice(1)}`;

export function lowerSuperCall(args: Expression[], cx: Context): TsNode {
  const { base } = cx.owner!;
  const nodes = base ? lowerArguments(args, constructorSignature(base), cx) : [];
  if (!base || !cx.plan.isBuiltInTwoSteps(cx.owner!)) return base ? call(superValue(), nodes) : id("undefined");
  if (base.file) return call(member(thisValue(), initName(base)), nodes);
  return cx.helper("constructBase", thisValue(), cx.classValue(base), array(nodes));
}

export function lowerConstructor(type: Type, fields: FieldPlan, cx: Context): TsNode[] {
  const node = constructorOf(type);
  const inTwoSteps = cx.plan.isBuiltInTwoSteps(type);
  const callsSuper = someOwnNode(node?.body?.body ?? [], isSuperCall);
  const implied = (): TsNode[] => {
    const isNeeded = type.base && !callsSuper && (!inTwoSteps || type.base.file);
    return isNeeded ? [statement(lowerSuperCall([], cx))] : [];
  };
  const isOpen = (): boolean => cx.exact;
  const options = { self: "instance" as const, isOpen, hasNoResult: true, start: implied };
  const content: TsFunction = node
    ? cx.noting(node, () => lowerFunction(node, options, cx))
    : { params: [], body: block(implied()) };
  const first = fields.isLazy ? [statement(cx.helper("initialize", id(type.key)))] : [];
  if (inTwoSteps) return twoSteps(type, content, first, fields.late);
  if (!node && first.length + fields.late.length === 0) return [];
  return [
    method("", "constructor", {
      ...content,
      body: arranged(content.body, first, fields.late, canWaitForSuper(type, cx.facts)),
    }),
  ];
}

const callsBase = ({ expression }: TsNode): boolean =>
  ((expression as TsNode | undefined)?.callee as TsNode | undefined)?.type === "Super";

/** Whatever needs `this` follows `super()`. */
function arranged(body: TsNode, first: TsNode[], late: TsNode[], storesWait: boolean): TsNode {
  const statements = body.body as TsNode[];
  const after = statements.findIndex(callsBase) + 1;
  const isAlias = ({ declarations }: TsNode): boolean =>
    ((declarations as TsNode[] | undefined)?.[0].init as TsNode)?.type === "ThisExpression";
  const isStore = ({ expression }: TsNode): boolean =>
    storesWait && ((expression as TsNode)?.left as TsNode)?.type === "MemberExpression";
  const before = statements.slice(0, after);
  return {
    ...body,
    body: [
      ...first,
      ...before.filter((one) => !isAlias(one) && !isStore(one)),
      ...before.filter(isAlias),
      ...late,
      ...before.filter(isStore),
      ...statements.slice(after),
    ],
  };
}

/** The constructor only makes the fields. The class that is constructed then runs Flash's constructor, as a method. */
function twoSteps(type: Type, content: TsFunction, first: TsNode[], late: TsNode[]): TsNode[] {
  const { base } = type;
  const inherited = base && constructorSignature(base);
  const fillers = inherited?.params.slice(0, inherited.required).map(defaultValue) ?? [];
  const forwarded = content.params.map((param) => {
    const name = id(((param.left ?? param.argument ?? param) as TsNode).name as string);
    return param.type === "RestElement" ? spread(name) : name;
  });
  const isConstructed = binary(id("new.target"), "===", id(type.key));
  const run = ifElse(isConstructed, statement(call(member(thisValue(), initName(type)), forwarded)));
  const note = lineComments(
    `The fields of subclasses must be there first, so a subclass calls ${initName(type)} itself.`,
  );
  const body = [
    ...first,
    ...(base ? [statement(call(superValue(), fillers))] : []),
    ...late,
    withTrivia(run, { leading: note }),
  ];
  return [
    method("", "constructor", { params: content.params, body: block(body) }),
    spaced(method("protected ", initName(type), { ...content, returnType: "void" })),
  ];
}
