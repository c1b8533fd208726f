import type { HexColor } from "../library/model.js";

/** `opacity` goes from 0 to 255. */
export function hexColor(rgb: number, opacity: number): HexColor {
  const color = `#${(rgb & 0xffffff).toString(16).padStart(6, "0")}`;
  return opacity === 255 ? color : color + opacity.toString(16).padStart(2, "0");
}

/** Red, green, blue and alpha, from 0 to 255. */
export function channelsOf(color: HexColor): number[] {
  return [1, 3, 5, 7].map((at) => Number.parseInt(color.slice(at, at + 2) || "ff", 16));
}
