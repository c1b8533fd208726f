import type { BlendMode } from "../library/model.js";

/** In the order of Flash's numbers for them, from 1. */
const BLEND_MODES: BlendMode[] = [
  "normal",
  "layer",
  "multiply",
  "screen",
  "lighten",
  "darken",
  "difference",
  "add",
  "subtract",
  "invert",
  "alpha",
  "erase",
  "overlay",
  "hardlight",
];

/** The blend mode that a script means by a name or a number. */
export function blendModeFrom(value: unknown): BlendMode | undefined {
  return typeof value === "number" ? BLEND_MODES[Math.trunc(value) - 1] : BLEND_MODES.find((mode) => mode === value);
}
