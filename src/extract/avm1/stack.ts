/** The operand stack, holding expressions that have not been written out yet. */
import { Misfit, Unrecoverable } from "./failure.js";
import { assign, callMethod, hasEffects, literal, perform, register, someExpression, FIRST_TEMPORARY } from "./tree.js";
import type { Expression, Statement } from "./tree.js";

/** Stands for what lies on the stack where paths that left different amounts have met. */
export const UNEVEN: Expression = literal(undefined);

/** A value that is the same whenever it is read. */
export function isSettled(node: Expression): boolean {
  return (
    node.kind === "literal" || node.kind === "fixed" || (node.kind === "register" && node.index >= FIRST_TEMPORARY)
  );
}

export class Stack {
  values: Expression[] = [];
  /** It was read while empty, which gives `undefined`. */
  hasUnderflowed = false;
  /** An array that holds the values below `values`, where the code needs a real stack. */
  readonly array?: Expression;
  usesArray = false;
  private nextTemporary = FIRST_TEMPORARY;

  constructor(
    private readonly write: (statement: Statement) => void,
    isReal: boolean,
  ) {
    if (isReal) this.array = this.temporary();
  }

  get top(): Expression | undefined {
    return this.values.at(-1);
  }

  temporary(): Expression {
    return register(this.nextTemporary++);
  }

  push(value: Expression): void {
    this.values.push(value);
  }

  pop(): Expression {
    if (this.top === UNEVEN) throw new Misfit();
    if (this.top) return this.values.pop()!;
    this.hasUnderflowed = true;
    return this.array ? this.hold(this.callArray("pop")) : literal(undefined);
  }

  /** In the order in which they were pushed. */
  popMany(count: number): Expression[] {
    return Array.from({ length: count }, () => this.pop()).reverse();
  }

  /** A count and that many groups of values, the topmost first. */
  popCounted(groupSize = 1): Expression[] {
    const count = this.pop();
    if (count.kind !== "literal") throw new Unrecoverable("it computes how many arguments it passes");
    const size = Math.max(0, Math.trunc(Number(count.value)) || 0) * groupSize;
    if (size > this.values.length + 256) throw new Unrecoverable("it passes more arguments than it has");
    return this.popMany(size).reverse();
  }

  discard(): void {
    if (this.top === UNEVEN) return;
    if (this.top) this.drop(this.values.pop()!);
    else if (this.array) this.emit(perform(this.callArray("pop")));
  }

  /** Evaluates a value for its effects. Reading a property may run a getter. */
  drop(value: Expression): void {
    if (hasEffects(value) || someExpression(value, ({ kind }) => kind === "member" || kind === "variable"))
      this.emit(perform(value));
  }

  /** Writes a statement, after whatever on the stack was evaluated before it. */
  emit(statement: Statement): void {
    this.settle();
    this.write(statement);
  }

  /** The value in a form that can be read more than once, or later. */
  hold(value: Expression): Expression {
    this.push(value);
    this.settle();
    return this.values.pop()!;
  }

  settle(): void {
    this.values.forEach((value, i) => {
      if (isSettled(value)) return;
      const temporary = this.temporary();
      this.write(perform(assign(temporary, value)));
      this.values[i] = temporary;
    });
  }

  /** Moves the values to the real stack. */
  flush(): void {
    this.settle();
    if (this.values.length > 0) this.write(perform(this.callArray("push", ...this.values.splice(0))));
  }

  callArray(method: string, ...args: Expression[]): Expression {
    this.usesArray = true;
    return callMethod(this.array!, method, ...args);
  }
}
