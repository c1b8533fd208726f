import { dotPath } from "../../core/display/addresses.js";
import { isEnabled } from "../../core/display/button-behaviour.js";
import { ButtonNode } from "../../core/display/button-node.js";
import { nodeOf, type DisplayNode } from "../../core/display/node.js";
import { stage } from "../../core/display/stage-state.js";
import { boundsOf, globalBounds, globalMatrix } from "../../core/display/transform.js";
import { emptyBounds, includeBounds, type Bounds, type Position } from "../../core/geometry/geometry.js";
import { pointerTargetAt } from "../../core/input/hover.js";
import { areaAround } from "../../core/pixels/project.js";
import type { Area } from "../../core/pixels/raster.js";
import { settings } from "../../core/settings.js";
import type { TextNode } from "../../core/text/text-node.js";

/** Something on the stage that answers the pointer, and a point at which it does. */
export interface Control extends Position {
  /** Its path, and for a timeline's the frame that placed it. */
  id: string;
  /** A handle answers a press, so it may be there to be dragged. */
  kind: "button" | "handle" | "field";
}

/** Fractions of a control's size, from the middle outwards. */
const PROBES = [0.5, 0.3, 0.7, 0.1, 0.9];
/** A board of many tiles must not take long to search. */
const MOST_CONTROLS = 60;

function reach(node: DisplayNode): Bounds {
  if (!(node instanceof ButtonNode)) return globalBounds(nodeOf(Object(node.object).hitArea) ?? node);
  const bounds = emptyBounds();
  for (const part of node.hitArea) includeBounds(bounds, boundsOf(part, part.matrix), globalMatrix(node));
  return bounds;
}

function pointOn(node: DisplayNode): Position | undefined {
  const bounds = reach(node);
  const [left, right] = [Math.max(bounds.xMin, 0), Math.min(bounds.xMax, settings.width - 1)];
  const [top, bottom] = [Math.max(bounds.yMin, 0), Math.min(bounds.yMax, settings.height - 1)];
  if (!(left < right && top < bottom)) return undefined;
  return PROBES.flatMap((down) =>
    PROBES.map((across) => ({
      x: Math.round(left + (right - left) * across),
      y: Math.round(top + (bottom - top) * down),
    })),
  ).find((point) => pointerTargetAt(point) === node);
}

function kindOf(node: DisplayNode): Control["kind"] | undefined {
  if (node.kind === "text") return (node as TextNode).options.input ? "field" : undefined;
  if (!node.takesPointer?.() || !isEnabled(node)) return undefined;
  return "onPress" in Object(node.object) || node.handlers.some(({ events }) => events.includes("press"))
    ? "handle"
    : "button";
}

export function findControls(): Control[] {
  const controls: Control[] = [];
  function search(node: DisplayNode): void {
    if (!node.visible || !node.object || controls.length >= MOST_CONTROLS) return;
    const kind = kindOf(node);
    if (!kind) return node.children.toReversed().forEach(search);
    const point = pointOn(node);
    const name = dotPath(node).replace(/\binstance\d+/g, "");
    if (point) controls.push({ ...point, kind, id: `${name} ${node.depth} ${node.placedFrame}` });
  }
  stage.levels.forEach(search);
  return controls;
}

/** The keys of the `on (keyPress)` handlers on the stage, by the names of `KeyboardEvent`. */
export function findKeyButtons(nodes: readonly DisplayNode[] = stage.levels): string[] {
  return nodes.flatMap(({ handlers, children }) => {
    const events = handlers.flatMap((handler) => handler.events).filter((event) => event.startsWith("keyPress "));
    const names = events.map((event) => event.replace(/^keyPress (?:<(\w+)>)?/, "$1"));
    return [...names.map((name) => name.replace(/^(Left|Right|Up|Down)$/, "Arrow$1")), ...findKeyButtons(children)];
  });
}

/** With any text that runs out of it on the right, since the caret can be there. */
export function findEditedField(): Area | undefined {
  if (stage.focus?.kind !== "text") return undefined;
  const { box, origin, textWidth } = (stage.focus as TextNode).view;
  const bounds = emptyBounds();
  includeBounds(bounds, { ...box, xMax: Math.max(box.xMax, origin.x + textWidth) }, globalMatrix(stage.focus));
  return areaAround(bounds);
}
