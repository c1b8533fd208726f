import { latin1, unsigned } from "./bytes.js";

export type Id3Entry = [name: string, value: string | string[]];

/** The names of ID3v1, which Flash also gives to the matching frames of ID3v2. */
const aliases: Record<string, string> = {
  TIT2: "songname",
  TPE1: "artist",
  TALB: "album",
  TYER: "year",
  TDRC: "year",
  TCON: "genre",
  TRCK: "track",
};

/** ID3v2.2 has shorter names for its frames. */
const longNames: Record<string, string> = {
  TT2: "TIT2",
  TP1: "TPE1",
  TAL: "TALB",
  TYE: "TYER",
  TCO: "TCON",
  TRK: "TRCK",
  COM: "COMM",
};

/** The bytes that the tag at the start of a file takes, or 0 if there is none. */
export function id3v2Length(bytes: Uint8Array): number {
  return latin1(bytes, 0, 3) === "ID3" ? 10 + unsigned(bytes, 6, 4, 7) : 0;
}

/** The text frames and comments of the tag at the start of a file, if there is one and it is all there. */
export function readId3v2(bytes: Uint8Array): Id3Entry[] | undefined {
  const length = id3v2Length(bytes);
  if (length === 0 || length > bytes.length) return undefined;
  const entries: Id3Entry[] = [];
  const comments: string[] = [];
  for (const [name, content] of framesOf(bytes.subarray(0, length))) {
    if (name === "COMM") {
      // A language and a description come before the comment.
      comments.push(strings(content[0], content.subarray(4))[1] ?? "");
      entries.push(["comment", comments.at(-1)!], [name, comments]);
    } else if (name.startsWith("T") && name !== "TXXX") {
      const [text] = strings(content[0], content.subarray(1));
      if (aliases[name]) entries.push([aliases[name], text]);
      entries.push([name, text]);
    }
  }
  return entries;
}

function* framesOf(tag: Uint8Array): Iterable<[name: string, content: Uint8Array]> {
  const [version, , flags] = tag.subarray(3);
  const body = flags & 0x80 && version < 4 ? resynchronised(tag.subarray(10)) : tag.subarray(10);
  const [fieldLength, headerLength] = version === 2 ? [3, 6] : [4, 10];
  const sizeBits = version === 4 ? 7 : 8;
  const extendedHeader = flags & 0x40 ? unsigned(body, 0, 4, sizeBits) + (version === 4 ? 0 : 4) : 0;

  for (let offset = extendedHeader; offset + headerLength <= body.length && body[offset] !== 0;) {
    const name = latin1(body, offset, fieldLength);
    const start = offset + headerLength;
    offset = start + unsigned(body, offset + fieldLength, fieldLength, sizeBits);
    const format = version === 2 ? 0 : body[start - 1];
    const isCompressedOrEncrypted = format & (version === 4 ? 0x0c : 0xc0);
    if (isCompressedOrEncrypted) continue;
    const content = body.subarray(start + (version === 4 && format & 1 ? 4 : 0), offset);
    yield [longNames[name] ?? name, version === 4 && format & 2 ? resynchronised(content) : content];
  }
}

/** Removes the zero that a writer put after each 0xFF so that no player would take the tag for sound. */
function resynchronised(bytes: Uint8Array): Uint8Array {
  return bytes.filter((byte, index) => byte !== 0 || bytes[index - 1] !== 0xff);
}

function strings(encoding: number, bytes: Uint8Array): string[] {
  const label = [undefined, bytes[0] === 0xfe ? "utf-16be" : "utf-16le", "utf-16be", "utf-8"][encoding];
  const text = label ? new TextDecoder(label).decode(bytes) : latin1(bytes);
  return text.replaceAll("\ufeff", "").split("\0");
}

/** The tag in the last 128 bytes of a file, if there is one. */
export function readId3v1(bytes: Uint8Array): Id3Entry[] | undefined {
  const tag = bytes.subarray(-128);
  if (tag.length < 128 || latin1(tag, 0, 3) !== "TAG") return undefined;
  const field = (start: number, length: number): string => latin1(tag, start, length).split("\0")[0].trimEnd();
  const entries: Id3Entry[] = [
    ["songname", field(3, 30)],
    ["artist", field(33, 30)],
    ["album", field(63, 30)],
    ["year", field(93, 4)],
    ["comment", field(97, 30)],
    ["genre", String(tag[127])],
  ];
  if (tag[125] === 0 && tag[126] !== 0) entries.push(["track", String(tag[126])]);
  return entries;
}
