import { createRequire } from "node:module";

// Most projects are ASCII or UTF-8 throughout, and these libraries take longer to load than a short run takes.
const require = createRequire(import.meta.url);
const iconv = (): typeof import("iconv-lite") => require("iconv-lite");
const chardet = (): typeof import("chardet") => require("chardet");

export function isKnownEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

export function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv().decode(bytes, encoding);
}

/** Encodings whose words are made of non-ASCII bytes alone, which gives chardet's statistics something to go by. */
const DETECTABLE = /^(?:Shift_JIS|EUC-JP|EUC-KR|Big5|GB18030|windows-1251|KOI8-R)$/;
const SURE = 50;

/** The likeliest encoding of bytes that are not Unicode. */
export function guessEncoding(bytes: Buffer): string {
  // Code outweighs the little text that is in it, so only words with a non-ASCII byte are judged.
  const words = bytes.toString("latin1").split(/[\s"]+/);
  const sample = Buffer.from(words.filter((word) => /[\x80-\xff]/.test(word)).join(" "), "latin1").subarray(0, 1 << 16);
  const [best] = chardet().analyse(sample);
  if (best && best.confidence >= SURE && DETECTABLE.test(best.name)) {
    return best.name === "GB18030" ? "gbk" : best.name.toLowerCase();
  }
  // chardet needs a few dozen characters, and does not know MacRoman.
  const scored = Object.entries(PLAUSIBLE).map(([name, pattern]) => ({
    name,
    score: plausibility(decodeAs(sample, name), pattern),
  }));
  return scored.reduce((winner, next) => (next.score > winner.score ? next : winner)).name;
}

/** An accented letter in a word of Latin letters, or punctuation at a place where people put it. */
const WESTERN =
  /(?<=[A-Za-z][à-ÿß]?)[à-öø-ÿßœ]|[à-öø-ÿ](?=[A-Za-z])|(?<![a-z])[À-ÖØ-Þ](?=[A-Za-z])|(?<=[A-Z])[À-ÖØ-Þ]|(?<=\w)[’”…°®™²³»](?![À-ÿ])|(?<![^ (>/*'])[‘“«¿¡©€£§±–—•à](?![À-ÿ])|\u00a0/g;

/** What non-ASCII text looks like when it is read in the right encoding. The first wins a tie. */
const PLAUSIBLE: Record<string, RegExp> = {
  "windows-1252": WESTERN,
  macroman: WESTERN,
  shift_jis: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/g,
  gbk: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]{2,}/g,
};

/** The share of non-ASCII characters that look right. Kana, which no other reading yields by chance, add to it. */
function plausibility(text: string, pattern: RegExp): number {
  const count = (matcher: RegExp): number => text.match(matcher)?.join("").length ?? 0;
  return (count(pattern) + count(/[\u3041-\u30ff]/g)) / count(/[\u0080-\uffff]/g);
}
