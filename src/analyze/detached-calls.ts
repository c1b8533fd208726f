/** Finds the functions that are called on something other than the object that they were written for. */
import type { CallExpression, Expression } from "../parse/ast.js";
import { type Cell, Kind } from "./contents/cell.js";
import type { Contents } from "./contents/contents.js";
import { FunctionInfo, type Unit } from "./model.js";
import { isNullish, memberName, runtimeNameOf } from "./syntax.js";
import { ANY, isAssignable } from "./types/type.js";

/** Methods are not bound, so one that travels as a callback runs with whatever `this` its caller gives it. */
export function findDetachedCalls(units: Unit[], contents: Contents): void {
  const { typing, world } = contents;
  const [calledBare, calledByPlayer] = [new Set<Cell>(), new Set<Cell>()];
  for (const node of units.flatMap((unit) => unit.calls)) {
    if (node.type !== "CallExpression" || node.callee.type === "Super") continue;
    const { callee } = node;
    const sorts = callee.type === "MemberExpression" && memberName(callee) === "sort";
    if (node.arguments[0] && (sorts || /^set(Interval|Timeout)$/.test(runtimeNameOf(callee) ?? "")))
      for (const fn of methodsIn(node.arguments[0], contents, calledByPlayer)) fn.unbound = fn.borrowed = true;
    if (callee.type === "MemberExpression") {
      noteReceiver(node, callee, contents);
      if (typing.calleeOf(node)) continue;
      const receiver = typing.typeOf(callee.object);
      for (const fn of methodsIn(callee, contents))
        fn.borrowed ||=
          fn.travelsAlone &&
          (receiver === ANY ? fn.name !== memberName(callee) : !isAssignable(receiver, fn.self.type));
      continue;
    }
    const bare = callee.type === "Identifier" && callee.ref?.kind === "scoped" ? callee.ref.fallback : callee;
    if (bare.type === "MemberExpression") continue;
    node.needsReceiver = contents.of(bare).has(Kind.method | Kind.unseen);
    for (const fn of methodsIn(bare, contents, calledBare)) fn.borrowed = true;
  }
  // With `--exact`, `this` is undefined where Flash left it so, and whatever is handed on may be called that way.
  for (const fn of world.options.exact ? units.flatMap((unit) => unit.functions) : [])
    if (fn.usesThis && fn.kind !== "constructor" && (fn.open || fn.borrowed)) fn.unbound = fn.borrowed = true;
}

/** `method.call(other)`, and the built-ins that call a function with a `this` of their own choosing. */
function noteReceiver(
  { arguments: args }: CallExpression,
  callee: Expression & { type: "MemberExpression" },
  contents: Contents,
): void {
  const name = memberName(callee);
  const isApplied = name === "call" || name === "apply";
  if (!isApplied && name !== "watch" && name !== "addProperty") return;
  const self = isApplied ? args[0] : callee.object;
  const type = self && !isNullish(self) ? contents.typing.typeOf(self) : undefined;
  for (const fn of (isApplied ? [callee.object] : args).flatMap((value) => methodsIn(value, contents)))
    fn.borrowed ||= !type || !isAssignable(type, fn.self.type) || (type === ANY && (fn.travelsAlone || !isApplied));
}

/** The functions that use `this` among those that the value may be. */
function methodsIn(value: Expression, contents: Contents, seen?: Set<Cell>): FunctionInfo[] {
  return contents
    .of(value)
    .origins(Kind.method, seen)
    .filter((origin) => origin instanceof FunctionInfo);
}
