import { NO_TINT, type Tint } from "../geometry/geometry.js";
import type { DisplayNode } from "./node.js";

/** The colour transform that applies `inner` and then `outer`. */
export function concatTints(outer: Tint, inner: Tint): Tint {
  if (inner === NO_TINT) return outer;
  if (outer === NO_TINT) return inner;
  return {
    redMultiplier: outer.redMultiplier * inner.redMultiplier,
    greenMultiplier: outer.greenMultiplier * inner.greenMultiplier,
    blueMultiplier: outer.blueMultiplier * inner.blueMultiplier,
    alphaMultiplier: outer.alphaMultiplier * inner.alphaMultiplier,
    redOffset: outer.redOffset + outer.redMultiplier * inner.redOffset,
    greenOffset: outer.greenOffset + outer.greenMultiplier * inner.greenOffset,
    blueOffset: outer.blueOffset + outer.blueMultiplier * inner.blueOffset,
    alphaOffset: outer.alphaOffset + outer.alphaMultiplier * inner.alphaOffset,
  };
}

/** Flash keeps each number in 16 bits, of which a multiplier has 8 for its fraction. */
export function quantizeTint(source: Tint): Tint {
  const tint = { ...NO_TINT };
  for (const name of Object.keys(NO_TINT) as (keyof Tint)[]) {
    const unit = name.endsWith("Multiplier") ? 256 : 1;
    tint[name] = (((source[name] * unit) << 16) >> 16) / unit;
  }
  return tint;
}

/** Sets a node's colours for a script, after which its timeline leaves them alone. */
export function setTint(node: DisplayNode, tint: Tint): void {
  node.tint = quantizeTint(tint);
  node.scripted = true;
  node.changed();
}
