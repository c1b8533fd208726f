/**
 * The documents of Flash 5 to CS4: a compound file with a stream for each scene and symbol. Their records are not
 * decoded. Scripts, labels and names are counted strings, which can be told from the bytes around them.
 */
import { decodeAs, guessEncoding } from "../../project/sources/charsets.js";
import { readStreams } from "./compound-file.js";
import { checkSize, damaged, type FlaDocument, type FlaTimeline } from "./document.js";

/** From Flash MX 2004 on, this stands before the length of each string, which is then UTF-16. */
const WIDE_MARK = Buffer.from([0xff, 0xfe, 0xff]);
const TIMELINE = /^(?:(Page|P) |Symbol |S )\d/;
const LOOKS_LIKE_CODE = /[(=;]|\+\+|--|#include/;
const CLASSPATH_KEY = "Vector::Package Paths";

export function readBinaryFla(bytes: Buffer, encoding?: string): FlaDocument {
  const streams = readStreams(bytes, (name) => name === "Contents" || TIMELINE.test(name));
  const contents = streams.get("Contents");
  if (!contents) throw damaged("is a compound file, but no Flash document");
  checkSize(
    streams.size,
    [...streams.values()].reduce((sum, { length }) => sum + length, 0),
  );
  const isWide = hasWideStrings(contents);
  const stringsIn = (bytes: Buffer, wide: boolean): string[] =>
    wide ? wideStrings(bytes) : narrowStrings(bytes, encoding);

  // The library lists each stream's name, and then the symbol's.
  const nameOf = (stream: string): string | undefined => {
    const key = Buffer.concat([Buffer.of(stream.length), Buffer.from(stream, isWide ? "utf16le" : "latin1")]);
    for (let at = contents.indexOf(key); at >= 0; at = contents.indexOf(key, at + 1)) {
      const rest = contents.subarray(at + key.length, at + key.length + 600);
      const isEntry = isWide
        ? contents[at - 1] !== 0xff && rest.indexOf(WIDE_MARK) === 0
        : contents[at - 1] > 0 && rest[0] > 0;
      if (isEntry) return stringsIn(rest, isWide)[0];
    }
    return undefined;
  };
  const timelines = [...streams].flatMap(([stream, data]): FlaTimeline[] => {
    const kind = TIMELINE.exec(stream);
    if (!kind) return [];
    // A later version leaves a symbol that it has not changed as it was.
    const strings = stringsIn(data, hasWideStrings(data));
    const scripts = strings
      .filter((text) => LOOKS_LIKE_CODE.test(text) && !text.startsWith("<"))
      .map((text) => ({ text }));
    return [{ name: kind[1] ? undefined : (nameOf(stream) ?? stream), scripts, words: new Set(strings) }];
  });
  const settings = isWide ? wideStrings(contents) : [];
  const classpath = settings.includes(CLASSPATH_KEY)
    ? settings[settings.indexOf(CLASSPATH_KEY) + 1]?.split(";")
    : undefined;
  return { timelines, classpath: classpath ?? [] };
}

/** Every timeline has a string that is empty. */
function hasWideStrings(stream: Buffer): boolean {
  return stream.includes(Buffer.of(...WIDE_MARK, 0));
}

/** A length has one byte, or two after FF, or four after FF FF FF. */
function counted(bytes: Buffer, at: number): { start: number; length: number } {
  if (bytes[at] < 0xff || at + 3 > bytes.length) return { start: at + 1, length: bytes[at] ?? 0 };
  const length = bytes.readUInt16LE(at + 1);
  return length < 0xffff || at + 7 > bytes.length
    ? { start: at + 3, length }
    : { start: at + 7, length: bytes.readUInt32LE(at + 3) };
}

function wideStrings(bytes: Buffer): string[] {
  const strings: string[] = [];
  for (let at = bytes.indexOf(WIDE_MARK); at >= 0; at = bytes.indexOf(WIDE_MARK, at)) {
    const { start, length } = counted(bytes, (at += WIDE_MARK.length));
    const end = start + 2 * length;
    // The mark also occurs by chance, and then a zero soon follows.
    let last = start;
    while (
      last < end &&
      last + 2 <= bytes.length &&
      (bytes[last] !== 0 || bytes[last + 1] !== 0) &&
      !isMarkAt(bytes, last)
    )
      last += 2;
    if (last < end) continue;
    strings.push(bytes.toString("utf16le", start, end));
    at = end;
  }
  return strings;
}

const isMarkAt = (bytes: Buffer, at: number): boolean => bytes[at] === 0xff && bytes[at + 1] === 0xfe;

const isText = (byte: number): boolean => byte >= 0x20 || (byte >= 0x09 && byte <= 0x0d);

function narrowStrings(bytes: Buffer, encoding: string | undefined): string[] {
  const strings: string[] = [];
  let textEnd = 0;
  for (let at = 0, lastEnd = 0; at < bytes.length; at++) {
    if (at !== lastEnd && bytes[at - 1] >= 0x20 && bytes[at - 1] < 0x7f) continue;
    const { start, length } = counted(bytes, at);
    if (length === 0 || start + length > bytes.length || !isText(bytes[start])) continue;
    if (textEnd <= start) for (textEnd = start; textEnd < bytes.length && isText(bytes[textEnd]);) textEnd++;
    const data = bytes.subarray(start, start + length);
    if (start + length > textEnd || !data.every(isText)) continue;
    const isAscii = data.every((byte) => byte < 0x80);
    if (!isAscii && !/\w\w/.test(data.toString("latin1")) && at > 0) continue;
    strings.push(isAscii ? data.toString("latin1") : decodeAs(data, encoding ?? guessEncoding(data)));
    at = (lastEnd = start + length) - 1;
  }
  return strings;
}
