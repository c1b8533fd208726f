import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { copyFile, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { cuesSuffix, flvHeader, flvTags, isFlv, playableSuffix } from "../../runtime/core/formats/flv.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { videoNeedsFfmpeg, videoNotTranscoded } from "../diagnostics/video.js";

/** A file to place beside the video under `name`. */
export interface VideoCompanion {
  name: string;
  file: string;
}

/**
 * Makes, in `folder`, what a browser needs in order to play an FLV file: a WebM copy, and the file's metadata and cue
 * points. A WebM copy that is already beside the source is used as it is.
 */
export async function transcodeVideo(flvPath: string, folder: string, report: Report): Promise<VideoCompanion[]> {
  const source = path.resolve(flvPath);
  const companion = (suffix: string): VideoCompanion => {
    const name = path.basename(source) + suffix;
    return { name, file: path.resolve(folder, name) };
  };
  const [cues, playable] = [companion(cuesSuffix), companion(playableSuffix)];
  const usersCopy = source + playableSuffix;
  const bytes = await readFile(source);
  const companions = isFlv(bytes) ? [cues] : [];
  if (isFlv(bytes)) await writeFile(cues.file, scriptTagsOnly(bytes));
  if (existsSync(usersCopy)) {
    await copyFile(usersCopy, playable.file);
    return [...companions, playable];
  }

  try {
    await promisify(execFile)("ffmpeg", [...quiet, ...ffmpegArguments(source, playable.file)], { maxBuffer: Infinity });
    return [...companions, playable];
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    report(
      code === "ENOENT"
        ? videoNeedsFfmpeg({ path: flvPath }, ["ffmpeg", ...ffmpegArguments(source, usersCopy)].map(quoted).join(" "))
        : videoNotTranscoded({ path: flvPath }, stderr?.trim().split("\n").at(-1) || message, playable.name),
    );
    return companions;
  }
}

/** The result is itself an FLV file, so the runtime reads both with the same code. */
function scriptTagsOnly(flv: Uint8Array): Uint8Array {
  const tags = Array.from(flvTags(flv)).filter((tag) => tag.isScript);
  return Buffer.concat([flvHeader(flv), ...tags.map((tag) => tag.whole)]);
}

const quiet = ["-nostdin", "-y", "-loglevel", "error"];

/** Both paths are absolute, so that neither can be taken for an option or a protocol. */
function ffmpegArguments(source: string, output: string): string[] {
  return [
    // Flash also played MP4 under this extension. Other formats can name further files, which ffmpeg would read.
    ["-format_whitelist", "flv,mov", "-i", source],
    // Of the two pixel formats ffmpeg takes the nearer, which keeps the alpha channel of VP6.
    ["-c:v", "libvpx-vp9", "-vf", "format=yuv420p|yuva420p", "-crf", "30", "-b:v", "0", "-cpu-used", "4", "-g", "60"],
    // Silence fills a gap in the sound, which would otherwise close up and run ahead of the picture.
    ["-af", "aresample=async=1:first_pts=0", "-c:a", "libopus"],
    // No random ids or version strings, so the same input gives the same bytes.
    ["-fflags", "+bitexact", "-flags", "+bitexact", output],
  ].flat();
}

/** For the user to paste into their shell. */
function quoted(argument: string): string {
  if (/^[\w+:,./-]+$/.test(argument)) return argument;
  return process.platform === "win32" ? `"${argument}"` : `'${argument.replaceAll("'", `'\\''`)}'`;
}
