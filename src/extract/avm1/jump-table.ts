import type { Step } from "./steps.js";

/** Who jumps where among steps. */
export class JumpTable {
  private readonly sources: number[][];
  /** While a `try` block is read, its end stands for the start of `finally`. */
  readonly detours = new Map<number, number>();

  constructor(private readonly steps: readonly Step[]) {
    this.sources = Array.from({ length: steps.length + 1 }, () => []);
    steps.forEach(({ kind, targets }, i) => {
      if (kind !== "with" && kind !== "try") for (const target of targets) this.sources[target].push(i);
    });
  }

  sourcesOf(at: number): readonly number[] {
    return this.sources[at];
  }

  /** The first step from here on that does more than jump. */
  destination(start: number): number {
    let at = start;
    for (let count = 0; count < this.steps.length; count++) {
      const step = this.steps[at];
      const next = this.detours.get(at) ?? (step?.kind === "goto" ? step.targets[0] : at);
      if (next === at) return at;
      at = next;
    }
    return start;
  }

  areAlike(a: number, b: number): boolean {
    return a === b || this.destination(a) === this.destination(b);
  }

  /** The end of the loop that starts at a step, which takes in the loops that start inside it. */
  loopEnd(header: number): number | undefined {
    let last = this.sources[header].at(-1) ?? -1;
    if (last < header) return undefined;
    for (let at = header; at < last; at++) last = Math.max(last, this.sources[at].at(-1) ?? -1);
    return last + 1;
  }

  /** Whether a step from `from` up to `start` jumps to one from `start` up to `end`. */
  jumpsInto(from: number, start: number, end: number): boolean {
    for (let at = from; at < start; at++) {
      if (this.steps[at].targets.some((target) => target >= start && target < end)) return true;
    }
    return false;
  }
}
