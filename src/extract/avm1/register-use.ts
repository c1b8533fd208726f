import { getOrCreate } from "../../collections.js";
import { fallsThrough, type Instruction } from "./instructions.js";
import { Op } from "./opcodes.js";
import { isRegister } from "./tree.js";

/** Where a register's value matters, and where it may have one. */
export class RegisterUse {
  private readonly successors: number[][];
  private readonly predecessors: number[][];
  private readonly live = new Map<number, Uint8Array>();
  private readonly assigned = new Map<number, Uint8Array>();
  private readonly hasTry: boolean;

  constructor(private readonly list: readonly Instruction[]) {
    this.successors = [...list.map((each, i) => (fallsThrough(each) ? [i + 1, ...each.targets] : each.targets)), []];
    this.predecessors = this.successors.map(() => []);
    this.successors.forEach((targets, i) => targets.forEach((target) => this.predecessors[target].push(i)));
    this.hasTry = list.some(({ op }) => op === Op.Try);
  }

  isStored(index: number): boolean {
    return this.assignedAt(index).includes(1);
  }

  mayHaveValue(index: number, at: number): boolean {
    return this.hasTry ? this.isStored(index) : this.assignedAt(index)[at] === 1;
  }

  /** Whether the value that the register has before an instruction may be read. */
  isLive(index: number, at: number): boolean {
    const live = getOrCreate(this.live, index, () => {
      const reads = this.where(({ value }) => isRegister(value, index));
      return this.spread(reads, this.predecessors, (i) => !stores(this.list[i], index));
    });
    // An exception can lead to a handler from anywhere. Compilers keep nothing for long in register 0.
    return this.hasTry && index > 0 ? live.includes(1) : live[at] === 1;
  }

  private assignedAt(index: number): Uint8Array {
    return getOrCreate(this.assigned, index, () =>
      this.spread(
        this.where((each) => stores(each, index)),
        this.successors,
        () => true,
      ),
    );
  }

  private where(holds: (instruction: Instruction) => boolean): number[] {
    return [...this.list.keys()].filter((i) => holds(this.list[i]));
  }

  private spread(pending: number[], edges: number[][], passes: (at: number) => boolean): Uint8Array {
    const marks = new Uint8Array(edges.length);
    for (const at of pending) marks[at] = 1;
    for (const at of pending) {
      for (const other of edges[at]) {
        if (marks[other] || !passes(other)) continue;
        marks[other] = 1;
        pending.push(other);
      }
    }
    return marks;
  }
}

function stores({ op, number, caught }: Instruction, index: number): boolean {
  return (op === Op.StoreRegister && number === index) || caught === index;
}
