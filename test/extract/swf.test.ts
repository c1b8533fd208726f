import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decompileMovie } from "../../src/extract/decompile-movie.js";
import { bytes, Code, exported, movie, showFrame, sprite, tag, text, u16 } from "../assets/swf-writer.js";
import { as2ts, makeFolder, play } from "../support/index.js";
import {
  assemble,
  branch,
  call,
  constant,
  doAction,
  fn,
  get,
  jump,
  method,
  pool,
  push,
  record,
  reg,
  set,
  store,
} from "./assembler.js";
import { compiledClass, everyStatement, increment, member, published } from "./movies.js";

function decompiled(tags, options?, encoding?) {
  const messages: string[] = [];
  const files = decompileMovie(movie(tags, options), "game.swf", encoding, ({ message }) => messages.push(message));
  return { text: files.map((file) => file.text).join(""), paths: files.map(({ path }) => path), messages };
}

async function traceOf(tags, options?) {
  const folder = makeFolder({ "game.swf": movie([...tags, showFrame], options) });
  const { trace, errors, findings } = await play({ folder }, { input: join(folder, "game.swf") });
  expect([...errors, ...findings.filter(({ severity }) => severity !== "info").map(({ message }) => message)]).toEqual(
    [],
  );
  return trace;
}

test("statements come back as they were written", () => {
  expect(decompiled([everyStatement]).text).toMatchInlineSnapshot(`
    "i = 0;
    while (i < 3) {
      if (i != 1) {
        trace(i);
      }
      i++;
    }
    switch (i) {
      case 1:
        trace("one");
      case 3:
        trace("three");
        break;
      default:
        trace("other");
    }
    a = b = i++;
    trace(a && b ? "yes" : "no");
    o = { x: 1, y: 2 };
    for (var key in o) {
      trace(key);
      break;
    }
    with (o) {
      x += 0.5;
    }
    trace(o.x);
    try {
      throw "thrown";
    } catch (error) {
      trace(error);
    } finally {
      trace("last");
    }
    "
  `);
});

const loud = fn("loud", ["text"], get("text"), "Trace", get("text"), "Return");
const shout = (word) => [push(word), call("loud", 1)];
const child = [sprite(1, showFrame), tag(Code.PlaceObject2, 0x22, u16(1, 1), text("child"))];

test("a movie's code keeps its behaviour", async () => {
  const order = doAction(
    loud,
    // The first value is used last, and the operands are swapped.
    [shout("kept"), shout("left"), shout("right"), "StackSwap", "StringAdd", "Trace", "Trace"],
    // A register is no variable of the timeline or of the target.
    [
      record("SetTarget", text("child")),
      push(7),
      store(1),
      "Pop",
      record("SetTarget", text("")),
      push(reg(1)),
      "Trace",
    ],
    [member("child", "_loc1_"), "Trace", "Trace"],
    // Names that no source could have.
    [
      fn("a b", ["1"], push("-", 5), "DefineLocal", get("1"), get("-"), "Add2", "Return"),
      push(2),
      call("a b", 1),
      "Trace",
    ],
  );
  // A loop with two entries, which leaves its values on the stack.
  const tangled = doAction(
    set("n", push(0)),
    get("n"),
    "Not",
    branch("second"),
    "first:",
    push("first"),
    "second:",
    get("n"),
    increment("n"),
    get("n"),
    push(2),
    "Less2",
    branch("first"),
    "Trace",
    "Trace",
    "Trace",
  );
  expect(await traceOf([...child, everyStatement, order, tangled])).toEqual(
    [
      ["0", "2", "three", "yes", "x", "1.5", "thrown", "last"],
      ["kept", "left", "right", "rightleft", "kept", "7", "undefined", "undefined", "7"],
      ["1", "first", "0"],
    ].flat(),
  );
  expect(decompiled([tangled]).messages).toEqual([expect.stringContaining("frame 1 of the main timeline has jumps")]);
});

test("Flash 4's actions work on numbers and paths", async () => {
  const script = doAction(
    [set("/child:count", push("4")), get("child:count"), push("1"), "Add", "Trace"],
    [set("word", push("many")), get("word"), push("2"), "Add", "Trace", push("1", "2"), "Less", "Trace"],
    [push("/child", "0", "30"), "SetProperty", push("child", "0"), "GetProperty", "Trace"],
    [push("child", "copy", "2", "16384"), "Add", "CloneSprite", push("copy", "13"), "GetProperty", "Trace"],
    [push("abcdef", "2", "3"), "StringExtract", push("!"), "StringAdd", "Trace"],
  );
  expect(await traceOf([...child, script], { version: 4 })).toEqual(["5", "2", "1", "30", "copy", "bcd!"]);
});

const define = (holder, name, value) => [push(reg(holder), name), value, "SetMember"];
const classes = [
  [
    sprite(1),
    exported(1, "__Packages.Pet"),
    tag(
      Code.DoInitAction,
      u16(1),
      assemble(
        member("_global", "Pet"),
        "Not",
        "Not",
        branch("end"),
        get("_global"),
        push("Pet"),
        fn("", []),
        "SetMember",
        "end:",
        "Pop",
        "End",
      ),
    ),
  ],
  compiledClass(
    2,
    "Animal",
    method(["name"], push(reg(1), "name", reg(3)), "SetMember"),
    [],
    define(2, "legs", push(4)),
    define(1, "count", push(0)),
  ),
  compiledClass(
    3,
    "Cat",
    method([], push("Tom", 1, reg(2), undefined), "CallMethod", "Pop"),
    [
      member("zoo", "Cat"),
      member("zoo", "Animal"),
      "Extends",
      member("_global", "Pet"),
      push(1),
      member("zoo", "Cat"),
      "ImplementsOp",
    ],
    define(2, "__get__title", method([], push("Sir ", reg(1), "name"), "GetMember", "Add2", "Return")),
    [fn("", []), push(reg(2), "__get__title"), "GetMember", push("title", 3, reg(2), "addProperty"), "CallMethod"],
  ),
].flat();

test("classes and interfaces come back from their init scripts", async () => {
  expect(decompiled(classes).text).toMatchInlineSnapshot(`
    "interface Pet {}
    class zoo.Animal {
      function Animal(name) {
        this.name = name;
      }
      var legs = 4;
      static var count = 0;
    }
    class zoo.Cat extends zoo.Animal implements Pet {
      function Cat() {
        super("Tom");
      }
      function get title() {
        return "Sir " + this.name;
      }
    }
    "
  `);
  const use = doAction(
    [set("cat", push(0), get("zoo"), push("Cat"), "NewMethod"), member("cat", "title"), "Trace"],
    [get("Pet"), get("cat"), "CastOp", push("legs"), "GetMember", "Trace", get("Pet"), push(1), "CastOp", "Trace"],
  );
  expect(await traceOf([...classes, use])).toEqual(["Sir Tom", "4", "null"]);
});

test("an obfuscator's detours are left out", () => {
  const state = (value, end, ...body) => [
    get("\x01"),
    push(value),
    "Equals",
    "Not",
    branch(end),
    body,
    jump("top"),
    `${end}:`,
  ];
  const flattened = doAction(
    fn("\x01\x02", [], push(17, 7), "Modulo", "Return"),
    [push("\x01", 2), call("\x01\x02"), "Add2", "DefineLocal", "top:"],
    state(9, "a", pool("decoy")),
    state(5, "b", set("\x01", get("\x01"), push(2), "Add"), pool("real")),
    state(7, "c", jump("code")),
    [bytes(0x96, 0xff), "code:", push(constant(0)), "Trace"],
  );
  const shuffled = doAction(
    jump("start"),
    "rest:",
    "Trace",
    "End",
    bytes(0x9b, 0xff, 0xff),
    "start:",
    get("x"),
    push(false),
    "Not",
    branch("rest"),
    bytes(0x8e, 9),
  );
  expect(decompiled([flattened, shuffled])).toMatchObject({ text: 'trace("real");\ntrace(x);\n', messages: [] });
});

test("an obfuscated movie plays as it would without the obfuscation", async () => {
  const junk = bytes(0x96, 0xff, 0xff);
  const always = (label) => [
    push(9, 3),
    "Divide",
    "Increment",
    push(1, 3),
    "BitLShift",
    "Less2",
    branch(label),
    junk,
    `${label}:`,
  ];
  const never = [push("a", "b"), "StringEquals", push(true), "And", branch("junk")];
  const script = doAction(
    jump("start"),
    ["junk:", junk],
    // A member, a method and a timeline's variable, with names that are keywords, numbers or control characters.
    [
      "rest:",
      get("for"),
      push("\x02 "),
      fn("", ["if"], get("if"), get("this"), push("-1"), "GetMember", "Add2", "Return"),
    ],
    ["SetMember", never, push(5, 1), get("for"), push("\x02 "), "CallMethod", "Trace"],
    // A loop whose counter has no proper name, and whose test is among dead jumps.
    [
      set("#", push(0)),
      "top:",
      always("test"),
      get("#"),
      push(2),
      "Less2",
      "Not",
      jump("hop"),
      junk,
      "hop:",
      branch("done"),
    ],
    [never, get("#"), "Trace", increment("#"), jump("top"), "done:"],
    // A class.
    [
      fn("{ }", [], get("this"), push("\n", "made"), "SetMember"),
      push(0, "{ }"),
      "NewObject",
      push("\n"),
      "GetMember",
      "Trace",
    ],
    "End",
    ["start:", always("object"), set("for", push("-1", 37, 1), "InitObject"), jump("rest")],
  );
  expect(await traceOf([script])).toEqual(["42", "0", "1", "made"]);
  expect(decompiled([script]).messages).toEqual([]);
});

test("code that an obfuscator keeps in a tag of its own is found", () => {
  const hidden = assemble(push("hidden"), "Trace", "End");
  // The jump passes over itself and the head of its own tag.
  const tags = [tag(253, hidden), doAction(record("Jump", u16(-(5 + 6 + hidden.length))))];
  expect(decompiled(tags).text).toBe('trace("hidden");\n');
});

test("handlers get their events, and paths hold any linkage name", () => {
  const handler = (isLast, flags, code) => bytes(u16(isLast ? 0 : code.length + 4, flags), code);
  const button = tag(
    Code.DefineButton2,
    u16(4),
    0,
    u16(3),
    0,
    handler(false, 0x0c, assemble("Play", "End")),
    handler(true, 14 << 9, assemble("Stop", "End")),
  );
  expect(decompiled([button, exported(4, "../a:b")])).toMatchObject({
    paths: ["DefineButton2_4_..%2Fa%3Ab/handlers.as"],
    text: 'on (press, release) {\n  play();\n}\non (keyPress "<Up>") {\n  stop();\n}\n',
  });
});

test("text before SWF 6 follows the encoding", () => {
  const script = doAction(record("Push", 0, [0x93, 0xfa, 0x96, 0x7b], 0), "Trace");
  expect(decompiled([script], { version: 5 }, "shift_jis").text).toBe('trace("日本");\n');
});

test("a script that cannot be recovered is an error that names it, and has no file", () => {
  const { paths, messages } = decompiled([
    doAction("Stop"),
    showFrame,
    doAction(get("count"), push("f"), "CallFunction"),
  ]);
  expect(paths).toEqual(["frame_1/DoAction.as"]);
  expect(messages).toEqual([
    "The code for frame 2 of the main timeline cannot be decompiled: it computes how many arguments it passes.",
  ]);
});

test("extract writes a project that plays as the movie does, and keeps edits", async () => {
  const folder = makeFolder({ "game.swf": published });
  expect(await as2ts(["extract", "game.swf", "--out", "game"], folder)).toMatchObject({ status: 0 });
  const { trace } = await play(
    { folder },
    { input: join(folder, "game"), config: join(folder, "game/as2ts.config.json") },
  );
  expect(trace.toSorted()).toEqual([
    "10",
    "42",
    "included",
    "init",
    "keeper of the movie",
    "loaded",
    "only in the movie",
  ]);

  const script = join(folder, "game/scripts/frame_1/DoAction.as");
  writeFileSync(script, "// Mine.\n");
  expect(await as2ts(["extract", "game.swf", "--out", "game"], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(script, "utf8")).toBe("// Mine.\n");
});
