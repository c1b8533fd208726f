import { isPrimitive } from "../../convert.js";
import { Keyed, normalKey } from "../../keyed.js";
import { declareClass } from "../../traits.js";

/** An object is a key by its identity, and any other value by its text. */
function keyOf(key: unknown): unknown {
  if (typeof key === "number" && key === (key & 0xfffffff)) return key;
  return isPrimitive(key) ? normalKey(String(key)) : key;
}

/** It holds on to its keys, even where it is asked to hold them weakly. */
export class Dictionary extends Keyed {
  private readonly $entries = new Map<unknown, unknown>();

  constructor(_weakKeys: boolean = false) {
    super();
  }

  answersFor(key: unknown): boolean {
    return typeof key !== "string" || !(key in this) || key in Dictionary.prototype;
  }

  get(key: unknown): any {
    return this.$entries.get(keyOf(key));
  }

  set<Value>(key: unknown, value: Value): Value {
    this.$entries.set(keyOf(key), value);
    return value;
  }

  has(key: unknown): boolean {
    return this.$entries.has(keyOf(key));
  }

  delete(key: unknown): boolean {
    this.$entries.delete(keyOf(key));
    return true;
  }

  /** A loop that deletes a key and sets it again must still end. */
  *keys(): Iterable<any> {
    for (const key of Array.from(this.$entries.keys())) if (this.$entries.has(key)) yield key;
  }

  toJSON(_key?: string): any {
    return "Dictionary";
  }

  static {
    declareClass(this, "flash.utils::Dictionary", { dynamic: true });
  }
}
