/** Runs the actions that do not jump on a stack of expressions. */
import { command } from "./commands.js";
import { Unrecoverable } from "./failure.js";
import type { Instruction } from "./instructions.js";
import { Op } from "./opcodes.js";
import { operate, operateAsFlash4, pair } from "./operators.js";
import type { RegisterUse } from "./register-use.js";
import { isSettled, type Stack } from "./stack.js";
import {
  assign,
  binary,
  fixed,
  hasEffects,
  isLiteral,
  isRegister,
  isSame,
  literal,
  member,
  perform,
  register,
} from "./tree.js";
import { variable, type Expression, type FunctionCode } from "./tree.js";

export interface Body {
  list: Instruction[];
  isFlash4: boolean;
  registers: RegisterUse;
  /** The registers that hold `this`, `_root` and the like throughout. */
  constants: Map<number, string>;
  /** The registers that have a value from the start. */
  given: Set<number>;
  functionAt(instruction: Instruction): FunctionCode;
}

export class Evaluator {
  private hasTarget = false;

  constructor(
    private readonly body: Body,
    private readonly stack: Stack,
    private readonly isTarget: (at: number) => boolean,
  ) {}

  /** Returns the index of the first instruction that it has not used. */
  run(at: number): number {
    const { stack } = this;
    const instruction = this.body.list[at];
    const { op } = instruction;
    const result =
      op === Op.Push
        ? this.read(instruction.value!, at)
        : this.body.isFlash4
          ? operateAsFlash4(op, stack)
          : operate(op, stack);
    if (result) {
      stack.push(result);
      return at + 1;
    }
    const thenPlays = (op === Op.GotoFrame || op === Op.GotoLabel) && this.following(at)?.op === Op.Play;
    const call = command(instruction, stack, thenPlays);
    if (call) stack.emit(perform(call));
    return (call ? thenPlays : this.runOther(instruction, at)) ? at + 2 : at + 1;
  }

  /** The next instruction, unless it can also be reached from elsewhere. */
  private following(at: number): Instruction | undefined {
    return this.isTarget(at + 1) ? undefined : this.body.list[at + 1];
  }

  /** True where it has used the next instruction too. */
  private runOther(instruction: Instruction, at: number): boolean | void {
    const { stack } = this;
    switch (instruction.op) {
      case Op.Pop:
        return stack.discard();
      case Op.PushDuplicate: {
        const value = stack.top?.kind === "register" ? stack.pop() : stack.hold(stack.pop());
        return void stack.values.push(value, value);
      }
      case Op.StackSwap:
        return this.swap(at);
      case Op.StoreRegister:
        return this.storeRegister(instruction.number!, at);
      case Op.SetVariable: {
        const [name, value] = pair(stack);
        return this.store({ kind: "variable", parts: [name] }, value, at);
      }
      case Op.SetMember: {
        const [object, key, value] = stack.popMany(3);
        return this.store(member(object, key), value, at);
      }
      case Op.DefineLocal: {
        const [name, value] = pair(stack);
        return stack.emit({ kind: "var", name, value });
      }
      case Op.DefineLocal2:
        return stack.emit({ kind: "var", name: stack.pop() });
      case Op.DefineFunction:
      case Op.DefineFunction2: {
        const value: Expression = { kind: "function", code: this.body.functionAt(instruction), parts: [] };
        const { name } = instruction.head!;
        return name ? stack.emit({ kind: "function", name, value }) : stack.push(value);
      }
      case Op.Return: {
        const value = stack.pop();
        return stack.emit({ kind: "return", value: isLiteral(value, undefined) ? undefined : value });
      }
      case Op.Throw:
        return stack.emit({ kind: "throw", value: stack.pop() });
      case Op.SetTarget:
      case Op.SetTarget2: {
        const value = instruction.strings ? literal(instruction.strings[0]) : stack.pop();
        // It was evaluated under the target before it.
        const held = this.hasTarget ? stack.hold(value) : value;
        this.hasTarget = !isLiteral(value, "");
        return stack.emit({ kind: "target", value: this.hasTarget ? held : undefined });
      }
      case Op.Extends: {
        const [type, base] = pair(stack);
        return stack.emit({ kind: "extends", type, base });
      }
      case Op.ImplementsOp:
        return stack.emit({ kind: "implements", type: stack.pop(), interfaces: stack.popCounted().reverse() });
      default:
        throw new Unrecoverable(`it uses the action ${Op[instruction.op]}, which only Flash Lite has`);
    }
  }

  private read(value: Expression, at: number): Expression {
    if (value.kind !== "register") return value;
    const { index } = value;
    const { constants, given, registers } = this.body;
    if (constants.has(index)) return fixed(constants.get(index)!);
    return given.has(index) || registers.mayHaveValue(index, at) ? value : literal(undefined);
  }

  private swap(at: number): boolean {
    const { stack } = this;
    const next = this.following(at)?.op;
    // Flash 5 has no action for "greater".
    if (next === Op.Less2 || next === Op.StringLess) {
      stack.push(binary(next === Op.Less2 ? ">" : "gt", ...pair(stack)));
      return true;
    }
    const both = stack.values.slice(-2);
    if (!both.some(isSettled) && both.some(hasEffects)) stack.settle();
    stack.values.push(...pair(stack).reverse());
    return false;
  }

  private storeRegister(index: number, at: number): boolean {
    const { stack } = this;
    const isStatement = this.following(at)?.op === Op.Pop;
    // A local that nothing reads is still the author's.
    const isLocal = isStatement && index > 0 && stack.top !== undefined && !isLiteral(stack.top, undefined);
    if (!isLocal && !this.body.registers.isLive(index, at + 1)) return false;
    const value = stack.pop();
    if (isStatement) this.storeAlone(register(index), value);
    else stack.push(assign(register(index), value));
    return isStatement;
  }

  /** An assignment whose value is used keeps that value in a register meanwhile. */
  private store(target: Expression, value: Expression, at: number): boolean {
    const [held, inner] = value.kind === "assign" ? value.parts : [];
    const isUsed =
      held?.kind === "register" &&
      isRegister(this.following(at)?.value, held.index) &&
      !this.body.registers.isLive(held.index, at + 2);
    if (isUsed) this.stack.push(assign(target, inner!));
    else this.storeAlone(target, value);
    return isUsed;
  }

  /** `i++` pushes the old value and then stores the new one. */
  private storeAlone(target: Expression, value: Expression): void {
    const { stack } = this;
    const read = target.kind === "variable" ? variable(target.parts[0]) : target;
    const isPostfix =
      value.kind === "step" &&
      stack.top &&
      isSame(stack.top, read) &&
      isSame(value.parts[0], read) &&
      !hasEffects(read);
    if (isPostfix)
      stack.values[stack.values.length - 1] = { kind: "postfix", operator: value.operator, parts: [target] };
    else stack.emit(perform(assign(target, value)));
  }
}
