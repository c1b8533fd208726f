/** Finds the bytecode in a movie's tags. */
import type { ScriptPlace } from "../assets/imported-movie.js";
import { Refusal } from "../assets/errors.js";
import { Budget } from "../assets/limits.js";
import { readButtonTag } from "../assets/swf/button.js";
import { doesSomething } from "../assets/swf/bytecode.js";
import { openMovie } from "../assets/swf/container.js";
import { isPlacement, readPlacement } from "../assets/swf/placement.js";
import { MovieStream } from "../assets/swf/stream.js";
import { Code, splitTags, type RawTag } from "../assets/swf/tags.js";
import { textDecoder, type DecodeText } from "../assets/swf/text-encoding.js";
import type { SymbolRef, TimelineRef } from "../prepare/program.js";
import { buttonHandlerHeads, clipHandlerHeads } from "./handlers.js";

export type CodePlace = Exclude<ScriptPlace, { kind: "class" }> & { character?: SymbolRef };

export interface CompiledScript {
  place: CodePlace;
  /** One for each handler, with its head, or else just one. */
  blocks: { head?: string; actions: Uint8Array }[];
}

export interface MovieCode {
  /** In the order of the tags. */
  scripts: CompiledScript[];
  /** All tags, which the blocks are views of: an obfuscated script jumps to code outside its own. */
  bytes: Buffer;
  swfVersion: number;
  decodeText: DecodeText;
}

/** Throws a `Refusal` where the import does. A damaged tag is passed over, since the import reports it. */
export function readMovieCode(bytes: Uint8Array, encoding?: string): MovieCode {
  const budget = new Budget();
  const { header, tags } = openMovie(bytes, budget);
  const reader = new CodeReader(header.swfVersion, textDecoder(header.swfVersion, encoding), budget);
  reader.readNames(tags);
  reader.readTimeline("root", tags);
  const [first, last] = [tags[0]?.body ?? bytes, tags.at(-1)?.body ?? bytes];
  const all = Buffer.from(first.buffer, first.byteOffset, last.byteOffset + last.length - first.byteOffset);
  return { scripts: reader.scripts, bytes: all, swfVersion: header.swfVersion, decodeText: reader.decodeText };
}

class CodeReader {
  readonly scripts: CompiledScript[] = [];
  private readonly names = new Map<number, string>();
  private readonly defined = new Set<number>();

  constructor(
    private readonly swfVersion: number,
    readonly decodeText: DecodeText,
    private readonly budget: Budget,
  ) {}

  readNames(tags: RawTag[]): void {
    this.each(tags, (code, stream) => {
      for (let count = code === Code.ExportAssets ? stream.readUint16LE() : 0; count > 0; count--) {
        const [id, name] = [stream.readUint16LE(), stream.readNulUtf8()];
        if (!this.names.has(id)) this.names.set(id, name);
      }
    });
  }

  readTimeline(timeline: TimelineRef, tags: RawTag[]): void {
    let frame = 1;
    this.each(tags, (code, stream) => {
      if (code === Code.ShowFrame) frame++;
      else if (code === Code.DoAction) this.add({ kind: "frame", timeline, frame }, [{ actions: stream.tailBytes() }]);
      else if (code === Code.DefineButton || code === Code.DefineButton2) this.readButton(code, stream);
      else if (isPlacement(code)) {
        const { depth, name, character, handlers } = readPlacement(code, stream, this.swfVersion);
        const blocks = handlers.flatMap((handler) =>
          clipHandlerHeads(handler).map((head) => ({ head, actions: handler.actions })),
        );
        this.add(
          { kind: "instance", timeline, frame, depth, name, character: character ? this.ref(character) : undefined },
          blocks,
        );
      } else if (timeline === "root" && code === Code.DoInitAction) {
        this.add({ kind: "init", symbol: this.ref(stream.readUint16LE()) }, [{ actions: stream.tailBytes() }]);
      } else if (timeline === "root" && code === Code.DefineSprite) {
        const [id] = [stream.readUint16LE(), stream.readUint16LE()];
        if (this.isNew(id)) this.readTimeline(this.ref(id), splitTags(stream, this.budget).tags);
      }
    });
  }

  private readButton(code: Code, stream: MovieStream): void {
    const id = stream.readUint16LE();
    stream.bytePos = 0;
    const { handlers } = readButtonTag(stream, code === Code.DefineButton ? 1 : 2);
    const blocks = handlers.flatMap((handler) =>
      buttonHandlerHeads(handler).map((head) => ({ head, actions: handler.actions })),
    );
    if (this.isNew(id)) this.add({ kind: "button", symbol: this.ref(id) }, blocks);
  }

  private each(tags: RawTag[], read: (code: Code, stream: MovieStream) => void): void {
    for (const { code, body } of tags) {
      try {
        read(code, new MovieStream(body, this.decodeText));
      } catch (error) {
        if (error instanceof Refusal) throw error;
      }
    }
  }

  /** A handler with no code still makes its clip a button. */
  private add(place: CodePlace, blocks: CompiledScript["blocks"]): void {
    const matters = ({ head, actions }: CompiledScript["blocks"][number]): boolean =>
      doesSomething(actions) || (place.kind === "instance" && head!.startsWith("on "));
    if (blocks.some(matters)) this.scripts.push({ place, blocks: blocks.filter(matters) });
  }

  /** As in the player, the first definition of an id stands. */
  private isNew(id: number): boolean {
    return this.defined.size < this.defined.add(id).size;
  }

  private ref(id: number): SymbolRef {
    const name = this.names.get(id);
    return name ? { id, name } : { id };
  }
}
