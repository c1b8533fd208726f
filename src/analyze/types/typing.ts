import type { CallExpression, Expression, Identifier, MemberExpression, NewExpression } from "../../parse/ast.js";
import type { Reference } from "../bound.js";
import { typeOfInstance } from "../classes/class-index.js";
import { isHostClass } from "../classes/builtins.js";
import { canDiscover } from "../classes/members.js";
import { childCreatedBy } from "../created-children.js";
import type { ClassInfo, FunctionInfo, Member, Slot } from "../model.js";
import { isCallee, isScriptTimeline, lastName, memberName, runtimeNameOf, stringValue } from "../syntax.js";
import type { World } from "../world.js";
import { cellOf, newArrayType } from "./arrays.js";
import { NumberedMembers } from "./numbered-members.js";
import { RUNTIME_METHODS } from "./runtime-methods.js";
import { cannotHave, ScopedNames } from "./scoped-names.js";
import { Solver } from "./solver.js";
import { ANY, ARRAY, BOOLEAN, FUNCTION, isAssignable, MIXED, NOTHING, NUMBER, STRING, type Type } from "./type.js";

export type Call = CallExpression | NewExpression;

/** Where the members of a type are declared. */
export interface Holder {
  info: ClassInfo;
  isStatic: boolean;
}

const HOST_CLASSES = { number: "Number", string: "String", boolean: "Boolean", array: "Array", function: "Function" };
const NUMERIC_OPERATORS = new Set(["-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"]);

export function isNumericOperator(operator: string): boolean {
  return NUMERIC_OPERATORS.has(operator);
}

/** The type of each expression, as TypeScript will see it or narrower. */
export class Typing {
  /** Set while inference runs: it is told of each inferred slot that an answer rests on. */
  solver?: Solver;
  readonly numbered: NumberedMembers;
  readonly scopedNames: ScopedNames;

  constructor(private readonly world: World) {
    this.numbered = new NumberedMembers(world, this);
    this.scopedNames = new ScopedNames(world);
  }

  typeOf(node: Expression): Type {
    return this.solver ? this.compute(node) : (node.knownType ??= node.narrowedType ?? this.compute(node));
  }

  holderOf(type: Type): Holder | undefined {
    if (type.kind === "instance" || type.kind === "class") return { info: type.of, isStatic: type.kind === "class" };
    const name = HOST_CLASSES[type.kind as keyof typeof HOST_CLASSES];
    return name ? { info: this.world.classes.builtins.class(name), isStatic: false } : undefined;
  }

  memberOf(node: MemberExpression): Member | undefined {
    if (node.computed) return undefined;
    if (this.solver) return this.lookUp(node);
    if (node.found === undefined) node.found = this.lookUp(node) ?? null;
    return node.found ?? undefined;
  }

  private lookUp(node: MemberExpression): Member | undefined {
    const holder = this.holderOf(this.typeOf(node.object));
    if (!holder) return undefined;
    const name = (node.property as Identifier).name;
    const { info, isStatic } = holder;
    const { builtins } = this.world.classes;
    const found =
      (name === "_parent" && !isStatic ? this.world.parents.memberFor(info) : undefined) ??
      info.find(name, isStatic) ??
      (isStatic ? builtins.class("Function").find(name) : undefined) ??
      builtins.class("Object").find(name);
    if (found || !this.solver || !info.discovers || isGuess(node) || node.object.type === "Super") return found;
    return canDiscover(info, name, isStatic) ? info.discover(name, isStatic) : undefined;
  }

  /** The slot that an expression reads, or with `forWriting` the one that assigning to it fills. */
  slotOf(node: Expression, forWriting = false): Slot | undefined {
    if (node.type === "MemberExpression" && node.computed) return cellOf(this.typeOf(node.object));
    if (node.type === "MemberExpression")
      return forWriting ? this.memberOf(node)?.writeSlot : this.memberOf(node)?.slot;
    if (node.type === "ThisExpression") return node.within!.host.self;
    if (node.type !== "Identifier") return undefined;
    if (node.ref?.kind === "local") return node.ref.variable;
    const meant = node.ref?.kind === "scoped" && (this.meaningOf(node) ?? (forWriting && node.ref.fallback));
    return meant ? this.slotOf(meant, forWriting) : undefined;
  }

  /** As `slotOf`, and for a call the result of its function. */
  slotReadBy(node: Expression): Slot | undefined {
    return node.type === "CallExpression" ? this.calleeOf(node)?.result : this.slotOf(node);
  }

  /** What a name inside `with` refers to, where the types settle that. */
  meaningOf(node: Identifier): Expression | undefined {
    if (node.ref?.kind !== "scoped") return node;
    if (this.solver) return this.settle(node, node.ref);
    if (node.meaning === undefined) node.meaning = this.settle(node, node.ref) ?? null;
    return node.meaning ?? undefined;
  }

  private settle(node: Identifier, { candidates, fallback }: Reference & { kind: "scoped" }): Expression | undefined {
    if (this.world.options.exact) return undefined;
    for (const candidate of candidates) {
      const receiver = this.typeOf(candidate.object);
      const isRootTwice = runtimeNameOf(candidate.object) === "_root" && candidate === candidates.at(-1);
      if (isRootTwice && fallback.type === "MemberExpression" && this.isSurelyRoot(fallback.object)) break;
      if (receiver.kind === "instance" && cannotHave(receiver.of, node.name, this.world)) continue;
      const member = this.memberOf(candidate);
      if (member && (member.api ? !member.api.optional || member.kind !== "method" : member.initialised))
        return candidate;
      const holder = this.holderOf(receiver);
      const isClosed = holder && !holder.info.isDynamic && !holder.info.discovers && holder.info.heirs.length === 0;
      if (member || !isClosed || this.world.survey.sentNames.has(node.name)) return undefined;
    }
    return fallback;
  }

  private isSurelyRoot(node: Expression): boolean {
    const isOfRoot = isScriptTimeline(node) && node.within!.unit!.timeline === this.world.timelines.root;
    return isOfRoot || runtimeNameOf(node) === "_root";
  }

  /** The function that a call names, where the callee's type tells. Overriders may run in its place. */
  calleeOf(node: Call): FunctionInfo | undefined {
    const { callee } = node;
    if (callee.type === "Super")
      return node.within!.host.kind === "constructor" ? node.within!.unit!.info!.base?.constructorFn : undefined;
    const type = this.typeOf(callee);
    if (type.kind === "class") return node.type === "NewExpression" ? type.of.constructorFn : undefined;
    return type.kind === "function" ? type.fn : undefined;
  }

  /** Whether calling this member means one of `RUNTIME_METHODS`, and no method of the program's own. */
  usesRuntimeMethod(callee: MemberExpression): boolean {
    const name = memberName(callee) ?? "";
    if (!RUNTIME_METHODS.has(name) || callee.computed) return false;
    const member = this.memberOf(callee);
    if (member) return member.api !== undefined && isHostClass(member.owner);
    return name === "toString" || !this.world.survey.assignedMembers.has(name);
  }

  private read(slot: Slot): Type {
    if (!slot.fixed) this.solver?.noteRead(slot);
    return slot.type;
  }

  /** Of a slot that no declaration stands for, so that its functions have no one signature. */
  private readSettled(slot: Slot): Type {
    const type = this.read(slot);
    return type.kind === "function" || type.kind === "class" || (type === NOTHING && !this.solver) ? ANY : type;
  }

  private elementOf(type: Type): Type {
    if (type.kind !== "array") return ANY;
    return type.cell && this.solver ? this.read(type.cell) : type.element;
  }

  private compute(node: Expression): Type {
    switch (node.type) {
      case "Identifier":
        return this.typeOfName(node);
      case "Literal":
        return node.value === null
          ? NOTHING
          : typeof node.value === "string"
            ? STRING
            : typeof node.value === "number"
              ? NUMBER
              : BOOLEAN;
      case "ThisExpression":
        return this.read(node.within!.host.self);
      case "Super": {
        const { host } = node.within!;
        const base = host.kind === "function" ? undefined : host.unit!.info!.base;
        return !base ? ANY : host.member?.isStatic ? base.classType : base.instanceType;
      }
      case "MemberExpression":
        return this.typeOfMember(node);
      case "CallExpression":
        return this.typeOfCall(node);
      case "NewExpression":
        return this.typeOfNew(node);
      case "AssignmentExpression": {
        if (node.operator !== "=") return node.operator === "+=" ? this.typeOfSum(node.left, node.right) : NUMBER;
        const value = this.typeOf(node.right);
        return this.solver || isAssignable(value, this.typeOf(node.left)) ? value : this.typeOf(node.left);
      }
      case "BinaryExpression":
        if (node.operator === "+") return this.typeOfSum(node.left, node.right);
        return node.operator === "add" ? STRING : isNumericOperator(node.operator) ? NUMBER : BOOLEAN;
      case "LogicalExpression":
        // The variables of a `tellTarget` are those of `_root` only where it fails.
        if (node.implied) return this.typeOf(node.left);
        return node.operator === "&&" ? this.typeOf(node.right) : this.typeOfEither(node.left, node.right);
      case "ConditionalExpression":
        return this.typeOfEither(node.consequent, node.alternate);
      case "UnaryExpression":
        if (node.operator === "!" || node.operator === "delete") return BOOLEAN;
        return node.operator === "typeof" ? STRING : node.operator === "void" ? NOTHING : NUMBER;
      case "UpdateExpression":
        return NUMBER;
      case "SequenceExpression":
        return this.typeOf(node.expressions.at(-1)!);
      case "ArrayExpression":
        return (node.arrayType ??= newArrayType());
      case "ObjectExpression":
        return node.shape!.instanceType;
      case "FunctionExpression":
        return node.fn!.type;
      default:
        return ANY;
    }
  }

  private typeOfName(node: Identifier): Type {
    const ref = node.ref!;
    const { classes, timelines } = this.world;
    switch (ref.kind) {
      case "local":
        return this.read(ref.variable);
      case "class":
        return ref.info.kind === "external" ? ANY : ref.info.classType;
      case "runtime":
        if (ref.name === "_root") return timelines.root.instanceType;
        return ref.name === "_global"
          ? timelines.globals.instanceType
          : (classes.builtins.function(ref.name)?.type ?? ANY);
      case "constant":
        return node.name === "undefined" ? NOTHING : NUMBER;
      case "arguments":
        return ARRAY;
      case "callee":
        return FUNCTION;
      case "scoped": {
        const meant = this.meaningOf(node);
        if (meant) return this.typeOf(meant);
        if (this.solver && ref.candidates.some(({ object }) => this.typeOf(object) === NOTHING)) return NOTHING;
        if (isCallee(node) || this.world.options.exact) return ANY;
        if (this.solver) this.scopedNames.link(node, [...ref.candidates, ref.fallback], this, this.solver);
        return this.readSettled(this.scopedNames.slotOf(node.name));
      }
    }
  }

  private typeOfMember(node: MemberExpression): Type {
    const receiver = this.typeOf(node.object);
    if (receiver === NOTHING && this.solver) return NOTHING;
    if (node.computed) {
      const key = this.typeOf(node.property);
      if (key === NOTHING && this.solver) return NOTHING;
      const numbered = this.world.options.exact ? undefined : this.numbered.slotOf(node, this.solver);
      if (numbered) return this.readSettled(numbered);
      return key === STRING ? ANY : this.elementOf(receiver);
    }
    if (receiver.kind === "class" && memberName(node) === "prototype") {
      const instance = typeOfInstance(receiver.of);
      return instance === ANY || receiver.of.kind === "interface" ? MIXED : instance;
    }
    const member = this.memberOf(node);
    return member ? this.read(member.slot) : ANY;
  }

  private typeOfCall(node: CallExpression): Type {
    if (node.castTo) return node.castTo;
    const { callee } = node;
    if (callee.type === "Super") return ANY;
    const fn = this.calleeOf(node);
    if (!fn && callee.type === "MemberExpression" && this.typeOf(callee) === ANY && this.usesRuntimeMethod(callee)) {
      return RUNTIME_METHODS.get(memberName(callee)!)!;
    }
    if (!fn) return this.solver && this.typeOf(callee) === NOTHING ? NOTHING : (this.typeOfBlindCall(node) ?? ANY);
    const target = runtimeNameOf(callee) === "findTarget" ? this.typeOf(node.arguments[1]) : undefined;
    if (target === NOTHING && this.solver) return NOTHING;
    if (target?.kind === "instance" && target.of.isA("MovieClip") && !this.world.options.exact) return target;
    const special =
      callee.type === "MemberExpression" && fn.member?.api && this.typeOfBuiltinCall(node, callee, fn.member);
    return special || this.read(fn.result);
  }

  /** Only a clip or a text field has such a method, whatever the receiver's type says. */
  private typeOfBlindCall(node: CallExpression): Type | undefined {
    const { classes, survey, options } = this.world;
    const { callee } = node;
    const name = lastName(callee) ?? "";
    const owner = childCreatedBy(node) ? "MovieClip" : /^get(New)?TextFormat$/.test(name) && "TextField";
    if (!owner || callee.type !== "MemberExpression" || survey.assignedMembers.has(name) || options.exact)
      return undefined;
    const method = classes.builtins.class(owner).find(name)!;
    return this.typeOfBuiltinCall(node, callee, method) ?? method.fn!.result.type;
  }

  /** Results that depend on the receiver or on an argument. */
  private typeOfBuiltinCall(
    node: CallExpression,
    callee: MemberExpression,
    { name, owner, fn }: Member,
  ): Type | undefined {
    if (name === "createEmptyMovieClip") return this.world.timelines.emptyClips.get(node)?.instanceType;
    if (name === "attachMovie") return this.world.timelines.typeOfLinkage(stringValue(node.arguments[0]) ?? "");
    if (owner.name !== "Array" && owner.name !== "Function") return undefined;
    const receiver = this.typeOf(callee.object);
    if (name === "bind") return receiver.kind === "function" ? receiver : undefined;
    if (receiver.kind !== "array") return undefined;
    return name === "pop" || name === "shift"
      ? this.elementOf(receiver)
      : fn!.result.type === ARRAY
        ? receiver
        : undefined;
  }

  private typeOfNew(node: NewExpression): Type {
    if (
      node.callee.type === "Identifier" &&
      node.callee.ref?.kind === "class" &&
      node.callee.ref.info.kind === "external"
    ) {
      return node.callee.ref.info.instanceType;
    }
    const callee = this.typeOf(node.callee);
    if (callee.kind !== "class") return callee === NOTHING && this.solver ? NOTHING : ANY;
    if (!callee.of.constructorFn) return ANY;
    const instance = typeOfInstance(callee.of);
    if (instance === ARRAY) return (node.arrayType ??= newArrayType());
    return instance.kind === "instance" ? instance : MIXED;
  }

  private typeOfSum(left: Expression, right: Expression): Type {
    const [a, b] = [this.typeOf(left), this.typeOf(right)];
    if (a === STRING || b === STRING) return STRING;
    if (this.solver && (a === NOTHING || b === NOTHING)) return NOTHING;
    const isNumeric = (type: Type): boolean => type === NUMBER || type === BOOLEAN || type === NOTHING;
    return isNumeric(a) && isNumeric(b) ? NUMBER : ANY;
  }

  private typeOfEither(left: Expression, right: Expression): Type {
    const [a, b] = [this.typeOf(left), this.typeOf(right)];
    if (a === ANY || b === ANY) return ANY;
    if (a === NOTHING || b === NOTHING || a === b) return a === NOTHING ? b : a;
    if (a.kind === "function" && b.kind === "function") return FUNCTION;
    if (a.kind === "array" && b.kind === "array" && this.solver) return a;
    return isAssignable(a, b) ? b : isAssignable(b, a) ? a : MIXED;
  }
}

/** One of the places where a name inside `with` may turn out to live. */
export function isGuess(node: Expression): boolean {
  const { parent } = node;
  return parent?.type === "Identifier" && parent.ref?.kind === "scoped" && parent.ref.fallback !== node;
}
