/** Code between the two halves of the work: its expressions are whole, and its control flow is still jumps. */
import type { Expression, Statement } from "./tree.js";

/** `targets` are indexes of steps. */
export type Step = { targets: number[] } & (
  | { kind: "statement"; statement: Statement }
  | { kind: "goto" }
  | { kind: "branch"; test: Expression }
  /** Comes just before its `nextKey`. */
  | { kind: "enumerate"; value: Expression }
  /** Jumps where there is no key left. `isScratch` where nothing but the next statement reads the register. */
  | { kind: "nextKey"; key: Expression; isScratch: boolean }
  | { kind: "with"; value: Expression }
  | { kind: "try"; caught?: Expression }
);

export function goesOn(step: Step): boolean {
  if (step.kind === "statement") return step.statement.kind !== "return" && step.statement.kind !== "throw";
  return step.kind !== "goto";
}
