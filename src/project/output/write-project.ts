import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { hashOf } from "../hash.js";
import { Media } from "../media.js";
import type { Progress } from "../progress.js";
import type { Project } from "../project.js";
import { isFlv, mediaCopies, transcodedVideos } from "./media-files.js";
import { outputFiles } from "./output-files.js";
import { OutputFolder } from "./output-folder.js";
import { noChanges, OutputSync, type FileChanges, type SyncOptions } from "./output-sync.js";
import { findStyle } from "./style.js";

export interface WriteOptions extends Pick<SyncOptions, "force" | "merged" | "dryRun"> {
  formatter: Formatter;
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
function sourceHasher({ sources, codeFiles }: Project): (source: string) => string {
  const texts = new Map(sources.map(({ path, text }) => [path, text]));
  const converted = new Set(codeFiles.map(({ source }) => source));
  const included = hashOf(sources.flatMap(({ path, text }) => (converted.has(path) ? [] : text)).join("\0"));
  return (source) => {
    const text = texts.get(source) ?? "";
    return hashOf(text.includes("#include") ? text + included : text);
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

/** Brings the output folder up to date. */
export async function writeProject(project: Project, out: string, options: WriteOptions): Promise<Written> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  // An input of the wrong kind, such as a FLA, must not leave an empty project or wipe out a good one.
  if (!project.codeFiles.some(({ source }) => source) && !project.stage.library && project.brokenSources.size > 0) {
    return { changes: noChanges(), diagnostics, dependencies: [] };
  }
  const folder = new OutputFolder(out);
  const style = project.options.format === false ? undefined : await findStyle(out, options.formatter);
  const formatting = style && { style, formatter: options.formatter };
  const sync = new OutputSync(folder, { ...options, formatting, report, sourceHash: sourceHasher(project) });

  const urgent = new Set<OutputFile>(
    project.codeFiles.filter(
      ({ path, source }) => source && options.urgent?.has(resolve(source)) && folder.manifest.has(path),
    ),
  );
  await addAll(sync, [...urgent]);

  const media = new Media(project.options);
  if (project.options.media) media.addConfigured(report);
  else media.addMentioned(project.sources);
  const files = [...(await outputFiles(project)), ...(style?.files ?? []), ...mediaCopies(media)];
  if (!options.dryRun) files.push(...(await transcodedVideos(media, project.stage, out, report)));

  // A dry run transcodes nothing, and takes the word of the manifest for what belongs to a video.
  const paths = new Set(files.map(({ path }) => path));
  for (const path of options.dryRun ? folder.manifest.keys() : []) {
    const original = path.replace(/\.\w+$/, "");
    if (isFlv(original) && paths.has(original)) paths.add(path);
  }
  sync.removeAllBut(paths, (source) => project.brokenSources.has(source));

  const rest = files.filter((file) => !urgent.has(file));
  const total = rest.filter((file) => "format" in file).length;
  let done = 0;
  await addAll(sync, rest, () => options.onProgress?.({ phase: "Converting", done: ++done, total }));
  return { changes: sync.finish(), diagnostics, dependencies: [...media.dependencies] };
}
