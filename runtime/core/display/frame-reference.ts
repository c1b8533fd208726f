import { toText } from "../../language/convert.js";
import type { ClipNode } from "./clip-node.js";
import { NODE } from "./node.js";
import type { Face } from "./parts.js";
import { resolveNode } from "./targets.js";
import { labelledFrame } from "./timeline.js";

export interface FrameReference {
  clip: ClipNode;
  frame: number;
}

export class FrameLabel {
  constructor(readonly name: string) {}
}

/**
 * Makes a goto act as the statement `gotoAndPlay("name")` did. It takes the text for a label, even if that looks like a
 * number or a path, and plays on where there is no such label.
 */
export function frameLabel(name: string): FrameLabel {
  return new FrameLabel(name);
}

/** Reads a frame's number or label, which may follow a path: `/menu:open`. A number with a fraction names no frame. */
export function findFrame(from: ClipNode, value: unknown): FrameReference | undefined {
  if (typeof value === "number" && Number.isInteger(value)) return { clip: from, frame: value | 0 };
  const labelled = value instanceof FrameLabel ? labelledFrame(from.timeline, value.name) : undefined;
  if (labelled) return { clip: from, frame: labelled };
  const text = toText(value instanceof FrameLabel ? value.name : value);
  const [, path, name = text] = /^(.+)[:.]([^:.]*)$/s.exec(text) ?? [];
  const target = path === undefined ? undefined : resolveNode(from, path);
  const [clip, label] = target?.kind === "clip" ? [target as ClipNode, name] : [from, text];
  const frame = /^\s*-?\d+$/.test(label) ? Number(label) | 0 : labelledFrame(clip.timeline, label);
  return frame === undefined ? undefined : { clip, frame };
}

/** `call`: runs a frame's scripts at once, without going there. */
export function callFrame(timeline: Face<"clip"> | undefined, frame: unknown): void {
  const from = timeline?.[NODE];
  const found = from && findFrame(from, frame);
  for (const script of found?.clip.timeline.scripts[found.frame] ?? []) script(found!.clip.object);
}
