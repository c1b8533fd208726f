/** The tags that define a character or add to one. */
import type { Character } from "../../runtime/core/library/model.js";
import { describeSymbol, type Catalog, type MediaCharacter } from "./catalog.js";
import { readButtonSounds, toButton } from "./characters/button.js";
import { readFont, readFontInfo, readGlyphFont } from "./characters/font.js";
import { readMorph, readShape } from "./characters/shape.js";
import { readStaticText, readTextField } from "./characters/text.js";
import { readEncodedImage, readJpegWithAlpha, readLossless } from "./media/image.js";
import { readSound } from "./media/sound.js";
import { readVideo, readVideoFrame, toFlv } from "./media/video.js";
import { readButtonTag, type ButtonTag } from "./swf/button.js";
import { doesSomething } from "./swf/bytecode.js";
import { readBounds, readColorTransform } from "./swf/records.js";
import type { MovieStream } from "./swf/stream.js";
import { Code, tagName, type RawTag } from "./swf/tags.js";

/** Each of these tags starts with the id of its character. */
type Readers<Result> = Partial<Record<Code, (stream: MovieStream, catalog: Catalog, id: number) => Result>>;

const VECTOR_READERS: Readers<Character> = {
  [Code.DefineShape]: (stream) => readShape(stream, 1),
  [Code.DefineShape2]: (stream) => readShape(stream, 2),
  [Code.DefineShape3]: (stream) => readShape(stream, 3),
  [Code.DefineShape4]: (stream) => readShape(stream, 4),
  [Code.DefineMorphShape]: (stream) => readMorph(stream, 1),
  [Code.DefineMorphShape2]: (stream) => readMorph(stream, 2),
  [Code.DefineFont]: readGlyphFont,
  [Code.DefineFont2]: (stream, catalog) => readFont(stream, 2, catalog),
  [Code.DefineFont3]: (stream, catalog) => readFont(stream, 3, catalog),
  [Code.DefineText]: (stream) => readStaticText(stream, false),
  [Code.DefineText2]: (stream) => readStaticText(stream, true),
  [Code.DefineEditText]: readTextField,
  [Code.DefineButton]: (stream, catalog, id) => noteScripts(readButtonTag(stream, 1), catalog, id),
  [Code.DefineButton2]: (stream, catalog, id) => noteScripts(readButtonTag(stream, 2), catalog, id),
  [Code.DefineVideoStream](stream, { videos }, id) {
    const video = readVideo(stream);
    videos.set(id, video);
    return { type: "video", width: video.width, height: video.height, smoothing: video.smoothing };
  },
};

const MEDIA_READERS: Readers<MediaCharacter> = {
  [Code.DefineBits]: (stream, { jpegTables }) => readEncodedImage(stream, jpegTables),
  [Code.DefineBitsJpeg2]: (stream) => readEncodedImage(stream),
  [Code.DefineBitsJpeg3]: (stream, { budget }) => readJpegWithAlpha(stream, 3, budget),
  [Code.DefineBitsJpeg4]: (stream, { budget }) => readJpegWithAlpha(stream, 4, budget),
  [Code.DefineBitsLossless]: (stream, { budget }) => readLossless(stream, false, budget),
  [Code.DefineBitsLossless2]: (stream, { budget }) => readLossless(stream, true, budget),
  [Code.DefineSound]: (stream, { budget }) => readSound(stream, budget),
};

const AMENDERS: Readers<void> = {
  [Code.DefineFontInfo]: (stream, catalog, id) => amendFont(stream, 1, catalog, id),
  [Code.DefineFontInfo2]: (stream, catalog, id) => amendFont(stream, 2, catalog, id),
  [Code.DefineButtonSound](stream, catalog, id) {
    const target = catalog.find(id, "button");
    const isSound = (sound: number): boolean => catalog.find(sound, "sound") !== undefined;
    if (target) target.sounds = readButtonSounds(stream, isSound);
  },
  [Code.DefineButtonCxform](stream, catalog, id) {
    stream.skip(2); // The id.
    const color = readColorTransform(stream, false);
    for (const part of catalog.find(id, "button")?.parts ?? []) part.color = color;
  },
  [Code.DefineScalingGrid](stream, catalog, id) {
    const target = catalog.find(id, "clip") ?? catalog.find(id, "button");
    stream.skip(2); // The id.
    if (target) target.scale9Grid = readBounds(stream);
  },
  [Code.VideoFrame](stream, { videos }, id) {
    videos.get(id)?.frames.push(readVideoFrame(stream));
  },
};

/** Adds what the tag defines to the catalog. False for a tag of another kind. */
export function readDefinition({ code, body }: RawTag, catalog: Catalog): boolean {
  const [vector, media, amend] = [VECTOR_READERS[code], MEDIA_READERS[code], AMENDERS[code]];
  if (!vector && !media && !amend) return false;
  const id = body[0] | (body[1] << 8);
  const stream = catalog.open(body);
  catalog.attempt(
    () => `${describeSymbol(catalog.ref(id))}, a ${tagName(code)}`,
    () => {
      if (vector) {
        catalog.budget.spend("vectorBytes", body.length);
        catalog.define(id, vector(stream, catalog, id));
      } else if (media) catalog.defineMedia(id, media(stream, catalog, id));
      else amend?.(stream, catalog, id);
    },
  );
  return true;
}

function noteScripts(tag: ButtonTag, catalog: Catalog, id: number): Character {
  if (tag.handlers.some(({ actions }) => doesSomething(actions)))
    catalog.scripts.push({ kind: "button", symbol: catalog.ref(id) });
  return toButton(tag);
}

/** A video's frames are spread over the timeline, so its file is made last. */
export function finishVideos(catalog: Catalog): void {
  for (const [id, video] of catalog.videos) {
    const character = catalog.find(id, "video");
    if (!character || video.frames.length === 0) continue;
    catalog.attempt(
      () => `the frames of ${describeSymbol(catalog.ref(id))}`,
      () => {
        character.url = catalog.addFile(id, "flv", toFlv(video, catalog.fps));
        character.frameCount = video.frames.at(-1)!.frame + 1;
      },
    );
  }
}

function amendFont(stream: MovieStream, version: 1 | 2, catalog: Catalog, id: number): void {
  const font = catalog.find(id, "font");
  if (font) readFontInfo(stream, version, font, catalog);
}
