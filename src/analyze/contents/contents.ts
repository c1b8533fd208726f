/**
 * What each expression may be at run time. Types say what TypeScript is told, and may be wrong: Flash checks none, and
 * any object can be reached through an untyped reference. This follows every value, in no order, to where it can go.
 */
import { getOrCreate } from "../../collections.js";
import type { Expression, Identifier, MemberExpression, Node } from "../../parse/ast.js";
import type { Calls } from "../calls.js";
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import type { ClassInfo, Member, Unit } from "../model.js";
import {
  classOf,
  isCallee,
  isMemberNamed,
  isReceiver,
  isWritten,
  memberName,
  propertyName,
  variableOf,
} from "../syntax.js";
import { ANY, NUMBER, STRING } from "../types/type.js";
import type { Typing } from "../types/typing.js";
import type { World } from "../world.js";
import { Cell, Kind, PRIMITIVES, STRINGS } from "./cell.js";
import { Invocations } from "./invocations.js";
import { Keys } from "./keys.js";
import { Places } from "./places.js";

const HOST_CLASSES: [kinds: number, name: string][] = [
  [Kind.number, "Number"],
  [Kind.boolean, "Boolean"],
  [STRINGS, "String"],
  [Kind.array, "Array"],
  [Kind.function | Kind.class, "Function"],
];

export class Contents {
  readonly places: Places;
  readonly keys: Keys;
  private readonly invocations: Invocations;
  private readonly sent: [target: MemberExpression, value: Cell][] = [];
  /** Reads that wait until every member is known. */
  private unread?: [receiver: Cell, follow: () => void][];
  /** The classes that code uses other than to read a member or to construct. */
  private readonly handedOn = new Set<ClassInfo | undefined>();
  private readonly cells = new Map<object, Cell>();

  constructor(
    readonly world: World,
    readonly typing: Typing,
    calls: Calls,
  ) {
    this.places = new Places(world);
    this.keys = new Keys(this);
    this.invocations = new Invocations(this, calls);
    this.places.declareStage();
  }

  add(units: Unit[], holders: ClassInfo[]): void {
    const unread: typeof this.unread = (this.unread = []);
    for (const info of holders) this.places.declare(info);
    for (const node of units.flatMap(({ names }) => names)) {
      const isByName = isCallee(node) || (isReceiver(node) && !isWritten(node.parent!));
      if (!isByName) this.handedOn.add(classOf(node));
    }
    for (const unit of units) for (const node of unit.nodes) this.visit(node);
    this.unread = undefined;
    for (const [receiver, follow] of unread) receiver.watch(follow);
    for (const [receiver, follow] of unread) if (receiver.kinds === 0) follow();
    for (const [target, value] of this.sent.splice(0))
      this.send(this.of(target.object), memberName(target)!, value, this.typing.memberOf(target) !== undefined);
    this.keys.resolve();
    this.invocations.resolve();
  }

  of(node: Expression): Cell {
    switch (node.type) {
      case "Identifier":
        return this.ofName(node);
      case "AssignmentExpression":
        return node.operator === "=" ? this.of(node.right) : this.remembered(node);
      case "SequenceExpression":
        return this.of(node.expressions.at(-1)!);
      case "ThisExpression": {
        const type = this.typing.typeOf(node);
        return type === ANY ? getOrCreate(this.cells, ANY, Cell.ofAnyObject) : this.places.ofType(type);
      }
      case "Literal":
        return typeof node.value === "string" ? this.remembered(node) : this.places.ofType(this.typing.typeOf(node));
      case "FunctionExpression":
      case "UnaryExpression":
      case "UpdateExpression":
      case "Super":
        return this.places.ofType(this.typing.typeOf(node));
      default:
        return this.remembered(node);
    }
  }

  /** The `new` expressions that make an instance of the class or of an heir. */
  constructions(info: ClassInfo): Expression[] {
    return this.invocations.constructions.get(info) ?? [];
  }

  /** The classes, JavaScript's too, of which the cell may hold an instance. */
  classesIn(cell: Cell): ClassInfo[] {
    const { builtins } = this.world.classes;
    return [...HOST_CLASSES.flatMap(([kinds, name]) => (cell.has(kinds) ? builtins.class(name) : [])), ...cell.classes];
  }

  /** Whether the receiver may turn out to be something that has no such member, whatever its type says. */
  mayLack(receiver: Expression, member: Member): boolean {
    const { name, owner, isStatic } = member;
    if (isStatic || receiver.type === "ThisExpression" || receiver.narrowedType || owner.name === "Object")
      return false;
    const cell = this.of(receiver);
    const lacks = (found: Member | undefined): boolean =>
      !found || (found !== member && found.discovered && !found.initialised);
    return cell.has(Kind.unseen) || cell.hasOtherClasses || this.classesIn(cell).some((info) => lacks(info.find(name)));
  }

  /** What the player's own member of this name gives, on whatever the receiver turns out to be. */
  ofBuiltIn(receiver: Expression, name: string, pick: (member: Member) => Cell | undefined): Cell {
    const [holder, result, met] = [this.of(receiver), new Cell(), new Set<Member>()];
    holder.watch(() => {
      const vague = holder.hasOtherClasses || holder.has(Kind.unseen) || holder.classes.length === 0;
      for (const info of [...this.classesIn(holder), ...(vague ? [this.world.timelines.anyClip] : [])]) {
        const member = info.find(name);
        const cell = member?.api && !met.has(member) && met.add(member) && pick(member);
        if (cell) result.admit(cell);
      }
    });
    return result;
  }

  store(target: Expression, value: Cell): void {
    const ref = target.type === "Identifier" ? target.ref : undefined;
    if (ref?.kind === "local") this.places.ofSlot(ref.variable).admit(value);
    if (ref?.kind === "scoped") for (const place of this.placesOf(target as Identifier)) this.store(place, value);
    if (target.type !== "MemberExpression") return;
    if (target.computed) return this.keys.write(this.of(target.object), target.property, value);
    const member = this.typing.memberOf(target);
    if (member) this.places.assigned.add(member);
    // The type of the receiver may be wrong.
    if (member) this.places.ofMember(member).admit(value);
    else this.places.named(memberName(target)!).all.admit(value);
    if (!member || (target.object.type !== "ThisExpression" && !member.isStatic)) this.sent.push([target, value]);
  }

  /** Stores in the members of whatever the receiver turns out to be. */
  send(receiver: Cell, name: string, value: Cell, isTyped = false): void {
    const reached = new Set<Cell>();
    const reach = (cell: Cell): unknown => reached.has(cell) || reached.add(cell.admit(value));
    const { blind } = this.places.named(name);
    if (receiver.kinds === 0 && !isTyped) reach(blind);
    receiver.watch(() => {
      if (!isTyped && receiver.isVague) reach(blind);
      else for (const info of this.classesIn(receiver)) reach(this.places.sentTo(info, name));
    });
  }

  private visit(node: Node): void {
    const { places } = this;
    switch (node.type) {
      case "AssignmentExpression":
        return this.store(node.left, this.of(node));
      case "UpdateExpression":
        return this.store(node.argument, places.ofType(NUMBER));
      case "VariableDeclarator":
        return node.init ? this.store(node.id, this.of(node.init)) : undefined;
      case "FunctionDeclaration":
        return this.store(node.id, places.ofFunction(node.fn!));
      case "ForInStatement": {
        const target = node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left;
        return this.store(target, places.ofKinds(Kind.key));
      }
      case "CatchClause":
        return node.caughtType === ANY ? this.store(node.param, places.ofKinds(Kind.unseen)) : undefined;
      case "ReturnStatement":
        return void (node.argument && places.ofSlot(node.within!.result).admit(this.of(node.argument)));
      case "WithStatement":
        return void (node.holder && places.ofSlot(node.holder).admit(this.of(node.object)));
      case "MemberExpression":
      case "CallExpression":
      case "NewExpression":
      case "ObjectExpression":
        return void this.of(node);
    }
  }

  private placesOf(node: Identifier): Expression[] {
    const meant = this.typing.meaningOf(node);
    return meant || node.ref?.kind !== "scoped" ? [meant!] : [...node.ref.candidates, node.ref.fallback];
  }

  private ofName(node: Identifier): Cell {
    const ref = node.ref!;
    const variable = variableOf(node);
    if (variable) return this.places.ofSlot(variable);
    if (ref.kind === "scoped") return this.remembered(node);
    if (ref.kind === "arguments") return this.invocations.argumentsOf(ref.fn);
    if (ref.kind === "callee") return this.places.ofFunction(ref.fn);
    return ref.kind === "class" ? this.places.ofKinds(Kind.class) : this.places.ofType(this.typing.typeOf(node));
  }

  private remembered(node: Expression): Cell {
    return getOrCreate(this.cells, node, () => this.make(node));
  }

  private make(node: Expression): Cell {
    switch (node.type) {
      case "Identifier":
        return Cell.joining(this.placesOf(node).map((place) => this.of(place)));
      case "Literal":
        return new Cell(Kind.text, node);
      case "MemberExpression":
        return node.computed ? this.keys.read(this.of(node.object), node.property) : this.ofMember(node);
      case "CallExpression":
      case "NewExpression":
        return this.invocations.resultOf(node);
      case "AssignmentExpression":
      case "BinaryExpression":
        return /^(\+=?|add)$/.test(node.operator) ? this.ofSum(node) : this.places.ofType(this.typing.typeOf(node));
      case "LogicalExpression":
        return Cell.joining([
          this.of(node.right),
          node.operator === "||" ? this.of(node.left) : this.ofFalse(node.left),
        ]);
      case "ConditionalExpression":
        return Cell.joining([this.of(node.consequent), this.of(node.alternate)]);
      case "ArrayExpression": {
        const array = new Cell(Kind.array);
        for (const element of node.elements) array.elements.admit(this.of(element));
        return array;
      }
      case "ObjectExpression":
        for (const property of node.properties)
          this.places.ofMember(node.shape!.members.get(propertyName(property))!).admit(this.of(property.value));
        return Cell.ofInstances(node.shape!, node);
      default:
        return this.places.ofKinds(Kind.unseen);
    }
  }

  /** What a value can be where it is false. */
  private ofFalse(node: Expression): Cell {
    const [value, falsy] = [this.of(node), new Cell()];
    value.watch(() => falsy.admit(this.places.ofKinds(value.kinds & (PRIMITIVES | Kind.unseen))));
    return falsy;
  }

  private ofSum(node: Expression & { left: Expression; right: Expression }): Cell {
    const text = new Cell(Kind.text, node);
    if (this.typing.typeOf(node) === STRING) return text;
    const sum = new Cell().admit(this.places.ofType(NUMBER));
    for (const operand of [this.of(node.left), this.of(node.right)]) {
      if (operand !== this.places.ofType(NUMBER))
        operand.watch(() => operand.has(STRINGS) && !sum.has(Kind.text) && sum.admit(text));
    }
    return sum;
  }

  /** A static such as `Math.max`, which no code assigns by name, of a class that no untyped reference can lead to. */
  private isOutOfReach(node: MemberExpression): boolean {
    const info = classOf(node.object);
    return info !== undefined && !this.world.looksUpClasses && !this.handedOn.has(info);
  }

  /** The member of whatever the receiver turns out to be. */
  private ofUntypedMember(node: MemberExpression, name: string): Cell {
    const { blind, all, members } = this.places.named(name);
    if (all.kinds === 0 && members.size === 0 && !this.world.survey.assignedMembers.has(name)) return all;
    const [receiver, cell, reached] = [this.of(node.object), new Cell().admit(blind), new Set<Cell>()];
    const reach = (source: Cell): unknown => reached.has(source) || (reached.add(source) && cell.admit(source));
    const follow = (): void => {
      if (receiver.isVague || receiver.has(Kind.function)) return void reach(all);
      for (const info of this.classesIn(receiver)) reach(this.places.sentTo(info, name));
      for (const member of this.places.membersNamed(name, receiver)) reach(this.places.ofMember(member));
    };
    if (this.unread) this.unread.push([receiver, follow]);
    else reach(all);
    return cell;
  }

  private ofMember(node: MemberExpression): Cell {
    const { places, typing } = this;
    const { survey, timelines } = this.world;
    const name = memberName(node)!;
    const member = typing.memberOf(node);
    if (name === "prototype" || name === "__proto__") {
      const type = typing.typeOf(node);
      return type.kind === "instance" ? places.ofType(type) : Cell.ofAnyObject();
    }
    if (/^(__)?constructor(__)?$/.test(name)) return places.ofKinds(Kind.class | Kind.function);
    if (name === "_parent" && member?.discovered) return places.ofType(member.slot.type);
    if (member?.api) {
      // What is stored in `_x` or `text` comes back converted.
      const isStored = member.kind === "method" || member.slot.type === ANY || member.slot.type.kind === "function";
      const own = places.ofType(member.slot.type);
      return isStored && !this.isOutOfReach(node) ? Cell.joining([own, places.ofMember(member)]) : own;
    }
    if (isMemberNamed(node.object, "attributes")) return places.ofType(STRING);
    const stored = member ? places.ofMember(member) : this.ofUntypedMember(node, name);
    if (!member && BUILTIN_MEMBER_NAMES.has(name))
      return this.ofBuiltIn(node.object, name, ({ slot }) => places.ofType(slot.type)).admit(stored);
    // No code gives it a value, so it is loaded or it is not there.
    const isLoaded = !survey.assignedMembers.has(name) && !timelines.hasOnStage(name) && !member?.slot.fixed;
    const isGiven =
      isCallee(node) || stored.kinds !== 0 || (member && survey.timelineNames.get(member.owner)?.has(name));
    return isLoaded && !isGiven && survey.runTimeNames.loads ? Cell.joining([stored, places.ofType(STRING)]) : stored;
  }
}
