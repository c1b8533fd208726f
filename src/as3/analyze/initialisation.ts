/** Finds the classes that JavaScript's own order of initialisation would not do for. */
import { overridden } from "../model/keys.js";
import { constructorOf } from "../model/members.js";
import type { Slot, Type } from "../model/model.js";
import type { CallExpression, Node, Statement } from "../parse/ast.js";
import { isDeclaration, someOwnNode } from "../parse/walk.js";
import { type Facts, THIS, UNKNOWN, type Use } from "./facts.js";

export const isSuperCall = (node: Node): node is CallExpression =>
  node.type === "CallExpression" && node.callee.type === "Super";

export const isSuperStatement = (node: Statement): boolean =>
  node.type === "ExpressionStatement" && isSuperCall(node.expression);

/** The statements in a class's body, which run with its static initialisers. */
export const staticStatements = ({ declaration }: Type): Statement[] =>
  declaration!.body.filter((node) => !isDeclaration(node) && !/Directive$|^(Use|Empty)/.test(node.type));

const initialisers = (type: Type, isStatic: boolean): Node[] =>
  type.slots.flatMap((slot) => (slot.isStatic === isStatic && slot.binding?.init) || []);

function codeOf(use: Use): Node[] {
  if (typeof use === "symbol" || !use.file) return [];
  if (use.kind === "class") return [...[constructorOf(use) ?? []].flat(), ...initialisers(use, false)];
  if (use.accessors) return Object.values(use.accessors);
  return use.kind === "function" ? [use.declaration!] : [];
}

/** All that running some code may use, through the definitions that `follows` lets it enter. */
export function reach(code: Node[], { uses }: Facts, follows: (use: Type | Slot) => boolean): Set<Use> {
  const reached = new Set(code.flatMap((node) => [...(uses.get(node) ?? [])]));
  for (const use of reached) {
    if (typeof use === "symbol" || !follows(use)) continue;
    for (const node of codeOf(use)) for (const further of uses.get(node) ?? []) reached.add(further);
  }
  return reached;
}

function isConstantValue(node: Node | undefined): boolean {
  if (node?.type === "UnaryExpression") return isConstantValue(node.argument);
  if (node?.type === "BinaryExpression") return isConstantValue(node.left) && isConstantValue(node.right);
  return node?.type === "Literal";
}

/** Flash runs a class's static initialisers at its first use. Loading the module will do where nothing can tell. */
export function needsLazyStatics(type: Type, facts: Facts, isInCycle: (module: string) => boolean): boolean {
  const isOwn = (use: Type | Slot): boolean => use === type || (use.kind !== "class" && use.owner === type);
  const reached = reach([...initialisers(type, true), ...staticStatements(type)], facts, isOwn);
  return [...reached].some((use) => {
    if (use === THIS) return false;
    if (use === UNKNOWN) return true;
    if (use === type) return type.base?.file !== undefined;
    if (!use.file || isOwn(use)) return false;
    const isFixed =
      use.kind === "namespace" || (use.kind === "variable" && use.isConst && isConstantValue(use.binding!.init));
    return !isFixed || isInCycle(use.file.id);
  });
}

const isOfInstance = (use: Use): use is Slot =>
  typeof use !== "symbol" && use.kind !== "class" && use.owner !== undefined && !use.isStatic;

/** Whether JavaScript could not call `super()` where the constructor does. */
function usesThisEarly(type: Type, facts: Facts): boolean {
  const body = constructorOf(type)?.body?.body ?? [];
  if (!type.base || !someOwnNode(body, isSuperCall)) return false;
  const at = body.findIndex(isSuperStatement);
  if (at < 0 || someOwnNode(body.toSpliced(at, 1), isSuperCall)) return true;
  const usesThis = (code: Node[]): boolean =>
    [...reach(code, facts, () => false)].some((use) => use === THIS || isOfInstance(use));
  return usesThis([body[at]]) || (usesThis(body.slice(0, at)) && !canWaitForSuper(type, facts));
}

/** Whether all that comes before `super()` only stores plain values in the class's own fields, which the base cannot see. */
export function canWaitForSuper(type: Type, facts: Facts): boolean {
  const body = constructorOf(type)?.body?.body ?? [];
  const before = body.slice(0, Math.max(body.findIndex(isSuperStatement), 0));
  const stores = (node: Statement): boolean => {
    const [field, ...others] = facts.uses.get(node) ?? [];
    const isPlain =
      node.type === "ExpressionStatement" &&
      node.expression.type === "AssignmentExpression" &&
      /^(Identifier|Literal)$/.test(node.expression.right.type);
    return (
      isPlain &&
      field !== undefined &&
      others.length === 0 &&
      isOfInstance(field) &&
      field.owner === type &&
      field.kind === "variable"
    );
  };
  return before.length > 0 && before.every(stores);
}

/** Whether a base's constructor can reach the class's fields, which JavaScript makes only after it has run. */
function isSeenEarly(type: Type, facts: Facts, exact: boolean): boolean {
  const bases = type.lineage.slice(1).filter(({ file }) => file);
  if (!type.slots.some(({ kind, isStatic }) => kind === "variable" && !isStatic)) return false;
  const reached = reach(bases.flatMap(codeOf), facts, isOfInstance);
  const overrides = type.slots.filter((slot) => overridden(slot)?.file);
  const names = new Set([...reached].filter(isOfInstance).map(({ key }) => key));
  if (reached.has(THIS) && (exact || overrides.length > 0)) return true;
  const acts = (uses: Set<Use>): boolean => [...uses].some((use) => use === UNKNOWN || codeOf(use).length > 0);
  const isOutOfOrder = acts(reached) && reach(initialisers(type, false), facts, () => true).has(UNKNOWN);
  return isOutOfOrder || overrides.some(({ key }) => names.has(key));
}

export const rootOf = (type: Type): Type => type.lineage.findLast(({ file }) => file) ?? type;

/** The topmost classes of the families whose constructors run as methods, once all the fields are there. */
export function familiesBuiltInTwoSteps(classes: Type[], facts: Facts, exact: boolean): Set<Type> {
  return new Set(classes.filter((type) => usesThisEarly(type, facts) || isSeenEarly(type, facts, exact)).map(rootOf));
}
