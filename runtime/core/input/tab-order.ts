import { scriptProperty } from "../display/events.js";
import type { DisplayNode } from "../display/node.js";
import { globalBounds } from "../display/transform.js";
import { int, toBoolean } from "../../language/convert.js";
import { queueAction } from "../time/actions.js";
import { stage } from "../display/stage-state.js";
import { setFocus } from "./focus.js";
import { hoverByFocus } from "./hover.js";

/** Returns whether there is anything for Tab to stop at. */
export function moveFocus(backwards: boolean): boolean {
  const order = tabOrder();
  if (order.length === 0) return false;
  if (backwards) order.reverse();
  const next = order[(order.indexOf(stage.focus!) + 1) % order.length];
  hoverByFocus(next);
  queueAction(next, () => setFocus(next, "keyboard"));
  return true;
}

function tabOrder(): DisplayNode[] {
  const stops = tabStops(stage.levels);
  const indexed = stops.filter((node) => tabIndexOf(node) !== undefined);
  if (indexed.length > 0) return indexed.sort((one, other) => tabIndexOf(one)! - tabIndexOf(other)!);
  const byRank = new Map<number, DisplayNode>();
  for (const node of stops) if (!byRank.has(rankOf(node))) byRank.set(rankOf(node), node);
  return [...byRank].sort((one, other) => one[0] - other[0]).map((entry) => entry[1]);
}

/** Flash reads the stage along a slanted line. Of several things with one rank, it visits only the first. */
function rankOf(node: DisplayNode): number {
  const { xMin, yMin } = globalBounds(node);
  return 6 * yMin + xMin;
}

function tabIndexOf(node: DisplayNode): number | undefined {
  const index = scriptProperty(node, "tabIndex");
  return index == null || int(index) === -1 ? undefined : int(index);
}

function tabStops(nodes: readonly DisplayNode[]): DisplayNode[] {
  return nodes
    .filter((node) => node.object && node.visible)
    .flatMap((node) => {
      const hasStopsInside = node.kind === "clip" && toBoolean(scriptProperty(node, "tabChildren") ?? true);
      return [...(isTabStop(node) ? [node] : []), ...(hasStopsInside ? tabStops(node.children) : [])];
    });
}

function isTabStop(node: DisplayNode): boolean {
  if (!node.parent || !node.takesFocus?.("keyboard")) return false;
  const enabled = scriptProperty(node, "tabEnabled");
  // A text field that takes no input cannot be made a stop.
  if (enabled !== undefined && (node.kind !== "text" || !toBoolean(enabled))) return toBoolean(enabled);
  return node.isTabStop?.() ?? false;
}
