import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { displayPath, isFile } from "../paths.js";
import { UsageError } from "../usage-error.js";
import { manifestName } from "./manifest.js";
import { backupFolder, baseFolder, stateFolder } from "./output-folder.js";

/** What marks a project. The output's own scripts would read the first two, and replace the last. */
const projectMarks = ["package.json", "tsconfig.json", "dist"];

/** The manifest may have been deleted, or a first run killed before it was written. */
function isOutput(out: string): boolean {
  const packageJson = join(out, "package.json");
  return (
    [manifestName, `${stateFolder}/journal`].some((name) => existsSync(join(out, name))) ||
    (isFile(packageJson) && readFileSync(packageJson, "utf8").includes('"#flash"'))
  );
}

function findLink(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return path;
  if (!stats?.isDirectory()) return undefined;
  const entries = readdirSync(path, { withFileTypes: true }).filter((entry) => !entry.isFile());
  return entries.map(({ name }) => findLink(join(path, name))).find(Boolean);
}

/** Throws unless as2ts may write into the folder. */
export function claimFolder(out: string): void {
  const mark = isOutput(out) ? undefined : projectMarks.find((name) => existsSync(join(out, name)));
  if (mark) {
    throw new UsageError(
      `The output folder ${displayPath(out)} holds another project: it has a ${mark} that as2ts did not write. ` +
        "Give a folder of its own, such as a new one inside it.",
    );
  }
  const link = [stateFolder, baseFolder, backupFolder].map((name) => findLink(join(out, name))).find(Boolean);
  if (link) throw new UsageError(`${displayPath(link)} is a link, which as2ts will not write through. Remove it.`);
}
