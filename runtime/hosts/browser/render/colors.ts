import { NO_TINT, type Tint } from "../../../core/geometry/geometry.js";
import { hexColor } from "../../../core/geometry/hex-color.js";
import { tintColor } from "../../../core/pixels/color.js";

/** The CSS form of 0xAARRGGBB under a colour transform. */
export function cssColor(color: number, tint: Tint = NO_TINT): string {
  const tinted = tintColor(color, tint);
  return hexColor(tinted, tinted >>> 24);
}

/** The part of a colour transform that `globalAlpha` can do. */
export function opacityOf({ alphaMultiplier, alphaOffset }: Tint): number {
  return alphaOffset === 0 ? Math.min(Math.max(alphaMultiplier, 0), 1) : 1;
}

/** The rest of it, which is `NO_TINT` itself for a mere fade. So fading never makes a cache stale. */
export function withoutOpacity(tint: Tint): Tint {
  if (tint === NO_TINT || tint.alphaOffset !== 0 || tint.alphaMultiplier > 1) return tint;
  if (sameColors(tint, NO_TINT)) return NO_TINT;
  return tint.alphaMultiplier === 1 ? tint : { ...tint, alphaMultiplier: 1 };
}

export function sameTint(one: Tint, other: Tint): boolean {
  return (
    one === other ||
    (sameColors(one, other) && one.alphaMultiplier === other.alphaMultiplier && one.alphaOffset === other.alphaOffset)
  );
}

function sameColors(one: Tint, other: Tint): boolean {
  return (
    one.redMultiplier === other.redMultiplier &&
    one.greenMultiplier === other.greenMultiplier &&
    one.blueMultiplier === other.blueMultiplier &&
    one.redOffset === other.redOffset &&
    one.greenOffset === other.greenOffset &&
    one.blueOffset === other.blueOffset
  );
}
