/** Finds the functions that are called on something other than the object that they were written for. */
import type { CallExpression, Expression } from "../parse/ast.js";
import type { FunctionInfo, Unit } from "./model.js";
import { Origins } from "./origins.js";
import { isNullish, memberName, variableOf } from "./syntax.js";
import { ANY, FUNCTION, isAssignable } from "./types/type.js";
import type { Typing } from "./types/typing.js";

/** Methods are not bound, so one that travels as a callback runs with whatever `this` its caller gives it. */
export function findDetachedCalls(units: Unit[], typing: Typing, exact: boolean): void {
  const origins = new Origins(typing);
  for (const unit of units) {
    for (const node of unit.calls) {
      if (node.type !== "CallExpression") continue;
      noteReceiver(node, typing, exact);
      const { callee } = node;
      const isBare = variableOf(callee) !== undefined;
      if (!isBare && callee.type !== "MemberExpression") continue;
      const type = typing.typeOf(callee);
      if (type !== ANY && type !== FUNCTION) continue;
      for (const origin of origins.of(callee)) {
        for (const fn of functionsIn(origin, typing)) {
          if (callee.type === "MemberExpression")
            fn.borrowed ||= !isAssignable(typing.typeOf(callee.object), fn.self.type);
          else fn.borrowed = node.needsReceiver = true;
        }
      }
    }
  }
}

/** `method.call(other)`, and the built-ins that call a function with a `this` of their own choosing, or with none. */
function noteReceiver({ callee, arguments: args }: CallExpression, typing: Typing, exact: boolean): void {
  if (callee.type !== "MemberExpression") return;
  const name = memberName(callee);
  const isApplied = name === "call" || name === "apply";
  if (!isApplied && name !== "watch" && name !== "addProperty" && name !== "sort") return;
  const self = isApplied ? args[0] : name === "sort" ? undefined : callee.object;
  for (const fn of (isApplied ? [callee.object] : args).flatMap((value) => functionsIn(value, typing))) {
    // By default the transform passes an empty object in place of `null`.
    if (name === "sort" || (exact && (!self || isNullish(self)))) fn.unbound = true;
    const type = self && !isNullish(self) ? typing.typeOf(self) : undefined;
    fn.borrowed ||= !type || !isAssignable(type, fn.self.type) || (type === ANY && !isApplied);
  }
}

/** Those that use `this`. The result of a call does not count, since `bind` gives one of the same type. */
function functionsIn(origin: Expression, typing: Typing): FunctionInfo[] {
  const type = typing.typeOf(origin);
  const fn = type.kind === "function" && origin.type !== "CallExpression" ? type.fn : undefined;
  return fn ? [fn, ...fn.overriders].filter(({ usesThis }) => usesThis) : [];
}
