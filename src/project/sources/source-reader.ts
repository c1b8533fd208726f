import { readFileSync, statSync } from "node:fs";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import { fileTooLarge, unreadableInput } from "../../diagnostics/sources.js";
import type { SourceFile } from "../../parse/ast.js";
import { parse, type ParseResult } from "../../parse/parse.js";
import { decode, type Decoded } from "./decode.js";
import { displayPath } from "../paths.js";
import { FolderIndex } from "./folders.js";
import type { FinishedCode } from "./request.js";

export const MAX_FILE_BYTES = 8 * 2 ** 20;

/** FAT keeps file times in steps of this many milliseconds. */
const COARSEST_TICK = 2000;

const CAUSES: Record<string, string> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "it is a link that leads back to itself",
};

export function unreadable(absolutePath: string, error: unknown): Diagnostic {
  const path = displayPath(absolutePath);
  const { code = "", message } = error as NodeJS.ErrnoException;
  return unreadableInput({ path }, path, CAUSES[code] ?? message);
}

/** One file. Its tree is shared between loads, so nothing may change it. */
export class Source {
  private result?: ParseResult;

  constructor(
    /** Absolute. */
    readonly path: string,
    readonly decoded: Decoded,
  ) {}

  get file(): SourceFile | undefined {
    return this.decoded.file;
  }

  get parsed(): ParseResult {
    return (this.result ??= this.file ? parse(this.file) : { diagnostics: [] });
  }
}

/** Keep one between calls of `loadSources`, and a file whose bytes are unchanged is not parsed again. */
export class SourceCache {
  entries = new Map<string, CacheEntry>();
}

interface CacheEntry {
  bytes: Buffer;
  encoding?: string;
  source: Source;
  /** Absent where the file was so fresh that another save might leave the same stamp. */
  stamp?: string;
}

/** Reads each file once in a load, and remembers what the load depended on. */
export class SourceReader {
  readonly folders: FolderIndex;
  readonly sources = new Map<string, Source>();
  /** Files that would have been used, had they existed. */
  readonly missing = new Set<string>();
  private readonly previous: SourceCache["entries"];
  private readonly reported = new Set<Diagnostic>();

  constructor(
    private readonly encoding: string | undefined,
    private readonly cache: SourceCache,
    private readonly report: Report,
    readonly finished?: FinishedCode,
  ) {
    this.folders = new FolderIndex((folder, error) => report(unreadable(folder, error)));
    this.previous = cache.entries;
    cache.entries = new Map();
  }

  read(path: string): Source {
    let source = this.sources.get(path);
    if (!source) this.sources.set(path, (source = this.load(path)));
    return source;
  }

  /** Takes text that is in no file of its own, under the path that messages give it. */
  adopt(path: string, text: string): Source {
    const cached = this.previous.get(path)?.source;
    const source =
      cached?.file?.text === text
        ? cached
        : new Source(path, { file: { path: displayPath(path), text }, diagnostics: [] });
    this.cache.entries.set(path, { bytes: Buffer.alloc(0), source });
    this.sources.set(path, source);
    return source;
  }

  /** Reports the problems of a file that turns out to be part of the program, once however often it is used. */
  use(source: Source, { diagnostics }: { diagnostics: Diagnostic[] } = source.parsed): void {
    for (const diagnostic of [...source.decoded.diagnostics, ...diagnostics]) {
      if (!this.reported.has(diagnostic)) this.report(diagnostic);
      this.reported.add(diagnostic);
    }
  }

  private load(path: string): Source {
    const shown = displayPath(path);
    const text = this.finished?.scripts.get(path);
    if (text !== undefined) return new Source(path, { file: { path: shown, text }, diagnostics: [] });
    const refuse = (diagnostic: Diagnostic): Source => new Source(path, { diagnostics: [diagnostic] });
    const { encoding } = this;
    const cached = this.previous.get(path);
    let bytes: Buffer;
    let stamp: string | undefined;
    try {
      const stats = statSync(path);
      if (!stats.isFile()) return refuse(unreadableInput({ path: shown }, shown, "it is not an ordinary file"));
      if (stats.size > MAX_FILE_BYTES) return refuse(fileTooLarge({ path: shown }, shown, MAX_FILE_BYTES));
      if (Date.now() - stats.ctimeMs > COARSEST_TICK) stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
      bytes = stamp && cached?.stamp === stamp ? cached.bytes : readFileSync(path);
    } catch (error) {
      return refuse(unreadable(path, error));
    }
    const unchanged = cached && cached.encoding === encoding && cached.bytes.equals(bytes);
    const source = unchanged ? cached.source : new Source(path, decode(shown, bytes, encoding));
    this.cache.entries.set(path, { bytes, encoding, source, stamp });
    return source;
  }
}
