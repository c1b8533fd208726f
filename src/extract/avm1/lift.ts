/** Turns instructions into steps: builds the expressions, and carries the stack across the jumps. */
import { getOrCreate } from "../../collections.js";
import { Evaluator, type Body } from "./evaluate.js";
import { Misfit } from "./failure.js";
import { fallsThrough, testsForNull, type Instruction } from "./instructions.js";
import { Op } from "./opcodes.js";
import { Stack, UNEVEN } from "./stack.js";
import type { Step } from "./steps.js";
import {
  asTest,
  assign,
  binary,
  isLiteral,
  isRegister,
  isSame,
  literal,
  negated,
  perform,
  register,
  variable,
} from "./tree.js";
import type { Expression, Statement } from "./tree.js";

/** A way into an instruction, with the stack that it brings. `moves` are run just before it is taken. */
interface Edge {
  values: Expression[];
  moves: Step[];
}

const NO_EXPRESSION = new Misfit();

const statementStep = (statement: Statement): Step => ({ kind: "statement", statement, targets: [] });

export class Lifter {
  private readonly list: Instruction[];
  private readonly stack: Stack;
  private readonly evaluator: Evaluator;
  /** Until the end, a step's targets are indexes of instructions, and a number marks the place of one. */
  private readonly output: (Step | Step[] | number)[] = [];
  private readonly sources = new Map<number, number[]>();
  private readonly edges = new Map<number, Edge[]>();
  private readonly stackAt = new Map<number, Expression[]>();
  private trials = 0;
  private loopsLeaveValues = false;

  /** With `hasRealStack`, values cross jumps in an array, which suits any code. */
  constructor(
    private readonly body: Body,
    hasRealStack: boolean,
    private readonly spend: () => void,
  ) {
    this.list = body.list;
    this.stack = new Stack((statement) => this.write(statementStep(statement)), hasRealStack);
    this.evaluator = new Evaluator(body, this.stack, (at) => this.sources.has(at));
    this.list.forEach(({ targets }, i) => targets.forEach((at) => getOrCreate(this.sources, at, () => []).push(i)));
  }

  lift(): Step[] {
    const { list, stack } = this;
    let isReached = true;
    for (let at = 0; at <= list.length;) {
      if (this.sources.has(at)) this.join(at, isReached);
      if (at === list.length) break;
      const next = this.liftValue(at) ?? this.liftControl(at);
      isReached = next > at + 1 || fallsThrough(list[at]);
      at = next;
    }
    stack.settle();
    if (this.loopsLeaveValues && stack.hasUnderflowed) throw new Misfit();
    if (stack.usesArray)
      this.output.unshift(statementStep(perform(assign(stack.array!, { kind: "array", parts: [] }))));
    return this.numbered();
  }

  private numbered(): Step[] {
    const steps: Step[] = [];
    const indexes = new Map<number, number>();
    for (const item of this.output.flat()) {
      if (typeof item === "number") indexes.set(item, steps.length);
      else steps.push(item);
    }
    return steps.map((step) => ({ ...step, targets: step.targets.map((at) => indexes.get(at)!) }));
  }

  private write(step: Step | Step[]): void {
    if (this.trials > 0) throw NO_EXPRESSION;
    this.output.push(step);
  }

  /** Undefined for an instruction that transfers control, unless that is only within an expression. */
  private liftValue(at: number): number | undefined {
    this.spend();
    const { op, targets } = this.list[at];
    if (op === Op.If) return this.conditional(at);
    if (targets.length > 0 || op === Op.Enumerate || op === Op.Enumerate2) return undefined;
    return (op === Op.PushDuplicate ? this.shortCircuit(at) : undefined) ?? this.evaluator.run(at);
  }

  /** `a && b` is `a; duplicate; not; if end; pop; b`, and `||` lacks the `not`. */
  private shortCircuit(at: number): number | undefined {
    const isAnd = this.list[at + 1]?.op === Op.Not;
    const jump = at + (isAnd ? 2 : 1);
    if (this.list[jump]?.op !== Op.If || this.list[jump + 1]?.op !== Op.Pop || !this.hasOperand) return undefined;
    const [end] = this.list[jump].targets;
    const right = this.valueOf(jump + 2, end, at);
    if (!right) return undefined;
    this.stack.push(binary(isAnd ? "&&" : "||", this.stack.pop(), right));
    return end;
  }

  private conditional(at: number): number | undefined {
    const [second] = this.list[at].targets;
    const skip = this.list[second - 1];
    if (second <= at + 2 || skip.op !== Op.Jump || !this.hasOperand) return undefined;
    const end = this.nearestWayTo(skip.targets[0], second);
    const passed = end > second && this.valueOf(at + 1, second - 1, at);
    const taken = passed && this.valueOf(second, end, at);
    if (!taken) return undefined;
    const test = this.stack.pop();
    const isInverted = test.kind === "unary" && test.operator === "!";
    this.stack.push({
      kind: "conditional",
      parts: isInverted ? [negated(test), passed, taken] : [test, taken, passed],
    });
    return end;
  }

  /** A jump may skip a further jump to the same place. */
  private nearestWayTo(target: number, from: number): number {
    const ways = this.sources.get(target)!.filter((at) => at >= from && at < target && this.list[at].op === Op.Jump);
    return ways.find((way) => this.sources.get(way + 1)?.every((at) => at < from)) ?? target;
  }

  private get hasOperand(): boolean {
    return this.stack.top !== undefined && this.stack.top !== UNEVEN;
  }

  /** The one value that a stretch of instructions gives, if it does nothing else and only `owner` leads into it. */
  private valueOf(start: number, end: number, owner: number): Expression | undefined {
    const { stack } = this;
    const { values } = stack;
    stack.values = [UNEVEN];
    this.trials++;
    try {
      let at: number | undefined = start;
      while (at !== undefined && at < end)
        at = this.list[at].op === Op.Pop && stack.top === UNEVEN ? undefined : this.liftValue(at);
      if (at !== end || stack.values.length !== 2) return undefined;
      for (let i = owner + 1; i < end; i++)
        if (this.sources.get(i)?.some((from) => from < owner || from >= end)) return undefined;
      return stack.top;
    } catch (error) {
      if (error instanceof Misfit) return undefined;
      throw error;
    } finally {
      stack.values = values;
      this.trials--;
    }
  }

  private liftControl(at: number): number {
    const { stack } = this;
    const { op, targets, caught } = this.list[at];
    if (op === Op.Jump) this.leave(at, { kind: "goto", targets });
    else if (op === Op.If) this.leave(at, { kind: "branch", test: asTest(stack.pop()), targets });
    else if (op === Op.With) this.leave(at, { kind: "with", value: stack.pop(), targets });
    else if (op === Op.Try) {
      const holder = typeof caught === "number" ? register(caught) : variable(literal(caught));
      this.leave(at, { kind: "try", caught: caught === undefined ? undefined : holder, targets });
    } else return this.enumerate(at, op === Op.Enumerate ? variable(stack.pop()) : stack.pop());
    return at + 1;
  }

  private enumerate(at: number, value: Expression): number {
    const { list, stack } = this;
    if (stack.array) return this.pushKeys(at, stack.hold(value));
    const [store, , , exit] = list.slice(at + 1, at + 5);
    if (store?.op !== Op.StoreRegister || !testsForNull(list, at + 2) || exit?.op !== Op.If) throw new Misfit();
    if ([2, 3, 4].some((offset) => this.sources.has(at + offset))) throw new Misfit();
    stack.settle();
    this.write({ kind: "enumerate", value, targets: [] });
    this.join(at + 1, true);
    const index = store.number!;
    let read = at + 5;
    while (read < list.length && list[read].targets.length === 0 && !isRegister(list[read].value, index)) read++;
    const isScratch = isRegister(list[read]?.value, index) && !this.body.registers.isLive(index, read + 1);
    this.leave(at + 4, { kind: "nextKey", key: register(index), isScratch, targets: exit.targets });
    return at + 5;
  }

  /** The first key ends up on top, and `null` below the last. */
  private pushKeys(at: number, value: Expression): number {
    const { stack } = this;
    stack.flush();
    const bottom = stack.hold(stack.callArray("push", literal(null)));
    const key = stack.temporary();
    stack.emit({
      kind: "forIn",
      exit: {},
      key,
      value,
      body: [perform(stack.callArray("splice", bottom, literal(0), key))],
    });
    return at + 1;
  }

  private leave(at: number, step: Step): void {
    const { stack } = this;
    if (stack.array) stack.flush();
    else stack.settle();
    const edge: Edge = { values: [...stack.values], moves: [] };
    this.write(edge.moves);
    this.write(step);
    for (const target of step.targets) {
      if (target > at) getOrCreate(this.edges, target, () => []).push(edge);
      else this.checkLoop(this.stackAt.get(target), edge.values);
    }
  }

  /** What a loop leaves on the stack does no harm as long as nothing reads it. */
  private checkLoop(before: Expression[] | undefined, after: Expression[]): void {
    if (!before) throw new Misfit();
    if (before.length === after.length && before.every((value, i) => isSame(value, after[i]))) return;
    if (!before.every((value) => isLiteral(value, undefined))) throw new Misfit();
    this.loopsLeaveValues = true;
  }

  private join(at: number, isReached: boolean): void {
    const { stack } = this;
    const edges = this.edges.get(at) ?? [];
    // The jumps inside an expression are gone.
    if (edges.length === 0 && this.sources.get(at)?.every((from) => from < at) && isReached) return;
    if (isReached) {
      if (stack.array) stack.flush();
      else stack.settle();
      edges.push({ values: stack.values, moves: [] });
      this.write(edges.at(-1)!.moves);
    }
    if (edges.length > 0) stack.values = this.merged(edges);
    this.stackAt.set(at, [...stack.values]);
    this.output.push(at);
  }

  /** Counts from the top, where the values that matter are. */
  private merged(edges: Edge[]): Expression[] {
    const values: Expression[] = [];
    for (let depth = -1; ; depth--) {
      const column = edges.map((edge) => edge.values.at(depth));
      if (column.every((value) => !value)) return values;
      if (column.some((value) => !value || value === UNEVEN)) return [UNEVEN, ...values];
      const agrees = column.every((value) => isSame(value!, column[0]!));
      const value = agrees ? column[0]! : this.stack.temporary();
      if (!agrees) edges.forEach(({ moves }, i) => moves.push(statementStep(perform(assign(value, column[i]!)))));
      values.unshift(value);
    }
  }
}
