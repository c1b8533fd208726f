import type { FormatChanges } from "./format.js";

interface Sheet {
  styles: Map<string, object | null>;
  /** By selector in lower case, which is how markup finds them. */
  formats: Map<string, FormatChanges | undefined>;
  /** The text fields to tell of a change. */
  observers: Set<() => void>;
}

const sheets = /* @__PURE__ */ new WeakMap<object, Sheet>();

export function sheetOf(styleSheet: object): Sheet {
  const sheet = sheets.get(styleSheet) ?? { styles: new Map(), formats: new Map(), observers: new Set() };
  sheets.set(styleSheet, sheet);
  return sheet;
}
