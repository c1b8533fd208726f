/** From a script's bytecode to statements. */
import { getOrCreate } from "../../collections.js";
import type { Body } from "./evaluate.js";
import { Misfit, Unrecoverable } from "./failure.js";
import { addressOrder, flowOrder, followFlow, isShuffled, type Region } from "./flow.js";
import { layOut, withoutKeyDrains, withOwnEpilogues, type Instruction } from "./instructions.js";
import { Lifter } from "./lift.js";
import { stateMachine } from "./machine.js";
import { Op } from "./opcodes.js";
import type { Bytecode, FunctionHead } from "./read-action.js";
import { RegisterUse } from "./register-use.js";
import { Structurer } from "./structure.js";
import { tidy } from "./tidy.js";
import { assign, fixed, perform, register, type FunctionCode, type Statement } from "./tree.js";

export interface Decompiled {
  body: Statement[];
  /** Some of its control flow fits no statement, and has become a loop around a `switch`. */
  hasStateMachine: boolean;
}

/** Steps of work for each byte of a script. Compiled code takes under 10. */
const EFFORT_PER_BYTE = 200;
const DEEPEST_FUNCTION = 32;

/** Throws `Unrecoverable`. */
export function decompile(code: Bytecode, start: number, end: number): Decompiled {
  const decompiler = new Decompiler(code, (Math.min(end - start, code.bytes.length) + 10_000) * EFFORT_PER_BYTE);
  const body = decompiler.body({ start, end, pool: [] });
  return { body, hasStateMachine: decompiler.hasStateMachine };
}

class Decompiler {
  hasStateMachine = false;
  private readonly functions = new Map<FunctionHead, FunctionCode>();
  private depth = 0;

  constructor(
    private readonly code: Bytecode,
    private effort: number,
  ) {}

  private readonly spend = (amount = 1): void => {
    if ((this.effort -= amount) < 0) throw new Unrecoverable("its jumps are too tangled");
  };

  /** Tries the order of the bytes, then the order of the flow, and then the form that suits any code. */
  body(region: Region, head?: FunctionHead): Statement[] {
    const flow = followFlow(this.code, region, this.spend);
    const orders = isShuffled(flow) ? [flowOrder, addressOrder] : [addressOrder, flowOrder];
    for (const order of orders) {
      try {
        return this.statements(
          withOwnEpilogues(withoutKeyDrains(layOut(flow, order(flow, region.start)))),
          head,
          false,
        );
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
      }
    }
    return this.statements(layOut(flow, addressOrder(flow, region.start)), head, true);
  }

  private statements(list: Instruction[], head: FunctionHead | undefined, isGeneral: boolean): Statement[] {
    const { body, prologue } = this.prepared(list, head);
    const steps = new Lifter(body, isGeneral, this.spend).lift();
    try {
      return tidy([...prologue, ...new Structurer(steps, this.spend).structure()]);
    } catch (error) {
      if (!isGeneral || !(error instanceof Misfit)) throw error;
      this.hasStateMachine = true;
      return tidy([...prologue, ...stateMachine(steps)]);
    }
  }

  private prepared(list: Instruction[], head: FunctionHead | undefined): { body: Body; prologue: Statement[] } {
    const registers = new RegisterUse(list);
    const changesScope = list.some(({ op }) => op === Op.With || op === Op.SetTarget || op === Op.SetTarget2);
    const given = new Set(head?.parameters.map((parameter) => parameter.register).filter((index) => index > 0));
    const constants = new Map<number, string>();
    const prologue: Statement[] = [];
    head?.preloaded.forEach((name, i) => {
      const index = i + 1;
      if (given.has(index)) return;
      if (!registers.isStored(index) && !(changesScope && name === "_parent")) return void constants.set(index, name);
      given.add(index);
      if (registers.isLive(index, 0)) prologue.push(perform(assign(register(index), fixed(name))));
    });
    return {
      body: {
        list,
        isFlash4: this.code.swfVersion < 5,
        registers,
        constants,
        given,
        functionAt: (each) => this.function(each),
      },
      prologue,
    };
  }

  private function({ head, pool }: Instruction): FunctionCode {
    return getOrCreate(this.functions, head!, () => {
      if (++this.depth > DEEPEST_FUNCTION) throw new Unrecoverable("its functions are nested too deeply");
      const body = this.body({ start: head!.start, end: head!.end, pool: pool! }, head);
      this.depth--;
      return { parameters: head!.parameters, body };
    });
  }
}
