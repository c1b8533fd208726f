import { scriptProperty } from "../display/events.js";
import { objectAt } from "../display/hit-test.js";
import type { DisplayNode } from "../display/node.js";
import { callWith } from "../../language/call.js";
import { toBoolean, toText } from "../../language/convert.js";
import { isObject } from "../../language/values.js";
import { runScripts } from "../time/actions.js";
import { stage } from "../display/stage-state.js";

export interface MenuEntry {
  /** Plain text. */
  caption: string;
  enabled: boolean;
  separatorBefore: boolean;
  select(): void;
}

const MAX_ITEMS = 15;
const MAX_CAPTION_LENGTH = 100;

/** What a host should show for a right click at a point of the stage. With no entries, it shows its own menu. */
export function openContextMenu(x: number, y: number): MenuEntry[] {
  let owner: DisplayNode | undefined = objectAt(stage.levels, { x, y }) ?? stage.levels[0];
  while (owner && !isObject(scriptProperty(owner, "menu"))) owner = owner.parent;
  if (!owner) return [];
  const target = owner.object;
  const menu = scriptProperty(owner, "menu") as Record<string, unknown>;
  runScripts(() => callWith(menu.onSelect, menu, [target, menu]));
  return (Array.isArray(menu.customItems) ? menu.customItems : [])
    .filter((item) => isObject(item) && toBoolean(item.visible) && item.caption && typeof item.onSelect === "function")
    .slice(0, MAX_ITEMS)
    .map((item) => ({
      caption: toText(item.caption).slice(0, MAX_CAPTION_LENGTH),
      enabled: toBoolean(item.enabled),
      separatorBefore: toBoolean(item.separatorBefore),
      select: () => runScripts(() => callWith(item.onSelect, item, [target, item])),
    }));
}
