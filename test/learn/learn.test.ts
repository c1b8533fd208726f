import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { learn } from "../../src/index.js";
import { writeModules } from "../convert/support.js";
import { as2ts, convertInMemory, makeFolder, projectOf, runFiles, typeErrors } from "../support/index.js";

/** Learns a program, and gives what is needed to edit it and to convert it with its profile. */
async function learned(files, given = {}, learning = {}) {
  const folder = makeFolder({ "as2ts.config.json": {}, ...files });
  const profile = join(folder, "profile.json");
  const options = { entry: "main.as", profile, ...given };
  const result = await learn(projectOf({ folder }, { ...options, ...learning }));
  expect({ ok: result.ok, exceptions: result.exceptions }).toEqual({ ok: true, exceptions: [] });
  return {
    folder,
    options,
    text: () => readFileSync(profile, "utf8"),
    run: (more = {}) => runFiles({ folder }, { ...options, ...more }),
    edit: (name, from, to) =>
      writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replace(from, to)),
    async convert(more = {}) {
      const { modules, findings } = await convertInMemory({ folder }, { ...options, ...more });
      const notes = findings.map(({ code, range }) => `${code} ${range?.start.line}`);
      return { code: Object.values(modules).join("\n"), notes: notes.filter((note) => /learned|profile/.test(note)) };
    },
  };
}

const cases = "test/cases/values";

test.each(readdirSync(cases).filter((name) => name.endsWith(".as")))("%s is right with its profile", async (name) => {
  const source = readFileSync(join(cases, name), "utf8");
  const program = await learned({ "main.as": source }, { swfVersion: source.includes("--swf-version 6") ? 6 : 8 });
  expect((await program.run()).join("\n")).toBe(
    readFileSync(join(cases, name.replace(/as$/, "out")), "utf8").trimEnd(),
  );
});

test.each([8, 6])("every kind of operation that differs in SWF %i is learned, and type-checks", async (swfVersion) => {
  const source = `
    var vars = new LoadVars();
    vars.decode("blank=&octal=010&word=yes&price=1.1");
    var row = {none: null, list: [7], text: vars.word};
    function read(name) { return row[name]; }
    var declared:String = read("none");
    trace([-vars.blank, vars.octal | 0, vars.octal % 7, Math.max(vars.octal, 9), read("none") + 1, declared + 1]);
    var total = read("none"), count = read("none"), line = "";
    total *= 2; count++; line += vars.price * 3;
    trace([total, count, line, "" + read("none"), "" + read("list").concat(null)]);
    trace([vars.blank == 0, read("list") != 7, parseInt("x") === parseInt("y"), vars.word < 1, vars.word >= 1]);
    trace((read("text") || "other") + " " + (read("text") ? "on" : "off") + " " + !read("text"));
    trace("has " + {valueOf: function () { return 5; }});
    function put(table, key) { table[key] = key; }
    function order(table) { var keys = []; var key = table; for (var key in table) keys.push(key); return keys.join(""); }
    put(read("list"), 5); put(read("list"), 2); read("list").shift();
    row.inner = {a: 1, b: 2};
    read("inner").c = 3;
    trace(order(read("list")) + " " + order(read("inner")));`;
  const program = await learned({ "main.as": source }, { swfVersion });
  const exact = await program.run({ exact: true });
  expect(await program.run({ profile: undefined })).not.toEqual(exact);
  expect(await program.run()).toEqual(exact);
  expect(await typeErrors((await writeModules({ folder: program.folder }, program.options)).folder)).toEqual([]);
});

const shop = `function scale(value) { return value * 2; }
function halve(value) { return value / 2; }
var form = new LoadVars();
form.decode("blank=&four=4");
trace(scale(form.blank) + " " + halve(form.four));
`;

test("a helper stands only where a play showed a difference, and the profile outlives edits elsewhere", async () => {
  const program = await learned({ "main.as": shop }, {}, { helpersOnly: true });
  expect(JSON.parse(program.text())).toEqual({
    version: 1,
    files: { "main.as": { scale: { helpers: ["number: value in value * 2"] } } },
  });
  const { code, notes } = await program.convert();
  expect(code).toMatch(/toNumber\(value\) \* 2[^]*return value \/ 2/);
  expect(notes).toEqual(["learned-helper 1"]);

  program.edit(
    "main.as",
    "function scale(value) { return value * 2;",
    "// New.\r\nfunction scale(value) {\r\n  form.n++;\r\n  return value*2;",
  );
  expect((await program.convert()).notes).toEqual(["learned-helper 4"]);
  expect(await program.run()).toEqual(["NaN 2"]);

  program.edit("main.as", "value*2", "value*3");
  expect((await program.convert()).notes).toEqual(["outdated-profile 3"]);
});

const game = {
  "Foe.as": "class Foe { var health:Number = 3; function hit(force) { health--; } }",
  "main.as": `var things = {foe: new Foe(), speed: 2, spare: {size: 1}}, map = [[1]];
    function find(name) { return things[name]; }
    function fight() {
      var foe = find("foe"), speed = find("speed"), spare = find("spare"), ghost = find("ghost"), cleared = find("spare");
      foe.hit(map[speed - 2][0]);
      trace(ghost.size + " " + (speed + speed));
      if (speed > 100) trace(spare.size);
      if (speed > 100) cleared = null;
      trace(cleared.size);
    }
    onMouseDown = fight;`,
  "click.json": { version: 1, steps: [{ click: [5, 5] }] },
};

test("plays give types, and remove only the guards that were suspected, were run and were never needed", async () => {
  const program = await learned({ ...game, "as2ts.config.json": { plays: ["click.json"] } });
  const before = (await program.convert({ profile: undefined })).code;
  expect(before).not.toContain("foe.hit(");
  const { code } = await program.convert();
  for (const line of [
    "foe: Foe =",
    "speed: number =",
    "foe.hit(",
    "]?.[0]",
    "ghost?.size",
    "spare?.size",
    "cleared?.size",
  ])
    expect(code).toContain(line);
  expect(await program.run({ play: join(program.folder, "click.json") })).toEqual(["undefined 4", "1"]);

  program.edit("main.as", "var things", "var more = 1;\nvar things");
  expect((await program.convert()).code).toContain("foe.hit(");
  program.edit("main.as", 'find("foe")', 'find("friend")');
  const edited = await program.convert();
  expect(edited.code).not.toContain("foe.hit(");
  expect(edited.notes).toContain("outdated-profile 5");
});

test("the commands share a profile, and refuse one that is missing, newer or something else", async () => {
  const folder = makeFolder({ "main.as": shop, "notes.json": { keep: true }, "newer.json": { version: 2 } });
  const command = (name, profile) => as2ts([name, "main.as", "--profile", profile], folder);
  const refusals = await Promise.all([
    command("run", "p.json"),
    command("learn", "notes.json"),
    command("learn", "newer.json"),
  ]);
  expect(refusals).toMatchObject(
    ["does not exist", "is not a profile", "needs a newer as2ts"].map((text) => ({
      status: 2,
      stderr: expect.stringContaining(text),
    })),
  );
  expect(JSON.parse(readFileSync(join(folder, "notes.json"), "utf8"))).toEqual({ keep: true });
  expect(await command("learn", "p.json")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("1 helper"),
  });
  expect((await command("check", "p.json")).stdout).toMatch(/main\.as:1:32 info learned-helper/);
});

test("a name inside `with` goes to the object that always had it, and what is only assigned late loses its guard", async () => {
  const program = await learned(
    {
      "main.as": `function start() { state = {lives: 3}; createEmptyMovieClip("shield", 1); }
      function step(object) {
        with (object) { x += speed; either++; if (x > 100) unplayed++; }
        trace(state.lives + " " + shield._x);
        if (object.x > 100) shield.removeMovieClip();
      }
      onEnterFrame = function () { start(); step(all[0]); step(all[1]); trace(all[0].x + " " + either + " " + all[1].either); };
      var speed = 2, either = 0, unplayed = 0, all = [{x: 1}, {x: 5, either: 7}], other = {speed: 1, unplayed: 1};`,
    },
    { frames: 2 },
  );
  expect((await program.convert({ profile: undefined })).code).toContain("this.state?.lives");
  const { code } = await program.convert();
  expect(code).toMatch(/object\)?\.x \+= this\.speed/);
  for (const kept of [/"either"|\w\.either\+\+/, /this\.state\.lives/, /this\.shield\?\._x/])
    expect(code).toMatch(kept);
  expect(Object.values(JSON.parse(program.text()).files["main.as"].step.scopes).flat()).toEqual(["x #1,2", "speed"]);
  expect(await program.run()).toEqual(["3 0", "3 0", "3 1 8"]);
  expect(await typeErrors((await writeModules({ folder: program.folder }, program.options)).folder)).toEqual([]);
});
