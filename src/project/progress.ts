export interface Progress {
  phase: "Reading" | "Converting" | "Type-checking";
  /** Both are absent where the phase cannot be counted. */
  done?: number;
  total?: number;
}
