/** Programs whose calls, imports or functions are far longer than the stack is deep. */
import { expect, test } from "vitest";
import { convertScript, runFiles, runScript } from "../support/index.js";
import { classes, expectTrace } from "./support.js";

const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

test("a chain of 10,000 functions converts and runs", async () => {
  const source = `
    ${repeat(10_000, (i) => `function f${i}(n, list) { return n > 0 ? f${i + 1}(n - 1, list) : list[0] / 3 + ${i}; }`)}
    function f10000(n, list) { for (var key in list) late = key; return 0.1; }
    trace("got " + f0(200, [1]) + " " + f9990(50, [1]) + " " + late);`;
  expect(await runScript(source)).toEqual(["got 200.333333333333 0.1 0"]);
}, 120_000);

test("a field that is read at the end of a long chain of calls may still be missing", async () => {
  const program = classes(
    "new Deep();",
    `class Deep {
      var name:String;
      function Deep() { m0(); name = "set"; m0(); }
      ${repeat(220, (i) => `function m${i}() { m${i + 1}(); }`)}
      function m220() { trace(name.length); }
    }`,
  );
  expect(await runFiles(program, { main: "Main" })).toEqual(["undefined", "3"]);
});

test("a cycle of 3,000 imports loads in order", async () => {
  const links = Array.from(
    { length: 3000 },
    (_, i) =>
      `class C${i} { static var depth:Number = ${i < 2999 ? `C${i + 1}.depth + 1` : "0"}; static function first() { return C0; } }`,
  );
  expect(await runFiles(classes("trace(C0.depth);", ...links), { main: "Main" })).toEqual(["2999"]);
}, 120_000);

test("a long function keeps track of which of its locals are there", async () => {
  const source = `
    function long(flag) {
      var always = "a", cleared = "c";
      if (flag) { var sometimes = "s"; ${repeat(300, (i) => `var inner${i} = ${i};`)} }
      ${repeat(300, (i) => `var outer${i} = ${i};`)}
      if (!flag) cleared = null;
      trace(always.length + " " + sometimes.length + " " + cleared.length);
    }
    long(true);
    long(false);`;
  await expectTrace(source, ["1 1 1", "1 undefined undefined"]);
  expect(await convertScript(source)).toContain("always.length");
});

test("a class may get the methods of its interface from a mix-in", async () => {
  const program = classes(
    `var source:Source = new Feed(); trace(source.next(1) + " " + new LiveFeed().name());`,
    "interface Named { function name():String; }",
    "interface Source extends Named { function next(step:Number):Number; function close():Void; }",
    `class Mixin {
      static function apply(target) {
        target.next = function (step) { return step + 1; };
        target.name = function () { return "mixed"; };
        return true;
      }
    }`,
    "class Feed implements Source { static var mixed = Mixin.apply(Feed.prototype); function close():Void {} }",
    `class LiveFeed extends Feed { function name():String { return "live " + super.name(); } }`,
  );
  await expectTrace(program, ["2 live mixed"], { main: "Main" });
});
