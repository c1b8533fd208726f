import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { inspectOutput } from "../../src/check/committed-output.js";
import { Formatter } from "../../src/emit/format/formatter.js";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { TestPort } from "./port.js";

/** `AS2TS_RUNS=500` searches at length, and `AS2TS_SEED` elsewhere. */
const runs = Number(process.env.AS2TS_RUNS ?? 6);
const seed = Number(process.env.AS2TS_SEED ?? 12);

/** Main calls the first class, and each class the next. A class keeps its index through renames. */
interface Class {
  name: string;
  /** What each of its three methods returns. */
  values: number[];
  hasSource: boolean;
  isBroken: boolean;
}

function sourceOf(classes: Class[], index: number): string {
  const { name, values, isBroken } = classes[index];
  const next = classes[index + 1] ? `${classes[index + 1].name}.main();` : "";
  const methods = values.map(
    (value, i) => `static function part${index}${i}():Number {\n  trace("${index}.${i}");\n  return ${value};\n}\n`,
  );
  return `class ${name} {\nstatic function main():Void {\n${next}\n}\n${methods.join("\n")}${isBroken ? "" : "}"}\n`;
}

const startingClasses = (): Class[] =>
  ["Main", "Price", "Tax"].map((name) => ({ name, values: [1, 2, 3], hasSource: true, isBroken: false }));

/** A user at work, and the lines that they have written. */
class Session {
  readonly classes = startingClasses();
  /** Lines that must be in the program, or else `check` must fail. */
  readonly wanted = new Set<string>();
  /** Lines that were given up by choice. They must still be somewhere on the machine. */
  readonly givenUp = new Set<string>();
  private count = 10;

  constructor(public port: TestPort) {}

  private moduleOf = (index: number): string => `web/src/${this.classes[index].name}.ts`;

  private saveSources(): void {
    for (const [index, { name, hasSource }] of this.classes.entries()) {
      if (hasSource) this.port.write({ [`src/${name}.as`]: sourceOf(this.classes, index) });
    }
  }

  private giveUp(text: string): void {
    for (const line of this.wanted) if (text.includes(line) && this.wanted.delete(line)) this.givenUp.add(line);
  }

  edit(index: number, part: number): void {
    const [path, line, anchor] = [this.moduleOf(index), `// mine ${this.count++}.`, `trace("${index}.${part}");`];
    if (!this.port.has(path) || !this.port.read(path).includes(anchor)) return;
    this.port.change(path, anchor, `${anchor}\n${line}`);
    this.wanted.add(line);
  }

  change(index: number, part: number): void {
    this.classes[index].values[part] = this.count++;
    this.saveSources();
  }

  rename(index: number): void {
    const one = this.classes[index];
    if (index === 0 || !one.hasSource) return;
    this.port.remove(`src/${one.name}.as`);
    one.name = `Class${this.count++}`;
    this.saveSources();
  }

  delete(index: number): void {
    const one = this.classes[index];
    if (one.hasSource) this.port.remove(`src/${one.name}.as`);
    one.hasSource = false;
  }

  break(index: number): void {
    this.classes[index].isBroken = !this.classes[index].isBroken;
    this.saveSources();
  }

  async subset(index: number): Promise<void> {
    const { name, hasSource } = this.classes[index];
    const [input, out] = [this.port.at(`src/${name}.as`), this.port.at("web")];
    if (hasSource) await this.port.convert({ config: false, input, out, format: false });
  }

  clone(): void {
    this.port = this.port.clone();
    // They stay behind with the backups.
    this.givenUp.clear();
  }

  async keep(index: number): Promise<void> {
    const path = this.moduleOf(index);
    if (this.port.has(`${path}.new`)) await this.port.resolve(path, "keep");
  }

  async regenerate(index: number): Promise<void> {
    const path = this.moduleOf(index);
    if (!this.classes[index].hasSource || !this.port.has(path)) return;
    this.giveUp(this.port.read(path));
    await this.port.resolve(path, "regenerate").catch(unlessRefused);
  }

  async force(): Promise<void> {
    const { files } = await this.port.convert({ force: true });
    this.giveUp(files.backups.map((path) => this.port.read(`web/${path}`)).join());
  }

  async convert(): Promise<void> {
    await this.port.convert();
  }

  textBelow(folder: string): string {
    const paths = this.port.has(folder) ? readdirSync(this.port.at(folder), { recursive: true, encoding: "utf8" }) : [];
    return paths
      .flatMap((path) => (path.endsWith(".ts") ? readFileSync(join(this.port.at(folder), path), "utf8") : []))
      .join();
  }

  /** The modules that `movie.ts` leads to. */
  programText(): string {
    const paths = new Set(["web/movie.ts"]);
    const textOf = (path: string): string => (this.port.has(path) ? this.port.read(path) : "");
    for (const path of paths)
      for (const [, name] of textOf(path).matchAll(/\/(\w+)\.js"/g)) paths.add(`web/src/${name}.ts`);
    return [...paths].map(textOf).join();
  }

  /** The type check takes seconds, so it is left out where `check` fails before it. */
  async passesCheck(): Promise<boolean> {
    const project = await loadProject(await resolveOptions({ config: this.port.at("as2ts.config.json") }));
    const { diagnostics, changes } = await inspectOutput(project, this.port.at("web"), new Formatter());
    const hasError = [...project.inputErrors, ...diagnostics].some(({ severity }) => severity === "error");
    return !hasError && changes.sidelined.length === 0 && (await this.port.check()).ok;
  }
}

function unlessRefused(error: Error): void {
  if (error.name !== "UsageError") throw error;
}

const weights = {
  edit: 6,
  convert: 5,
  change: 3,
  rename: 3,
  delete: 2,
  break: 2,
  keep: 2,
  subset: 1,
  clone: 1,
  regenerate: 1,
  force: 1,
};
const action = fc.constantFrom(...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)));
const steps = fc.array(fc.tuple(action, fc.nat(2), fc.nat(2)), { minLength: 6, maxLength: 16 });

let start: TestPort;
beforeAll(async () => {
  const classes = startingClasses();
  start = await TestPort.converted(
    Object.fromEntries(classes.map(({ name }, i) => [`src/${name}.as`, sourceOf(classes, i)])),
  );
});

test(
  "no sequence of steps loses a line, and check does not pass while one is sidelined",
  { timeout: runs * 30_000 },
  async () => {
    const holds = fc.asyncProperty(steps, async (sequence) => {
      const session = new Session(start.clone());
      for (const [name, index, part] of [...sequence, ["convert"]]) {
        await session[name](index, part);
        const [modules, backups] = ["web/src", "web/.backups"].map((folder) => session.textBelow(folder));
        expect([...session.wanted].filter((line) => !modules.includes(line))).toEqual([]);
        expect([...session.givenUp].filter((line) => !(modules + backups).includes(line))).toEqual([]);
        const sidelined = [...session.wanted].filter((line) => !session.programText().includes(line));
        expect(sidelined.length > 0 && (await session.passesCheck()) ? sidelined : []).toEqual([]);
      }
      // Else `check` would fail right after `convert`.
      expect((await session.port.convert({ dryRun: true })).files).toMatchObject({
        written: [],
        merged: [],
        deleted: [],
      });
      session.port.remove(".");
    });
    await fc.assert(holds, { seed, numRuns: runs, endOnFailure: true });
  },
);
