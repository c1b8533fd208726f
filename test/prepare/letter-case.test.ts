import { expect, test } from "vitest";
import { load } from "../sources/load.js";

test.each([
  [
    "the spelling that defines a name wins",
    "trace(MYNAME); var myName = 1; _root.myname++;",
    "trace(myName); var myName = 1; _root.myName++;",
  ],
  [
    "a local has the spelling of its declaration",
    "function f(Size) { return size + o.size; }",
    "function f(Size) { return Size + o.size; }",
  ],
  [
    "built-ins keep theirs",
    "o = new object(); math.FLOOR(a.Length); mc.onenterframe = f; mc._X = 1;",
    "o = new Object(); Math.floor(a.length); mc.onEnterFrame = f; mc._x = 1;",
  ],
  ["keywords in capitals", "a = True; This.b = NULL; Super.c();", "a = true; this.b = null; super.c();"],
  [
    "a variable is not turned into a built-in class",
    "function f() { var date = new Date(); return DATE; } math = 1; g(math);",
    "function f() { var date = new Date(); return date; } math = 1; g(math);",
  ],
  ["a function of the program's own keeps its spelling", "function Join() {} JOIN();", "function Join() {} Join();"],
  [
    "method names in strings",
    'o.doTick = f; setInterval(o, "dotick", 1); o["DOTICK"](); trace("dotick");',
    'o.doTick = f; setInterval(o, "doTick", 1); o["doTick"](); trace("dotick");',
  ],
  [
    "a new clip's name wins",
    'flabel._x = 1; this.attachMovie("a", "fLabel", 1);',
    'fLabel._x = 1; this.attachMovie("a", "fLabel", 1);',
  ],
  [
    "XML attributes are spelled as in the document",
    "songId = node.attributes.SONGID;",
    "songId = node.attributes.SONGID;",
  ],
])("SWF 6: %s", (_, before, after) => {
  expect(load(before, { swfVersion: 6 }).code.main).toBe(after);
});

test("SWF 6: a class and a variable of its name stay apart", () => {
  const { code } = load(
    "function Ball() { this.r = 1; } function f() { var ball = new Ball(); return ball.R; } b = new ball();",
    { swfVersion: 6 },
  );
  expect(code.main).toBe("function f() { var ball = new Ball(); return ball.r; } b = new Ball();");
});

test("SWF 6: a class file does not lend its spelling to a variable", () => {
  const files = { "main.as": "engine = new Engine(); _root.ENGINE.start();", "Engine.as": "class Engine {}" };
  expect(load(files, { swfVersion: 6 }).code.main).toBe("engine = new Engine(); _root.engine.start();");
});

test("SWF 6: an instance is spelled as on the stage", () => {
  const stage = [{ ref: "root", kind: "clip", instances: [{ name: "playButton", type: "Button", permanent: true }] }];
  expect(load("playbutton.a = 1;", { swfVersion: 6, stage }).code.main).toBe("playButton.a = 1;");
});

test.each([
  ["var myName = 1; trace(myname);", ["relies-on-case"]],
  ["mc.onenterframe = f;", ["relies-on-case"]],
  ["math.floor(1);", ["relies-on-case"]],
  ["score++;", ["relies-on-default"]],
  ["score = 0; score++; _x += 1;", []],
  ["a = 1; A = 2; trace(a + A);", []],
  ["function Ball() { this.r = 1; } new Ball(); ball._x = 1; date.play();", []],
])("SWF 8 warns of habits that need an older player: %s", (source, codes) => {
  expect(load(source).codes).toEqual(codes);
});

test("actions ignore case in every version", () => {
  const { code, codes } = load('getUrl("a"); gotoandplay(2);');
  expect([code.main, codes]).toEqual(['getURL("a"); gotoAndPlay(2);', []]);
});
