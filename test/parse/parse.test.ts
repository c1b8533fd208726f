import { describe, expect, test } from "vitest";
import { parse } from "../../src/parse/parse.js";
import { show } from "./show.js";

function body(text) {
  const { program, diagnostics } = parse({ path: "test.as", text });
  expect(diagnostics).toEqual([]);
  return program.body;
}

const expression = (text) => body(`x = ${text};`)[0].expression.right;

function failure(text) {
  const { program, diagnostics } = parse({ path: "test.as", text });
  expect(program).toBeUndefined();
  const [{ code, message, location }] = diagnostics;
  return { code, message, rest: text.slice(location.start) };
}

describe("classes", () => {
  test("a class has its package, parents, modifiers and typed members", () => {
    const [imported, declaration] = body(`import mx.utils.*
      [IconFile("a.png")]
      dynamic class shop.Cart extends base.List implements Sized, a.Named {
        private static var count:Number = 0, label:String
        [Inspectable(defaultValue=[1, 2])]
        var items:Array;
        function Cart(size:Number) {}
        static public function get total():Number { return 1; }
        function get(key) {}
        function delete() {};
        #include "parts\\new.as"
      }`);
    expect(imported).toMatchObject({ name: "mx.utils", wildcard: true });
    expect(declaration).toMatchObject({
      id: { name: "shop.Cart" },
      dynamic: true,
      superClass: { name: "base.List" },
      interfaces: [{ name: "Sized" }, { name: "a.Named" }],
      metadata: [{ name: "IconFile" }],
      body: [
        { key: { name: "count" }, static: true, private: true, annotation: { name: "Number" }, value: { value: 0 } },
        { key: { name: "label" }, static: true, value: null },
        { key: { name: "items" }, metadata: [{ text: "[Inspectable(defaultValue=[1, 2])]" }] },
        { kind: "constructor", value: { params: [{ name: "size", annotation: { name: "Number" } }] } },
        { kind: "get", static: true, key: { name: "total" }, value: { returnType: { name: "Number" } } },
        { kind: "method", key: { name: "get" } },
        { kind: "method", key: { name: "delete" } },
        { type: "IncludeDirective", path: "parts\\new.as" },
      ],
    });
  });

  test("a tag's name may start with a small letter", () => {
    expect(body('[minimumPlayerVersion("8")]\nclass A {}')).toMatchObject([
      { metadata: [{ name: "minimumPlayerVersion" }] },
    ]);
  });

  test("metadata after a field with no semicolon is not an index", () => {
    const [{ body: members }] = body("class A { var a = b\n[Bindable] var c }");
    expect(members).toMatchObject([{ value: { name: "b" } }, { metadata: [{ name: "Bindable" }] }]);
  });

  test("only interfaces and intrinsic classes may leave out bodies", () => {
    expect(body("interface I extends A, B { function f():Void; }")[0]).toMatchObject({
      kind: "interface",
      superClass: null,
      interfaces: [{ name: "A" }, { name: "B" }],
    });
    expect(body("intrinsic class A { function f() }")[0].intrinsic).toBe(true);
    expect(failure("class A { function f(); }").message).toBe('Expected "{" but found ";".');
  });
});

describe("expressions", () => {
  test.each([
    ["a or b and not c", "a || b && !c"],
    ["(a or b) AND c <> d", "(a || b) && c != d"],
    ["/:lives + ../menu/item:label", "path(/:lives) + path(../menu/item:label)"],
    ["menu/item:label", "path(menu/item:label)"],
    ["a ? b:c", "a ? b : c"],
    ["a ? b/c:d", "a ? b / c : d"],
    ["a / b / c", "a / b / c"],
    ["getProperty(/ball, _x)", "getProperty(path(/ball), _x)"],
    ["list.add(add)", "list.add(add)"],
    ["{ default: 1, 'a': 2, }", "{ default: 1, 'a': 2 }"],
  ])("%s", (text, expected) => {
    expect(show(expression(text))).toBe(expected);
  });

  test("text operators have the precedence of their symbols", () => {
    expect(expression("a add b eq c lt d")).toMatchObject({
      operator: "eq",
      left: { operator: "add" },
      right: { operator: "lt" },
    });
  });

  test.each([
    ["010", 8, undefined],
    ['"a\nb"', "a\nb", undefined],
    ["019", 19, undefined],
    ["0xFF", 255, "0xFF"],
    [String.raw`"a\n\x41\u0042"`, "a\nAB", String.raw`"a\n\x41\u0042"`],
    [String.raw`"\101"`, "A", undefined],
    [String.raw`"C:\users\xyz"`, "C:usersxyz", undefined],
    [String.raw`'a\\'`, "a\\", String.raw`'a\\'`],
  ])("the literal %s", (text, value, raw) => {
    const literal = expression(text);
    expect([literal.value, literal.raw]).toEqual([value, raw]);
  });

  test("names that only JavaScript, or only a later Flash, reserves", () => {
    const names = [
      "let",
      "const",
      "enum",
      "export",
      "yield",
      "debugger",
      "static",
      "class",
      "try",
      "throw",
      "on",
      "not",
    ];
    expect(body(names.map((name) => `${name} = 1;`).join("\n")).map((node) => node.expression.left.name)).toEqual(
      names,
    );
  });
});

describe("statements", () => {
  test("handlers, with events in Flash's spelling", () => {
    expect(body('on (RELEASE, keyPress "<Left>") {}\nonClipEvent (enterframe) {}')).toMatchObject([
      { kind: "on", events: [{ name: "release" }, { name: "keyPress", key: "<Left>" }] },
      { kind: "onClipEvent", events: [{ name: "enterFrame" }] },
    ]);
    expect(body("on(release);")[0].type).toBe("ExpressionStatement");
  });

  test("directives and Flash 4 blocks", () => {
    expect(
      body('#initclip 2\n#include "a.as";\n#endinitclip\ntellTarget ("a") { play(); }\nifFrameLoaded ("s", 3) {}'),
    ).toMatchObject([
      { type: "InitClipBlock", order: 2, body: [{ path: "a.as" }] },
      { type: "TellTargetStatement", target: { value: "a" } },
      { type: "IfFrameLoadedStatement", arguments: [{ value: "s" }, { value: 3 }] },
    ]);
  });

  test("several typed catch clauses", () => {
    const [{ handlers }] = body("try {} catch (e:a.B) {} catch (e) {} finally {}");
    expect(handlers.map(({ param }) => param.annotation?.name)).toEqual(["a.B", undefined]);
  });

  test.each([
    ["a = 1 b = 2", "a = 1; b = 2;"],
    ["if (a) b() else c()", "if (a) b(); else c();"],
    ["f = function () {} g()", "f = function () {}; g();"],
    ["do a(); while (b) c()", "do a(); while (b); c();"],
    ["a = b\nadd(c)", "a = b; add(c);"],
    ['"use strict"; with (a) b = 010', '("use strict"); with (a) b = 8;'],
  ])("semicolons may be missing: %s", (text, expected) => {
    expect(body(text).map(show).join(" ")).toBe(expected);
  });

  test("the labels that JPEXS writes", () => {
    expect(body("loop0:\nwhile (a) { while (b) continue loop0; }")[0]).toMatchObject({
      label: "loop0",
      body: { body: [{ body: { type: "ContinueStatement", label: "loop0" } }] },
    });
  });

  test("a break outside a loop is left out, with a warning", () => {
    const { program, diagnostics } = parse({ path: "a.as", text: "while (a) { f = function () { break; }; }" });
    expect(show(program)).toBe("while (a) { f = function () {}; }");
    expect(diagnostics.map(({ code }) => code)).toEqual(["stray-jump"]);
  });

  test("a statement may start with an anonymous function", () => {
    expect(body("function () {}.call(this);")[0].expression.type).toBe("CallExpression");
  });

  test("an assignment to this is left out, with a warning", () => {
    const { program, diagnostics } = parse({ path: "a.as", text: "this = f();" });
    expect([show(program), diagnostics[0].code]).toEqual(["f();", "assignment-to-this"]);
  });

  test("a quoted name can hold escaped section signs", () => {
    const { diagnostics } = parse({ path: "a.as", text: String.raw`function a() { b = new §\§\§constant(1)§(); }` });
    expect(diagnostics.map(({ code }) => code)).toEqual(["undecompiled-code"]);
  });

  test("stack code costs only its function, or its top-level statement", () => {
    const text =
      "function a() { b = function () { addr1: §§push(1); }; c(); }\nif (§§pop()) { d(); } else { e(); }\nf();";
    const { program, diagnostics } = parse({ path: "a.as", text });
    const [assignment, call] = program.body[0].body.body;
    expect(assignment.expression.right.body.body).toMatchObject([
      { type: "UndecompiledCode", text: "addr1: §§push(1);" },
    ]);
    expect([show(call), program.body[1].type, show(program.body[2])]).toEqual(["c();", "UndecompiledCode", "f();"]);
    expect(diagnostics.map(({ code }) => code)).toEqual(["undecompiled-code", "undecompiled-code"]);
  });
});

describe("errors", () => {
  test.each([
    ["a = ;", 'Unexpected ";".', ";"],
    ["f(1, 2;", 'Expected "," but found ";".', ";"],
    ["function f() { if (a) { b(); }", 'This "{" is never closed.', "{ if (a) { b(); }"],
    ['f("a);\nf("b");', "This string has no closing quote on its line.", '"a);\nf("b");'],
    ["#initclip\na();", "This #initclip has no #endinitclip.", "#initclip\na();"],
    ["f() = 1", "Only a variable or a property can be assigned to.", "f() = 1"],
    ["size:Number = 1", 'Unexpected ":". A variable with a type needs "var".', ":Number = 1"],
    ["a = “b”", "Unexpected curly quote “. Strings need straight quotes.", "“b”"],
    ["a =\u200b 1", "Unexpected invisible character U+200B.", "\u200b 1"],
  ])("%j", (text, message, rest) => {
    expect(failure(text)).toEqual({ code: "syntax-error", message, rest });
  });

  test.each([
    ["package a.b\n{\n}", "a package block"],
    ["for each (var a in b) {}", "for each"],
    ["var a = <b/>;", "an XML literal"],
    ["a = b.@c;", "the attribute operator"],
    ["a = b..c;", "the descendant operator"],
    ["function f():void {}", "the type void"],
    ["function f(a:int = 1) {}", "a default parameter value"],
    ["function f(...rest) {}", "a rest parameter"],
    ["const A = 1;", "const"],
    ["a = b as Sprite;", "the operator as or is"],
    ["var a:Vector.<int>;", "a Vector type"],
    ['a.replace(/b/g, "");', "a regular expression"],
    ["public class A {}", "an access modifier"],
    ["class A { override function f() {} }", "a modifier such as override"],
  ])("%j is named as ActionScript 3", (text, construct) => {
    expect(failure(text)).toMatchObject({ code: "actionscript-3", message: expect.stringContaining(construct) });
  });

  test("nesting is limited, with more room for chains", () => {
    expect(body(`a = ${"1 + ".repeat(700)}1`)).toHaveLength(1);
    expect(body(`${"if (a) { b(); } else ".repeat(700)}c();`)).toHaveLength(1);
    for (const text of [
      "[".repeat(300) + "]".repeat(300),
      "(".repeat(1e5),
      "{".repeat(1e5),
      `${"1 + ".repeat(1e5)}1`,
    ]) {
      expect(failure(text).code).toBe("nesting-too-deep");
    }
  });
});
