import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { cuesSuffix, playableSuffix } from "../../../runtime/core/formats/flv.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { videoNeedsFfmpeg } from "../../diagnostics/video.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { hashOf } from "../hash.js";
import type { Media } from "../media/media.js";
import { isFile, isFolder } from "../paths.js";
import type { Stage } from "../stage/stage.js";
import { writeAtomically } from "../write-atomically.js";
import { copyOf } from "./output-files.js";
import { contentHash, stateFolder, type OutputFolder } from "./output-folder.js";

export function mediaCopies(media: Media): OutputFile[] {
  return [...media.files].map(([url, path]) => copyOf(path, `public/${url}`));
}

interface Video {
  url: string;
  bytes: Uint8Array;
  /** Absent for one that is embedded in a SWF. */
  path?: string;
}

/** The files that let a browser play an FLV. They are made once for each content, and kept in the state folder. */
async function transcode({ url, bytes, path }: Video, out: string, report: Report): Promise<string[]> {
  const usersCopy = path && isFile(path + playableSuffix) ? hashOf(readFileSync(path + playableSuffix)) : "";
  const cached = join(out, stateFolder, "video", `${hashOf(bytes)}-${hashOf(basename(path ?? url) + usersCopy)}`);
  if (!isFolder(cached)) {
    const { transcodeVideo } = await import("../video.js");
    const draft = `${cached}.draft`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    // ffmpeg reads files.
    const flv = path ?? join(out, stateFolder, "video", basename(url));
    if (!path) writeAtomically(flv, bytes);
    const made = await transcodeVideo(flv, draft, report);
    if (!made.some(({ name }) => name.endsWith(playableSuffix))) return made.map(({ file }) => file);
    renameSync(draft, cached);
  }
  return readdirSync(cached).map((name) => join(cached, name));
}

export interface PlayableVideos {
  made: OutputFile[];
  /** Paths below the output folder that stay as they are. */
  kept: string[];
  /** Where a person may put a WebM of their own. */
  dependencies: string[];
}

/** A WebM that the output has is made again only for a new FLV, and is not given up for want of ffmpeg. */
export async function playableVideos(
  { files }: Media,
  stage: Stage,
  folder: OutputFolder,
  { dryRun, report }: { dryRun?: boolean; report: Report },
): Promise<PlayableVideos> {
  const isFlv = (url: string): boolean => /\.flv$/i.test(url);
  const videos: Video[] = [
    ...[...files].flatMap(([url, path]) => (isFlv(url) ? { url, path, bytes: readFileSync(path) } : [])),
    ...stage.files.flatMap(({ path, contents }) => (isFlv(path) ? { url: path, bytes: Buffer.from(contents) } : [])),
  ];
  const result: PlayableVideos = { made: [], kept: [], dependencies: [] };
  for (const video of videos) {
    const flv = `public/${video.url}`;
    const [playable, sourceHash] = [flv + playableSuffix, contentHash(video.bytes)];
    const usersCopy = video.path && video.path + playableSuffix;
    if (usersCopy) result.dependencies.push(usersCopy);
    const suffixes = [cuesSuffix, playableSuffix].filter((suffix) => !files.has(video.url + suffix));
    const present = suffixes.filter((suffix) => folder.manifest.has(flv + suffix) && folder.read(flv + suffix));
    const madeFrom = folder.manifest.get(playable)?.sourceHash ?? folder.manifest.get(flv)?.written;
    const isCurrent = present.length === 2 && madeFrom === sourceHash && !(usersCopy && isFile(usersCopy));

    const isUsersOwn = !folder.manifest.has(playable) && folder.isEdited(playable);
    const unlessSupplied: Report = (one) => void ((isUsersOwn && one.code === videoNeedsFfmpeg.code) || report(one));
    const made = isCurrent || dryRun ? [] : await transcode(video, folder.root, unlessSupplied);
    for (const suffix of suffixes.filter((one) => !(isUsersOwn && one === playableSuffix))) {
      const file = made.find((path) => path.endsWith(suffix));
      if (file) result.made.push(Object.assign(copyOf(file, flv + suffix), { sourceHash }));
      else if (present.includes(suffix)) result.kept.push(flv + suffix);
    }
  }
  return result;
}
