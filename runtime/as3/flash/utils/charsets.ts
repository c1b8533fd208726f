/** Text to bytes and back, in the character sets that ByteArray names. */

const UTF16 = /^(unicode|utf-16)(fffe|be)?(le)?$/i;

function decoderFor(charSet: string): TextDecoder {
  const [isUtf16, isBigEndian] = UTF16.exec(charSet) ?? [];
  try {
    return new TextDecoder(isUtf16 ? (isBigEndian ? "utf-16be" : "utf-16le") : charSet);
  } catch {
    return new TextDecoder();
  }
}

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Flash takes each byte that is not part of a UTF-8 sequence for a character of its own. */
export function decodeUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  const text = decoder.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  const units = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return units.replace(SEQUENCE, (sequence) => decoder.decode(Uint8Array.from(sequence, (unit) => unit.charCodeAt(0))));
}

export function decodeText(bytes: Uint8Array, charSet: string): string {
  const decoder = decoderFor(charSet);
  return decoder.encoding === "utf-8" ? decodeUtf8(bytes) : decoder.decode(bytes);
}

/** By the byte order mark, or else as UTF-8. */
export function decodeFile(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return decodeText(bytes, mark === 0xfeff ? "utf-16be" : mark === 0xfffe ? "utf-16le" : "utf-8");
}

const tables = /* @__PURE__ */ new Map<string, Map<string, number[]>>();

/** Browsers only decode the old character sets, so the table is made by decoding every code of one or two bytes. */
function tableOf(decoder: TextDecoder): Map<string, number[]> {
  const table = tables.get(decoder.encoding) ?? new Map<string, number[]>();
  for (let code = table.size > 0 ? -1 : 0xffff; code >= 0; code = code === 0x8000 ? 0xff : code - 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length === 1 && character !== "\ufffd") table.set(character, bytes);
  }
  tables.set(decoder.encoding, table);
  return table;
}

export function encodeText(text: string, charSet = "utf-8"): Uint8Array {
  const decoder = charSet === "utf-8" ? undefined : decoderFor(charSet);
  if (!decoder || decoder.encoding === "utf-8") return new TextEncoder().encode(text);
  const units = text.split("").map((unit) => unit.charCodeAt(0));
  if (decoder.encoding === "utf-16le") return Uint8Array.from(units.flatMap((unit) => [unit & 0xff, unit >> 8]));
  if (decoder.encoding === "utf-16be") return Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 0xff]));
  const bytesOf = (unit: number): number[] =>
    unit < 0x80 ? [unit] : (tableOf(decoder).get(String.fromCharCode(unit)) ?? [0x3f]);
  return Uint8Array.from(units.flatMap(bytesOf));
}
