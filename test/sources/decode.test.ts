import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../src/project/sources/decode.js";

const script = (text) => `// A comment\ntrace("${text}");\n`;
const CLEAN = script("café");

function read(bytes, encoding) {
  const { file, diagnostics } = decode("a.as", Buffer.from(bytes), encoding);
  return { text: file?.text, codes: diagnostics.map(({ code }) => code) };
}

test.each([
  ["UTF-8 with a mark", `\ufeff${CLEAN}`],
  ["UTF-16LE with a mark", iconv.encode(CLEAN, "utf-16le", { addBOM: true })],
  ["UTF-16BE with a mark", iconv.encode(CLEAN, "utf-16be", { addBOM: true })],
  ["UTF-16LE without one", iconv.encode(CLEAN, "utf-16le")],
  ["UTF-16BE without one", iconv.encode(CLEAN, "utf-16be")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["mixed line ends", CLEAN.replace("\n", "\r")],
  ["a trailing NUL", `${CLEAN}\0\0`],
  ["a trailing Ctrl-Z", `${CLEAN}\x1a\r\n`],
])("%s reads as the clean file does, whatever --encoding says", (_, bytes) => {
  expect(read(bytes)).toEqual({ text: CLEAN, codes: [] });
  expect(read(bytes, "gbk")).toEqual({ text: CLEAN, codes: [] });
});

test.each([
  ["windows-1252", "café"],
  ["windows-1252", "© 2004 Jürgen’s Größe, “déjà vu” à 5 €"],
  ["windows-1252", "¿Información? Ação"],
  ["macroman", "café"],
  ["macroman", "© 2004 Jürgen’s Größe, “déjà vu”"],
  ["shift_jis", "こんにちは"],
  ["shift_jis", "ゲームを開始します。得点表示"],
  ["gbk", "你好世界"],
  ["gbk", "游戏开始，请输入你的名字"],
  ["windows-1251", "Привет, это начало новой игры"],
])("%s is recognised in %s, and the guess is reported", (encoding, text) => {
  const bytes = iconv.encode(script(text), encoding);
  expect(read(bytes)).toEqual({ text: script(text), codes: ["encoding-guessed"] });
  expect(read(bytes, encoding)).toEqual({ text: script(text), codes: [] });
});

test("bytes that do not fit the named encoding are reported", () => {
  expect(read(iconv.encode(CLEAN, "latin1"), "utf-8").codes).toEqual(["undecodable-bytes"]);
});

test("a file with a UTF-8 mark and another encoding behind it is read in that encoding", () => {
  const bytes = Buffer.concat([Buffer.from("\ufeff"), iconv.encode(CLEAN, "latin1")]);
  expect(read(bytes)).toEqual({ text: CLEAN, codes: ["encoding-guessed"] });
});

test("one stray byte does not spoil the rest of a UTF-8 file", () => {
  const bytes = Buffer.concat([Buffer.from(script("déjà vu für 5")), Buffer.from([0xa9])]);
  expect(read(bytes)).toEqual({ text: `${script("déjà vu für 5")}\ufffd`, codes: ["undecodable-bytes"] });
});

test("binary files are named", () => {
  expect(read([0, 5, 22, 7, 0, 2, 200, 1])).toEqual({ text: undefined, codes: ["not-text"] });
  expect(read("CWS\x08\x10\x02\0\0x").codes).toEqual(["movie-as-input"]);
});
