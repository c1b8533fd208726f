import { isUtf8 } from "node:buffer";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { encodingGuessed, movieAsInput, notText, undecodableBytes } from "../../diagnostics/sources.js";
import type { SourceFile, Span } from "../../parse/ast.js";
import { decodeAs, guessEncoding } from "./charsets.js";

export interface Decoded {
  /** Absent where the bytes are not text. */
  file?: SourceFile;
  diagnostics: Diagnostic[];
}

const MARKS: [hex: string, encoding: string][] = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const CTRL_Z = "\x1a";

/** `fallback` is the encoding of files that are not Unicode. */
export function decode(path: string, contents: Buffer, fallback?: string): Decoded {
  // Tools that know nothing of a UTF-8 mark leave it in front of text in other encodings, so it proves nothing.
  const bytes = contents.toString("hex", 0, 3) === "efbbbf" ? contents.subarray(3) : contents;
  const movie = movieKind(bytes);
  if (movie) return { diagnostics: [movieAsInput({ path }, path, movie)] };
  const known = unicodeEncoding(bytes) ?? fallback ?? (isDamagedUtf8(bytes) ? "utf-8" : undefined);
  if (!known && withoutPadding(bytes.toString("latin1")).includes("\0"))
    return { diagnostics: [notText({ path }, path)] };
  const encoding = known ?? guessEncoding(bytes);
  const raw = encoding === "utf-8" ? bytes.toString() : decodeAs(bytes, encoding);
  const text = withoutPadding(raw).replace(/\r\n?/g, "\n");
  if (text.includes("\0")) return { diagnostics: [notText({ path }, path)] };

  const file = { path, text };
  const first = (pattern: RegExp): Span => {
    const start = Math.max(0, text.search(pattern));
    return { sourceFile: file, start, end: start + 1 };
  };
  if (!known) return { file, diagnostics: [encodingGuessed(first(/[\u0080-\uffff]/), encoding)] };
  const damaged = text.includes("\ufffd") && !(encoding === "utf-8" && isUtf8(bytes));
  return { file, diagnostics: damaged ? [undecodableBytes(first(/\ufffd/), encoding)] : [] };
}

/** DOS editors end a file with Ctrl-Z, and some tools pad it with NULs. */
function withoutPadding(text: string): string {
  let end = text.length;
  for (let i = end - 1; i >= 0 && `\0${CTRL_Z}\r\n`.includes(text[i]); i--) if (!"\r\n".includes(text[i])) end = i;
  return text.slice(0, end);
}

function unicodeEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString("hex", 0, 4);
  const marked = MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  // Code starts with ASCII, which in UTF-16 makes every other byte zero.
  if (/^(?:(?!00)..00){2}$/.test(head)) return "utf-16le";
  if (/^(?:00(?!00)..){2}$/.test(head)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : undefined;
}

/** Text in another encoding is valid UTF-8 only here and there, by chance. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const characters = bytes.toString().match(/[\u0080-\uffff]/g) ?? [];
  return characters.filter((character) => character === "\ufffd").length * 4 <= characters.length;
}

function movieKind(bytes: Buffer): "swf" | "fla" | undefined {
  const head = bytes.toString("hex", 0, 4);
  // A FLA is an OLE compound file, or from CS5 on a ZIP archive.
  if (head === "d0cf11e0" || head === "504b0304") return "fla";
  return /^[FCZ]WS/.test(bytes.toString("latin1", 0, 3)) && bytes.subarray(3, 8).includes(0) ? "swf" : undefined;
}
