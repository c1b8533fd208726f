import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { watchOutput } from "../../src/watch/output-watcher.js";
import { Watch } from "../../src/watch/watch.js";
import { movie, showFrame } from "../assets/swf-writer.js";
import { doAction, say } from "../extract/assembler.js";
import { authored, beside, zippedFla } from "../extract/movies.js";
import { useChromium } from "../support/browser.js";
import { as2tsPath, makeFolder, writeFiles } from "../support/index.js";

const chromium = useChromium();
const expectEventually = (get) => expect.poll(get, { timeout: 30_000 });

async function watching(files) {
  const folder = makeFolder({ "as2ts.config.json": { input: "src", out: "out", format: false }, ...files });
  const events = [];
  const watch = new Watch(
    { input: folder },
    {
      onResult: ({ findings }) => events.push(findings.map(({ code }) => code).join()),
      onFailure: (error) => events.push(error.message),
    },
  );
  onTestFinished(() => watch.close());
  await watch.start();
  const at = (path) => join(folder, path);
  return {
    at,
    write: (changes) => writeFiles(folder, changes),
    expectLastEvent: () => expectEventually(() => events.at(-1)),
    expectOutput: (path) =>
      expectEventually(() => existsSync(at(`out/${path}`)) && readFileSync(at(`out/${path}`), "utf8")),
  };
}

test("follows a FLA, and its movie when that is published again", async () => {
  const config = { input: "game.fla", out: "out", format: false };
  const { write, expectOutput } = await watching({ ...beside, "game.fla": zippedFla(), "as2ts.config.json": config });
  const symbol = authored.symbol.replace("Points.", "More points.");
  write({ "game.fla": zippedFla({ ...authored, symbol }) });
  await expectOutput("src/symbols/GoldCoin.ts").toContain("More points.");
  write({ "game.swf": movie([doAction(say("published again")), showFrame]) });
  await expectOutput("src/MainTimeline.ts").toContain("published again");
});

test("follows new, renamed and deleted files, and atomic saves", async () => {
  const { at, write, expectOutput } = await watching({ "src/A.as": "class A {}" });
  write({ "src/a/b/B.as": "class a.b.B {}" });
  await expectOutput("src/a/b/B.ts").toContain("class B");

  for (const name of ["first", "second"]) {
    write({ "src/a/b/B.as.tmp": `class a.b.B { var ${name}:Number; }` });
    renameSync(at("src/a/b/B.as.tmp"), at("src/a/b/B.as"));
    await expectOutput("src/a/b/B.ts").toContain(name);
  }

  renameSync(at("src/A.as"), at("src/C.as"));
  write({ "src/C.as": "class C {}" });
  await expectOutput("src/C.ts").toContain("class C");
  await expectOutput("src/A.ts").toBe(false);

  rmSync(at("src/a"), { recursive: true });
  await expectOutput("src/a/b/B.ts").toBe(false);
});

test("reconverts subclasses and includers", async () => {
  const { write, expectOutput } = await watching({
    "src/Base.as": "class Base { var size:Number; }",
    "src/Sub.as": 'class Sub extends Base { function f() { return size; }\n#include "../parts/more.as"\n}',
    "parts/more.as": "var one:Number;",
  });
  await expectOutput("src/Sub.ts").toContain("this.size");
  write({ "src/Base.as": "class Base { static var size:Number; }" });
  await expectOutput("src/Sub.ts").toMatch(/(Base|Sub)\.size/);
  write({ "parts/more.as": "var two:Number;" });
  await expectOutput("src/Sub.ts").toContain("two");
});

test("lives through a syntax error and a broken config", async () => {
  const { write, expectOutput, expectLastEvent } = await watching({ "src/A.as": "class A { var good:Number; }" });
  write({ "src/A.as": "class A { var " });
  await expectLastEvent().toBe("syntax-error");
  await expectOutput("src/A.ts").toContain("good");

  write({ "as2ts.config.json": "{" });
  await expectLastEvent().toContain("is not valid JSON");
  write({ "as2ts.config.json": { input: "src", out: "out", fps: 7 }, "src/A.as": "class A { var better:Number; }" });
  await expectOutput("src/A.ts").toContain("better");
  await expectOutput("setup.ts").toContain("fps: 7");
});

test("regenerates a ported file that is deleted, and follows a folder that was swapped for another", async () => {
  const { at, write, expectOutput } = await watching({ "src/a/A.as": "class a.A {}", "next/A.as": "class a.A {}" });
  write({ "out/src/a/A.ts": "// mine" });
  rmSync(at("out/src/a/A.ts"));
  await expectOutput("src/a/A.ts").toContain("class A");

  renameSync(at("src/a"), at("old"));
  renameSync(at("next"), at("src/a"));
  for (const name of ["first", "second", "third"]) {
    write({ "src/a/A.as": `class a.A { var ${name}:Number; }` });
    await expectOutput("src/a/A.ts").toContain(name);
  }
});

test("the output's watcher sees a file whose name starts like dist, and lives through a looping link", async () => {
  const out = makeFolder({ "main.ts": "" });
  symlinkSync("loop", join(out, "loop"));
  const [changes, errors] = [[], []];
  const watcher = watchOutput(
    out,
    () => changes.push("changed"),
    ({ code }) => errors.push(code),
  );
  onTestFinished(() => watcher.close());
  await expectEventually(() => errors).toContain("ELOOP");
  // Until the watcher has listed the folder, it takes a new file for an old one.
  const save = () => (changes.length === 0 && writeFiles(out, { "districts.xml": String(Date.now()) }), changes);
  await expect.poll(save, { interval: 300, timeout: 30_000 }).not.toEqual([]);
});

test("--serve reloads the page after a change or a hand edit, and shows errors over it", async () => {
  const folder = makeFolder({ "a.as": 'trace("one");', "as2ts.config.json": { out: "out" } });
  const command = spawn(process.execPath, [as2tsPath, "watch", "a.as", "--serve", "0"], {
    cwd: folder,
  });
  onTestFinished(() => void command.kill());
  let log = "";
  command.stderr.on("data", (chunk) => (log += chunk));
  await expectEventually(() => log).toContain("Watching");

  const { page, trace } = await chromium.openUrl(/http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]);
  await expectEventually(() => trace).toContain("one");
  writeFiles(folder, { "a.as": 'trace("<i>two</i>";' });
  expect(await page.getByRole("alert").innerText()).toContain('trace("<i>two</i>";');
  writeFiles(folder, { "a.as": 'trace("three");' });
  await expectEventually(() => trace).toContain("three");
  expect(await page.getByRole("alert").count()).toBe(0);
  appendFileSync(join(folder, "out/main.ts"), 'console.log("by hand");');
  await expectEventually(() => trace).toContain("by hand");
  writeFiles(folder, { "as2ts.config.json": { out: "web" } });
  await expectEventually(() => log).toContain("web: ");
  appendFileSync(join(folder, "web/main.ts"), 'console.log("in the new folder");');
  await expectEventually(() => trace).toContain("in the new folder");

  command.kill("SIGINT");
  expect(await once(command, "exit")).toEqual([0, null]);
});
