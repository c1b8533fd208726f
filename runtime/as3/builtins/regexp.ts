import { toText } from "../convert.js";
import { flashError } from "../errors.js";

const POSIX: Record<string, string> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  blank: " \\t",
  digit: "\\d",
  lower: "a-z",
  punct: "!-/:-@[-`{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "\\da-fA-F",
};
const ANCHORS: Record<string, string> = { "\\A": "(?<![^])", "\\z": "(?![^])", "\\Z": "(?=\\n?(?![^]))" };
const PIECE = /\\[^]|\[\^?\]?(?:\[:\w+:\]|\\[^]|[^\]])*\]|\(\?#[^)]*\)|\(\?P<|\(\?P=\w+\)|[*+?}]\+|[^]/g;
const LEADING_FLAGS = /^\(\?([imsx]+)\)/;

/** Flash's patterns are PCRE's. */
function translate(source: string, isExtended: boolean): string {
  let inComment = false;
  return source.replace(PIECE, (piece) => {
    if (isExtended && (inComment || piece === "#")) inComment = piece !== "\n";
    if (inComment || (isExtended && /^\s$/.test(piece)) || piece.startsWith("(?#")) return "";
    if (piece.startsWith("(?P")) return piece === "(?P<" ? "(?<" : `\\k<${piece.slice(4, -1)}>`;
    if (/^[*+?}]\+$/.test(piece)) return piece[0];
    if (piece[0] !== "[") return ANCHORS[piece] ?? piece;
    return piece
      .replace(/^(\[\^?)\](?=.)/, "$1\\]")
      .replace(/\[:(\w+):\]/g, (whole, name: string) => POSIX[name] ?? whole);
  });
}

/** `new RegExp(pattern, flags)`. A faulty pattern matches nothing, and named groups are members of a match. */
export function regExp(pattern?: unknown, flags?: unknown): RegExp {
  if (pattern instanceof RegExp) {
    if (flags === undefined) return regExp(pattern.source, pattern.flags + (isExtended(pattern) ? "x" : ""));
    throw flashError("TypeError", 1100, "Cannot supply flags when constructing one RegExp from another.");
  }
  const source = pattern === undefined ? "" : toText(pattern);
  const letters = toText(flags ?? "") + (LEADING_FLAGS.exec(source)?.[1] ?? "");
  const known = (all: string): string => [...all].filter((letter) => letters.includes(letter)).join("");
  let made: RegExp;
  try {
    made = new RegExp(translate(source.replace(LEADING_FLAGS, ""), letters.includes("x")), known("gims"));
  } catch {
    made = new RegExp("(?!)", known("gims"));
  }
  if (made.source === source && !letters.includes("x")) return made;
  return Object.defineProperties(made, {
    source: { value: source },
    extended: { value: letters.includes("x") },
    toString: { value: () => `/${source}/${known("gimsx")}` },
    exec: { value: (text: string) => withGroups(RegExp.prototype.exec.call(made, text)) },
    // `split` would make a copy from `source`.
    [Symbol.split]: { value: (text: string, limit?: number) => text.split(new RegExp(made), limit) },
  });
}

export const isExtended = (pattern: RegExp): boolean => Reflect.get(pattern, "extended") === true;

function withGroups(found: RegExpExecArray | null): RegExpExecArray | null {
  for (const [name, text] of Object.entries(found?.groups ?? {})) Reflect.set(found!, name, text ?? "");
  return found;
}
