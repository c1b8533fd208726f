import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { Project } from "ts-morph";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { useChromium } from "../support/browser.js";
import { convertProject, execute, runFiles, serveFolder, typeErrors, writeFiles } from "../support/index.js";

const chromium = useChromium();
let output;

beforeAll(async () => {
  output = await convertProject({
    "Main.as": `class Main {
      static function main():Void {
        var data:LoadVars = new LoadVars();
        data.onData = function (text:String):Void { trace(shop.Cart.greet(text)); };
        data.load("name.txt");
      }
    }`,
    "shop/Cart.as": 'class shop.Cart { static function greet(name:String):String { return "Hello, " + name; } }',
    "name.txt": "Ada",
  });
  writeFiles(output.out, {
    "src/mine.ts": `import { _root } from "#flash";
      declare module "#flash" { interface RootTimeline { best: number } }
      // @ts-expect-error
      export const best: string = _root.best;`,
  });
});

test("type-checks with no install, also where the user augments the runtime", async () => {
  expect(await typeErrors(output.out)).toEqual([]);
  const olderTypeScript = new Project({ tsConfigFilePath: join(output.out, "tsconfig.json") });
  expect(olderTypeScript.getPreEmitDiagnostics().map((error) => error.getMessageText())).toEqual([]);
});

test("loads module by module under tsx", async () => {
  writeFiles(output.out, { "try.mjs": 'console.log((await import("./src/shop/Cart.js")).Cart.greet("tsx"));' });
  const tsx = resolve("node_modules/tsx/dist/cli.mjs");
  expect(await execute(process.execPath, [tsx, "try.mjs"], output.out)).toMatchObject({ stdout: "Hello, tsx\n" });
});

function install(out) {
  const link = join(out, "node_modules");
  if (!existsSync(link)) symlinkSync(resolve("node_modules"), link, "junction");
}

async function expectGreeting(url) {
  const { trace, errors } = await chromium.openUrl(url);
  await expect.poll(() => trace, { timeout: 30_000 }).toEqual(["Hello, Ada"]);
  return errors;
}

test("serves the movie, and no hidden file, listing or link that leads out", async () => {
  install(output.out);
  const server = spawn(process.execPath, ["site.js", "serve", "--no-open"], { cwd: output.out });
  onTestFinished(() => void server.kill());
  const [announcement] = await once(server.stdout, "data");
  const [url] = /http\S+/.exec(announcement);
  expect(await expectGreeting(url)).toEqual([]);

  const added = join(output.out, "public/added");
  onTestFinished(() => rmSync(added, { recursive: true }));
  writeFiles(added, { "shown.txt": "", ".env": "" });
  symlinkSync(join(output.out, "src"), join(added, "link"), "junction");
  const statusOf = async (path) => (await fetch(`${url}added/${path}`)).status;
  expect(await Promise.all(["shown.txt", ".env", "", "link/Main.ts"].map(statusOf))).toEqual([200, 404, 404, 404]);
});

test("builds a static site that plays below any path", async () => {
  install(output.out);
  expect(await execute(process.execPath, ["site.js", "build"], output.out)).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(join(output.out, "dist"))).toEqual(["index.html", "main.js", "movie.js", "name.txt"]);
  expect(await expectGreeting(`${await serveFolder(output.out)}dist/index.html`)).toEqual([]);
});

test("builds a module that another converted movie can load", async () => {
  const pong = await convertProject("trace(this);");
  install(pong.out);
  await execute(process.execPath, ["site.js", "build"], pong.out);
  const host = {
    "main.as": 'createEmptyMovieClip("holder", 1).loadMovie("pong.swf");',
    "pong/movie.js": pong.read("dist/movie.js"),
  };
  expect(await runFiles(host, { frames: 4 })).toEqual(["_level0.holder"]);
  const { trace } = await chromium.open(host);
  await expect.poll(() => trace, { timeout: 30_000 }).toEqual(["_level0.holder"]);
});
