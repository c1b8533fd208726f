/** `npm run bench -- <folder>`: the converter's speed on a project, as ratios measured in one run. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { readManifest } from "../src/project/output/manifest.js";
import { lebabSeconds } from "./converter/lebab.js";
import { multiplyProject } from "./converter/multiply.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, "skip-scaling": { type: "boolean" } },
});
if (positionals.length !== 1) {
  console.error("Usage: npm run bench -- <folder of ActionScript> [--runs N] [--skip-scaling]");
  process.exit(2);
}

const as2ts = resolve("bin/as2ts.js");
const prettier = resolve("node_modules/prettier/bin/prettier.cjs");
const scratch = mkdtempSync(join(tmpdir(), "as2ts-bench-"));
const [input, out] = [join(scratch, "input"), join(scratch, "out")];
const peakMemoryHook = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

function node(...args: string[]): { seconds: number; stdout: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: scratch, maxBuffer: 2 ** 30 });
  // Errors in the input give status 1, and so does a crash, which has no summary.
  const isDone = status === 0 || (status === 1 && stderr.includes("\nNext: "));
  if (!isDone) throw new Error(`node ${args.join(" ")} failed:\n${stderr.toString().slice(-2000)}`);
  return { seconds: (performance.now() - started) / 1000, stdout: stdout.toString() };
}

async function median(measure: () => number | Promise<number>, runs = Number(flags.runs)): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await measure());
  return times.sort((a, b) => a - b)[runs >> 1];
}

function convertCold(folder: string, ...options: string[]): { seconds: number; stdout: string } {
  rmSync(out, { recursive: true, force: true });
  return node("--import", peakMemoryHook, as2ts, "convert", folder, "--out", out, ...options);
}

/** A module of middling size that no other imports. */
function findLeaf(): { source: string; module: string } {
  const modules = [...readManifest(out).files].flatMap(([path, { source }]) =>
    source
      ? { source: resolve(out, source), module: join(out, path), text: readFileSync(join(out, path), "utf8") }
      : [],
  );
  const imported = new Set(modules.flatMap(({ text }) => text.match(/[^/]+(?=\.js")/g) ?? []));
  const leaves = modules.filter(({ module }) => !imported.has(/([^/\\]+)\.ts$/.exec(module)?.[1] ?? ""));
  return leaves.sort((a, b) => a.text.length - b.text.length)[leaves.length >> 1] ?? modules[0];
}

async function watchSeconds(): Promise<number> {
  const { source, module } = findLeaf();
  const watcher = spawn(process.execPath, [as2ts, "watch", input, "--out", out]);
  let log = "";
  watcher.stderr.on("data", (chunk: Buffer) => (log += chunk.toString()));
  const until = async (holds: () => boolean): Promise<void> => {
    for (const limit = Date.now() + 300_000; !holds(); await setTimeout(2)) {
      if (watcher.exitCode !== null || Date.now() > limit) throw new Error(`watch failed:\n${log.slice(-2000)}`);
    }
  };
  try {
    await until(() => log.includes("Watching"));
    return await median(async () => {
      await setTimeout(1000);
      log = "";
      const mark = `// changed at ${Date.now()}`;
      const started = performance.now();
      appendFileSync(source, `\n${mark}\n`);
      await until(() => readFileSync(module, "utf8").includes(mark));
      const seconds = (performance.now() - started) / 1000;
      await until(() => log.includes("Converted"));
      return seconds;
    }, 5);
  } finally {
    if (watcher.kill()) await once(watcher, "exit");
  }
}

function print(name: string, seconds: number, base?: [name: string, seconds: number]): void {
  const ratio = base ? `${(seconds / base[1]).toFixed(3).padStart(8)} x ${base[0]}` : "";
  console.log(`${name.padEnd(40)}${seconds.toFixed(3).padStart(8)} s ${ratio}`);
}

try {
  cpSync(positionals[0], input, { recursive: true, filter: (path) => !/[/\\](\.git|node_modules)$/.test(path) });
  const unformatted = await median(() => convertCold(input, "--no-format").seconds);
  const cold = await median(() => convertCold(input).seconds);
  const yardstick: [string, number] = ["Prettier", await median(() => node(prettier, join(out, "src")).seconds)];
  print("Prettier on the converted modules", yardstick[1]);
  print("convert, cold", cold, yardstick);
  print("convert --no-format, cold", unformatted, yardstick);
  print("convert, nothing changed", await median(() => node(as2ts, "convert", input, "--out", out).seconds), yardstick);
  print("Lebab on the modules without types", lebabSeconds(join(out, "src")), yardstick);
  print("watch, a leaf class to disk", await watchSeconds(), yardstick);

  writeFileSync(join(scratch, "line.as"), 'trace("hello");');
  const bare = await median(() => node("-e", "0").seconds, 9);
  print("run, one line", await median(() => node(as2ts, "run", "line.as").seconds, 9), ["node -e 0", bare]);

  if (!flags["skip-scaling"]) {
    multiplyProject(input, join(scratch, "tenfold"), 10);
    const { seconds, stdout } = convertCold(join(scratch, "tenfold"));
    print(`convert, ten times the input (${Math.round(parseInt(stdout) / 1024)} MB)`, seconds, ["cold", cold]);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
