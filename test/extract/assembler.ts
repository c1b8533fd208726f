/** Writes AVM1 bytecode. A string is the name of an action or, with a colon, a label; arrays nest. */
import { Op } from "../../src/extract/avm1/opcodes.js";
import { bytes, Code, tag, text, u16, u32 } from "../assets/swf-writer.js";

export const record = (op, ...parts) => bytes(Op[op], u16(bytes(...parts).length), ...parts);
export const reg = (register) => ({ register });
export const constant = (index) => ({ constant: index });

function pushed(value) {
  if (value === null || value === undefined) return bytes(value === null ? 2 : 3);
  if (typeof value === "string") return bytes(0, text(value));
  if (typeof value === "boolean") return bytes(5, Number(value));
  if (typeof value === "object") return "register" in value ? bytes(4, value.register) : bytes(8, value.constant);
  if (value === (value | 0)) return bytes(7, u32(value));
  const double = Buffer.from(new Float64Array([value]).buffer);
  return bytes(6, double.subarray(4), double.subarray(0, 4));
}

export const push = (...values) => record("Push", ...values.map(pushed));
export const pool = (...strings) => record("ConstantPool", u16(strings.length), ...strings.map(text));
export const store = (register) => record("StoreRegister", register);
export const get = (name) => [push(name), "GetVariable"];
export const set = (name, ...value) => [push(name), value, "SetVariable"];
export const say = (value) => [push(value), "Trace"];
export const call = (name, count = 0) => [push(count, name), "CallFunction"];

/** Something whose bytes depend on where its labels are. */
const measured = (size, write) => ({ size, write });
export const jump = (label, op = "Jump") => measured(5, (to) => record(op, u16(to(label))));
export const branch = (label) => jump(label, "If");
export const withBlock = (end) => jump(end, "With");
export const attempt = (name, handler, finalizer, end) =>
  measured(11 + name.length, (to) =>
    record("Try", 3, u16(to(handler), to(finalizer) - to(handler), to(end) - to(finalizer)), text(name)),
  );

export function fn(name, parameters, ...body) {
  const code = assemble(body);
  return bytes(
    record("DefineFunction", text(name), u16(parameters.length), ...parameters.map(text), u16(code.length)),
    code,
  );
}

/** `this` is in register 1, `super` in 2, and the parameters follow. */
export function method(parameters, ...body) {
  const code = assemble(body);
  const list = parameters.map((name, i) => bytes(3 + i, text(name)));
  return bytes(record("DefineFunction2", 0, u16(parameters.length), 16, u16(0x19), ...list, u16(code.length)), code);
}

export function assemble(...program) {
  const labels = new Map();
  let at = 0;
  const parts = program.flat(Infinity).flatMap((item: any) => {
    if (typeof item === "string" && item.endsWith(":")) return labels.set(item.slice(0, -1), at) && [];
    const part = typeof item === "string" ? bytes(Op[item] ?? fail(item)) : item;
    return { part, end: (at += part.size ?? part.length) };
  });
  return bytes(
    ...parts.map(({ part, end }) =>
      part.size ? part.write((label) => (labels.get(label) ?? fail(label)) - end) : part,
    ),
  );
}

function fail(name): never {
  throw new Error(`There is no action or label ${name}.`);
}

export const doAction = (...program) => tag(Code.DoAction, assemble(program, "End"));
export const doInit = (id, ...program) => tag(Code.DoInitAction, u16(id), assemble(program, "End"));
