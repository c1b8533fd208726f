import { typeOf } from "../language/convert.js";
import { Date as FlashDate } from "../language/date.js";
import { dictionary, keys } from "../language/keys.js";
import { XMLNode } from "../xml/xml-node.js";
import { XML } from "../xml/xml.js";

type Members = [name: string, value: StoredValue][];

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
  | { type: "object"; members: Members }
  | { type: "array"; length: number; members: Members }
  | { type: "reference"; index: number };

/** Follows Flash: clips and text fields become undefined, and methods are left out. */
export function storeValue(root: unknown): StoredValue {
  const indexes = new Map<object, number>();

  function store(value: unknown): StoredValue {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : { type: "number", text: String(value) };
    if (!isObject(value) || isDisplayObject(value)) return { type: "undefined" };
    if (value instanceof Date) return { type: "date", time: Number.isNaN(value.getTime()) ? null : value.getTime() };
    if (value instanceof XMLNode) return { type: "xml", text: value.toString() };
    if (value instanceof String || value instanceof Number || value instanceof Boolean) return store(value.valueOf());

    const index = indexes.get(value);
    if (index !== undefined) return { type: "reference", index };
    indexes.set(value, indexes.size);
    const members = keys(value)
      .filter((name) => Object.hasOwn(value, name))
      .reverse()
      .map((name): [string, unknown] => [name, Reflect.get(value, name)])
      .filter(([, member]) => typeof member !== "function")
      .map(([name, member]): Members[number] => [name, store(member)]);
    return Array.isArray(value) ? { type: "array", length: value.length, members } : { type: "object", members };
  }

  return store(root);
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function isDisplayObject(value: object): boolean {
  return typeOf(value) === "movieclip" || ("_target" in value && "getDepth" in value);
}

/** Throws where `root` is not something that `storeValue` writes. */
export function restoreValue(root: StoredValue): unknown {
  const objects: object[] = [];

  function fill(target: object, members: Members): object {
    objects.push(target);
    for (const [name, member] of members) {
      Object.defineProperty(target, name, {
        value: restore(member),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    return target;
  }

  function restore(stored: StoredValue): unknown {
    if (stored === null || typeof stored !== "object") return stored;
    switch (stored.type) {
      case "undefined":
        return undefined;
      case "number":
        return Number(stored.text);
      case "date":
        return new FlashDate(stored.time ?? NaN);
      case "xml":
        return new XML(stored.text);
      case "object":
        return fill(dictionary(), stored.members);
      case "array":
        return fill(Object.assign([], { length: stored.length }), stored.members);
      case "reference":
        if (objects[stored.index]) return objects[stored.index];
    }
    throw new Error(`unknown value ${JSON.stringify(stored).slice(0, 60)}`);
  }

  return restore(root);
}
