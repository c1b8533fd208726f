import type { FunctionInfo, Unit } from "../model.js";
import { Presence } from "../presence.js";
import type { World } from "../world.js";
import type { Flow } from "./context.js";
import { settleDefaults } from "./defaults.js";
import { findInitialised } from "./initialisation.js";
import { walkFunction } from "./statements.js";

/** Notes on every expression whether its value can be missing. */
export function analyzeNullability(units: Unit[], flow: Flow): void {
  const { world } = flow;
  findInitialised(units, flow);
  for (const unit of units) {
    for (const root of unit.roots) walkFunction(root, flow);
    // The paths have served, and would take much memory in a large project.
    for (const node of unit.nodes) if (node.place) node.place = undefined;
  }
  for (const unit of units) {
    for (const fn of unit.functions) {
      if (hasUnseenCallers(fn, world)) for (const { incoming } of fn.parameters) incoming.admit(Presence.unknown);
    }
  }
  settleDefaults(units, world, flow.typing);
}

function hasUnseenCallers(fn: FunctionInfo, world: World): boolean {
  if (fn.kind === "script") return false;
  if (fn.open || !fn.called || fn.overridden.some((above) => !above.unit)) return true;
  const isExported =
    fn.kind !== "arrow" && (fn.kind === "function" ? fn.parent!.kind === "script" : !fn.member?.isProtected);
  // A setter also runs for writes through untyped objects.
  return fn.kind === "set" || (isExported && !world.isApplication);
}
