import { sameFormat, type Format, type FormatChanges } from "./format.js";

export interface Run {
  readonly text: string;
  readonly format: Format;
}

/** Flash keeps every line break as a carriage return. It counts the two characters of "\r\n" as two breaks. */
export function normalizeLineBreaks(text: string): string {
  return text.replaceAll("\n", "\r");
}

function sharedStart(a: string, b: string): number {
  if (b.slice(0, a.length) === a) return a.length;
  let length = 0;
  while (a[length] === b[length]) length++;
  return length;
}

/** Immutable text in runs of one format each. No run is empty, and neighbours differ. */
export class StyledText {
  readonly runs: readonly Run[];
  readonly text: string;

  constructor(runs: readonly Run[] = []) {
    const merged: Run[] = [];
    for (const run of runs) {
      if (run.text === "") continue;
      const last = merged.at(-1);
      if (last && sameFormat(last.format, run.format)) {
        merged[merged.length - 1] = { text: last.text + run.text, format: last.format };
      } else merged.push(run);
    }
    this.runs = merged;
    this.text = merged.map((run) => run.text).join("");
  }

  static plain(text: string, format: Format): StyledText {
    return new StyledText([{ text: normalizeLineBreaks(text), format }]);
  }

  slice(start: number, end = Infinity): Run[] {
    const runs: Run[] = [];
    let offset = 0;
    for (const { text, format } of this.runs) {
      if (offset >= end) break;
      const part = text.slice(Math.max(0, start - offset), end - offset);
      if (part !== "") runs.push({ text: part, format });
      offset += text.length;
    }
    return runs;
  }

  formatAt(index: number): Format | undefined {
    return this.slice(index, index + 1)[0]?.format;
  }

  replace(start: number, end: number, text: string, format: Format): StyledText {
    return new StyledText([...this.slice(0, start), { text: normalizeLineBreaks(text), format }, ...this.slice(end)]);
  }

  restyle(start: number, end: number, changes: FormatChanges): StyledText {
    if (end <= start) return this;
    const changed = this.slice(start, end).map(({ text, format }) => ({ text, format: { ...format, ...changes } }));
    return new StyledText([...this.slice(0, start), ...changed, ...this.slice(end)]);
  }

  /** How many characters at its start are the same in another text, format included. */
  sharedLength(other: StyledText): number {
    let length = 0;
    for (const [index, { text, format }] of this.runs.entries()) {
      const theirs = other.runs.at(index);
      if (!theirs || !sameFormat(format, theirs.format)) break;
      if (text !== theirs.text) return length + sharedStart(text, theirs.text);
      length += text.length;
    }
    return length;
  }

  /**
   * The runs of each paragraph from `start` on, its closing line break included. The last paragraph has none, and may
   * be empty.
   */
  paragraphs(start = 0): Run[][] {
    const paragraphs: Run[][] = [[]];
    for (const { text, format } of this.slice(start)) {
      for (const part of text.match(/[^\r]*\r|[^\r]+/g) ?? []) {
        paragraphs[paragraphs.length - 1].push({ text: part, format });
        if (part.endsWith("\r")) paragraphs.push([]);
      }
    }
    return paragraphs;
  }

  /** The stretch around a character that links to the same place. */
  linkAt(index: number): Link | undefined {
    let link: Link | undefined;
    let offset = 0;
    for (const { text, format } of this.runs) {
      const end = offset + text.length;
      if (link?.url === format.url) link.end = end;
      else if (offset > index) break;
      else link = { start: offset, end, url: format.url, target: format.target };
      offset = end;
    }
    return link?.url && index < link.end ? link : undefined;
  }
}

export interface Link {
  start: number;
  end: number;
  url: string;
  target: string;
}
