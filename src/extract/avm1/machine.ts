/** Control flow that fits no statement, as a loop around a `switch` on the number of the next step. */
import { Unrecoverable } from "./failure.js";
import type { Step } from "./steps.js";
import { assign, literal, perform, register, FIRST_TEMPORARY, type Exit, type Statement } from "./tree.js";

/** Beyond any temporary of the steps. */
const NEXT_STEP = register(FIRST_TEMPORARY * 2 ** 20);

interface Level {
  start: number;
  end: number;
  /** A `try` block also ends with a jump to `finally`. */
  alsoEndsAt: number;
  exit: Exit;
}

/** A `with` or `try` block has a loop of its own. */
export function stateMachine(steps: readonly Step[]): Statement[] {
  const targets = new Set(
    steps.flatMap((step) => (step.kind === "goto" || step.kind === "branch" ? step.targets : [])),
  );
  const levels: Level[] = [];

  function jump(target: number): Statement[] {
    for (const { start, end, alsoEndsAt, exit } of levels.toReversed()) {
      if (target === end || target === alsoEndsAt) return [{ kind: "break", exit }];
      if (target >= start && target < end)
        return [perform(assign(NEXT_STEP, literal(target))), { kind: "continue", exit }];
    }
    throw new Unrecoverable("it jumps to no action");
  }

  function block(start: number, end: number, alsoEndsAt = end): Statement[] {
    if (end < start || end > (levels.at(-1)?.end ?? end)) throw new Unrecoverable("its `with` or `try` blocks overlap");
    if (start === end) return [];
    const exit = {};
    levels.push({ start, end, alsoEndsAt, exit });
    const cases: { test: ReturnType<typeof literal>; body: Statement[] }[] = [];
    for (let at = start; at < end;) {
      if (at === start || targets.has(at)) cases.push({ test: literal(at), body: [] });
      const step = steps[at];
      const isBlock = step.kind === "with" || step.kind === "try";
      const next = isBlock ? step.targets.at(-1)! : at + 1;
      if (
        isBlock &&
        steps.some((other, i) => (i < at || i >= next) && other.targets.some((to) => to > at && to < next))
      ) {
        throw new Unrecoverable("it jumps into a `with` or `try` block");
      }
      cases.at(-1)!.body.push(...statementsOf(step, at));
      at = next;
    }
    levels.pop();
    const body: Statement[] = [
      { kind: "switch", exit: {}, value: NEXT_STEP, cases },
      { kind: "break", exit },
    ];
    return [perform(assign(NEXT_STEP, literal(start))), { kind: "while", exit, test: literal(true), body, update: [] }];
  }

  function statementsOf(step: Step, at: number): Statement[] {
    const [first, second, third] = step.targets;
    switch (step.kind) {
      case "statement":
        return [step.statement];
      case "goto":
        return jump(first);
      case "branch":
        return [{ kind: "if", test: step.test, body: jump(first), otherwise: [] }];
      case "with":
        return [{ kind: "with", value: step.value, body: block(at + 1, first) }];
      case "try":
        return [
          {
            kind: "try",
            body: block(at + 1, first, second),
            caught: step.caught,
            handler: block(first, second),
            finalizer: block(second, third),
          },
        ];
      default:
        throw new Error("A real stack has no steps for keys.");
    }
  }

  return block(0, steps.length);
}
