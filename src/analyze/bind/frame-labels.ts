import type { Expression } from "../../parse/ast.js";
import { runtimeCall } from "../bound.js";
import { stringValue } from "../syntax.js";
import type { Scope } from "./scope.js";

/** Where a method would read the text as a frame's number or as a path. */
const READS_AS_OTHER = /^\s*-?\d+$|[:.]/;

/**
 * The statement `gotoAndPlay("name")` looks for a label and for nothing else, and plays on even if there is none. The
 * method does neither, so its argument is marked where that can show.
 */
export function markLabel(method: string, frame: Expression, scope: Scope): Expression {
  const label = stringValue(frame);
  const { timelines } = scope.world;
  if (label === undefined || !timelines.placements.hasLibrary) return frame;
  const { timeline } = scope.unit;
  const own = scope.retargeted || timeline.kind !== "timeline" ? undefined : timelines.refOf(timeline);
  const exists = timelines.placements.hasLabel(label, own);
  const isSure = exists && (own !== undefined || !scope.world.options.exact);
  const differs = READS_AS_OTHER.test(label) ? exists : method === "gotoAndPlay" && !isSure;
  return differs ? runtimeCall(frame, "frameLabel", frame) : frame;
}
