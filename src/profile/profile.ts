/** What `as2ts learn` saw. Places are named by their code and never by their line, so that edits elsewhere leave them valid. */

/** For each way in which plain JavaScript can give another value than Flash: what to tell of a place where it did. */
export const DIFFERENCES = {
  number: "this value became another number",
  text: "this value became other text",
  truth: "this text had another truth",
  sum: "this gave another sum",
  order: "this comparison had another outcome",
  equality: "this test of equality had another outcome",
  keys: "this left keys that a for..in visits in another order",
} as const;

export type Difference = keyof typeof DIFFERENCES;

export interface FunctionRecord {
  /** As `difference: code`. Each holds as long as that code is in the function. */
  helpers?: string[];
  /** Of the function's code. What follows holds only while that stays as it is. */
  hash?: string;
  /** Values that were never missing. Where the code occurs several times, the numbers after a `#` say which. */
  present?: string[];
  /** Names that are looked up as the code runs, by the one object that always had them: `1 of 2` is the inner. */
  scopes?: Record<string, string[]>;
  /** The one type that a value of type `any` always had. */
  types?: Record<string, string>;
}

export interface Profile {
  /** What the names of the files are relative to. */
  folder: string;
  /** By file, and then by function. */
  files: Map<string, Map<string, FunctionRecord>>;
}

export function isDifference(word: string): word is Difference {
  return Object.hasOwn(DIFFERENCES, word);
}
