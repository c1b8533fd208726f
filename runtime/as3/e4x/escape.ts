const REFERENCES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#xA;",
  "\r": "&#xD;",
  "\t": "&#x9;",
  "\0": "&#x0;",
};

const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'" };

// oxlint-disable-next-line no-control-regex -- XML cannot hold a NUL as it is
export const escapeText = (text: string): string => text.replace(/[&<>\0]/g, (char) => REFERENCES[char]);

// oxlint-disable-next-line no-control-regex -- as above
export const escapeAttribute = (text: string): string => text.replace(/[&<"\n\r\t\0]/g, (char) => REFERENCES[char]);

/** Any other entity stays as it is written, so a document can neither read files nor expand without end. */
export function unescapeText(text: string): string {
  if (!text.includes("&")) return text;
  // Flash takes all from an ampersand to the next semicolon as one name.
  return text.replace(/&[^;]*;?/g, (whole) => {
    const digits = /^&#(\d+|x[\da-fA-F]+);$/.exec(whole)?.[1];
    const code = digits === undefined ? NaN : Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES[whole] ?? whole);
  });
}

export const isSpace = (char: string): boolean => char === " " || char === "\n" || char === "\t" || char === "\r";

/** Of XML's white space only: a no-break space stays. */
export function trimSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (isSpace(text[start])) start++;
  while (end > start && isSpace(text[end - 1])) end--;
  return text.slice(start, end);
}
