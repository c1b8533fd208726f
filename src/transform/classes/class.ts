import { allInterfaces } from "../../analyze/classes/overrides.js";
import { freeName } from "../../collections.js";
import type { ClassInfo, Member } from "../../analyze/model.js";
import {
  array,
  arrow,
  block,
  braced,
  call,
  id,
  line,
  lineComments,
  member,
  method,
  spaced,
  spreadTrivia,
  statement,
  type TsNode,
  value,
} from "../../emit/tree.js";
import type { ClassDeclaration, ClassMember, Trivia } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { CYCLES_MODULE } from "../modules/cycles.js";
import { exportName } from "../names.js";
import { lowerStatements } from "../statements/statement.js";
import { memberText } from "../type-text.js";
import { declareField, Fields, isDeclaredApart } from "./fields.js";
import { lowerConstructor, lowerMethod } from "./methods.js";

/** Metadata meant something only to the Flash IDE, and stays as a comment. */
export function triviaWithMetadata(node: ClassDeclaration | ClassMember): Trivia | undefined {
  const tags = "metadata" in node ? node.metadata.flatMap(({ text }) => lineComments(text)) : [];
  return tags.length > 0 ? { ...node.trivia, leading: [...(node.trivia?.leading ?? []), ...tags] } : node.trivia;
}

/** The class, and then what has to run once it exists. */
export function lowerClass(info: ClassInfo, cx: Context): TsNode[] {
  const declaration = info.declaration!;
  const fields = new Fields(info, cx);
  const sections = [
    discoveredMembers(info, cx),
    declaration.body.some((node) => node.type === "MethodDefinition" && node.kind === "constructor")
      ? []
      : lowerConstructor(info, undefined, cx),
    lowerMembers(info, fields, cx),
  ];
  const epilogue = info.unit!.epilogue ? lowerStatements(info.unit!.epilogue.node!.body.body, cx) : [];
  const cycle = cx.analysis.loadOrder.cycleOf(info);
  const waiting = [...fields.waiting, ...(cycle ? epilogue : [])];
  const initialiser = waiting.length > 0 ? freeName("initStatics", (name) => info.statics.has(name)) : undefined;
  if (initialiser) {
    const deferred = method("static ", initialiser, { params: [], returnType: "void", body: block(waiting) });
    sections.push([
      { ...deferred, trivia: { leading: lineComments("Runs once every class of this import cycle has loaded.") } },
    ]);
  }
  const body = sections.flatMap(([first, ...rest]) => (first ? [spaced(first), ...rest] : []));
  const self = (): TsNode => cx.classValue(info);
  const after = [...registrations(info, cx), ...(cycle ? [] : epilogue)];
  if (cycle) {
    const loaded = member(id(cx.imports.name(CYCLES_MODULE, cycle.name, true)), "loaded");
    after.push(
      statement(call(loaded, [value(info.qualifiedName), ...(initialiser ? [member(self(), initialiser)] : [])])),
    );
  }
  if (after.length > 0) spaced(after[0]);
  const apart = [...[...info.members.values()].filter(isDeclaredApart), ...mixedIn(info)].map((one) =>
    line(memberText(one, cx)),
  );
  return [
    { ...braced(heading(info, cx), body, declaration.trivia?.closing), origin: declaration.id },
    ...(apart.length > 0 ? [spaced(braced([`export interface ${exportName(info)}`], apart))] : []),
    ...after,
  ];
}

/** The methods that its interfaces promise and that it lacks, since a mix-in adds them as the program runs. */
function mixedIn(info: ClassInfo): Member[] {
  const promised =
    info.interfaces.length > 0 ? allInterfaces(info).flatMap(({ members }) => [...members.values()]) : [];
  return promised.filter(({ name }) => !info.find(name));
}

function heading(info: ClassInfo, cx: Context): (string | TsNode)[] {
  const { construction, loadOrder } = cx.analysis;
  let base = info.base ? cx.classValue(info.base) : info.adopts ? cx.runtime("FlashObject") : undefined;
  if (info.base && loadOrder.areEntangled(info, info.base)) base = cx.helper("lazyBase", arrow(base!));
  if (construction.superStyle(info) === "detached") base = cx.helper("withoutConstructor", base!);
  const contracts = info.interfaces.map((contract) => cx.className(contract, false));
  return [
    `export class ${exportName(info)}`,
    ...(base ? [" extends ", base] : []),
    ...(contracts.length > 0 ? [` implements ${contracts.join(", ")}`] : []),
  ];
}

export function byName(a: Member, b: Member): number {
  return a.name < b.name ? -1 : 1;
}

function discoveredMembers(info: ClassInfo, cx: Context): TsNode[] {
  const open = info.dynamic ? [line("[key: string]: any"), line("static [key: string]: any")] : [];
  const discovered = [info.statics, info.members].flatMap((members) =>
    [...members.values()].filter((one) => one.discovered).sort(byName),
  );
  // JavaScript would construct the subclass for the result of `slice`, `splice` and `concat`.
  const species =
    info.base?.qualifiedName === "Array" ? [line("static readonly [Symbol.species]", cx.classValue(info.base))] : [];
  return [...open, ...species, ...discovered.flatMap((field) => declareField(field, cx))];
}

function lowerMembers(info: ClassInfo, fields: Fields, cx: Context): TsNode[] {
  const lowered = info.declaration!.body.flatMap((source) => {
    const fn = source.type === "MethodDefinition" ? cx.analysis.methods.get(source) : undefined;
    const before = fn ? fields.flush() : [];
    let members: TsNode[] = [];
    if (source.type === "FieldDefinition") members = fields.lower(source);
    else if (source.type === "MethodDefinition" && fn)
      members = fn.kind === "constructor" ? lowerConstructor(info, source, cx) : lowerMethod(fn, cx);
    for (const one of members) one.origin = "key" in source ? source.key : source;
    const commented = spreadTrivia(members, triviaWithMetadata(source));
    if (commented.length > 0 && fn) spaced(commented[0]);
    return [...before, ...commented];
  });
  return [...lowered, ...fields.flush()];
}

/** What the runtime must be told of the class, each only where the program can find out. */
function registrations(info: ClassInfo, cx: Context): TsNode[] {
  const self = (): TsNode => cx.classValue(info);
  const inherited = info.base ? allInterfaces(info.base) : [];
  const contracts = allInterfaces(info).filter(
    (contract) => contract.kind === "interface" && contract.usedAsValue && !inherited.includes(contract),
  );
  const resolves =
    info.members.has("__resolve") ||
    info.declaration!.body.some((node) => "key" in node && node.key.name === "__resolve" && !node.static);
  return [
    contracts.length > 0 && cx.helper("implement", self(), ...contracts.map((contract) => cx.classValue(contract))),
    resolves && cx.helper("resolving", member(self(), "prototype")),
    info.statics.has("__resolve") && cx.helper("resolving", self()),
    info.prototypal && info.enumerated && cx.helper("exposeMembers", self(), ...memberOrder(info)),
    exposure(info, cx),
  ].flatMap((expression) => (expression ? statement(expression) : []));
}

function memberOrder({ unit }: ClassInfo): TsNode[] {
  const names = unit!.classUnit!.memberOrder;
  return names ? [array(names.map((name) => value(name)))] : [];
}

export function exposure(info: ClassInfo, cx: Context): TsNode | false {
  return (
    cx.analysis.looksUpClasses &&
    !info.prototypal &&
    cx.helper("exposeClass", value(info.qualifiedName), cx.classValue(info))
  );
}
