/** Finds the functions that serve only as handlers of other objects, as in `ball.onEnterFrame = move`. */
import { append } from "../../collections.js";
import type { MemberExpression, Node } from "../../parse/ast.js";
import type { Calls } from "../calls.js";
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import type { Unit } from "../model.js";
import { isWritten, lastName, memberName } from "../syntax.js";
import { NOTHING } from "../types/type.js";
import type { World } from "../world.js";

const HANDLER = /^on[A-Z]/;

/** The handler that a value is assigned to. */
export function handlerGiven(value: Node): MemberExpression | undefined {
  const holder = value.parent!;
  if (holder.type !== "AssignmentExpression" || holder.right !== value || holder.parent!.type !== "ExpressionStatement")
    return undefined;
  return holder.left.type === "MemberExpression" && HANDLER.test(lastName(holder.left) ?? "") ? holder.left : undefined;
}

/** The `this` of each is then inferred from the objects that it is given to. */
export function findLentFunctions(units: Unit[], { survey, options }: World, calls: Calls): void {
  if (options.exact) return;
  const reads = new Map<string | undefined, MemberExpression[]>();
  for (const unit of units)
    for (const node of unit.accesses) if (!isWritten(node)) append(reads, memberName(node), node);
  const isOnlyLent = (node: MemberExpression): boolean => {
    const handler = handlerGiven(node);
    return (
      handler !== undefined &&
      !reads.get(lastName(handler))?.some((read) => read.parent!.type === "AssignmentExpression")
    );
  };
  for (const name of calls.names) {
    if (BUILTIN_MEMBER_NAMES.has(name) || survey.strings.has(name) || !reads.get(name)?.every(isOnlyLent)) continue;
    for (const fn of calls.named(name)) {
      // In an ActionScript 2 class, bare names say that the author took `this` for an instance.
      const isFree =
        fn.kind === "method"
          ? fn.unit!.info!.prototypal && !fn.member!.isStatic
          : fn.unit!.form === "method" || !fn.unit!.script;
      if (!isFree || !fn.usesThis || fn.refersToItself) continue;
      fn.lent = true;
      Object.assign(fn.self, { type: NOTHING, fixed: false });
    }
  }
}
