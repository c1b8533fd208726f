/** Gives a type to every variable, field, parameter and result that declares none. */
import type { AssignmentExpression, Expression, MemberExpression, NewExpression, Node } from "../../parse/ast.js";
import type { Calls } from "../calls.js";
import { canDiscover } from "../classes/members.js";
import { childCreatedBy } from "../created-children.js";
import { linkOverrides } from "../classes/overrides.js";
import { getOrCreate } from "../../collections.js";
import type { ClassInfo, FunctionInfo, Member, Slot, Unit } from "../model.js";
import { isWritten, lastName, memberName, propertyName, runtimeNameOf, variableOf } from "../syntax.js";
import { isCreation, receiversOf } from "../timelines/clip-calls.js";
import type { World } from "../world.js";
import { cellOf } from "./arrays.js";
import { Escapes } from "./escapes.js";
import { Solver } from "./solver.js";
import {
  ANY,
  FUNCTION,
  isCallable,
  isPrimitive,
  isUntyped,
  join,
  NOTHING,
  NUMBER,
  STRING,
  type Type,
  VOID,
} from "./type.js";
import { type Call, isGuess, isNumericOperator, type Typing } from "./typing.js";

/** Methods that the runtime provides for every object. */
const UNIVERSAL_METHODS = new Set([
  "watch",
  "unwatch",
  "addProperty",
  "isPropertyEnumerable",
  "__resolve",
  "__proto__",
]);

/** `classes` are those whose members the code of `units` declares. */
export function inferTypes(units: Unit[], classes: ClassInfo[], world: World, typing: Typing, calls: Calls): void {
  new Inference(world, typing, calls, classes).run(units);
}

class Inference {
  private readonly solver = new Solver((node) => this.visit(node));
  /** For a member that nothing assigns, such as a child placed in the IDE: the members that code takes of it. */
  private readonly membersTaken = new Map<Slot, Set<string>>();
  private readonly escapes: Escapes;
  private readonly shapes = new Set<ClassInfo>();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
    private readonly calls: Calls,
    private readonly classes: ClassInfo[],
  ) {
    this.escapes = new Escapes(typing, calls, this.solver);
  }

  run(units: Unit[]): void {
    const { solver, world } = this;
    const functions = units.flatMap((unit) => unit.functions);
    this.typing.solver = solver;
    linkOverrides(this.classes, (from, to) => solver.link(from, to));
    for (const name of this.calls.names) {
      if (world.survey.strings.has(name) || /^on[A-Z]/.test(name))
        for (const fn of this.calls.named(name)) this.escapes.open(fn);
    }
    for (const unit of units) for (const node of unit.nodes) solver.visitNow(node);
    solver.solve();

    for (const member of this.allMembers())
      if (member.slot.type === NOTHING) solver.widen(member.slot, this.guessChild(member));
    solver.solve();
    for (const fn of functions) {
      if (this.escapes.isHeldUntyped(fn)) this.escapes.escape(fn);
      // A library's callers may pass arrays of anything.
      if (!fn.called || (!world.isApplication && !fn.member?.isProtected))
        for (const { type } of fn.parameters) solver.meet(type, ANY);
    }
    for (const fn of functions) for (const slot of fn.parameters) if (slot.type === NOTHING) solver.flow(slot, ANY);
    solver.solve();
    // Settling some slots can bring new members to light, hence the rounds.
    while (this.settleRest(functions)) solver.solve();
    this.typing.solver = undefined;
  }

  private allMembers(): Member[] {
    return [...this.classes, ...this.shapes].flatMap((info) => [...info.members.values(), ...info.statics.values()]);
  }

  private settleRest(functions: FunctionInfo[]): boolean {
    let hasChanged = false;
    const settle = (slot: Slot): void => {
      if (slot.type !== NOTHING || slot.fixed) return;
      this.solver.widen(slot, this.solver.hinted(slot));
      hasChanged = true;
    };
    const members = this.allMembers();
    const bodiless = members.flatMap(
      ({ fn, getter, setter }) => [fn, getter, setter].filter((one) => one?.unit && !one.node) as FunctionInfo[],
    );
    const all = functions.concat(bodiless);
    for (const fn of all) {
      if (fn.result.type !== NOTHING || fn.kind === "get" || fn.unit!.info?.kind === "external") continue;
      if (![fn, ...fn.overriders, ...fn.overridden].some((other) => other.returnsValue))
        this.solver.set(fn.result, VOID);
    }
    this.solver.cells.forEach(settle);
    for (const { slot } of members) settle(slot);
    for (const fn of all) {
      settle(fn.self);
      settle(fn.result);
      fn.parameters.forEach(settle);
      fn.variables.forEach(settle);
    }
    return hasChanged;
  }

  /** A member of a clip that is used only as a text field, or only as a clip, is taken to be one. */
  private guessChild({ slot, owner }: Member): Type {
    const taken = [...(this.membersTaken.get(slot) ?? [])];
    if (taken.length === 0 || slot.sources.size > 0 || !owner.isA("MovieClip")) return NOTHING;
    const fits = ["MovieClip", "TextField"]
      .filter((name) => this.world.classes.builtins.exportNamed(name))
      .map((name) => this.world.classes.builtins.class(name))
      .filter((info) => taken.every((name) => info.find(name)?.api));
    return taken.every((name) => name === "length") ? NOTHING : (fits[0]?.instanceType ?? NOTHING);
  }

  private store(slot: Slot, value: Expression): void {
    slot.sources.add(value);
    if (slot.fixed) {
      if (cellOf(slot.type)) this.solver.meet(slot.type, this.typing.typeOf(value));
      if (isPrimitive(slot.type)) this.solver.hint(this.typing.slotOf(value), slot.type);
      return;
    }
    const type = this.typing.typeOf(value);
    const keepsSignature = value.type === "FunctionExpression" || value.parent!.implied;
    if (type.kind === "function") this.solver.flow(slot, keepsSignature ? type : FUNCTION);
    else this.solver.flow(slot, type.kind === "class" && !isCallable(type) ? ANY : type);
  }

  private visit(node: Node): void {
    const { solver, typing } = this;
    const seen = this.world.lessons?.typeAt(node);
    const holder = seen && typing.slotReadBy(node as Expression);
    if (holder) holder.seen = join(holder.seen, seen);
    switch (node.type) {
      case "Identifier":
        return this.escapes.visitValue(node);
      case "MemberExpression":
        if (isGuess(node)) return;
        this.visitMember(node);
        return this.escapes.visitValue(node);
      case "CallExpression":
      case "NewExpression":
        return this.visitCall(node);
      case "AssignmentExpression":
        return this.visitAssignment(node);
      case "VariableDeclarator":
        if (node.init) this.store(variableOf(node.id)!, node.init);
        else if (node.parent!.parent!.type === "ForInStatement") solver.flow(variableOf(node.id)!, STRING);
        return;
      case "ReturnStatement":
        if (node.argument) this.store(node.within!.result, node.argument);
        return;
      case "BinaryExpression":
        return this.visitOperands(node.operator, node.left, node.right);
      case "UnaryExpression":
        if (node.operator === "-") solver.hint(typing.slotOf(node.argument), NUMBER);
        if (node.operator === "typeof") solver.hint(typing.slotOf(node.argument), ANY);
        return;
      case "UpdateExpression":
        return this.flowInto(node.argument, NUMBER);
      case "ForInStatement":
        if (node.left.type !== "VariableDeclaration") this.flowInto(node.left, STRING);
        return;
      case "ObjectExpression":
        this.shapes.add(node.shape!);
        for (const property of node.properties) {
          this.store(node.shape!.members.get(propertyName(property))!.slot, property.value);
          solver.flow(typing.scopedNames.slotOf(propertyName(property)), typing.typeOf(property.value));
          if (property.value.type === "FunctionExpression")
            solver.flow(property.value.fn!.self, node.shape!.instanceType);
        }
        return;
      case "ArrayExpression":
        for (const element of node.elements) this.store(cellOf(typing.typeOf(node))!, element);
        return;
      case "LogicalExpression":
      case "ConditionalExpression": {
        const [first, second] =
          node.type === "LogicalExpression" ? [node.left, node.right] : [node.consequent, node.alternate];
        return solver.meet(typing.typeOf(first), typing.typeOf(second));
      }
      case "WithStatement":
        if (node.holder) this.store(node.holder, node.object);
        return;
      case "FunctionDeclaration":
        return solver.flow(variableOf(node.id)!, node.fn!.type);
      case "FunctionExpression":
        return this.escapes.visitFunction(node);
    }
  }

  private flowInto(target: Expression, type: Type): void {
    const slot = this.typing.slotOf(target, true);
    if (slot) this.solver.flow(slot, type);
    this.noteStore(target, type);
  }

  /** For the reads that cannot tell which member they mean. */
  private noteStore(target: Expression, type: Type): void {
    const { solver, typing } = this;
    const name = variableOf(target) ? undefined : lastName(target);
    if (name !== undefined) solver.flow(typing.scopedNames.slotOf(name), type);
    if (target.type === "MemberExpression") typing.numbered.store(target.object, name ?? target.property, type, solver);
  }

  private visitOperands(operator: string, left: Expression, right: Expression): void {
    for (const [operand, other] of [
      [left, right],
      [right, left],
    ]) {
      if (operand.type !== "Identifier" && operand.type !== "MemberExpression") continue;
      const isOrdered = /^[<>]=?$/.test(operator) && other.type === "Literal" && typeof other.value === "number";
      const isTested =
        operator === "instanceof" ||
        (operator.includes("=") && other.type === "Literal" && /string|boolean/.test(typeof other.value));
      if (isNumericOperator(operator) || isOrdered) this.solver.hint(this.typing.slotOf(operand), NUMBER);
      else if (isTested) this.solver.hint(this.typing.slotOf(operand), ANY);
    }
  }

  private visitAssignment(node: AssignmentExpression): void {
    const { left, right, operator } = node;
    const slot = this.typing.slotOf(left, true);
    if (operator !== "=") {
      this.visitOperands(operator.slice(0, -1), left, right);
      if (operator === "+=" && this.typing.typeOf(left) === NOTHING && isPrimitive(this.typing.typeOf(right))) {
        this.solver.hint(slot, this.typing.typeOf(right));
      }
      return this.flowInto(left, this.typing.typeOf(node));
    }
    this.noteStore(left, this.typing.typeOf(right));
    if (slot) this.store(slot, right);
    const value = right.type === "FunctionExpression" || node.implied ? this.typing.typeOf(right) : NOTHING;
    if (value.kind !== "function" || !value.fn || left.type !== "MemberExpression") return;
    if (!value.fn.lent)
      this.solver.widen(
        value.fn.self,
        runtimeNameOf(left.object) === "_global" ? ANY : this.typing.typeOf(left.object),
      );
    const replaced = this.typing.memberOf(left)?.fn;
    if (!replaced) return;
    // The player calls a handler with what the built-in's declaration says.
    value.fn.parameters.forEach((parameter, i) => {
      const given = replaced.unit ? undefined : replaced.parameters[i]?.type;
      if (!given || parameter.fixed || isUntyped(given) || given.kind === "instance") return;
      this.solver.widen(parameter, given);
      parameter.fixed = true;
    });
    this.escapes.open(value.fn);
  }

  private visitCall(node: Call): void {
    const { targets, args } = this.calls.of(node);
    const named = this.typing.calleeOf(node);
    for (const fn of named && !named.unit && args === node.arguments ? [named, ...targets] : targets) {
      fn.called = true;
      for (let i = 0; i < args.length && i < fn.parameters.length; i++) this.store(fn.parameters[i], args[i]);
    }
    // Code that constructs or calls a value needs it untyped, unless it is known to be fit for that.
    const type = this.typing.typeOf(node.callee);
    if (node.type === "NewExpression" && named?.kind === "function") this.solver.widen(named.self, ANY);
    if (named?.member?.api && node.callee.type === "MemberExpression")
      this.visitArrayMethod(named.name, node.callee.object, node.arguments);
    if (!named?.unit) this.visitCreation(node);
    for (const clip of isCreation(node) ? receiversOf(node) : [])
      this.world.parents.noteAttachment(node, this.typing.typeOf(clip), ({ slot }, type) =>
        this.solver.widen(slot, type),
      );
    if (node.type === "NewExpression" && node.arguments.length === 1) this.visitNewArray(node);
    if (!isCallable(type)) this.solver.hint(this.typing.slotOf(node.callee), ANY);
  }

  /** The one argument of `new Array` is an element, unless it is a number. */
  private visitNewArray(node: NewExpression): void {
    const [cell, type] = [cellOf(this.typing.typeOf(node)), this.typing.typeOf(node.arguments[0])];
    if (cell && type !== NUMBER && type !== ANY && type !== NOTHING) this.store(cell, node.arguments[0]);
  }

  private visitCreation(node: Call): void {
    const child = childCreatedBy(node);
    if (child?.key) this.typing.numbered.store(child.parent, child.key, this.typing.typeOf(node), this.solver, true);
    if (child?.name) this.solver.flow(this.typing.scopedNames.slotOf(child.name), this.typing.typeOf(node));
    const parent = child?.name ? this.typing.typeOf(child.parent) : undefined;
    if (parent?.kind !== "instance" || !parent.of.discovers || !this.world.survey.isNamed(child!.name!)) return;
    const name = child!.name!;
    const member = canDiscover(parent.of, name, false) ? parent.of.discover(name) : parent.of.find(name);
    if (member?.kind === "field") this.store(member.slot, node);
  }

  private visitArrayMethod(name: string, array: Expression, args: Expression[]): void {
    const type = this.typing.typeOf(array);
    const cell = cellOf(type);
    if (!cell || !["push", "unshift", "splice", "concat"].includes(name)) return;
    for (const added of args.slice(name === "splice" ? 2 : 0)) {
      if (name === "concat" && this.typing.typeOf(added).kind === "array")
        this.solver.meet(type, this.typing.typeOf(added));
      else this.store(cell, added);
    }
  }

  private visitMember(node: MemberExpression): void {
    const receiver = this.typing.typeOf(node.object);
    const slot = this.typing.slotOf(node.object);
    const name = node.computed ? undefined : memberName(node)!;
    // An array that is used as a table may hold anything.
    if (node.computed && isWritten(node) && this.typing.typeOf(node.property) === STRING)
      this.solver.meet(receiver, ANY);
    if (slot && !slot.fixed) {
      if (name !== "toString") this.solver.hint(slot, ANY);
      if (receiver === NOTHING) getOrCreate(this.membersTaken, slot, () => new Set()).add(name ?? "");
    }
    if (receiver.kind === "instance" && receiver.of.kind === "shape") {
      const member = name === undefined ? undefined : receiver.of.members.get(name);
      if (!member?.initialised || (node.parent!.type === "UnaryExpression" && isWritten(node)))
        receiver.of.dynamic = true;
    } else if (slot && !slot.fixed && this.needsUntyped(node, receiver, name)) {
      this.solver.widen(slot, ANY);
    }
  }

  /** Better an untyped variable than a cast at each use. */
  private needsUntyped(node: MemberExpression, receiver: Type, name: string | undefined): boolean {
    const holder = this.typing.holderOf(receiver);
    if (!holder || isPrimitive(receiver) || (holder.info.isDynamic && !holder.isStatic)) return false;
    if (name === undefined) return receiver.kind !== "array" || this.typing.typeOf(node.property) === STRING;
    return name !== "prototype" && !UNIVERSAL_METHODS.has(name) && !this.typing.memberOf(node);
  }
}
