/** The tags that define a character or add to one. */
import * as parse from "swf-parser/parsers/tags";
import type { tags } from "swf-types";
import type { Character } from "../../runtime/core/library/model.js";
import { describeSymbol, type Catalog, type MediaCharacter } from "./catalog.js";
import { readButton, toButtonSounds } from "./characters/button.js";
import { applyFontInfo, readFont, toGlyphFont } from "./characters/font.js";
import { readMorph, toShape } from "./characters/shape.js";
import { readStaticText, toTextField } from "./characters/text.js";
import { readEncodedImage, readJpegWithAlpha, readLossless } from "./media/image.js";
import { readSound } from "./media/sound.js";
import { toFlv } from "./media/video.js";
import { doesSomething } from "./swf/bytecode.js";
import { MovieStream } from "./swf/stream.js";
import { Code, tagName, type RawTag } from "./swf/tags.js";
import { toColor } from "./timeline/appearance.js";
import { bounds } from "./values.js";

/** Each of these tags starts with the id of its character. */
type Readers<Result> = Partial<Record<Code, (stream: MovieStream, catalog: Catalog, id: number) => Result>>;

const VECTOR_READERS: Readers<Character> = {
  [Code.DefineShape]: (stream) => toShape(parse.parseDefineShape(stream)),
  [Code.DefineShape2]: (stream) => toShape(parse.parseDefineShape2(stream)),
  [Code.DefineShape3]: (stream) => toShape(parse.parseDefineShape3(stream)),
  [Code.DefineShape4]: (stream) => toShape(parse.parseDefineShape4(stream)),
  [Code.DefineMorphShape]: (stream) => readMorph(stream, 1),
  [Code.DefineMorphShape2]: (stream) => readMorph(stream, 2),
  [Code.DefineFont]: (stream) => toGlyphFont(parse.parseDefineFont(stream)),
  [Code.DefineFont2]: (stream, { swfVersion }) => readFont(stream, 2, swfVersion),
  [Code.DefineFont3]: (stream, { swfVersion }) => readFont(stream, 3, swfVersion),
  [Code.DefineText]: (stream) => readStaticText(stream, false),
  [Code.DefineText2]: (stream) => readStaticText(stream, true),
  [Code.DefineEditText]: (stream) => toTextField(parse.parseDefineEditText(stream)),
  [Code.DefineButton]: (stream, catalog, id) => noteScripts(readButton(stream, 1), catalog, id),
  [Code.DefineButton2]: (stream, catalog, id) => noteScripts(readButton(stream, 2), catalog, id),
  [Code.DefineVideoStream](stream, { videos }, id) {
    const tag = parse.parseDefineVideoStream(stream);
    videos.set(id, { stream: tag, frames: [] });
    return { type: "video", width: tag.width, height: tag.height, smoothing: tag.useSmoothing };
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
  [Code.DefineFontInfo]: (stream, catalog) => fontInfo(parse.parseDefineFontInfo(stream), catalog),
  [Code.DefineFontInfo2]: (stream, catalog) => fontInfo(parse.parseDefineFontInfo2(stream), catalog),
  [Code.DefineButtonSound](stream, catalog, id) {
    const target = catalog.find(id, "button");
    const isSound = (sound: number): boolean => catalog.find(sound, "sound") !== undefined;
    if (target) target.sounds = toButtonSounds(parse.parseDefineButtonSound(stream), isSound);
  },
  [Code.DefineButtonCxform](stream, catalog, id) {
    const color = toColor(parse.parseDefineButtonColorTransform(stream).transform);
    for (const part of catalog.find(id, "button")?.parts ?? []) part.color = color;
  },
  [Code.DefineScalingGrid](stream, catalog, id) {
    const target = catalog.find(id, "clip") ?? catalog.find(id, "button");
    if (target) target.scale9Grid = bounds(parse.parseDefineScalingGrid(stream).splitter);
  },
  [Code.VideoFrame](stream, { videos }, id) {
    videos.get(id)?.frames.push(parse.parseVideoFrame(stream));
  },
};

/** Adds what the tag defines to the catalog. False for a tag of another kind. */
export function readDefinition({ code, body }: RawTag, catalog: Catalog): boolean {
  const [vector, media, amend] = [VECTOR_READERS[code], MEDIA_READERS[code], AMENDERS[code]];
  if (!vector && !media && !amend) return false;
  const id = body[0] | (body[1] << 8);
  const stream = new MovieStream(body);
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

function noteScripts({ button, scripts }: ReturnType<typeof readButton>, catalog: Catalog, id: number): Character {
  if (scripts.some(doesSomething)) catalog.scripts.push({ kind: "button", symbol: catalog.ref(id) });
  return button;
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

function fontInfo(info: tags.DefineFontInfo, catalog: Catalog): void {
  const font = catalog.find(info.fontId, "font");
  if (font) applyFontInfo(font, info, catalog.swfVersion);
}
