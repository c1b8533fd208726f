/** Random jumps and stack traffic must trace the same when run as bytecode and when decompiled. */
import { expect, test } from "vitest";
import { decompile } from "../../src/extract/avm1/decompile.js";
import { printScript } from "../../src/extract/print/statements.js";
import { parse } from "../../src/parse/parse.js";
import { seededRandom } from "../../src/run/seeded-random.js";
import { assemble, branch, call, get, jump, push, reg, store } from "./assembler.js";

const RUNS = Number(process.env.AS2TS_FUZZ_RUNS ?? 200);
const random = seededRandom();
const below = (count) => Math.floor(random() * count);
const pick = (...choices) => choices[below(choices.length)];

/** Compiles statements as Flash does. A `goto` leads to any statement. */
function generate(gotoShare) {
  let labels = 0;
  const places: string[] = [];
  const gotos: any[] = [];
  const label = () => `l${labels++}`;
  const value = (depth) =>
    (depth <= 0
      ? pick(
          () => [["push", below(3)]],
          () => [["get", pick("a", "b")]],
          () => [["reg", 1 + below(2)]],
          () => [["next"]],
        )
      : pick(
          () => value(0),
          () => [...value(depth - 1), ...value(depth - 1), [pick("BitXor", "StrictEquals")]],
          () => [...value(depth - 1), ["Not"]],
          () => [...value(depth - 1), ["store", 1 + below(2)]],
          () => [...value(depth - 1), ...value(depth - 1), ["StackSwap"], ["Pop"]],
          (end = label()) => [
            ...value(depth - 1),
            ["PushDuplicate"],
            ...pick([], [["Not"]]),
            ["if", end],
            ["Pop"],
            ...value(depth - 1),
            ["at", end],
          ],
          (other = label(), end = label()) => [
            ...value(depth - 1),
            ["if", other],
            ...value(depth - 1),
            ["jump", end],
            ["at", other],
            ...value(depth - 1),
            ["at", end],
          ],
          () => [...statement(0, {}), ...value(depth - 1)],
        ))();
  const block = (depth, exits) => Array.from({ length: below(4) }, () => statement(depth - 1, exits)).flat();
  const unless = (target) => [...pick(value(2), [["next"]]), ["Not"], ["if", target]];
  function statement(depth, exits) {
    const [here, first, second, end] = [label(), label(), label(), label()];
    places.push(here);
    if (random() < gotoShare) {
      gotos.push(["if"]);
      return [["at", here], ...pick([], [], value(0), [["Trace"]]), ["next"], gotos.at(-1)];
    }
    const simple = [
      () => [...value(2), ["Trace"]],
      () => [["push", labels], ["Trace"]],
      () => [["push", pick("a", "b")], ...value(2), ["SetVariable"]],
      () => [...value(1), ["store", 1 + below(2)], ["Pop"]],
      () => (exits.leave ? [["jump", pick(exits.leave, exits.again ?? exits.leave)]] : []),
    ];
    const cases = Array.from({ length: 1 + below(3) }, label);
    const nested = [
      () => [...unless(end), ...block(depth, exits)],
      () => [...unless(first), ...block(depth, exits), ["jump", end], ["at", first], ...block(depth, exits)],
      () => [...unless(end), ...value(1), ["Return"]],
      () => [
        ["at", first],
        ["next"],
        ["Not"],
        ["if", end],
        ...block(depth, { leave: end, again: second }),
        ["at", second],
        ...pick([], simple[2]()),
        ["jump", first],
      ],
      () => [["at", first], ...block(depth, { leave: end, again: second }), ["at", second], ["next"], ["if", first]],
      () => [
        ["jump", first],
        ["at", second],
        ...simple[2](),
        ["at", first],
        ["next"],
        ["Not"],
        ["if", end],
        ...block(depth, { leave: end, again: second }),
        ["jump", second],
      ],
      () => [
        ...value(1),
        ...cases.flatMap((each, i) => [i ? ["reg", 0] : ["store", 0], ["push", i], ["StrictEquals"], ["if", each]]),
        ["jump", pick(end, pick(...cases))],
        ...cases.flatMap((each) => [
          ["at", each],
          ...block(depth, { ...exits, leave: end }),
          ...pick([], [["jump", end]]),
        ]),
      ],
    ];
    return [["at", here], ...pick(...simple, ...(depth > 0 ? nested : []))(), ["at", end]];
  }
  const program = [...block(3, {}), ...block(3, {})];
  const defined = places.filter((place) => program.some(([op, name]) => op === "at" && name === place));
  for (const each of gotos) each.push(pick(...defined));
  return program;
}

const FORMS = {
  push,
  get,
  store,
  jump,
  if: branch,
  reg: (index) => push(reg(index)),
  next: () => call("next"),
  at: (name) => `${name}:`,
};

/** `next` gives a fixed series that ends in zeros, so every loop ends. */
function world() {
  const log: unknown[] = [];
  let count = 0;
  function next() {
    if (log.push("next") > 50_000) throw new Error("A loop does not end.");
    return ++count > 60 ? 0 : (count * 7 + (count >> 2)) % 3;
  }
  return { log, next, trace: (value) => log.push(value) };
}

function interpret(program) {
  const { log, next, trace } = world();
  const [stack, registers, variables]: any[] = [[], [], { a: 0, b: 1 }];
  const actions = {
    push: (value) => stack.push(value),
    get: (name) => stack.push(variables[name]),
    reg: (index) => stack.push(registers[index]),
    store: (index) => stack.push((registers[index] = stack.pop())),
    next: () => stack.push(next()),
    BitXor: () => stack.push(stack.pop() ^ stack.pop()),
    StrictEquals: (_, top = stack.pop()) => stack.push(stack.pop() === top),
    Not: () => stack.push(!stack.pop()),
    StackSwap: () => stack.push(stack.pop(), stack.pop()),
    PushDuplicate: (_, top = stack.pop()) => stack.push(top, top),
    Pop: () => stack.pop(),
    Trace: () => trace(stack.pop()),
    SetVariable: (_, value = stack.pop()) => (variables[stack.pop()] = value),
  };
  for (let at = 0, steps = 0; at < program.length; at++) {
    const [op, operand] = program[at];
    if (op === "Return") return [...log, stack.pop()];
    if (op === "jump" || (op === "if" && stack.pop()))
      at = program.findIndex(([kind, name]) => kind === "at" && name === operand);
    else actions[op]?.(operand);
    if (++steps > 20_000) return undefined;
  }
  return [...log, undefined];
}

function decompiled(program) {
  const bytes = assemble(program.map(([op, operand]) => FORMS[op]?.(operand) ?? op));
  const { body, hasStateMachine } = decompile({ bytes, swfVersion: 8, decodeText: String }, 0, bytes.length);
  return { text: printScript(body, { isClass: () => false, onLoss() {} }).join("\n"), hasStateMachine };
}

/** These programs use only what ActionScript and JavaScript have in common. */
function run(text) {
  const { log, next, trace } = world();
  const prelude = `var a = 0, b = 1;
    function set(name, value) { if (name === "a") a = value; if (name === "b") b = value; }
    function named(name) { return { set value(value) { set(name, value); } }; }`;
  const code = text.replace(/\beval\((.*?)\) = /g, "named($1).value = ");
  const result = new Function("next", "trace", prelude + code)(next, trace);
  return [...log, result];
}

test.each([
  ["compiled statements", 0],
  ["statements with jumps to anywhere", 0.15],
])(
  "%s keep their behaviour",
  (_, gotoShare) => {
    let machines = 0;
    for (let i = 0; i < RUNS; i++) {
      const program = generate(gotoShare);
      const expected = interpret(program);
      if (!expected) continue;
      const { text, hasStateMachine } = decompiled(program);
      expect({ text, problems: parse({ path: "script.as", text }).diagnostics }).toEqual({ text, problems: [] });
      expect({ text, trace: run(text) }).toEqual({ text, trace: expected });
      machines += Number(hasStateMachine);
    }
    expect(machines > 0).toBe(gotoShare > 0);
  },
  600_000,
);
