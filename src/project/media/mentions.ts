/** Finds what could be a relative URL in code, be it ActionScript or TypeScript, and in data files. */

export interface Mention {
  /** The text that is known. Something computed stands between each two, so `"a" + n` gives `["a", ""]`. */
  parts: string[];
  /** The function whose first argument it is. */
  callee?: string;
  start: number;
  end: number;
}

const commentOrString = /\/\/.*|\/\*[^]*?\*\/|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`((?:[^`\\]|\\[^])*)`/g;
/** Between two strings of one sum: `+`, or `+ anything +` with nothing that ends an expression. */
const joiner = /^\s*\+(?:\s*|((?:[^;,:?={}()]|\([^;]*\)|\?\.){1,200})\+\s*)$/;
const reach = 60;

export function mentionsInCode(code: string): Mention[] {
  const mentions: Mention[] = [];
  for (const { 0: token, 1: double, 2: single, 3: template, index: start } of code.matchAll(commentOrString)) {
    const pieces = template?.split(/\$\{[^}]*\}/) ?? (token.startsWith("/") ? [] : [double ?? single]);
    if (pieces.length === 0) continue;
    const [first, ...rest] = pieces.map((piece) => piece.replace(/\\([\\"'/])/g, "$1"));
    const previous = mentions.at(-1);
    const joined = previous && start - previous.end < 4 * reach && joiner.exec(code.slice(previous.end, start));
    const end = start + token.length;
    if (joined) {
      previous.parts.push(joined[1] ? first : previous.parts.pop() + first, ...rest);
      previous.end = end;
      continue;
    }
    const before = code.slice(Math.max(0, start - reach), start);
    const [, callee, sum] = /(?:(\w+)(?:\?\.)?\s*\(\s*)?([\w.$[\]?]*\s*\+=?\s*)?$/.exec(before)!;
    mentions.push({ parts: [...(sum ? [""] : []), first, ...rest], callee, start, end });
  }
  for (const { parts, end } of mentions) if (/^\s*\+/.test(code.slice(end, end + reach))) parts.push("");
  return mentions;
}

/** Between quotes, tags or separators. */
const pathInText = /(?<=^|["'>=,\n])[\p{L}\p{N}_.(-][\p{L}\p{N}_ ./\\%()[\]+~@!-]{0,200}(?=["'<?&,\r\n]|$)/gu;

export function mentionsInData(text: string): string[] {
  return text.match(pathInText) ?? [];
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The parts of a URL as those of a path below the site. Undefined for a URL that leads elsewhere. */
export function pathParts(parts: string[]): string[] | undefined {
  const [path] = parts.join("\0").split(/[?#]/);
  const plain = path.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
  const result = plain.split("\0").map(decoded);
  return /^\/|:|\n|(^|\/)\.(?!\w+$)|^\./.test(result.join("_")) ? undefined : result;
}
