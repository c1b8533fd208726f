import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { missingMedia } from "../../diagnostics/config.js";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { saveLastScripts } from "../finished/last-scripts.js";
import { hashOf } from "../hash.js";
import { mediaOf } from "../media/media.js";
import type { Progress } from "../progress.js";
import type { Project } from "../project.js";
import { SOURCE_EXTENSION } from "../sources/folders.js";
import { hasInclude } from "../sources/includes.js";
import { assessDamage, filesToHold } from "./broken-inputs.js";
import { claimFolder } from "./claim-folder.js";
import { mediaCopies, playableVideos } from "./media-files.js";
import { Orphans } from "./orphans.js";
import { outputFiles } from "./output-files.js";
import { OutputFolder } from "./output-folder.js";
import { OutputSync, type SyncOptions } from "./output-sync.js";
import { OutputUpdate } from "./output-update.js";
import { noChanges, type FileChanges } from "./file-changes.js";
import { conflictFiles } from "./ported-file.js";
import { findStyle } from "./style.js";

export interface WriteOptions extends Pick<SyncOptions, "force" | "merged" | "keep"> {
  formatter: Formatter;
  /** Works out the changes and makes none. */
  dryRun?: boolean;
  /** Absolute paths of sources whose modules are wanted on disk before any other work is done. */
  urgent?: Set<string>;
  onProgress?: (progress: Progress) => void;
}

export interface Written {
  changes: FileChanges;
  diagnostics: Diagnostic[];
  /** The media files and folders that it looked at. */
  dependencies: string[];
}

/** An included file has no module to itself, so a change to any of them counts for every source that includes. */
function sourceHasher({ sources, modules }: Project): (paths: string[]) => string {
  const texts = new Map(sources.map(({ path, text }) => [path, text]));
  const converted = new Set(modules.flatMap(({ sourcePaths }) => sourcePaths));
  const included = hashOf(sources.flatMap(({ path, text }) => (converted.has(path) ? [] : text)).join("\0"));
  return (paths) => {
    const text = paths.map((path) => texts.get(path) ?? "").join("\0");
    return hashOf(hasInclude(text) ? text + included : text);
  };
}

/** Hands each module to the formatter as soon as it is converted, so that the two overlap. */
async function addAll(sync: OutputSync, files: OutputFile[], onDone?: () => void): Promise<void> {
  const pending: Promise<unknown>[] = [];
  for (const file of files) {
    const isSlow = "format" in file;
    pending.push(sync.add(file).then(isSlow ? onDone : undefined));
    // The failure is thrown below; until then it must not count as unhandled.
    pending.at(-1)?.catch(() => {});
    await (isSlow ? setImmediate() : pending.at(-1));
  }
  await Promise.all(pending);
}

/** A module that a person has ported is never merged with, or replaced by, the placeholder of a missing class. */
function wouldDisplacePort(file: OutputFile, folder: OutputFolder): boolean {
  const hasSources = "text" in file && Boolean(file.sources?.length);
  return !hasSources && folder.manifest.get(file.path)?.source !== undefined && folder.isEdited(file.path);
}

/** Brings the output folder up to date. */
export async function writeProject(project: Project, out: string, options: WriteOptions): Promise<Written> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  claimFolder(out);
  const folder = new OutputFolder(out);
  const { record, newlyBroken } = assessDamage(project, folder);
  // An input of the wrong kind must not leave an empty project, and everything depends on the movie and the config.
  const isEmpty = !project.modules.some(({ sourcePath }) => sourcePath) && !project.stage.library;
  if ((isEmpty && project.inputErrors.length > 0) || newlyBroken.some((path) => !SOURCE_EXTENSION.test(path))) {
    return { changes: { ...noChanges(), held: [...folder.manifest.keys()] }, diagnostics, dependencies: [] };
  }

  const update = new OutputUpdate(folder, options.dryRun);
  const style = project.options.format === false ? undefined : await findStyle(out, options.formatter);
  const formatting = style && { style, formatter: options.formatter };
  const sourceHash = sourceHasher(project);
  const sync = new OutputSync(update, { ...options, formatting, report, sourceHash });
  const media = mediaOf(project, report);
  const videos = await playableVideos(media, project.stage, folder, { dryRun: options.dryRun, report });
  const generated = [...(await outputFiles(project)), ...(style?.files ?? []), ...mediaCopies(media), ...videos.made];
  const standIns = project.stage.files.flatMap(({ path, isStandIn }) => (isStandIn ? `public/${path}` : []));
  const kept = [...videos.kept, ...standIns.filter((path) => folder.manifest.has(path) && folder.read(path))];
  const wanted = generated.filter((file) => !wouldDisplacePort(file, folder) && !kept.includes(file.path));
  const [files, maps] = project.options.sourceMaps
    ? (await import("./source-maps.js")).withSourceMaps(wanted, project, update)
    : [wanted, []];
  const orphans = new Orphans(update, new Set([...[...files, ...maps].map(({ path }) => path), ...kept]), report);

  const held = newlyBroken.length > 0 ? filesToHold(project, folder, newlyBroken, sourceHash) : undefined;
  for (const path of [...(held ?? []), ...kept]) for (const one of [path, ...conflictFiles(path)]) update.leave(one);
  update.changes.held.push(...[...(held ?? [])].filter((path) => folder.manifest.has(path)));
  update.changes.unchanged.push(...kept);

  const isUrgent = (file: OutputFile): boolean =>
    "text" in file && (file.sources ?? []).some((source) => options.urgent?.has(resolve(source)));
  const due = files.filter(({ path }) => !held?.has(path));
  await addAll(sync, due.filter(isUrgent));
  const rest = due.filter((file) => !isUrgent(file));
  const total = rest.filter((file) => "format" in file).length;
  let done = 0;
  await addAll(sync, rest, () => options.onProgress?.({ phase: "Converting", done: ++done, total }));
  for (const map of maps) {
    if (held?.has(map.path.replace(/\.map$/, ""))) update.leave(map.path);
    else await sync.add(map);
  }

  const lacksMedia = diagnostics.some(({ code }) => code === missingMedia.code);
  if (held) orphans.hold();
  else orphans.settle((path) => project.outlivesSource(path) || (lacksMedia && path.startsWith("public/")));
  if (!held && !options.dryRun) saveLastScripts(folder, update.manifest, project.scripts);
  const changes = update.finish({ title: project.options.folderTitle, broken: held ? folder.facts.broken : record });
  return { changes, diagnostics, dependencies: [...media.dependencies, ...videos.dependencies] };
}
