/** The places of a program that are watched while it plays, and what is seen there. The converted code calls it. */
import { getOrCreate } from "../collections.js";
import type { Expression } from "../parse/ast.js";
import { scopeEntry } from "../profile/lessons.js";
import { spotOf } from "../profile/passages.js";
import type { Difference } from "../profile/profile.js";
import { KeyOrders } from "./key-orders.js";

/** `value`: what it is. `method`: whether its receiver has it. `scope`: which object has the name. */
export type Question = Difference | "value" | "method" | "scope";

export interface Probe {
  question: Question;
  node: Expression;
  /** Only the truth of an outcome counts, or only the 32 bits of a number. */
  counts?: "truth" | "bits";
  hasRun: boolean;
  wasMissing: boolean;
  differed: boolean;
  /** The `typeof` of each primitive and function, and the prototype of each object; or the scopes that had the name. */
  kinds: Set<unknown>;
}

type Operation = (...operands: unknown[]) => unknown;

export class Probes {
  readonly all: Probe[] = [];
  /** By their prototypes: the classes of the program, and after a `#` the exports of the runtime. */
  readonly classNames = new WeakMap<object, string>();
  readonly keyOrders = new KeyOrders(this.all);
  /** Only a `for..in` can tell the order of keys. */
  watchesKeys = false;
  private readonly ids = new Map<string, number>();

  /** While converting: the number by which the code will name the probe. */
  place(question: Question, node: Expression, counts?: Probe["counts"]): number {
    return getOrCreate(this.ids, `${question}:${spotOf(node)}`, () => {
      const probe = { question, node, counts, hasRun: false, wasMissing: false, differed: false, kinds: new Set() };
      return this.all.push(probe) - 1;
    });
  }

  name(classes: Record<string, unknown>, prefix = ""): void {
    for (const [name, value] of Object.entries(classes))
      if (typeof value === "function" && value.prototype) this.classNames.set(value.prototype, prefix + name);
  }

  value(id: number, value: unknown): unknown {
    const probe = this.all[id];
    probe.hasRun = true;
    if (value == null) probe.wasMissing = true;
    else probe.kinds.add(typeof value === "object" ? Object.getPrototypeOf(value) : typeof value);
    return value;
  }

  method(id: number, receiver: unknown, name: string): unknown {
    if (receiver != null) this.value(id, (receiver as Record<string, unknown>)[name]);
    return receiver;
  }

  scope(id: number, hasMember: (object: unknown, name: string) => boolean, name: string, ...objects: unknown[]): void {
    const index = objects.findIndex((object) => hasMember(object, name));
    this.all[id].kinds.add(scopeEntry(index < 0 ? objects.length : index, objects.length + 1));
  }

  /** Goes on with Flash's result, so that the play stays on its course whatever JavaScript would have done. */
  compare(id: number, plain: Operation, exact: Operation, ...operands: unknown[]): unknown {
    const probe = this.all[id];
    // `+` takes such an object's `valueOf` in both languages, and the helper for text would not.
    if (probe.question === "text" && hasOwnValue(operands[0])) return operands[0];
    const result = exact(...operands);
    if (!probe.differed) probe.differed = !agrees(probe, () => plain(...operands), result);
    return result;
  }
}

function hasOwnValue(value: unknown): boolean {
  const valueOf: unknown = typeof value === "object" && value?.valueOf;
  return typeof valueOf === "function" && !valueOf.toString().includes("[native code]");
}

function agrees({ question, counts }: Probe, plain: () => unknown, exact: unknown): boolean {
  try {
    const value = plain();
    if (question === "text") return "" + (value as string) === exact;
    if (question === "truth" || counts === "truth") return Boolean(value) === Boolean(exact);
    if (counts === "bits") return (Number(value) | 0) === (Number(exact) | 0);
    const outcome = question === "number" ? Number(value) : value;
    return outcome === exact || Object.is(outcome, exact);
  } catch {
    return false;
  }
}
