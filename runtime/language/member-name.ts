import { toText } from "./convert.js";
import { prototypeChain } from "./prototype-chain.js";
import { settings } from "./settings.js";

/** The property that a key stands for. Up to SWF 6 that is any existing one that differs only in case. */
export function memberName(object: unknown, key: unknown): string {
  const name = toText(key);
  if (settings.swfVersion > 6 || object == null || name in Object(object)) return name;
  for (const link of prototypeChain(Object(object))) {
    const found = findInAnyCase(Object.getOwnPropertyNames(link), name);
    if (found !== undefined) return found;
  }
  return name;
}

export function findInAnyCase(names: string[], wanted: string): string | undefined {
  const folded = wanted.toLowerCase();
  return names.find((name) => name.toLowerCase() === folded);
}
