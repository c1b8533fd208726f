import { expect, test } from "vitest";
import { as2ts, makeFolder, play } from "../support/index.js";
import { expectTrace } from "./support.js";

const stub = (cause) => `
  /*
   * Decompilation error
   * Code may be obfuscated
   * ${cause}
   */
  throw new flash.errors.IllegalOperationError("Not decompiled due to error");`;

test("a quoted name is a variable, a member or a path", async () => {
  const source = String.raw`
    set("/:tally", 7);
    createEmptyMovieClip("hud", 1);
    function bump() { §/:tally§++; §/hud:score§ = §/:tally§ * 2; §_root.hud.score§ += 1; }
    bump();
    trace(tally + " " + hud.score);
    §high score§ = 3;
    trace(this["high score"]);
    function §\x01§(§1§, §a b§) { var §a-b§ = §1§ + §a b§; var aB = 1; return §a-b§ + aB; }
    trace(§\x01§(2, 3));
    hud.§a.b§ = 4;
    hud.§\{3}-\§§ = 5;
    trace(hud["a.b"] + hud["---§"]);
    trace(§/:tally§++ + " " + --§/:tally§);`;
  await expectTrace(source, ["8 17", "3", "6", "9", "8 8"]);
});

test("the decompiler's stub is an error that names its cause, and costs only its function", async () => {
  const source = `function broken() { ${stub("Error type: EmptyStackException (null)")} }
    function stack() { §§push(1); }
    trace("the rest runs");
    broken();`;
  const { trace, findings, errors } = await play(source);
  expect(trace).toEqual(["the rest runs"]);
  expect(findings).toMatchObject([
    { code: "undecompiled-code", severity: "error", message: expect.stringContaining("EmptyStackException (null)") },
    { code: "undecompiled-code", severity: "error", message: expect.stringContaining("§§push") },
  ]);
  expect(errors).toEqual([expect.stringContaining("The decompiler could not recover this code.")]);
});

test("a class that is only a stub ends the conversion with status 1", async () => {
  const text = stub("Timeout (1 minute) was reached").replaceAll("\n", "\r\n");
  const folder = makeFolder({ "scripts/__Packages/Game.as": text, "scripts/frame_1/DoAction.as": "new Game();" });
  const { status, stdout, stderr } = await as2ts(["convert", "scripts", "--out", "web", "--no-format"], folder);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("Timeout (1 minute) was reached");
});
