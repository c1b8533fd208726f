import { nodeOf, type DisplayNode } from "../../core/display/node.js";
import { resolveNode } from "../../core/display/targets.js";
import { toNumber } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";
import { defineHidden } from "../../language/values.js";
import { setTint } from "../../core/display/tint.js";
import { rootNode } from "./root-node.js";

/** For each of red, green, blue and alpha: `a` is the percentage that is kept and `b` an offset from -255 to 255. */
export interface ColorSettings {
  ra?: number;
  rb?: number;
  ga?: number;
  gb?: number;
  ba?: number;
  bb?: number;
  aa?: number;
  ab?: number;
  [key: string]: any;
}

const CHANNELS = [
  ["r", "red"],
  ["g", "green"],
  ["b", "blue"],
  ["a", "alpha"],
] as const;

/**
 * Reads and sets the colours of a clip, a button or a text field.
 * @flash Color
 */
export class Color extends FlashObject {
  /** What is coloured: the object or its path. */
  declare target: any;

  /** @partial a path in a string starts from `_root`, not from the timeline of the script */
  constructor(target?: unknown) {
    super();
    defineHidden(this, "target", target);
  }

  /** The colour offsets as 0xRRGGBB. */
  getRGB(): number {
    const tint = targetOf(this)?.tint;
    return tint ? (tint.redOffset << 16) | (tint.greenOffset << 8) | tint.blueOffset : undefined!;
  }

  /** Paints the target in one flat colour, and leaves its alpha. */
  setRGB(color: number): void {
    const rgb = toNumber(color);
    applySettings(this, { ra: 0, ga: 0, ba: 0, rb: (rgb >> 16) & 0xff, gb: (rgb >> 8) & 0xff, bb: rgb & 0xff });
  }

  /** All eight settings. */
  getTransform(): ColorSettings | undefined {
    const tint = targetOf(this)?.tint;
    if (!tint) return undefined;
    const result = dictionary<ColorSettings>();
    for (const [letter, name] of CHANNELS) result[`${letter}a`] = tint[`${name}Multiplier`] * 100;
    for (const [letter, name] of CHANNELS) result[`${letter}b`] = tint[`${name}Offset`];
    return result;
  }

  /** Changes the settings that are given. */
  setTransform(changes: ColorSettings): void {
    applySettings(this, Object(changes));
  }
}

function targetOf({ target }: Color): DisplayNode | undefined {
  return typeof target === "string" ? resolveNode(rootNode(), target) : nodeOf(target);
}

function applySettings(color: Color, changes: ColorSettings): void {
  const node = targetOf(color);
  if (!node) return;
  const tint = { ...node.tint };
  for (const [letter, name] of CHANNELS) {
    if (`${letter}a` in changes) tint[`${name}Multiplier`] = toNumber(changes[`${letter}a`]) / 100;
    if (`${letter}b` in changes) tint[`${name}Offset`] = toNumber(changes[`${letter}b`]);
  }
  setTint(node, tint);
}
