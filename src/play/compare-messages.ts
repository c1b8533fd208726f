/** A line that was traced, or an exception that was not caught. */
export interface Message {
  kind: "trace" | "exception";
  frame: number;
  text: string;
}

/** Where a movie parts from the one that it should follow. */
export interface Difference {
  kind: "trace" | "exception" | "picture" | "display list";
  frame: number;
  description: string;
}

const longestQuote = 200;

/** Quotes a line from a little before the place where it parts from another. */
function quote(message: Message | undefined, other: Message | undefined): string {
  if (!message) return "nothing";
  const { text } = message;
  let same = 0;
  while (same < text.length && text[same] === other?.text[same]) same++;
  const start = text.length > longestQuote ? Math.max(0, same - longestQuote / 2) : 0;
  const end = start + longestQuote;
  return JSON.stringify((start > 0 ? "…" : "") + text.slice(start, end) + (end < text.length ? "…" : ""));
}

/** The last bit of a sine or a logarithm depends on the machine, as it did in Flash. */
const CERTAIN_DIGITS = 12;
const fraction = /(\d*\.\d+(?:e[+-]?\d+)?)/;

function saysTheSame(one = "", other = ""): boolean {
  if (one === other) return true;
  const [parts, otherParts] = [one.split(fraction), other.split(fraction)];
  const isClose = (a: number, b: number): boolean => a !== b && Math.abs(a - b) <= Math.abs(a) / 10 ** CERTAIN_DIGITS;
  return (
    parts.length === otherParts.length &&
    parts.every((part, at) => part === otherParts[at] || (at % 2 === 1 && isClose(+part, +otherParts[at])))
  );
}

/** `names` are what the description calls the two. A line must be traced in the same frame by both. */
export function compareMessages(
  expected: Message[],
  actual: Message[],
  names: [string, string],
): Difference | undefined {
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const pair = [expected.at(index), actual.at(index)];
    const frame = Math.min(...pair.map((message) => message?.frame ?? Infinity));
    const [wanted, found] = pair.map((message) => (message?.frame === frame ? message : undefined));
    if (wanted?.kind === found?.kind && saysTheSame(wanted?.text, found?.text)) continue;
    if (found?.kind === "exception") return { kind: "exception", frame, description: found.text };
    const description = `${names[0]} traced ${quote(wanted, found)}, and ${names[1]} ${quote(found, wanted)}`;
    return { kind: "trace", frame, description };
  }
  return undefined;
}
