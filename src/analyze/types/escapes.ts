import type { Expression, FunctionExpression, Identifier, MemberExpression } from "../../parse/ast.js";
import type { Calls } from "../calls.js";
import type { FunctionInfo } from "../model.js";
import {
  classOf,
  isCallee,
  isReceiver,
  isWritten,
  lastName,
  memberName,
  runtimeNameOf,
  variableOf,
} from "../syntax.js";
import { handlerGiven } from "../timelines/lent-functions.js";
import { Solver } from "./solver.js";
import { ANY, FUNCTION, isAssignable, isUntyped } from "./type.js";
import { type Typing } from "./typing.js";

/** Finds the functions that code may call out of the analysis's sight, whose parameters and `this` are then open. */
export class Escapes {
  constructor(
    private readonly typing: Typing,
    private readonly calls: Calls,
    private readonly solver: Solver,
  ) {}

  /** It sits in a variable whose type does not lead calls back to it. */
  isHeldUntyped(fn: FunctionInfo): boolean {
    const holder = fn.node!.parent;
    const target =
      holder?.type === "VariableDeclarator"
        ? holder.id
        : holder?.type === "AssignmentExpression"
          ? holder.left
          : undefined;
    const variable = target && variableOf(target);
    return variable !== undefined && variable.type !== fn.type;
  }

  open(fn: FunctionInfo): void {
    if (fn.open || !fn.unit) return;
    fn.open = true;
    for (const parameter of fn.parameters) this.solver.flow(parameter, ANY);
    for (const overrider of fn.overriders) this.open(overrider);
  }

  escape(fn: FunctionInfo): void {
    this.open(fn);
    this.solver.widen(fn.self, ANY);
  }

  private noteBorrowing(node: Expression, fn: FunctionInfo): void {
    const parent = node.parent!;
    if (parent.type === "CallExpression" && /^set(Interval|Timeout)$/.test(runtimeNameOf(parent.callee) ?? "")) {
      fn.unbound ||= parent.arguments[0] === node;
    }
    const holder =
      parent.type === "AssignmentExpression" && parent.left.type === "MemberExpression"
        ? this.typing.typeOf(parent.left.object)
        : undefined;
    fn.borrowed ||=
      fn.unbound ||
      parent.type === "Property" ||
      (holder !== undefined && (holder === ANY || !isAssignable(holder, fn.self.type)));
  }

  /** A function or a class that is handed around can be called from anywhere. */
  visitValue(node: Identifier | MemberExpression): void {
    const info = classOf(node);
    if (!isHandedOn(node) || (info && isReceiver(node) && !isReflection(node.parent as MemberExpression))) return;
    if (info?.constructorFn) this.open(info.constructorFn);
    const type = this.typing.typeOf(node);
    const lent = this.calls.named(lastName(node)).filter((fn) => fn.lent);
    const borrower = lent.length > 0 ? handlerGiven(node)?.object : undefined;
    for (const fn of borrower ? lent : []) {
      this.open(fn);
      this.solver.widen(fn.self, this.typing.typeOf(borrower!));
    }
    if (type.kind === "function" && type.fn) {
      if (type.fn.lent) return;
      this.escape(type.fn);
      this.noteBorrowing(node, type.fn);
      for (const fn of [type.fn, ...type.fn.overriders]) fn.travelsAlone ||= !isAccompanied(node);
    } else if (node.type === "MemberExpression" && (isUntyped(type) || type === FUNCTION)) {
      for (const fn of this.calls.named(lastName(node)).filter((one) => !one.lent)) {
        this.escape(fn);
        fn.travelsAlone ||= !isAccompanied(node);
      }
    }
  }

  visitFunction(node: FunctionExpression): void {
    if (node.fn!.kind !== "function" || isStoredByName(node) || isCallee(node)) return;
    this.escape(node.fn!);
    this.noteBorrowing(node, node.fn!);
  }
}

/** As in `Delegate.create(this, this.tick)`, `this.tick.call(this)` and `{ scope: this, handler: this.tick }`. */
function isAccompanied(method: Identifier | MemberExpression): boolean {
  const owner = method.type === "MemberExpression" ? method.object : undefined;
  const holder = method.parent!.type === "Property" || isReceiver(method) ? method.parent!.parent! : method.parent!;
  const isCall = holder.type === "CallExpression" || holder.type === "NewExpression";
  const others = isCall
    ? holder.arguments
    : holder.type === "ObjectExpression"
      ? holder.properties.map(({ value }) => value)
      : [];
  return others.some((other) => other.type === owner?.type && lastName(other) === lastName(owner));
}

function isReflection(member: MemberExpression): boolean {
  return ["call", "apply"].includes(memberName(member) ?? "");
}

function isStoredByName(node: Expression): boolean {
  const { parent } = node;
  if (parent?.type === "AssignmentExpression")
    return lastName(parent.left) !== undefined && parent.parent!.type === "ExpressionStatement";
  return parent?.type === "VariableDeclarator" || parent?.type === "Property";
}

/** Its value goes somewhere, as opposed to being called, tested or replaced. */
function isHandedOn(node: Expression): boolean {
  const parent = node.parent!;
  if (parent.type === "Identifier") return isHandedOn(parent);
  if (parent.type === "BinaryExpression" || parent.type === "UnaryExpression" || parent.type === "IfStatement")
    return false;
  return !isCallee(node) && !isWritten(node) && !(parent.type === "AssignmentExpression" && parent.implied);
}
