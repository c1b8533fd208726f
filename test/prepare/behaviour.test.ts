import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { load } from "../sources/load.js";
import { convertInMemory, runScript } from "../support/index.js";

/** These programs keep to what Flash and JavaScript share, so the untouched source says what they must print. */
function runUntouched(source) {
  const lines = [];
  const prelude = `_global = _root = this;
    Object.defineProperty(Object.prototype, "addProperty", { value(name, get, set) { Object.defineProperty(this, name, { get, set: set ?? undefined }); } });`;
  runInNewContext(prelude + source, { trace: (value) => lines.push(String(value)) });
  return lines;
}

const PARENT = `function B(x) { trace("B"); this.x = x; this.list = []; } B.prototype.m = function (y) { return "m" + y; };`;

test.each([
  [
    "the parent runs once, and its fields are shared",
    2,
    `${PARENT} function A() {} A.prototype = new B(1); new A().list.push(2); trace(new A().list.length + " " + new A().x);`,
  ],
  [
    "a late, conditional call of the parent",
    2,
    `${PARENT} function A(x) { this.x = 0; if (x) B.call(this, x); } A.prototype = new B(); trace(new A(0).x + " " + new A(5).x);`,
  ],
  [
    "apply passes on all arguments",
    2,
    `${PARENT} function A() { B.apply(this, arguments); } A.prototype = new B(); A.prototype.m = function () { return B.prototype.m.apply(this, arguments) + "!"; }; a = new A(3); trace(a.x + a.m(4));`,
  ],
  [
    "a borrowed constructor",
    2,
    `${PARENT} function A() { this.base = B; this.base(7); delete this.base; } a = new A(); trace(a.x + " " + (a instanceof B));`,
  ],
  [
    "a mix-in beside the parent",
    3,
    `${PARENT} function M() { this.y = 2; } M.prototype.k = 1; function A() { B.call(this, 1); M.call(this); } A.prototype = new B(); a = new A(); trace(a.x + a.y);`,
  ],
  [
    "a parent through __proto__ does not run",
    2,
    `${PARENT} function A() {} A.prototype.__proto__ = B.prototype; trace(new A().m(1) + (new A() instanceof B));`,
  ],
  [
    "a method that is replaced later",
    1,
    `function A() {} A.prototype.m = function () { return 1; }; a = new A(); trace(a.m()); A.prototype.m = function () { return 2; }; trace(a.m());`,
  ],
  [
    "a member that is looked for before it exists",
    1,
    `function A() {} a = new A(); trace(a.n); A.prototype.n = 1; trace(a.n);`,
  ],
  [
    "a prototype value that changes for all",
    1,
    `function A() {} var p = A.prototype; p.n = 1; a = new A(); b = new A(); b.n = 5; p.n++; trace(a.n + " " + b.n);`,
  ],
  [
    "an accessor ignores an override of its getter",
    2,
    `function B() {} p = B.prototype; p.getN = function () { return 1; }; p.addProperty("n", p.getN, null); function A() {} A.prototype = new B(); A.prototype.getN = function () { return 2; }; a = new A(); a.n = 9; trace(a.n + " " + a.getN());`,
  ],
  [
    "a literal prototype in a namespace",
    1,
    `_global.ui = {}; ui.A = function (n) { this.n = n; }; ui.A.prototype = { step: 2, seen: [], next: function () { this.seen.push(1); return this.n + this.step; } }; trace(new ui.A(1).next() + " " + new _global.ui.A(2).seen.length);`,
  ],
  [
    "a class that is found by its name",
    1,
    `function A() {} A.prototype.n = 3; kind = "A"; trace(new _root[kind]().n);`,
  ],
  [
    "a namespace under another name",
    1,
    `_global.ui = {}; ui.A = function () { this.n = 4; }; new ui.A(); short = ui; trace(new short.A().n);`,
  ],
  [
    "statics and a singleton",
    1,
    `_global.A = function () { this.id = A.made++; }; A.made = 0; A.get = function () { if (!A.only) A.only = new A(); return A.only; }; trace((A.get() == A.get()) + " " + A.made);`,
  ],
  [
    "a child that stays a function",
    1,
    `${PARENT} function A() { B.call(this, 1); return this; } A.prototype = new B(); trace(new A().m(new A().x));`,
  ],
  [
    "a static that is itself constructed",
    1,
    `function A() {} A.prototype.n = 1; A.Part = function () { this.n = 2; }; trace(new A.Part().n);`,
  ],
  [
    "one function under two names",
    1,
    `function A() {} p = A.prototype; p.a = p.b = function () { return 1; }; trace(new A().b() + " " + (p.a == p.b));`,
  ],
  [
    "an extend helper",
    0,
    `Function.prototype.extend = function (p) { this.prototype = new p(); }; ${PARENT} function A() {} A.extend(B); A.prototype.n = 1; trace(new A().m(new A().n));`,
  ],
])("%s", async (_, classCount, source) => {
  expect(load(source).classIds).toHaveLength(classCount);
  expect(await runScript(source)).toEqual(runUntouched(source));
});

test("methods of a chain, and of the first frame, join a class of an init script", async () => {
  const source = `#initclip
    function Knob() { this.early(); }
    Knob.prototype = new MovieClip();
    function Dial() {}
    Knob.prototype.turn = Knob.prototype.spin = Dial.prototype.turn = function () { return "turned"; };
    #endinitclip
    Knob.prototype.late = function () { return "late"; };
    var knob = new Knob();
    Knob.prototype.early = function () { trace("too soon"); };
    trace(knob.spin() + new Dial().turn() + knob.late());`;
  const { modules } = await convertInMemory(source);
  expect(modules["Knob.ts"].match(/^  \w+(?=\(\))/gm)).toEqual(["  constructor", "  turn", "  spin", "  late"]);
  expect(modules["Dial.ts"]).toContain("turn(): string {");
  expect(await runScript(source)).toEqual(["turnedturnedlate"]);
});
