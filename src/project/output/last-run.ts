import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ConvertResult } from "../convert.js";
import { hashOf } from "../hash.js";
import type { ProjectOptions } from "../options.js";
import { packageFile } from "../package-files.js";
import { changedSince, foldersUpFrom, isInside, statOf } from "../paths.js";
import { modulesIn } from "./hand-written.js";
import { manifestName } from "./manifest.js";
import { baseFolder, OutputFolder, stateFolder } from "./output-folder.js";
import { prettierConfigsIn } from "./prettier-configs.js";

const lastRunName = `${stateFolder}/last-run.json`;

/** What lets a run with nothing to do end before it has parsed anything. */
interface LastRun {
  version: 1;
  key: string;
  /** By path: the state of every file and folder that was read, looked for or written. */
  stamps: Record<string, string>;
  result: ConvertResult;
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

/** Covers what no stamp does: the options, this build of as2ts, and which Prettier configurations there are. */
function keyOf(options: ProjectOptions, out: string): string {
  const tool = ["dist/lib/cli.js", "dist/runtime/index.js"].map((path) => stampOf(packageFile(path)));
  const prettierConfigs = foldersUpFrom(out)
    .flatMap(prettierConfigsIn)
    .map((path) => path + stampOf(path));
  return hashOf(JSON.stringify([options, process.cwd(), tool, prettierConfigs]));
}

/** The result of the last run, if a new one could give no other. */
export function reuseLastRun(options: ProjectOptions, out: string): ConvertResult | undefined {
  let last: LastRun | undefined;
  try {
    last = JSON.parse(readFileSync(join(out, lastRunName), "utf8")) as LastRun;
  } catch {
    return undefined;
  }
  if (last?.version !== 1 || last.key !== keyOf(options, out)) return undefined;
  return Object.entries(last.stamps).every(([path, stamp]) => stampOf(path) === stamp) ? last.result : undefined;
}

export function rememberRun(options: ProjectOptions, result: ConvertResult, inputs: string[], started: number): void {
  // An input that changed during the run may have been read before the change.
  if (inputs.some((path) => changedSince(path, started))) return;

  const { out, files } = result;
  const present = [...files.written, ...files.unchanged];
  const folder = new OutputFolder(out);
  const paths = new Set([manifestName, ...folder.manifest.keys(), ...modulesIn(folder)].map((path) => join(out, path)));
  // A module or a Prettier configuration may be added among the others.
  const moduleFolders = [...new Set([...paths].map(dirname))].filter((path) => isInside(join(out, "src"), path));
  const outputs = [...paths, ...moduleFolders, ...moduleFolders.flatMap(prettierConfigsIn), join(out, baseFolder)];
  const last: LastRun = {
    version: 1,
    key: keyOf(options, out),
    stamps: Object.fromEntries([...inputs, ...outputs].map((path) => [path, stampOf(path)])),
    result: {
      ...result,
      files: { ...files, written: [], deleted: [], merged: [], backups: [], unchanged: present.sort() },
    },
  };
  folder.replace(lastRunName, JSON.stringify(last));
}
