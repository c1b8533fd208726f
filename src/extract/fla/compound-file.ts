/** Opens an OLE compound file with `cfb`, which follows a file's links without looking out for loops. */
import CFB from "cfb";
import { Refusal } from "../../assets/errors.js";
import { checkSize, damaged } from "./document.js";

/** Offsets in the header and in a directory entry. */
const Header = { version: 26, directory: 48, moreTables: 68, moreTableCount: 72, tables: 76, end: 512 };
const Entry = { links: 68, linksEnd: 80, size: 120, end: 128 };
/** How many times over `cfb` may copy the file. It copies a chain once for each piece that it is stored in. */
const MOST_COPIES = 64;

/** The streams by name. */
export function readStreams(bytes: Buffer, isWanted: (name: string) => boolean): Map<string, Buffer> {
  try {
    const entries = CFB.read(madeSafe(bytes), { type: "buffer" }).FileIndex.filter(
      ({ name, content }) => content && isWanted(name),
    );
    return new Map(
      entries.map(({ name, content }) => [name, Buffer.isBuffer(content) ? content : Buffer.from(content)]),
    );
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw damaged(
      `is a damaged compound file (${error instanceof Error && error.name === "Error" ? error.message : "its tables lead nowhere"})`,
    );
  }
}

/** A copy whose chains of sectors all end, and whose directory is a flat list. */
function madeSafe(original: Buffer): Buffer {
  const bytes = Buffer.from(original);
  const version = bytes.readUInt16LE(Header.version);
  if (version !== 3 && version !== 4) throw new Error("its version is unknown");
  const size = version === 3 ? 512 : 4096;
  const count = Math.ceil(bytes.length / size) - 1;
  const sector = (index: number): Buffer => bytes.subarray((index + 1) * size, (index + 2) * size);
  const numbersIn = (part: Buffer): number[] =>
    Array.from({ length: part.length >> 2 }, (_, i) => part.readInt32LE(4 * i));

  const tables = numbersIn(bytes.subarray(Header.tables, Header.end));
  let more = bytes.readInt32LE(Header.moreTables);
  const moreCount = bytes.readInt32LE(Header.moreTableCount);
  if (moreCount < 0 || moreCount * (size / 4 - 1) > count + size) throw new Error("it has too many tables");
  for (let i = 0; i < moreCount && more >= 0; i++) {
    tables.push(...numbersIn(sector(more)));
    more = tables.pop()!;
  }
  const needed = tables.slice(0, Math.ceil((count * 4) / size));
  if (needed.some((index) => index < 0 || index >= count) || needed.length * size < count * 4)
    throw new Error("it is cut short");
  const next = needed.flatMap((index) => numbersIn(sector(index))).slice(0, count);

  // This walks the chains in the order in which `cfb` does.
  const first = bytes.readInt32LE(Header.directory);
  if (first < 0 || first >= count) throw new Error("it has no directory");
  const seen = new Uint8Array(count);
  let copies = 0;
  const chainFrom = (start: number): number[] => {
    const chain: number[] = [];
    for (let at = start; at >= 0; at = next[at]) {
      if (at >= count) throw new Error("it is cut short");
      if (chain.push(at) > count || ++copies > count * MOST_COPIES) throw new Error("a chain of sectors does not end");
      seen[at] = 1;
    }
    return chain;
  };
  const directory = chainFrom(first);
  for (let i = 0; i < count; i++) if (!seen[(first + i) % count]) chainFrom((first + i) % count);

  checkSize((directory.length * size) / Entry.end, 0);
  let stated = 0;
  for (const part of directory.map(sector)) {
    for (let at = 0; at + Entry.end <= part.length; at += Entry.end) {
      part.fill(0xff, at + Entry.links, at + Entry.linksEnd);
      stated += Math.max(0, part.readInt32LE(at + Entry.size));
    }
  }
  if (stated > bytes.length * MOST_COPIES) throw new Error("its streams are longer than itself");
  return bytes;
}
