import type { Frame, Library } from "../../core/library/model.js";
import { listOf } from "../../core/library/names.js";

/** The members that hold the id of a character. */
const REFERENCES = new Set(["character", "image", "font", "sound"]);

/** Every character by its id, and every frame of the main timeline, each after the characters that it needs. */
export function loadingOrder({ characters, root }: Library): (string | Frame)[] {
  const entries = Object.entries(characters);
  const ids = new Map(entries.flatMap(([id, { linkage }]) => listOf(linkage).map((name) => [name, id])));
  for (const [id] of entries) ids.set(id, id);
  const order: (string | Frame)[] = [];
  const seen = new Set<string>();

  function need(reference: string): void {
    const id = ids.get(reference);
    if (id === undefined || seen.has(id)) return;
    seen.add(id);
    needAllIn(characters[id]);
    order.push(id);
  }

  function needAllIn(value: unknown): void {
    if (typeof value !== "object" || value === null) return;
    for (const [key, member] of Object.entries(value)) {
      if (REFERENCES.has(key)) need(String(member));
      else needAllIn(member);
    }
  }

  const linked = entries.filter(([id, { linkage }]) => linkage !== undefined || !/^\d+$/.test(id));
  // Scripts find fonts by name.
  for (const [id, { type }] of entries) if (type === "font") need(id);
  needAllIn(root?.streams);
  const frames = root?.frames ?? [];
  frames.forEach((frame, index) => {
    for (const [id, { exportFrame = 1 }] of linked) if (exportFrame === index + 1) need(id);
    needAllIn(frame);
    if (index === frames.length - 1) ids.forEach(need);
    order.push(frame);
  });
  ids.forEach(need);
  return order;
}
