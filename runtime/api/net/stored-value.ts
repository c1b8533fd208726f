import type { Members, StoredValue } from "../../core/net/stored-value.js";
import { guarded } from "../../language/host.js";
import { Date as FlashDate } from "../../language/date.js";
import { runConstructor } from "../../language/flash-object.js";
import { AS_TEXT } from "../../language/hooks.js";
import { dictionary, keys } from "../../language/keys.js";
import { defineVisible, isObject } from "../../language/values.js";
import { registeredClass, registeredName } from "../../core/library/class-registry.js";
import { XMLNode } from "../xml/xml-node.js";
import { XML } from "../xml/xml.js";

/** Follows Flash: clips and text fields become undefined, and methods are left out. */
export function storeValue(root: unknown): StoredValue {
  const indexes = new Map<object, number>();

  function store(value: unknown): StoredValue {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number") return Number.isFinite(value) ? value : { type: "number", text: String(value) };
    if (!isObject(value) || AS_TEXT in value) return { type: "undefined" };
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
    if (Array.isArray(value)) return { type: "array", length: value.length, members };
    return { type: "object", class: registeredName(value.constructor), members };
  }

  return store(root);
}

/** Throws where `root` is not something that `storeValue` writes. */
export function restoreValue(root: StoredValue): unknown {
  const objects: object[] = [];

  function fill(target: object, members: Members): object {
    objects.push(target);
    for (const [name, member] of members) defineVisible(target, name, restore(member));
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
      case "object": {
        const type = stored.class === undefined ? undefined : registeredClass(stored.class);
        const object = fill(type ? Object.create(type.prototype) : dictionary(), stored.members);
        // As in Flash, the constructor finds the members already there.
        guarded(() => runConstructor(type, object));
        return object;
      }
      case "array":
        return fill(Object.assign([], { length: stored.length }), stored.members);
      case "reference":
        if (objects[stored.index]) return objects[stored.index];
    }
    throw new Error(`unknown value ${JSON.stringify(stored).slice(0, 60)}`);
  }

  return restore(root);
}
