import { dirname, join, relative, resolve as absolute } from "node:path";
import { convert, type ConvertOptions, type ConvertResult } from "./convert.js";
import { findConfigFile, resolveOptions } from "./options.js";
import { claimFolder } from "./output/claim-folder.js";
import { generatedHash, manifestName } from "./output/manifest.js";
import { readBase } from "./output/merge-base.js";
import { OutputFolder } from "./output/output-folder.js";
import { OutputUpdate } from "./output/output-update.js";
import type { FileChanges } from "./output/file-changes.js";
import { conflictFiles, removeConflictFiles } from "./output/ported-file.js";
import { displayPath, foldersUpFrom, isFile, isGone, slashed } from "./paths.js";
import { UsageError } from "./usage-error.js";

export interface ResolveOptions extends Omit<ConvertOptions, "force" | "merged" | "dryRun"> {
  /** A file in an output folder. */
  file: string;
  /** `keep` takes the file as it is for settled. `regenerate` drops its edits, after copying it aside. */
  action: "keep" | "regenerate";
}

export interface ResolveResult {
  /** The output folder, as an absolute path. */
  out: string;
  /** What settling the file changed. */
  files: FileChanges;
  /** The conversion that followed. Absent where neither inputs nor a config say how the folder is made. */
  conversion?: ConvertResult;
}

/** The conversion that lies beside a file in conflict, unless a person has changed it. */
function shownConversion(folder: OutputFolder, path: string): string | undefined {
  const [shown] = conflictFiles(path);
  return folder.isEdited(shown) ? undefined : folder.read(shown)?.toString();
}

function keep(update: OutputUpdate, path: string): void {
  const { folder } = update;
  const shown = folder.manifest.get(conflictFiles(path)[0]);
  const entry = { ...(shown ?? folder.manifest.get(path)), sidelined: undefined, successor: undefined };
  // With no record of having written it, as2ts takes even a file without edits for a person's.
  const written = folder.isEdited(path) ? entry.written : undefined;
  update.manifest.set(path, { ...entry, written, generated: generatedHash(entry), style: "ported" });
  const base = shownConversion(folder, path);
  if (base !== undefined) update.bases.set(path, base);
}

function regenerate(update: OutputUpdate, path: string, willConvert: boolean): void {
  const { folder } = update;
  const entry = folder.manifest.get(path)!;
  const name = folder.locate(path).path;
  if (entry.sidelined) return update.remove(path);
  if (entry.source && folder.sourcesOf(entry).every(isGone)) {
    throw new UsageError(`${name} cannot be regenerated: its source is gone, so it is the only copy.`);
  }
  const shown = shownConversion(folder, path);
  const text = shown ?? readBase(folder, path);
  if (text !== undefined) {
    update.write(path, text);
    if (shown !== undefined) update.manifest.set(path, folder.manifest.get(conflictFiles(path)[0])!);
  } else if (willConvert) update.remove(path);
  else throw new UsageError(`${name} has to be converted anew. Give the inputs and options that you give to convert.`);
}

/** The options under which the folder is converted, if they are known. */
async function optionsFor(out: string, given: ConvertOptions): Promise<ConvertOptions | undefined> {
  if ([given.input ?? [], given.entry ?? []].flat().length > 0) {
    await resolveOptions({ ...given, out });
    return { ...given, out };
  }
  const config = given.config ?? findConfigFile({ input: dirname(out) });
  return config && (await resolveOptions({ ...given, config })).out === out ? { ...given, config } : undefined;
}

/** Settles one ported file, as `as2ts resolve` does. */
export async function resolve({ file, action, ...given }: ResolveOptions): Promise<ResolveResult> {
  const target = absolute(file).replace(/\.(new|merge)$/, "");
  const out = foldersUpFrom(dirname(target)).find((folder) => isFile(join(folder, manifestName)));
  if (!out)
    throw new UsageError(`${displayPath(target)} is in no output folder: there is no ${manifestName} above it.`);
  claimFolder(out);
  const folder = new OutputFolder(out);
  const path = slashed(relative(out, target));
  if (!folder.manifest.has(path)) throw new UsageError(`as2ts does not generate ${displayPath(target)}.`);
  if (action === "keep" && !folder.read(path)) throw new UsageError(`${displayPath(target)} does not exist.`);
  const options = await optionsFor(out, given);

  const update = new OutputUpdate(folder);
  for (const listed of folder.manifest.keys()) update.leave(listed);
  if (action === "keep") keep(update, path);
  else regenerate(update, path, options !== undefined);
  removeConflictFiles(update, path);
  const files = update.finish();
  // What has changed in the source since a conflict was shown is still to be merged.
  const isUnseen = action === "keep" && !folder.manifest.has(conflictFiles(path)[0]);
  return { out, files, conversion: options && (await convert(options, isUnseen ? [path] : [])) };
}
