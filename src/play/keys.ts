import type { PlayedKey } from "../../runtime/hosts/replay/schedule.js";

interface KeyboardKey extends PlayedKey {
  /** What it types with Shift. */
  shifted?: string;
}

const row = (code: string, keyCode: number, [key, shifted]: string | string[] = [code]): KeyboardKey => ({
  code,
  keyCode,
  key,
  shifted,
});

const run = (length: number, make: (index: number) => KeyboardKey): KeyboardKey[] =>
  Array.from({ length }, (_, index) => make(index));

const namedKeys = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
  NumLock: 144,
  ScrollLock: 145,
};

/** A US keyboard. Where two keys type the same, the first is meant. */
const keyboard: KeyboardKey[] = [
  ...Object.entries(namedKeys).map(([code, keyCode]) => row(code, keyCode)),
  ...Object.entries({ Shift: 16, Control: 17, Alt: 18, Meta: 91 }).flatMap(([key, keyCode]) =>
    ["Left", "Right"].map((side) => row(key + side, keyCode, [key])),
  ),
  ...run(26, (index) => {
    const letter = String.fromCharCode(65 + index);
    return row(`Key${letter}`, 65 + index, letter.toLowerCase() + letter);
  }),
  ...run(10, (digit) => row(`Digit${digit}`, 48 + digit, digit + ")!@#$%^&*("[digit])),
  ...run(15, (index) => row(`F${index + 1}`, 112 + index)),
  row("Space", 32, " "),
  row("Semicolon", 186, ";:"),
  row("Equal", 187, "=+"),
  row("Comma", 188, ",<"),
  row("Minus", 189, "-_"),
  row("Period", 190, ".>"),
  row("Slash", 191, "/?"),
  row("Backquote", 192, "`~"),
  row("BracketLeft", 219, "[{"),
  row("Backslash", 220, "\\|"),
  row("BracketRight", 221, "]}"),
  row("Quote", 222, "'\""),
  ...run(10, (digit) => row(`Numpad${digit}`, 96 + digit, String(digit))),
  row("NumpadMultiply", 106, "*"),
  row("NumpadAdd", 107, "+"),
  row("NumpadSubtract", 109, "-"),
  row("NumpadDecimal", 110, "."),
  row("NumpadDivide", 111, "/"),
  row("NumpadEnter", 13, ["Enter"]),
];

/** By a name of `KeyboardEvent.code` or `.key`. A character that the keyboard lacks has no codes. */
export function keyNamed(name: string, withShift = false): PlayedKey | undefined {
  const byCode = keyboard.find(({ code }) => code === name);
  const found = byCode ?? keyboard.find(({ key, shifted }) => key === name || shifted === name);
  if (!found) return /^\P{C}$/u.test(name) ? { code: "", key: name, keyCode: 0 } : undefined;
  const { code, keyCode, key, shifted } = found;
  return { code, keyCode, key: (withShift && shifted) || (byCode ? key : name) };
}

export function keyWithCode(keyCode: number): PlayedKey | undefined {
  return keyboard.find((key) => key.keyCode === keyCode);
}

/** Splits "Shift+ArrowLeft" and "Control++". */
export function keyNames(chord: string): string[] {
  return chord.split(/(?<=[^+]|(?:^|\+)\+)\+(?=.)/);
}

/** The keys that type a text. */
export function typedKeyNames(text: string): string[] {
  return Array.from(text.replace(/\r\n?/g, "\n"), (char) => ({ "\n": "Enter", "\t": "Tab" })[char] ?? char);
}
