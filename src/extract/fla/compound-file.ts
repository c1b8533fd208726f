import CFB from "cfb";
import { damaged } from "./document.js";

/** The streams of an OLE compound file, by name. */
export function readStreams(bytes: Buffer, isWanted: (name: string) => boolean): Map<string, Buffer> {
  try {
    const entries = CFB.read(bytes, { type: "buffer" }).FileIndex.filter(
      ({ name, content }) => content && isWanted(name),
    );
    return new Map(
      entries.map(({ name, content }) => [name, Buffer.isBuffer(content) ? content : Buffer.from(content)]),
    );
  } catch (error) {
    throw damaged(`is a damaged compound file (${(error as Error).message})`);
  }
}
