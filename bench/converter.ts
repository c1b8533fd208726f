/** `npm run bench -- <folder>`: the converter's processor time on a project, as ratios measured in one run. */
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
  options: { runs: { type: "string", default: "3" }, "skip-scaling": { type: "boolean" }, movie: { type: "string" } },
});
if (positionals.length !== 1) {
  console.error("Usage: npm run bench -- <folder of ActionScript> [--runs N] [--skip-scaling] [--movie FILE]");
  process.exit(2);
}

const as2ts = resolve("bin/as2ts.js");
const prettier = resolve("node_modules/prettier/bin/prettier.cjs");
const scratch = mkdtempSync(join(tmpdir(), "as2ts-bench-"));
const [input, out] = [join(scratch, "input"), join(scratch, "out")];
/** Reports for all threads of the process, on a descriptor of its own. */
const usageHook = `data:text/javascript,${encodeURIComponent(
  `import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`,
)}`;

interface Usage {
  /** Of processor time, which unlike the clock's says little about what else the machine is doing. */
  seconds: number;
  megabytes: number;
}

function node(...args: string[]): Usage {
  const { status, stderr, output } = spawnSync(process.execPath, ["--import", usageHook, ...args], {
    cwd: scratch,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    maxBuffer: 2 ** 30,
  });
  // Errors in the input give status 1, and so does a crash, which has no summary.
  const isDone = status === 0 || (status === 1 && stderr.includes("\nNext: "));
  if (!isDone) throw new Error(`node ${args.join(" ")} failed:\n${stderr.toString().slice(-2000)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3])) as NodeJS.ResourceUsage;
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: Math.round(maxRSS / 1024) };
}

const middle = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1];

async function median(measure: () => number | Promise<number>, runs = Number(flags.runs)): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await measure());
  return middle(times);
}

function convertCold(folder: string, ...options: string[]): Usage {
  rmSync(out, { recursive: true, force: true });
  return node(as2ts, "convert", folder, "--out", out, ...options);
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
  console.log(`${name.padEnd(44)}${seconds.toFixed(3).padStart(8)} s ${ratio}`);
}

try {
  cpSync(positionals[0], input, { recursive: true, filter: (path) => !/[/\\](\.git|node_modules)$/.test(path) });
  // In turns, so that a change in the machine's speed touches all alike.
  const rounds = Array.from({ length: Number(flags.runs) }, () => [
    convertCold(input, "--no-format").seconds,
    convertCold(input).seconds,
    node(prettier, join(out, "src")).seconds,
  ]);
  const [unformatted, cold, alone] = [0, 1, 2].map((column) => middle(rounds.map((round) => round[column])));
  const yardstick: [string, number] = ["Prettier", alone];
  print("Prettier on the converted modules", yardstick[1]);
  print("convert, cold", cold, yardstick);
  print("convert --no-format, cold", unformatted, yardstick);
  print("convert, nothing changed", await median(() => node(as2ts, "convert", input, "--out", out).seconds), yardstick);
  print("Lebab on the modules without types", lebabSeconds(join(out, "src")), yardstick);
  print("watch, a leaf class to disk, by the clock", await watchSeconds(), yardstick);

  writeFileSync(join(scratch, "line.as"), 'trace("hello");');
  const bare = await median(() => node("-e", "0").seconds, 9);
  print("run, one line", await median(() => node(as2ts, "run", "line.as").seconds, 9), ["node -e 0", bare]);

  if (!flags["skip-scaling"]) {
    multiplyProject(input, join(scratch, "tenfold"), 10);
    const { seconds, megabytes } = convertCold(join(scratch, "tenfold"));
    print(`convert, ten times the input (${megabytes} MB)`, seconds, ["cold", cold]);
  }
  if (flags.movie) {
    const { seconds, megabytes } = convertCold(resolve(flags.movie));
    print(`convert, the movie (${megabytes} MB)`, seconds, yardstick);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
