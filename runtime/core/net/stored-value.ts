export type Members = [name: string, value: StoredValue][];

/** An ActionScript value as JSON. Objects are numbered from 0 in the order in which they open. */
export type StoredValue =
  | string
  | number
  | boolean
  | null
  | { type: "undefined" }
  | { type: "number"; text: string }
  | { type: "date"; time: number | null }
  | { type: "xml"; text: string }
  | { type: "object"; class?: string; members: Members }
  | { type: "array"; length: number; members: Members }
  | { type: "reference"; index: number };
