import type { Character, Frame, Library } from "../../core/library/model.js";
import { COLUMN_COUNT, PACK_VERSION, type PackIndex, type Part } from "../../core/pack/format.js";
import { loadingOrder } from "./loading-order.js";
import { packValue } from "./pack-value.js";

export interface PackOptions {
  /**
   * Compresses a part with zlib and keeps it in the site. Gives its URL and its size there. `sections` are the stretches
   * of the part, each of which compresses best by itself.
   */
  save(part: Uint8Array, sections: Uint8Array[]): { url: string; bytes: number };
  /** The size of an image's file. */
  sizeOf(url: string): number;
  /** Whether the movie starts as soon as its first frame is there. */
  streams: boolean;
}

/** Before compression. Smaller parts give finer progress, and larger ones compress better. */
const PART_BYTES = 150_000;

/** These members are unpacked when they are first used. */
const BULKY = new Set(["paths", "start", "end", "glyphs", "runs", "frames", "parts"]);

export function packLibrary(library: Library, { save, sizeOf, streams }: PackOptions): PackIndex {
  const parts: PackIndex["parts"] = [];
  let needed: number | undefined;
  let part = new PartWriter(outlineOf(library));
  const order = loadingOrder(library);
  const firstFrame = streams ? order.findIndex((item) => typeof item !== "string") : -1;
  const endPart = (): void => {
    const { url, bytes } = save(...part.finish());
    parts.push({ url, bytes: bytes + part.imageBytes });
    part = new PartWriter();
  };
  order.forEach((item, index) => {
    if (part.bytes >= PART_BYTES) endPart();
    if (typeof item === "string") part.addCharacter(item, library.characters[item], sizeOf);
    else part.addFrame(item);
    if (index !== firstFrame) return;
    needed = parts.length + 1;
    if (index < order.length - 1) endPart();
  });
  endPart();
  return { version: PACK_VERSION, parts, needed: needed ?? parts.length };
}

function outlineOf(library: Library): Library {
  const { characters, root } = library;
  const outlines = Object.entries(characters).map(([id, { type, linkage }]) => [id, { type, linkage }]);
  return {
    ...library,
    characters: Object.fromEntries(outlines),
    root: root && { ...root, frames: root.frames.map(({ label, init }) => ({ label, init })) },
  };
}

class PartWriter {
  imageBytes = 0;
  private readonly columns = Array.from({ length: COLUMN_COUNT }, (): number[] => []);
  private readonly characters: Part["characters"] = [];
  private readonly frames: Frame[] = [];
  private textLength = 0;

  constructor(private readonly outline?: Library) {}

  /** An estimate. */
  get bytes(): number {
    // JSON compresses far better than the rest.
    return this.columns.reduce((sum, { length }) => sum + length, this.imageBytes + this.textLength / 8);
  }

  addCharacter(id: string, character: Character, sizeOf: PackOptions["sizeOf"]): void {
    const members = Object.entries(character);
    const plain = members.filter(([key]) => !BULKY.has(key));
    const bulky = members
      .filter(([key]) => BULKY.has(key))
      .map(([key, value]) => [key, packValue(value, this.columns)]);
    this.characters.push([id, Object.fromEntries(plain), Object.fromEntries(bulky)]);
    this.textLength += JSON.stringify(this.characters.at(-1)).length;
    if (character.type === "image") this.imageBytes += sizeOf(character.url);
  }

  addFrame(frame: Frame): void {
    this.frames.push(frame);
    this.textLength += JSON.stringify(frame).length;
  }

  finish(): [part: Uint8Array, sections: Uint8Array[]] {
    const part: Part = {
      outline: this.outline,
      characters: this.characters,
      frames: packValue(this.frames, this.columns),
    };
    const sections = [new TextEncoder().encode(JSON.stringify(part)), ...this.columns];
    let end = 4 * sections.length;
    const bytes = new Uint8Array(sections.reduce((sum, { length }) => sum + length, end));
    const lengths = bytes.subarray(0, end);
    const stretches = sections.map((section, index) => {
      new DataView(bytes.buffer).setUint32(4 * index, section.length, true);
      bytes.set(section, end);
      return bytes.subarray(end, (end += section.length));
    });
    return [bytes, [lengths, ...stretches]];
  }
}
