import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { imageSize } from "image-size";
import type { ImageCharacter, SoundCharacter } from "../../../runtime/core/library/model.js";
import { soundDuration } from "../../../runtime/core/formats/sound-duration.js";
import { isFile } from "../paths.js";
import type { LibraryBuilder } from "./library-builder.js";

type Measures = Omit<ImageCharacter, "url"> | Omit<SoundCharacter, "url">;

function measure(path: string, bytes: Uint8Array): Measures | undefined {
  if (/\.(mp3|wav)$/i.test(path)) {
    const duration = soundDuration(bytes);
    return duration > 0 ? { type: "sound", duration } : undefined;
  }
  try {
    const { type = "", width, height } = imageSize(bytes);
    return ["png", "jpg", "gif", "webp", "bmp", "svg"].includes(type) ? { type: "image", width, height } : undefined;
  } catch {
    return undefined;
  }
}

/** Adds an image or a sound to the stage's files, once however many entries name it. */
function addFile({ stage }: LibraryBuilder, path: string, contents: Buffer): string {
  const name = basename(path).replace(/[^\w.-]+/g, "-");
  for (let count = 1; ; count++) {
    const url = `assets/${count > 1 ? `${count}-` : ""}${name}`;
    const other = stage.files.find((file) => file.path.toLowerCase() === url.toLowerCase());
    if (!other) stage.files.push({ path: url, contents });
    if (!other || contents.equals(Buffer.from(other.contents))) return other?.path ?? url;
  }
}

export function fileCharacter(
  builder: LibraryBuilder,
  owner: string,
  file: string,
): ImageCharacter | SoundCharacter | undefined {
  const path = resolve(builder.options.baseFolder, file);
  builder.stage.dependencies.push(path);
  const bytes = isFile(path) ? readFileSync(path) : undefined;
  const measures = bytes && measure(path, bytes);
  if (measures) return { ...measures, url: addFile(builder, path, bytes) };
  const fault = bytes ? "is no PNG, JPEG, GIF, WebP, BMP, SVG with a size, MP3 or WAV" : "does not exist";
  builder.complain(owner, `names ${file}, which ${fault}`);
  return undefined;
}
