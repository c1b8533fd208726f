/** Splits a movie into tags. */
import type { Budget } from "../limits.js";
import type { MovieStream } from "./stream.js";

/** The tag codes of the SWF specification that the import tells apart. */
export enum Code {
  End = 0,
  ShowFrame = 1,
  DefineShape = 2,
  PlaceObject = 4,
  RemoveObject = 5,
  DefineBits = 6,
  DefineButton = 7,
  JpegTables = 8,
  SetBackgroundColor = 9,
  DefineFont = 10,
  DefineText = 11,
  DoAction = 12,
  DefineFontInfo = 13,
  DefineSound = 14,
  StartSound = 15,
  DefineButtonSound = 17,
  SoundStreamHead = 18,
  SoundStreamBlock = 19,
  DefineBitsLossless = 20,
  DefineBitsJpeg2 = 21,
  DefineShape2 = 22,
  DefineButtonCxform = 23,
  Protect = 24,
  PathsArePostScript = 25,
  PlaceObject2 = 26,
  RemoveObject2 = 28,
  DefineShape3 = 32,
  DefineText2 = 33,
  DefineButton2 = 34,
  DefineBitsJpeg3 = 35,
  DefineBitsLossless2 = 36,
  DefineEditText = 37,
  DefineSprite = 39,
  NameCharacter = 40,
  ProductInfo = 41,
  FrameLabel = 43,
  SoundStreamHead2 = 45,
  DefineMorphShape = 46,
  DefineFont2 = 48,
  ExportAssets = 56,
  ImportAssets = 57,
  EnableDebugger = 58,
  DoInitAction = 59,
  DefineVideoStream = 60,
  VideoFrame = 61,
  DefineFontInfo2 = 62,
  DebugId = 63,
  EnableDebugger2 = 64,
  ScriptLimits = 65,
  SetTabIndex = 66,
  FileAttributes = 69,
  PlaceObject3 = 70,
  ImportAssets2 = 71,
  DefineFontAlignZones = 73,
  CsmTextSettings = 74,
  DefineFont3 = 75,
  SymbolClass = 76,
  Metadata = 77,
  DefineScalingGrid = 78,
  DoAbc = 82,
  DefineShape4 = 83,
  DefineMorphShape2 = 84,
  DefineSceneAndFrameLabelData = 86,
  DefineBinaryData = 87,
  DefineFontName = 88,
  DefineBitsJpeg4 = 90,
  DefineFont4 = 91,
  EnableTelemetry = 93,
}

export interface RawTag {
  code: Code;
  body: Uint8Array;
}

export const LONG_LENGTH = 0x3f;

/** The tags of the movie or of a sprite. `ended` tells whether an End tag closed them. */
export function splitTags(stream: MovieStream, budget: Budget): { tags: RawTag[]; ended: boolean } {
  const tags: RawTag[] = [];
  while (stream.available() >= 2) {
    const head = stream.readUint16LE();
    const code: Code = head >> 6;
    if (code === Code.End) return { tags, ended: true };
    let length = head & LONG_LENGTH;
    if (length === LONG_LENGTH) {
      if (stream.available() < 4) break;
      length = stream.readUint32LE();
    }
    if (stream.available() < length) break;
    budget.spend("tags", 1);
    tags.push({ code, body: stream.takeBytes(length) });
  }
  return { tags, ended: false };
}

export function tagName(code: Code): string {
  return Code[code] ? `${Code[code]} tag` : `tag of type ${code}`;
}
