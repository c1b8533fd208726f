import type { KeyStroke } from "../../../core/display/node.js";
import { heldModifiers, KEY } from "../../../core/text/caret-keys.js";
import type { ListModel } from "./list-model.js";

/** The row that a key leads to from another. A character finds the next label that starts with it. */
export function rowForKey(
  { code, char }: KeyStroke,
  model: ListModel,
  from: number,
  pageSize: number,
): number | undefined {
  const { length } = model;
  if (length === 0) return undefined;
  const distances: Record<number, number | undefined> = {
    [KEY.up]: -1,
    [KEY.down]: 1,
    [KEY.pageUp]: -pageSize,
    [KEY.pageDown]: pageSize,
    [KEY.home]: -Infinity,
    [KEY.end]: Infinity,
  };
  const distance = distances[code];
  if (distance !== undefined) return Math.max(0, Math.min(from + distance, length - 1));
  if (!char?.trim() || heldModifiers().command) return undefined;
  for (let step = 1; step <= length; step++) {
    const index = (from + step) % length;
    if (model.labelAt(index).toLowerCase().startsWith(char.toLowerCase())) return index;
  }
  return undefined;
}
