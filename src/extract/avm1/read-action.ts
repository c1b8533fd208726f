/** Reads one action record. */
import { Unrecoverable } from "./failure.js";
import { Op } from "./opcodes.js";
import type { Value } from "./tree.js";

export type Pushed = { value: Value } | { register: number } | { constant: number };

export interface FunctionHead {
  name: string;
  /** A register of 0 means that the parameter is an ordinary variable. */
  parameters: { name: string; register: number }[];
  /** What the player puts into the registers from 1 on. */
  preloaded: string[];
  start: number;
  end: number;
}

export interface Action {
  op: Op;
  at: number;
  next: number;
  pushed?: Pushed[];
  strings?: string[];
  /** A register, a frame or flags. */
  number?: number;
  sceneBias?: number;
  /** Where a jump leads; the end of a `with` block; the starts of `catch` and `finally`, and their end. */
  targets: number[];
  head?: FunctionHead;
  /** The variable or register that a `catch` block finds the exception in. */
  caught?: string | number;
}

export interface Bytecode {
  bytes: Buffer;
  swfVersion: number;
  decodeText(bytes: Buffer): string;
}

const PRELOADS: [flag: number, name: string][] = [
  [0x01, "this"],
  [0x04, "arguments"],
  [0x10, "super"],
  [0x40, "_root"],
  [0x80, "_parent"],
  [0x100, "_global"],
];
const TRY = { hasCatch: 1, inRegister: 4 };
const HAS_SCENE_BIAS = 2;

class Operands {
  constructor(
    private readonly code: Bytecode,
    public at: number,
  ) {}

  private take(length: number): number {
    if (this.at + length > this.code.bytes.length) throw new Unrecoverable("an action is cut short");
    return (this.at += length) - length;
  }

  byte(): number {
    return this.code.bytes[this.take(1)];
  }

  word(): number {
    return this.code.bytes.readUInt16LE(this.take(2));
  }

  text(): string {
    const end = this.code.bytes.indexOf(0, this.at);
    if (end < 0) throw new Unrecoverable("a string has no end");
    return this.code.decodeText(this.code.bytes.subarray(this.take(end + 1 - this.at), end));
  }

  pushed(): Pushed | undefined {
    const { bytes } = this.code;
    switch (this.byte()) {
      case 0:
        return { value: this.text() };
      case 1:
        return { value: bytes.readFloatLE(this.take(4)) };
      case 2:
        return { value: null };
      case 3:
        return { value: undefined };
      case 4:
        return { register: this.byte() };
      case 5:
        return { value: this.byte() !== 0 };
      case 6: {
        // The more significant half comes first.
        const at = this.take(8);
        return { value: Buffer.concat([bytes.subarray(at + 4, at + 8), bytes.subarray(at, at + 4)]).readDoubleLE() };
      }
      case 7:
        return { value: bytes.readInt32LE(this.take(4)) };
      case 8:
        return { constant: this.byte() };
      case 9:
        return { constant: this.word() };
      default:
        return undefined;
    }
  }
}

export function readAction(code: Bytecode, at: number): Action {
  const data = new Operands(code, at);
  const op: Op = data.byte();
  const length = op < 0x80 ? 0 : data.word();
  const action: Action = { op, at, next: data.at + length, targets: [] };
  switch (op) {
    case Op.Push:
      action.pushed = [];
      while (data.at < action.next) {
        const pushed = data.pushed();
        if (pushed) action.pushed.push(pushed);
      }
      break;
    case Op.ConstantPool:
      action.strings = [];
      for (let count = data.word(); count > 0 && data.at < action.next; count--) action.strings.push(data.text());
      break;
    case Op.GetUrl:
      action.strings = [data.text(), data.text()];
      break;
    case Op.SetTarget:
    case Op.GotoLabel:
      action.strings = [data.text()];
      break;
    case Op.GotoFrame:
      action.number = data.word();
      break;
    case Op.GotoFrame2:
      action.number = data.byte();
      if (action.number & HAS_SCENE_BIAS) action.sceneBias = data.word();
      break;
    case Op.StoreRegister:
    case Op.GetUrl2:
      action.number = data.byte();
      break;
    case Op.Jump:
    case Op.If:
      action.targets = [action.next + ((data.word() << 16) >> 16)];
      break;
    case Op.With:
      action.targets = [action.next + data.word()];
      break;
    case Op.Try:
      readTry(action, data);
      break;
    case Op.DefineFunction:
    case Op.DefineFunction2:
      action.head = readFunction(action, data);
      action.next = action.head.end;
  }
  return action;
}

function readTry(action: Action, data: Operands): void {
  const flags = data.byte();
  const sizes = [data.word(), data.word(), data.word()];
  const caught = flags & TRY.inRegister ? data.byte() : data.text();
  if (flags & TRY.hasCatch) action.caught = caught;
  // Some compilers count the blocks into the action's length.
  let end = (action.next = data.at);
  action.targets = sizes.map((size) => (end += size));
}

function readFunction({ op, next: start }: Action, data: Operands): FunctionHead {
  const hasRegisters = op === Op.DefineFunction2;
  const name = data.text();
  const count = data.word();
  if (hasRegisters) data.byte();
  const flags = hasRegisters ? data.word() : 0;
  const parameters = Array.from({ length: count }, () => ({
    register: hasRegisters ? data.byte() : 0,
    name: data.text(),
  }));
  const preloaded = PRELOADS.filter(([flag]) => flags & flag).map(([, each]) => each);
  return { name, parameters, preloaded, start, end: start + data.word() };
}
