import { slashPath } from "../display/addresses.js";
import type { ClipNode } from "../display/clip-node.js";
import { identity, truncateToTwips, type Position } from "../geometry/geometry.js";
import { invertInTwips, transformInTwips } from "../geometry/twips.js";
import { objectAt } from "../display/hit-test.js";
import { globalMatrix } from "../display/transform.js";
import { toNumber } from "../../language/convert.js";
import { stage } from "../display/stage-state.js";

interface Drag {
  clip: ClipNode;
  /** Where on the stage it is held. It lags behind a pointer that has left the limits. Undefined if held by its origin. */
  grip: Position | undefined;
  limits: [left: number, top: number, right: number, bottom: number] | undefined;
}

let drag: Drag | undefined;

export function isDragging(): boolean {
  return drag !== undefined;
}

export function beginDrag(clip: ClipNode, lockCenter: boolean, limits: unknown[] | undefined): void {
  drag = {
    clip,
    grip: lockCenter ? undefined : { x: stage.mouseX, y: stage.mouseY },
    limits: limits?.map((limit) =>
      truncateToTwips(Number.isFinite(toNumber(limit)) ? toNumber(limit) : 0),
    ) as Drag["limits"],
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
  const { clip, grip, limits } = drag;
  const [left, top, right, bottom] = limits ?? [-Infinity, -Infinity, Infinity, Infinity];
  const toStage = clip.parent ? globalMatrix(clip.parent) : identity();
  const toParent = invertInTwips(toStage) ?? identity();
  // It moves by as much as the pointer did, so a script can move it as well.
  const wanted = grip
    ? transformInTwips({ ...toParent, tx: clip.x, ty: clip.y }, stage.mouseX - grip.x, stage.mouseY - grip.y)
    : transformInTwips(toParent, stage.mouseX, stage.mouseY);
  const x = between(wanted.x, left, right);
  const y = between(wanted.y, top, bottom);
  if (grip) drag.grip = transformInTwips({ ...toStage, tx: grip.x, ty: grip.y }, x - clip.x, y - clip.y);
  clip.scripted = true;
  if (x !== clip.x || y !== clip.y) {
    clip.matrix.tx = x;
    clip.matrix.ty = y;
    clip.changed();
  }
  const target = objectAt(stage.levels, { x: stage.mouseX, y: stage.mouseY }, clip);
  clip.dropTarget = target ? slashPath(target) : "";
}

function between(value: number, one: number, other: number): number {
  return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
}
