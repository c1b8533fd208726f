import { settings } from "../settings.js";

/** Looks up a name as the movie's SWF version does: up to 6, whatever its case. */
export function lookUp<Value>(table: ReadonlyMap<string, Value>, name: string): Value | undefined {
  const exact = table.get(name);
  return exact !== undefined || settings.swfVersion > 6 ? exact : lookUpIgnoringCase(table, name);
}

export function lookUpIgnoringCase<Value>(table: ReadonlyMap<string, Value>, name: string): Value | undefined {
  const folded = name.toLowerCase();
  for (const [key, value] of table) if (key.toLowerCase() === folded) return value;
  return undefined;
}

export function listOf<Item>(items: Item | Item[] | undefined): Item[] {
  return items === undefined ? [] : Array.isArray(items) ? items : [items];
}
