/** An object that keeps its own keys, where JavaScript's `object[key]` would not do. */
export abstract class Keyed {
  /** False for the names of its class's members. */
  abstract answersFor(key: unknown): boolean;
  abstract get(key: any): unknown;
  abstract set(key: any, value: any): unknown;
  abstract has(key: any): boolean;
  abstract delete(key: any): boolean;
  abstract keys(): Iterable<unknown>;

  *values(): Iterable<unknown> {
    for (const key of this.keys()) yield this.get(key);
  }
}

/** Whether a key is a number, or one as text. */
export function isNumberKey(key: unknown): boolean {
  return typeof key === "number" || (typeof key === "string" && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(key));
}

/** Flash keeps a small whole number as one, though it was given as text. */
export function normalKey(name: string): string | number {
  return /^(0|[1-9]\d{0,8})$/.test(name) && Number(name) < 2 ** 28 ? Number(name) : name;
}
