import type { DisplayNode } from "../../core/display/node.js";
import { stage } from "../../core/display/stage-state.js";

/** Calls `draw` while no node has filters or a cached bitmap, and puts them back before any script can tell. */
export function withoutBitmapEffects(draw: () => void): void {
  const stripped: [DisplayNode, Pick<DisplayNode, "filters" | "cacheAsBitmap">][] = [];
  function strip(node: DisplayNode): void {
    const { filters, cacheAsBitmap } = node;
    if (filters.length > 0 || cacheAsBitmap) {
      stripped.push([node, { filters, cacheAsBitmap }]);
      Object.assign(node, { filters: [], cacheAsBitmap: false });
    }
    node.children.forEach(strip);
  }
  stage.levels.forEach(strip);
  try {
    draw();
  } finally {
    for (const [node, effects] of stripped) Object.assign(node, effects);
  }
}
