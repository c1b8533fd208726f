import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { format } from "prettier";
import { convert, type ConvertOptions, type ConvertResult } from "../../src/project/convert.js";
import type { Finding } from "../../src/project/findings/finding.js";
import { toFindings } from "../../src/project/findings/to-findings.js";
import { resolveOptions, type Options } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { makeFolder, projectOf, type Program } from "./folders.js";

export interface Converted {
  /** Formatted TypeScript, by path below the output's `src/`. */
  modules: Record<string, string>;
  findings: Finding[];
}

/** Converts in memory, which is the quick way to look at converted code. */
export async function convertInMemory(program: Program, options: Options = {}): Promise<Converted> {
  const project = await loadProject(await resolveOptions(projectOf(program, options)));
  const modules: Converted["modules"] = {};
  for (const { path, code } of project.compiled.modules) {
    modules[path] = await format(code, { parser: "babel-ts", printWidth: 120 });
  }
  return { modules, findings: toFindings(project.diagnostics(), project.options) };
}

/** The module that a lone script becomes. */
export async function convertScript(source: string, options: Options = {}): Promise<string> {
  return (await convertInMemory(source, options)).modules["MainTimeline.ts"];
}

export interface Output extends ConvertResult {
  /** Reads a file below the output folder. */
  read(path: string): string;
}

/** Writes a whole output folder. */
export async function convertProject(program: Program, options: ConvertOptions = {}): Promise<Output> {
  const result = await convert(projectOf(program, { out: makeFolder(), ...options }));
  return { ...result, read: (path) => readFileSync(join(result.out, path), "utf8") };
}

export interface Exit {
  status: number;
  stdout: string;
  stderr: string;
}

export function execute(command: string, args: string[], cwd?: string, env: NodeJS.ProcessEnv = {}): Promise<Exit> {
  return new Promise((done) => {
    execFile(command, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done({ status: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}

export const as2tsPath = resolve("bin/as2ts.js");

/** Runs the built command. */
export function as2ts(args: string[], cwd?: string, env?: NodeJS.ProcessEnv): Promise<Exit> {
  return execute(process.execPath, [as2tsPath, ...args], cwd, { FORCE_COLOR: undefined, ...env });
}

/** What `tsc -p` says about an output folder, a line each. */
export async function typeErrors(out: string): Promise<string[]> {
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { stdout, stderr } = await execute(process.execPath, [tsc, "-p", ".", "--pretty", "false"], out);
  return (stdout + stderr).split(/\r?\n/).filter(Boolean);
}
