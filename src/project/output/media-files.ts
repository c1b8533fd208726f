import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, join, posix } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { hashOf } from "../hash.js";
import type { Media } from "../media.js";
import { isFolder } from "../paths.js";
import type { Stage } from "../stage/stage.js";
import { writeAtomically } from "../write-atomically.js";
import { copyOf } from "./output-files.js";
import { stateFolder } from "./output-folder.js";

export const isFlv = (path: string): boolean => /\.flv$/i.test(path);

/** The files that let a browser play an FLV. They are made once for each content, and kept in the state folder. */
async function playableFiles(flv: string, out: string, report: Report): Promise<string[]> {
  const cached = join(out, stateFolder, "video", `${hashOf(readFileSync(flv))}-${hashOf(basename(flv))}`);
  if (!isFolder(cached)) {
    const { transcodeVideo } = await import("../video.js");
    const draft = `${cached}.draft`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    const made = await transcodeVideo(flv, draft, report);
    if (!made.some(({ name }) => name.endsWith(".webm"))) return made.map(({ file }) => file);
    renameSync(draft, cached);
  }
  return readdirSync(cached).map((name) => join(cached, name));
}

export function mediaCopies(media: Media): OutputFile[] {
  return [...media.files].map(([url, path]) => copyOf(path, `public/${url}`));
}

/** ffmpeg reads files, so the videos embedded in a SWF go to the state folder first. */
function extractVideos({ files }: Stage, out: string): [url: string, path: string][] {
  return files
    .filter(({ path }) => isFlv(path))
    .map(({ path: url, contents }) => {
      const path = join(out, stateFolder, "video", basename(url));
      writeAtomically(path, contents);
      return [url, path];
    });
}

export async function transcodedVideos(media: Media, stage: Stage, out: string, report: Report): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  for (const [url, path] of [...media.files, ...extractVideos(stage, out)]) {
    if (!isFlv(path)) continue;
    for (const file of await playableFiles(path, out, report)) {
      const besideFlv = posix.join(posix.dirname(url), basename(file));
      if (!media.files.has(besideFlv)) files.push(copyOf(file, `public/${besideFlv}`));
    }
  }
  return files;
}
