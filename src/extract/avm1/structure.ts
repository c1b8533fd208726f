/** Finds the statements that a row of steps was compiled from. */
import { Misfit } from "./failure.js";
import { JumpTable } from "./jump-table.js";
import { forInLoop, onceLoop, whileLoop } from "./loops.js";
import type { Step } from "./steps.js";
import { findSwitch } from "./switch-shape.js";
import { negated, type Exit, type Expression, type Statement } from "./tree.js";

/** A statement that `break` can leave, with the steps that `break` and `continue` lead to. */
interface Enclosing {
  exit: Exit;
  breaksTo: number;
  continuesAt?: number;
}

/** A forward jump that no enclosing statement accounts for. It will leave a `do … while (false)`. */
interface LooseJump {
  target: number;
  jump: Statement & { kind: "break" | "continue" };
}

/** Statements, and the step that follows them. */
type Found = [statements: Statement[], next: number];

export class Structurer {
  private readonly table: JumpTable;
  private readonly enclosing: Enclosing[] = [];
  private loose: LooseJump[] = [];

  constructor(
    private readonly steps: readonly Step[],
    private readonly spend: (amount: number) => void,
  ) {
    this.table = new JumpTable(steps);
  }

  structure(): Statement[] {
    const body = this.region(0, this.steps.length);
    if (this.loose.length > 0) throw new Misfit();
    return body;
  }

  /** The steps from `start` up to `end`, as statements after which control is at `end`. */
  private region(start: number, end: number, header?: number): Statement[] {
    this.spend(end - start);
    const body: Statement[] = [];
    const outer = this.loose;
    /** With the index of the statement that holds each. */
    let held: { loose: LooseJump; index: number }[] = [];
    for (let at = start; at < end;) {
      const limit = held.reduce((least, { loose }) => (loose.target > at ? Math.min(least, loose.target) : least), end);
      this.loose = [];
      const [statements, next] = (at === header ? undefined : this.loop(at, limit)) ?? this.statement(at, limit);
      held.push(...this.loose.map((loose) => ({ loose, index: body.length })));
      body.push(...statements);
      at = next;

      const arrived = held.filter(({ loose }) => this.table.areAlike(loose.target, at));
      if (arrived.length === 0) continue;
      const [{ index }] = arrived;
      const block = onceLoop(body.splice(index));
      body.push(block);
      for (const { loose } of arrived) loose.jump.exit = block.exit;
      held = held
        .filter((each) => !arrived.includes(each))
        .map((each) => ({ ...each, index: Math.min(index, each.index) }));
    }
    this.loose = [...outer, ...held.map(({ loose }) => loose)];
    return body;
  }

  private statement(at: number, limit: number): Found {
    const step = this.steps[at];
    const [target] = step.targets;
    switch (step.kind) {
      case "statement":
        return [[step.statement], at + 1];
      case "goto":
        return [this.table.areAlike(target, at + 1) ? [] : [this.jump(target, at)], at + 1];
      case "branch":
        return this.switch(at, limit) ?? this.branch(at, step.test, limit);
      case "enumerate":
        return this.forIn(at, step.value, limit);
      case "with":
        if (target <= at || target > limit) throw new Misfit();
        return [[{ kind: "with", value: step.value, body: this.region(at + 1, target) }], target];
      case "try":
        return this.try(at, step.caught, limit);
      case "nextKey":
        throw new Misfit();
    }
  }

  private enclosingJump(target: number): Statement | undefined {
    for (const { exit, breaksTo, continuesAt } of this.enclosing.toReversed()) {
      if (this.table.areAlike(target, breaksTo)) return { kind: "break", exit };
      if (continuesAt !== undefined && this.table.areAlike(target, continuesAt)) return { kind: "continue", exit };
    }
    return undefined;
  }

  private jump(to: number, from: number): Statement {
    const known = this.enclosingJump(to);
    if (known) return known;
    const leavesTry = this.table.detours.size > 0;
    if (!leavesTry && this.table.destination(to) === this.steps.length) return { kind: "return" };
    const target = to > from ? to : this.table.destination(to);
    if (target <= from) throw new Misfit();
    this.loose.push({ target, jump: { kind: "break", exit: {} } });
    return this.loose.at(-1)!.jump;
  }

  /** A target after `from`, as an index that is not beyond the limit. */
  private within(target: number, from: number, limit: number): number | undefined {
    if (target > from && target <= limit) return target;
    return this.table.areAlike(target, limit) && !this.enclosingJump(target) ? limit : undefined;
  }

  /** A branch over a jump is that jump, on the opposite condition. */
  private branch(at: number, test: Expression, limit: number): Found {
    const [step, next] = this.steps.slice(at, at + 2);
    const isOverJump =
      step.targets[0] === at + 2 &&
      at + 2 <= limit &&
      next.kind === "goto" &&
      this.table.sourcesOf(at + 1).length === 0;
    return isOverJump && !this.enclosingJump(next.targets[0])
      ? this.if(at + 1, negated(test), limit)
      : this.if(at, test, limit);
  }

  private if(at: number, test: Expression, limit: number): Found {
    const [target] = this.steps[at].targets;
    const middle = this.within(target, at, limit) ?? (this.table.areAlike(target, limit) ? limit : undefined);
    if (middle === undefined) return [[{ kind: "if", test, body: [this.jump(target, at)], otherwise: [] }], at + 1];
    const skip = this.steps[middle - 1];
    const end =
      skip.kind === "goto" && middle > at + 1 && middle < limit
        ? this.within(skip.targets[0], middle, limit)
        : undefined;
    const hasElse = end !== undefined && !this.table.jumpsInto(at + 1, middle, end);
    const body = this.region(at + 1, hasElse ? middle - 1 : middle);
    const otherwise = hasElse ? this.region(middle, end) : [];
    return [[{ kind: "if", test: negated(test), body, otherwise }], hasElse ? end : middle];
  }

  private switch(at: number, limit: number): Found | undefined {
    const shape = findSwitch(this.steps, this.table, at, limit);
    if (!shape) return undefined;
    const { value, end } = shape;
    const exit = {};
    const cases = this.inside({ exit, breaksTo: end }, () =>
      shape.cases.map(({ test, start }, i) => ({ test, body: this.region(start, shape.cases[i + 1]?.start ?? end) })),
    );
    return [[{ kind: "switch", exit, value, cases }], end];
  }

  private try(at: number, caught: Expression | undefined, limit: number): Found {
    const [handlerStart, finalStart, end] = this.steps[at].targets;
    if (!(at < handlerStart && handlerStart <= finalStart && finalStart <= end && end <= limit)) throw new Misfit();
    const { detours } = this.table;
    const isDetour = handlerStart < finalStart && !detours.has(handlerStart);
    if (isDetour) detours.set(handlerStart, finalStart);
    const body = this.region(at + 1, handlerStart);
    if (isDetour) detours.delete(handlerStart);
    const handler = this.region(handlerStart, finalStart);
    return [[{ kind: "try", body, caught, handler, finalizer: this.region(finalStart, end) }], end];
  }

  private inside<T>(enclosing: Enclosing, read: () => T): T {
    this.enclosing.push(enclosing);
    const result = read();
    this.enclosing.pop();
    return result;
  }

  private loopBody(exit: Exit, start: number, end: number, continuesAt: number): Statement[] {
    const repeats = end > start && this.steps[end - 1].kind === "goto" && this.table.areAlike(end - 1, continuesAt);
    const body = this.inside({ exit, breaksTo: end, continuesAt }, () =>
      this.region(start, repeats ? end - 1 : end, continuesAt),
    );
    return repeats ? body : [...body, { kind: "break", exit }];
  }

  private loop(at: number, limit: number): Found | undefined {
    const { steps, table } = this;
    const end = table.loopEnd(at);
    if (end === undefined) return steps[at].kind === "goto" ? this.enteredLoop(at, limit) : undefined;
    // A loop that starts with a jump could not tell that jump from `continue`.
    if (end > limit || (steps[at].kind === "goto" && end > at + 1)) throw new Misfit();
    const exit = {};
    const last = steps[end - 1];
    if (last.kind !== "branch" || table.sourcesOf(at).find((from) => from >= at) !== end - 1) {
      return [[whileLoop(exit, this.loopBody(exit, at, end, at))], end];
    }
    const body = this.inside({ exit, breaksTo: end, continuesAt: end - 1 }, () => this.region(at, end - 1, at));
    return [[{ kind: "do", exit, test: last.test, body }], end];
  }

  /** MTASC puts the step of a `for` loop, and the test of a `do` loop, first and jumps over it. */
  private enteredLoop(at: number, limit: number): Found | undefined {
    const [entry] = this.steps[at].targets;
    const end = entry > at + 1 ? this.table.loopEnd(at + 1) : undefined;
    if (end === undefined || entry >= end || end > limit) return undefined;
    const skipped = this.steps.slice(at + 1, entry);
    const exit = {};
    const [first] = skipped;
    if (skipped.length === 1 && first.kind === "branch" && this.table.areAlike(first.targets[0], end)) {
      return [[{ kind: "do", exit, test: negated(first.test), body: this.loopBody(exit, entry, end, at + 1) }], end];
    }
    const update = skipped.flatMap((step) =>
      step.kind === "statement" && step.statement.kind === "expression" ? step.statement.value : [],
    );
    if (update.length < skipped.length) return undefined;
    return [[whileLoop(exit, this.loopBody(exit, entry, end, at + 1), update)], end];
  }

  private forIn(at: number, value: Expression, limit: number): Found {
    const next = this.steps[at + 1];
    if (next.kind !== "nextKey") throw new Misfit();
    const [target] = next.targets;
    const end = target > at && target <= limit ? target : (this.table.loopEnd(at + 1) ?? limit);
    if (end > limit || !this.table.areAlike(target, end)) throw new Misfit();
    const exit = {};
    return [[forInLoop(exit, next, value, this.loopBody(exit, at + 2, end, at + 1))], end];
  }
}
