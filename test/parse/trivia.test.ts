import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/parse/parse.js";
import { walk } from "../../src/parse/walk.js";

/** Each comment as `text: place of the code that it is attached to`. */
function comments(text) {
  const { program, diagnostics } = parse({ path: "test.as", text });
  expect(diagnostics).toEqual([]);
  const found = [];
  walk(program, (node) => {
    for (const place of ["leading", "trailing", "closing"]) {
      const anchor = place === "closing" ? node.type : text.slice(node.start, node.end).split("\n")[0];
      for (const { value } of node.trivia?.[place] ?? []) found.push(`${value.trim()}: ${place} ${anchor}`);
    }
  });
  return found.sort();
}

test("comments lead, trail or close", () => {
  expect(comments("// 1\na(); // 2\nfunction f() {\n  b();\n  // 3\n}; // 4\n// 5")).toEqual([
    "1: leading a();",
    "2: trailing a();",
    "3: closing BlockStatement",
    "4: trailing function f() {",
    "5: closing Program",
  ]);
});

test("a comment in a list stays with the item that it is about", () => {
  expect(comments("f(a /*1*/, /*2*/ b, [c, //3\n d], {\n//4\ne: 1 //5\n});")).toEqual([
    "1: trailing a",
    "2: leading b",
    "3: trailing c",
    "4: leading e: 1",
    "5: trailing e: 1",
  ]);
});

test("a comment before a brace or an else moves into that branch", () => {
  expect(comments("if (a /*1*/) //2\n{ b(); }\n//3\nelse if (c) { d(); }")).toEqual([
    "1: leading if (a /*1*/) //2",
    "2: leading b();",
    "3: leading d();",
  ]);
});

test("the last statement of a case keeps its comment", () => {
  expect(comments("switch (a) {\ncase 1:\nbreak; //1\n//2\ndefault:\n}")).toEqual([
    "1: trailing break;",
    "2: leading default:",
  ]);
});

test("metadata that describes nothing becomes a comment", () => {
  expect(comments("class A { [Bindable] }")).toEqual(["[Bindable]: closing ClassDeclaration"]);
});

test("blank lines are noted, and a block comment loses its indentation", () => {
  const { program } = parse({ path: "a.as", text: "a();\nb();\n \n\t/* x\n\t * y */\n\nc();" });
  expect(program.body.map(({ trivia }) => trivia)).toEqual([
    undefined,
    undefined,
    { blankLineBefore: true, leading: [{ type: "Block", value: " x\n * y ", blankLineAfter: true }] },
  ]);
});

test("no comment is lost, between whichever tokens it stands", () => {
  const tokens =
    `import a . B ; [Event ( "x" ) ] class C extends D { ; [Inspectable ( a = 1 ) ] static var a : T = [ 1 , { k : 2 , } , ] , b ;
    function f ( p : T , q ) : Void { ; if ( p ) ; else { } for ( var i = 0 ; ; ) g ( ) ; do { } while ( ( 1 ) ) ; with ( p ) q ++ ;
    switch ( p ) { case 1 : ; default : break ; } try { } catch ( e ) { } finally { } return new E ( ) . x ? - 1 : function ( ) { } ; } }`.split(
      /\s+/,
    );
  const gaps = fc.array(fc.boolean(), { minLength: tokens.length, maxLength: tokens.length });
  fc.assert(
    fc.property(gaps, (commented) => {
      const text = tokens.map((token, i) => (commented[i] ? `${token} /*${i}*/` : token)).join(" ");
      const kept = comments(text).map((line) => parseInt(line));
      expect(kept.sort((a, b) => a - b)).toEqual(commented.flatMap((has, i) => (has ? i : [])));
    }),
    { seed: 2, numRuns: 100 },
  );
});
