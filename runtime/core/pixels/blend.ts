import type { BlendMode } from "../library/model.js";
import { fade, over, pack, unmultiply } from "./raster.js";

/** Lays one premultiplied pixel on another. */
export type Blend = (top: number, bottom: number) => number;

export function blendOf(mode: BlendMode): Blend {
  switch (mode) {
    case "normal":
    case "layer":
      return over;
    case "alpha":
      return (top, bottom) => fade(bottom, top >>> 24);
    case "erase":
      return (top, bottom) => fade(bottom, 255 - (top >>> 24));
    case "add":
      return arithmetic(1);
    case "subtract":
      return arithmetic(-1);
    case "multiply":
      return separable((top, bottom) => (top * bottom) / 255);
    case "screen":
      return separable((top, bottom) => top + bottom - (top * bottom) / 255);
    case "lighten":
      return separable(Math.max);
    case "darken":
      return separable(Math.min);
    case "difference":
      return separable((top, bottom) => Math.abs(top - bottom));
    case "invert":
      return separable((_, bottom) => 255 - bottom);
    case "hardlight":
      return separable(hardLight);
    case "overlay":
      return separable((top, bottom) => hardLight(bottom, top));
  }
}

function hardLight(top: number, bottom: number): number {
  return top < 128 ? (2 * top * bottom) / 255 : 255 - (2 * (255 - top) * (255 - bottom)) / 255;
}

function arithmetic(sign: number): Blend {
  return (top, bottom) => {
    const alpha = over(top, bottom) >>> 24;
    const channel = (shift: number): number =>
      Math.min(((bottom >> shift) & 0xff) + sign * ((top >> shift) & 0xff), alpha);
    return pack(alpha, channel(16), channel(8), channel(0));
  };
}

/** Mixes the plain colours where both pixels cover, and keeps each where it is alone. */
function separable(mix: (top: number, bottom: number) => number): Blend {
  return (top, bottom) => {
    const topColor = unmultiply(top);
    const bottomColor = unmultiply(bottom);
    const shared = (bottom >>> 24) / 255;
    const channel = (shift: number): number => {
      const own = (topColor >> shift) & 0xff;
      return own + (mix(own, (bottomColor >> shift) & 0xff) - own) * shared + 0.5;
    };
    return over(fade(pack(255, channel(16), channel(8), channel(0)), top >>> 24), bottom);
  };
}
