import type { Expression, FunctionNode, Node, Span, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { isConstructedBy, isWrittenBy, lastName, ownMemberName, ownNodes } from "../match.js";
import type { Script } from "../program.js";
import { chainIn } from "./assignments.js";
import type { NameIndex, Reference } from "./name-index.js";

/** Why a function cannot become a class. */
export interface Obstacle {
  at: Span;
  /** Completes "X stays a function: …". */
  reason: string;
}

/** A function that is used as a class. */
export interface Candidate {
  /** Its path. */
  name: string;
  fn: FunctionNode;
  definition: Reference;
  script: Script;
  /** The statement that sets its prototype, or that prototype's `__proto__`. */
  link?: Link;
}

export interface Link {
  statement: Statement;
  /** `new Parent()`, `Parent.prototype` or an object literal. */
  value: Expression;
  /** The parent's path. */
  parent?: string;
}

export function findCandidates(index: NameIndex): Candidate[] {
  const functions = [...index.byPath].flatMap(([name, references]) => {
    const definition = name.includes(".prototype") ? undefined : references.find(functionSetBy);
    return definition ? { name, fn: functionSetBy(definition)!, definition, script: definition.script! } : [];
  });
  const used = functions.filter(({ name, fn }) => isUsedAsClass(name, fn, index));
  index.addClassFilesWith(used.map(({ name }) => name.split(".").at(-1)!));
  return used.map((each) => ({ ...each, link: findLink(each.name, index) }));
}

function functionSetBy({ parent, written }: Reference): FunctionNode | undefined {
  if (!written || !parent) return undefined;
  let value: Node | null = parent.type === "VariableDeclarator" ? parent.init : parent;
  while (value?.type === "AssignmentExpression") value = value.right;
  return value && isFunction(value) ? value : undefined;
}

function isUsedAsClass(name: string, fn: FunctionNode, index: NameIndex): boolean {
  const references = index.references(name);
  if (index.references(`${name}.prototype`).length > 0) return true;
  if (references.some(({ parent }) => parent && isRegistration(parent, index))) return true;
  const constructions = references.filter(({ node, parent }) => isConstructedBy(node, parent));
  const isParent = ({ statement }: Reference): boolean =>
    chainIn(statement)?.targets.some((target) => lastName(target) === "prototype") ?? false;
  const setsOwnField = (node: Node): boolean => !!ownMemberName(node) && isWrittenBy(node, index.parents.get(node));
  return constructions.some(isParent) || (constructions.length > 0 && ownNodes(fn.body).some(setsOwnField));
}

export function isRegistration(node: Node, index: NameIndex): boolean {
  return node.type === "CallExpression" && index.pathOf(node.callee) === "Object.registerClass";
}

/** The writes that decide what a class inherits from. */
export function linkWrites(name: string, index: NameIndex): Reference[] {
  return [`${name}.prototype`, `${name}.prototype.__proto__`].flatMap((path) =>
    index.references(path).filter(({ written }) => written),
  );
}

function findLink(name: string, index: NameIndex): Link | undefined {
  const [write] = linkWrites(name, index);
  const chain = write && chainIn(write.statement);
  if (!chain?.targets.includes(write.node)) return undefined;
  const { value, targets } = chain;
  if (targets.some((target) => target !== write.node && target.type !== "Identifier")) return undefined;
  const link = { statement: write.statement, value };
  const prototypeOwner = (node: Node): string | undefined => /^(.+)\.prototype$/.exec(index.pathOf(node) ?? "")?.[1];
  const withParent = (parent: string | undefined): Link | undefined => (parent ? { ...link, parent } : undefined);

  if (lastName(write.node) === "__proto__") return targets.length === 1 ? withParent(prototypeOwner(value)) : undefined;
  if (value.type === "NewExpression") return withParent(index.pathOf(value.callee));
  if (value.type !== "ObjectExpression") return undefined;
  if (value.properties.some(({ key }) => key.type === "Literal" && !/^[A-Za-z_$][\w$]*$/.test(String(key.value))))
    return undefined;
  const inherited = value.properties.find(({ key }) => keyName(key) === "__proto__");
  return inherited ? withParent(prototypeOwner(inherited.value)) : link;
}

export function keyName(key: Expression): string {
  return key.type === "Literal" ? String(key.value) : lastName(key)!;
}

/** The parent, unless it is only `Object`. */
export function parentOf({ link }: Candidate): string | undefined {
  return link?.parent === "Object" ? undefined : link?.parent;
}

/** The functions that a class's prototype and statics are given in its own script. */
export function memberFunctions({ name, script, link }: Candidate, index: NameIndex): FunctionNode[] {
  const isOwn = (node: Node): boolean => index.pathOf(node)?.startsWith(`${name}.`) ?? false;
  return script.program.body
    .map(ownNodes)
    .filter((nodes) => nodes[0] === link?.statement || nodes.some(isOwn))
    .flatMap((nodes) => nodes.filter(isFunction));
}
