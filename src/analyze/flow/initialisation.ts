/** Finds the fields and timeline variables that are assigned before any code can read them. */
import type { Expression, MemberExpression, Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { forEachChild } from "../../parse/walk.js";
import type { Calls } from "../calls.js";
import type { ClassInfo, FunctionInfo, Member, Unit } from "../model.js";
import { classOf, isLoop, isMemberNamed, isNullish, runtimeNameOf, variableOf } from "../syntax.js";
import type { Call, Typing } from "../types/typing.js";
import type { World } from "../world.js";
import type { Flow } from "./context.js";
import { findSetUpFields } from "./init-methods.js";

export function findInitialised(units: Unit[], flow: Flow): void {
  const { world, typing, calls } = flow;
  const classes = units.flatMap(({ info }) => (info?.kind === "class" ? info : []));
  const ready = new Map(classes.map((info) => [info, new StartUp(typing, calls, info).run(info.constructorFn!)]));
  for (const info of classes) {
    const family = [info, ...info.descendants()];
    for (const member of info.members.values()) {
      member.initialised ||= family.every((heir) => ready.get(heir)?.has(heir.find(member.name)!));
    }
    for (const { left } of info.unit!.fieldValues.values()) {
      const member = left.type === "MemberExpression" ? typing.memberOf(left) : undefined;
      if (member?.owner === info) member.initialised = true;
    }
  }
  findSetUpFields(units, flow, (info, method) => new StartUp(typing, calls, info).run(method));
  for (const unit of units) {
    for (const entry of unit.entries) {
      const { handler } = entry;
      if (handler && !(handler.events.length === 1 && handler.events[0].name === "load")) continue;
      for (const member of new StartUp(typing, calls).run(entry.fn)) {
        if (member.owner === unit.timeline) member.assignedBy.push(entry);
        if (!handler && runsFirst(unit, member, world)) member.initialisedBy = unit;
      }
    }
  }
}

function runsFirst(unit: Unit, member: Member, world: World): boolean {
  const { role } = unit.script!;
  return (
    !member.initialisedBy &&
    (role.kind !== "frame" || role.frame === 1 || world.units.every((other) => other === unit || !reads(other, member)))
  );
}

function reads(unit: Unit, { name }: Member): boolean {
  return unit.accesses.some((node) => isMemberNamed(node, name));
}

/** Whether code in `reader` can only run once the script that initialises the member has. */
export function isInitialisedFor(member: Member, reader: Unit, world: World): boolean {
  const writer = member.initialisedBy;
  if (member.initialised || writer === reader) return true;
  if (!writer) return false;
  const isOnlyScript = world.units.length === world.classes.units.length + 1;
  if (isOnlyScript) return true;
  const [written, read] = [writer.script!.role, reader.script?.role];
  if (written.kind === "init") return read?.kind !== "init" && (read !== undefined || member.owner === reader.info);
  return read?.kind === "frame" && read.frame > 1 && reader.timeline === writer.timeline;
}

function testedForAbsence(test: Expression): MemberExpression | undefined {
  const isTest = test.type === "BinaryExpression" && test.operator === "==" && isNullish(test.right);
  return isTest && test.left.type === "MemberExpression" ? test.left : undefined;
}

/** Calls are followed only to this many nested nodes, since a chain of them can be longer than the stack. */
const DEEPEST = 500;

/** Follows a constructor or a script, and the functions that it calls, in the order in which they run. */
class StartUp {
  private readonly assigned = new Set<Member>();
  /** The same members, in the order in which they were assigned. */
  private readonly history: Member[] = [];
  private readonly readEarly = new Set<Member>();
  private readonly visited = new Set<FunctionInfo>();
  /** Each with the length that `history` had then. */
  private readonly visits: { fn: FunctionInfo; assigned: number }[] = [];
  private readonly revisited = new Set<FunctionInfo>();
  /** How many nodes the walk is inside of, across calls. */
  private depth = 0;
  private readonly tooDeep: [FunctionInfo, boolean][] = [];

  /** With `subject`, it follows the construction of one instance; without, a script. */
  constructor(
    private readonly typing: Typing,
    private readonly calls: Calls,
    private readonly subject?: ClassInfo,
  ) {}

  run(fn: FunctionInfo): Set<Member> {
    this.follow(fn, true);
    return new Set([...this.assigned].filter((member) => !this.readEarly.has(member)));
  }

  /** `onSubject`: its `this` is the object under construction, so what it assigns counts. */
  private follow(fn: FunctionInfo, onSubject: boolean): void {
    if (!fn.node || this.visited.has(fn)) return;
    this.visited.add(fn);
    this.visits.push({ fn, assigned: this.history.length });
    if (onSubject && this.visits[0].fn.kind === "constructor") fn.runsDuringConstruction = true;
    if (this.depth < DEEPEST) return this.walkBody(fn, onSubject);
    // From here on the calls are taken one after the other, and nothing that they assign is counted on.
    if (this.tooDeep.push([fn, onSubject]) > 1) return;
    for (const deep of this.tooDeep) this.aside(() => this.walkBody(...deep));
    this.tooDeep.length = 0;
  }

  private walkBody(fn: FunctionInfo, onSubject: boolean): void {
    // What is assigned after a `return` is not certain to be, for the caller.
    let certain: number | undefined;
    let returns = false;
    const visit = (node: Node): void => {
      if (node.type === "Literal" || node.type === "ThisExpression" || isFunction(node)) return;
      this.depth++;
      if (node.type === "AssignmentExpression" && node.operator === "=" && node.left.type === "MemberExpression") {
        [node.left.object, node.right].forEach(visit);
        const member = this.memberOf(node.left);
        if (member?.setter) this.follow(member.setter, onSubject && node.left.object.type === "ThisExpression");
        else if (member && this.isCertain(node.left.object, onSubject)) this.assign(member);
      } else if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
        const tested = testedForAbsence(node.test);
        const defaulted = tested && this.isCertain(tested.object, onSubject) ? this.memberOf(tested) : undefined;
        // A test for a missing value copes with one, so it is no early read.
        visit(defaulted?.kind === "field" ? tested!.object : node.test);
        const [first, second] = [node.consequent, node.alternate].map((branch) =>
          this.aside(() => branch && visit(branch)),
        );
        const last = node.consequent.type === "BlockStatement" ? node.consequent.body.at(-1) : node.consequent;
        const inFirst = new Set(first);
        // `if (size == undefined) size = 10` leaves it with a value either way.
        if (defaulted && inFirst.has(defaulted)) this.assign(defaulted);
        for (const member of second) if (inFirst.has(member) || last?.type === "ThrowStatement") this.assign(member);
      } else if (node.type === "LogicalExpression") {
        visit(node.left);
        this.aside(() => visit(node.right));
      } else if (
        isLoop(node) ||
        node.type === "SwitchCase" ||
        node.type === "TryStatement" ||
        node.type === "WithStatement"
      ) {
        this.aside(() => forEachChild(node, visit));
      } else {
        forEachChild(node, visit);
        returns ||= node.type === "ReturnStatement";
        if (node.type === "CallExpression" || node.type === "NewExpression") this.call(node, onSubject);
        if (node.type === "Identifier" && node.ref?.kind === "scoped") visit(node.ref.fallback);
        const member = node.type === "MemberExpression" ? this.memberOf(node) : undefined;
        if (member?.getter && (!this.subject || onSubject)) this.aside(() => this.follow(member.getter!, onSubject));
        else if (member && !this.assigned.has(member)) this.readEarly.add(member);
      }
      this.depth--;
    };
    for (const statement of fn.node!.body.body) {
      const before = this.history.length;
      visit(statement);
      if (returns) certain ??= statement.type === "ReturnStatement" ? this.history.length : before;
    }
    if (certain !== undefined) this.undoTo(certain);
  }

  /** Runs code that may not run at all, and gives what it assigns if it does. */
  private aside(run: () => void): Member[] {
    const { length } = this.history;
    run();
    return this.undoTo(length);
  }

  private assign(member: Member): void {
    if (!this.assigned.has(member)) this.history.push(member);
    this.assigned.add(member);
  }

  private undoTo(length: number): Member[] {
    const undone = this.history.splice(length);
    for (const member of undone) this.assigned.delete(member);
    // A function that was followed with these assigned may read them when it is next called. Once more bounds the work.
    while (this.visits.length > 0 && this.visits.at(-1)!.assigned > length) {
      const { fn } = this.visits.pop()!;
      if (!this.revisited.has(fn)) this.visited.delete(fn);
      this.revisited.add(fn);
    }
    return undone;
  }

  private memberOf(node: Expression & { type: "MemberExpression" }): Member | undefined {
    const member = this.typing.memberOf(node);
    return member && this.subject && node.object.type === "ThisExpression"
      ? (this.subject.find(member.name) ?? member)
      : member;
  }

  /** The receiver is the one object in question, not just another of its type. */
  private isCertain(receiver: Expression, onSubject: boolean): boolean {
    if (this.subject) return onSubject && receiver.type === "ThisExpression";
    const isPrototype = isMemberNamed(receiver, "prototype") && classOf(receiver.object) !== undefined;
    return (
      isPrototype ||
      Boolean(
        classOf(receiver) ??
        runtimeNameOf(receiver) ??
        (variableOf(receiver)?.invented && variableOf(receiver)?.kind === "parameter"),
      )
    );
  }

  private call(node: Call, onSubject: boolean): void {
    const { callee } = node;
    const { targets, complete } = this.calls.of(node);
    const named = this.typing.calleeOf(node);
    const receiver = callee.type === "MemberExpression" ? callee.object : callee;
    if (this.subject && onSubject && (receiver.type === "ThisExpression" || receiver.type === "Super")) {
      const actual = receiver.type === "Super" ? named : (this.subject.find(named?.name ?? "")?.fn ?? named);
      return actual ? this.follow(actual, true) : undefined;
    }
    if (this.subject && !node.arguments.some((argument) => argument.type === "ThisExpression") && onSubject) return;
    if (this.subject && !onSubject && !named) return;
    if (!this.subject && complete && targets.length === 1) return this.follow(targets[0], false);
    // A function that is passed along may be called at once.
    const passed = runtimeNameOf(callee) ? [] : node.arguments.map((argument) => this.typing.typeOf(argument));
    const callbacks = passed.flatMap((type) => (type.kind === "function" && type.fn ? type.fn : []));
    for (const fn of [...targets, ...callbacks]) if (fn.kind !== "arrow") this.aside(() => this.follow(fn, false));
  }
}
