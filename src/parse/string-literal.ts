const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])/g;
const NAMED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", "\n": "" };

/** Flash has no `\v`, and an escape that it does not know, as in `"C:\users"`, stands for the character itself. */
export function unescapeString(body: string): string {
  return body.replace(ESCAPE, (escape) => {
    const kind = escape[1];
    if (kind >= "0" && kind <= "7") return String.fromCharCode(parseInt(escape.slice(1), 8));
    if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
    return NAMED[kind] ?? kind;
  });
}

/** The text between JPEXS's section signs, where `\{12}a` stands for a run of one character. */
export function unescapeName(body: string): string {
  return body.replace(/\\\{(\d{1,5})\}(.)|\\(?:x[\da-fA-F]{2}|.)/g, (escape, count?: string, repeated?: string) =>
    repeated === undefined ? unescapeString(escape) : repeated.repeat(Number(count)),
  );
}

/** Whether a literal, as written, is allowed in strict JavaScript and has the same value there. */
export function readsAlikeInJavaScript(raw: string): boolean {
  if (raw.includes("\n")) return false;
  if (!raw.includes("\\")) return !/^0\d/.test(raw);
  return raw.match(ESCAPE)!.every((escape) => !/^\\(?:\d|[uxv]$)/.test(escape));
}
