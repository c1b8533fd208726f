export type Direction = -1 | 1;

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_']/u;

/** The index one character away. The halves of a surrogate pair stay together. */
export function characterBoundary(text: string, index: number, direction: Direction): number {
  const isPair = (text.codePointAt(direction > 0 ? index : index - 2) ?? 0) > 0xffff;
  return Math.min(Math.max(index + direction * (isPair ? 2 : 1), 0), text.length);
}

/** The far end of the nearest word in a direction. */
export function wordBoundary(text: string, index: number, direction: Direction): number {
  return skip(text, skip(text, index, direction, false), direction, true);
}

/** What a double click selects. */
export function wordAround(text: string, index: number): [start: number, end: number] {
  return [skip(text, index, -1, true), skip(text, index, 1, true)];
}

export function paragraphAround(text: string, index: number): [start: number, end: number] {
  const end = text.indexOf("\r", index);
  return [text.slice(0, index).lastIndexOf("\r") + 1, end < 0 ? text.length : end];
}

function skip(text: string, from: number, direction: Direction, overWord: boolean): number {
  for (let index = from; ; index += direction) {
    const character = text[direction > 0 ? index : index - 1];
    if (character === undefined || WORD_CHARACTER.test(character) !== overWord) return index;
  }
}
