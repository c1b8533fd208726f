import { describe, expect, test } from "vitest";
import { load } from "../sources/load.js";

const lifted = (source, request) => load(source, request).code;

describe("definitions", () => {
  test.each([
    "function A() { this.x = 1; }",
    "A = function () { this.x = 1; };",
    "var A = function () { this.x = 1; };",
    "_global.A = function () { this.x = 1; };",
    "this.A = function () { this.x = 1; };",
    "var A = _global.A = function () { this.x = 1; };",
    "function A() { this.x = 1; } _global.A = A;",
  ])("%s", (definition) => {
    expect(lifted(`${definition} a = new this.A();`)).toEqual({
      A: "class A { constructor() { this.x = 1; } }",
      main: "a = new A();",
    });
  });

  test("a namespace gives the class its folder", () => {
    expect(lifted("_global.ui = {}; ui.Box = function () {}; ui.Box.prototype.m = function () {};")).toEqual({
      "ui/Box": "class ui.Box { m() {} }",
      main: "_global.ui = {};",
    });
  });

  test("an ordinary function is left alone", () => {
    const source = "function f() { this.x = 1; } f(); Array.prototype.last = function () {};";
    const { code, codes } = load(source);
    expect([code, codes]).toEqual([{ main: source }, []]);
  });
});

describe("members", () => {
  test("constants and functions move, and other values stay in place", () => {
    expect(
      lifted(`function A() {} var p = A.prototype; A.MAX = -2 * 3; p.size = 0; p.items = []; p.m = function () {};
        A.make = function () {}; p.constructor = A; p.size = 5;`),
    ).toEqual({
      A: "class A { static MAX = -2 * 3; size = 0; m() {} static make() {} }",
      main: "A.prototype.items = []; A.prototype.size = 5;",
    });
  });

  test("an object literal as prototype", () => {
    expect(
      lifted(
        "function B() {} function A() {} A.prototype = { __proto__: B.prototype, n: 1, list: [], m: function () {} };",
      ),
    ).toEqual({
      A: "class A extends B { n = 1; constructor() {} m() {} }",
      B: "class B {}",
      main: "A.prototype.list = [];",
    });
  });

  test("a member that may have been looked for before it is set stays", () => {
    const { A, main } = lifted(
      "function A() { this.a(); } new A(); A.prototype.a = function () {}; A.prototype.b = function () {};",
    );
    expect([A, main]).toEqual([
      "class A { constructor() { this.a(); } b() {} }",
      "new A(); A.prototype.a = function () {};",
    ]);
  });

  test("an alias that a function reads is kept", () => {
    const { main } = lifted("function A() {} var p = A.prototype; p.n = 1; function f() { return p.n; }");
    expect(main).toBe("var p = A.prototype; function f() { return p.n; }");
  });

  test("a counter is reset each time its frame runs", () => {
    const role = { kind: "frame", timeline: { name: "Clip" }, frame: 1 };
    const { main } = lifted("function A() { this.id = A.count++; } A.count = 0; new A();", {
      scripts: [{ path: "main.as", role }],
    });
    expect(main).toBe("A.count = 0; new A();");
  });

  test.each([
    ['p.addProperty("n", function () { return 1; }, null);', "get n() { return 1; }"],
    [
      'p.getN = function () { return this.v; }; p.setN = function (v) { this.v = v; }; p.addProperty("n", p.getN, p.setN); a.setN(1);',
      "get n() { return this.v; } setN(v) { this.v = v; } set n(v) { this.setN(v); }",
    ],
    [
      'p.getN = function () { return 1; }; p.addProperty("n", p.getN, null); a.getN = f; a.getN();',
      "getN() { return 1; } get n() { return A.prototype.getN.call(this); }",
    ],
  ])("accessors: %s", (members, expected) => {
    expect(lifted(`function A() {} p = A.prototype; ${members}`).A).toBe(`class A { ${expected} }`);
  });

  test("every comment survives", () => {
    const { comments } = load(`//a\n#initclip\n//b\nfunction A() {} //c\n//d\nvar p = A.prototype = new MovieClip();
      //e\nObject.registerClass("S", A);\n//f\np.getN = function () { return 1; }; //g\n//h\np.addProperty("n", p.getN, null /*i*/);
      function B() { /*j*/ } B.prototype = {\n//k\nm: function () {}\n//l\n};\n//m\n#endinitclip\n//n`);
    expect(comments.join("")).toBe("abcdefghijklmn");
  });
});

describe("parents", () => {
  const parent = "function B(x, y) { this.x = x; } B.prototype.m = function (z) {};";

  test.each([
    ["super(1);", "constructor(a) { super(1); }"],
    ["B.call(this, 1);", "constructor(a) { super(1); }"],
    ["B.apply(this, arguments);", "constructor(a, y) { super(a, y); }"],
    ["this.base = B; this.base(1); delete this.base;", "constructor(a) { super(1); }"],
  ])("%s", (call, expected) => {
    const { A, main } = lifted(`${parent} function A(a) { ${call} } A.prototype = new B();
      A.prototype.m = function () { B.prototype.m.call(this, 2); };`);
    expect([A, main]).toEqual([`class A extends B { ${expected} m() { super.m(2); } }`, undefined]);
  });

  test.each([
    ["has effects", "function B() { trace(1); } function A() { super(); }"],
    ["sets fields that instances then share", "function B() { this.list = []; } function A() {}"],
  ])("the parent still runs once where it %s", (_, classes) => {
    expect(lifted(`${classes} A.prototype = new B();`).main).toBe("inherit(A, new B());");
  });

  test("a borrowed constructor that is no parent is called on the object", () => {
    expect(lifted(`${parent} function A() { this.base = B; this.base(1); } new A();`).A).toBe(
      "class A { constructor() { B.call(this, 1); } }",
    );
  });
});

describe("scripts", () => {
  const component = 'function A() {} A.prototype = new MovieClip(); Object.registerClass("S", A);';

  test("an init script that only registers its class joins that class", () => {
    expect(lifted(`#initclip\n${component}\n#endinitclip`)).toEqual({
      A: 'class A extends MovieClip {} Object.registerClass("S", A);',
    });
  });

  test("a class may be spread over several init scripts", () => {
    const init = (code) => `#initclip\n${code}\n#endinitclip`;
    const files = { "a.as": init("var p = B.prototype; p.m = p.n = function () {};"), "b.as": init("function B() {}") };
    expect(lifted(files)).toEqual({ B: "class B { m() {} n() {} }" });
  });

  test("a program's own copy of a Flash MX component is lifted", () => {
    expect(load("function FUIComponentClass() {} FUIComponentClass.prototype = new MovieClip();").classIds).toEqual([
      "FUIComponentClass",
    ]);
  });

  test("a frame registers at its own time", () => {
    expect(lifted(component).main).toBe('Object.registerClass("S", A);');
  });

  test.each([
    ["function A() {}", 'new _root["A"]();', '_root["A"] = A;'],
    ["_global.A = function () {};", "new _global[kind]();", '_global["A"] = A;'],
    ["function A() {}", "new _parent.A();", '_root["A"] = A;'],
  ])("a class that may be looked up stays on its holder: %s %s", (definition, use, exposure) => {
    expect(lifted(`${definition} A.prototype.n = 1; ${use}`).main).toBe(`${exposure} ${use}`);
  });
});

describe("functions that stay", () => {
  const A = "function A() {} A.prototype.m = function () {};";

  test.each([
    [`${A} A();`, "also called without new"],
    [`${A} A = null;`, "given another value"],
    [`if (wanted) { ${A} }`, "defined conditionally"],
    [`function f(n) { ${A} }`, "defined inside a function"],
    [`${A} A.prototype = new MovieClip();`, "replaced after it has been used"],
    ["function A() {} A.prototype = make();", "replaced as the program runs"],
    ["function A() { return {}; } A.prototype.n = 1;", "returns a value"],
    ["function A() {} A.prototype = new Unknown();", "its parent Unknown"],
    ["function A() {} A.prototype = new A();", "inherits from itself"],
    ["function A() { super(); } A.prototype.__proto__ = MovieClip.prototype;", "through __proto__"],
    [`${A} function extend(c, p) { c.prototype = new p(); } extend(A, Object);`, "replaces prototypes"],
    [`${A} function run(f) { f(); } run(A);`, "a function that calls it"],
    [`${A} o.init = A; o.init();`, "stored under a name"],
  ])("%s", (source, reason) => {
    const { classIds, diagnostics } = load(source);
    expect(classIds).toEqual([]);
    expect(diagnostics).toMatchObject([{ code: "kept-as-function", message: expect.stringContaining(reason) }]);
  });

  test("a child follows its parent", () => {
    const { classIds, codes } = load(`${A} A(); function C() {} C.prototype = new A();`);
    expect([classIds, codes]).toEqual([[], ["kept-as-function", "kept-as-function"]]);
  });

  test("on another timeline, only a class that does not use it is lifted", () => {
    const role = { kind: "frame", timeline: { name: "Clip" }, frame: 1 };
    const source =
      "function A() { this.n = Math.random(); } function B() {} B.prototype.m = function () { return speed; }; new A();";
    expect(load(source, { scripts: [{ path: "main.as", role }] }).classIds).toEqual(["A"]);
  });
});
