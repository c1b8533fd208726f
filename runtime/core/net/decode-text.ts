import { page } from "./page.js";

/** The state behind `System.useCodepage`. */
export const textEncoding = { useCodepage: false };

/** The code pages of Windows by language, where they are not Windows-1252. */
const codePages: [language: RegExp, encoding: string][] = [
  [/^ja\b/, "shift_jis"],
  [/^ko\b/, "euc-kr"],
  [/^zh-(TW|HK|Hant)/, "big5"],
  [/^zh\b/, "gbk"],
  [/^th\b/, "windows-874"],
  [/^(cs|hr|hu|pl|ro|sk|sl)\b/, "windows-1250"],
  [/^(be|bg|mk|ru|sr|uk)\b/, "windows-1251"],
  [/^el\b/, "windows-1253"],
  [/^tr\b/, "windows-1254"],
  [/^he\b/, "windows-1255"],
  [/^(ar|fa)\b/, "windows-1256"],
  [/^(et|lt|lv)\b/, "windows-1257"],
];

function codePage(): string {
  const local = textEncoding.useCodepage && codePages.find(([language]) => language.test(page().environment.language));
  return local ? local[1] : "windows-1252";
}

/** Reads loaded text by its byte order mark, else as UTF-8 where it is valid as that, else in a code page. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
    return new TextDecoder(codePage()).decode(bytes, { stream: true });
  }
}
