import { slashPath } from "../display/addresses.js";
import type { ClipNode } from "../display/clip-node.js";
import { roundToTwips, type Position } from "../geometry/geometry.js";
import { objectAt } from "../display/hit-test.js";
import { localPointer } from "../display/transform.js";
import { toNumber } from "../../language/convert.js";
import { stage } from "../display/stage-state.js";

interface Drag {
  clip: ClipNode;
  /** From the pointer to the clip's position, in its parent's coordinates. */
  offset: Position;
  limits: [left: number, top: number, right: number, bottom: number] | undefined;
}

let drag: Drag | undefined;

export function isDragging(): boolean {
  return drag !== undefined;
}

export function beginDrag(clip: ClipNode, lockCenter: boolean, limits: unknown[] | undefined): void {
  const pointer = pointerInParent(clip);
  drag = {
    clip,
    offset: lockCenter ? { x: 0, y: 0 } : { x: clip.x - pointer.x, y: clip.y - pointer.y },
    limits: limits?.map((limit) => toNumber(limit) || 0) as Drag["limits"],
  };
}

/**
 * Ends the drag of whichever clip is dragged.
 * @flash stopDrag
 */
export function stopDrag(): void {
  updateDrag();
  drag = undefined;
}

export function updateDrag(): void {
  if (drag?.clip.removed) drag = undefined;
  if (!drag) return;
  const { clip, offset, limits } = drag;
  const [left, top, right, bottom] = limits ?? [-Infinity, -Infinity, Infinity, Infinity];
  const pointer = pointerInParent(clip);
  const x = roundToTwips(between(pointer.x + offset.x, left, right));
  const y = roundToTwips(between(pointer.y + offset.y, top, bottom));
  if (x !== clip.x || y !== clip.y) {
    clip.matrix.tx = x;
    clip.matrix.ty = y;
    clip.scripted = true;
    clip.changed();
  }
  const target = objectAt(stage.levels, { x: stage.mouseX, y: stage.mouseY }, clip);
  clip.dropTarget = target?.parent ? slashPath(target) : "";
}

function between(value: number, one: number, other: number): number {
  return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
}

function pointerInParent(clip: ClipNode): Position {
  return clip.parent ? localPointer(clip.parent) : { x: stage.mouseX, y: stage.mouseY };
}
