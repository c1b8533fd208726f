import type { Character, ImageCharacter, SoundCharacter } from "../../runtime/core/library/model.js";
import { skippedAsset, soundNeedsFfmpeg } from "../diagnostics/assets.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { FileNames } from "./file-names.js";
import type { AssetFile, ScriptPlace } from "./imported-movie.js";
import { Refusal, Unusable } from "./errors.js";
import type { Budget } from "./limits.js";
import type { EmbeddedVideo } from "./media/video.js";
import { MovieStream } from "./swf/stream.js";
import { textDecoder, type DecodeText } from "./swf/text-encoding.js";
import type { SymbolRef, TimelineRef } from "../prepare/program.js";

/** A character whose content is a file that has no name yet. */
export interface MediaCharacter<Kind extends ImageCharacter | SoundCharacter = ImageCharacter | SoundCharacter> {
  character: Kind extends unknown ? Omit<Kind, "url"> : never;
  extension: string;
  contents: Uint8Array;
  /** The contents are only a stand-in, since ffmpeg is not there to decode them. */
  needsFfmpeg?: boolean;
}

/** A SWF's own ids have 16 bits, so the sounds made from streams are numbered from here. */
const FIRST_SPARE_ID = 100_001;

/** Everything found so far in one movie. */
export class Catalog {
  readonly characters = new Map<number, Character>();
  /** Linkage names by character id. */
  readonly exports = new Map<number, string[]>();
  readonly files: AssetFile[] = [];
  readonly scripts: ScriptPlace[] = [];
  /** By character id: the classes that the library links to symbols. */
  readonly classNames = new Map<number, string>();
  readonly videos = new Map<number, EmbeddedVideo>();
  readonly diagnostics: Diagnostic[] = [];
  /** The tables that all DefineBits images share. */
  jpegTables: Uint8Array[] = [];
  private readonly fileNames = new FileNames();
  private readonly reported = new Set<string>();
  private readonly decodeText: DecodeText;
  private spareId = FIRST_SPARE_ID;

  constructor(
    private readonly path: string,
    readonly swfVersion: number,
    readonly fps: number,
    readonly budget: Budget,
    readonly encoding?: string,
  ) {
    this.decodeText = textDecoder(swfVersion, encoding);
  }

  /** The body of a tag, with its text in the movie's encoding. */
  open(body: Uint8Array): MovieStream {
    return new MovieStream(body, this.decodeText);
  }

  /** As in the player, the first definition of an id stands. */
  define(id: number, character: Character): void {
    if (this.characters.has(id)) return;
    const names = this.exports.get(id) ?? [];
    const linkage = names.length > 0 && { linkage: names.length > 1 ? names : names[0] };
    this.characters.set(id, { ...({ type: character.type, ...linkage } as Character), ...character });
  }

  defineMedia(id: number, { character, extension, contents, needsFfmpeg }: MediaCharacter): void {
    if (this.characters.has(id)) return;
    this.define(id, { ...character, url: "" });
    Object.assign(this.characters.get(id)!, { url: this.addFile(id, extension, contents) });
    if (!needsFfmpeg) return;
    this.files.at(-1)!.isStandIn = true;
    this.diagnostics.push(soundNeedsFfmpeg({ path: this.path }, describeSymbol(this.ref(id))));
  }

  /** Adds the file of a character that is defined, and returns its URL. */
  addFile(id: number, extension: string, contents: Uint8Array): string {
    const character = this.characters.get(id)!;
    const path = `${this.fileNames.claim(`assets/${character.type}s`, id, character)}.${extension}`;
    this.files.push({ path, contents });
    return path;
  }

  takeSpareId(): number {
    return this.spareId++;
  }

  find<Type extends Character["type"]>(id: number, type: Type): (Character & { type: Type }) | undefined {
    const character = this.characters.get(id);
    return character?.type === type ? (character as Character & { type: Type }) : undefined;
  }

  ref(id: number): SymbolRef {
    const name = this.exports.get(id)?.[0];
    return name === undefined ? { id } : { id, name };
  }

  skip(what: string, why: string, fix?: string): void {
    const diagnostic = skippedAsset({ path: this.path }, what, why, fix);
    if (!this.reported.has(diagnostic.message)) this.diagnostics.push(diagnostic);
    this.reported.add(diagnostic.message);
  }

  /** Reads one part of the movie. If that fails, the part is reported and the import goes on. */
  attempt(describe: () => string, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const { message } = error as Error;
      this.skip(describe(), error instanceof Unusable ? message : `its data is damaged (${message})`);
    }
  }
}

export function describeSymbol({ id, name }: SymbolRef): string {
  return name === undefined ? `symbol ${id}` : `symbol ${id} (${JSON.stringify(name)})`;
}

export function describeTimeline(timeline: TimelineRef): string {
  return timeline === "root" ? "the main timeline" : describeSymbol(timeline);
}
