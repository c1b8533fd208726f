import { toNumber } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { describe } from "./describe.js";

const CHANNELS = ["red", "green", "blue", "alpha"] as const;

/**
 * A change of colour: each channel is multiplied, then has an offset added.
 * @flash flash.geom.ColorTransform
 */
export class ColorTransform extends FlashObject {
  /** What red is multiplied by; 1 keeps it. */
  declare redMultiplier: number;
  /** What green is multiplied by; 1 keeps it. */
  declare greenMultiplier: number;
  /** What blue is multiplied by; 1 keeps it. */
  declare blueMultiplier: number;
  /** What alpha is multiplied by; 1 keeps it. */
  declare alphaMultiplier: number;
  /** What is added to red, from -255 to 255. */
  declare redOffset: number;
  /** What is added to green, from -255 to 255. */
  declare greenOffset: number;
  /** What is added to blue, from -255 to 255. */
  declare blueOffset: number;
  /** What is added to alpha, from -255 to 255. */
  declare alphaOffset: number;

  /** As in Flash, the arguments count only if all eight are given. */
  constructor(
    redMultiplier?: number,
    greenMultiplier?: number,
    blueMultiplier?: number,
    alphaMultiplier?: number,
    redOffset?: number,
    greenOffset?: number,
    blueOffset?: number,
    alphaOffset?: number,
  ) {
    super();
    const complete = arguments.length >= 8;
    this.redMultiplier = complete ? toNumber(redMultiplier) : 1;
    this.greenMultiplier = complete ? toNumber(greenMultiplier) : 1;
    this.blueMultiplier = complete ? toNumber(blueMultiplier) : 1;
    this.alphaMultiplier = complete ? toNumber(alphaMultiplier) : 1;
    this.redOffset = complete ? toNumber(redOffset) : 0;
    this.greenOffset = complete ? toNumber(greenOffset) : 0;
    this.blueOffset = complete ? toNumber(blueOffset) : 0;
    this.alphaOffset = complete ? toNumber(alphaOffset) : 0;
  }

  /** The colour offsets as 0xRRGGBB. Setting it also zeroes their multipliers, which gives a flat colour. */
  get rgb(): number {
    return (this.redOffset << 16) | (this.greenOffset << 8) | this.blueOffset;
  }
  set rgb(value: number) {
    const rgb = toNumber(value);
    this.redMultiplier = this.greenMultiplier = this.blueMultiplier = 0;
    this.redOffset = (rgb >> 16) & 0xff;
    this.greenOffset = (rgb >> 8) & 0xff;
    this.blueOffset = rgb & 0xff;
  }

  /** Takes in another transform, which then applies before this one. */
  concat(inner: ColorTransform): void {
    if (!(inner instanceof ColorTransform)) return;
    for (const channel of CHANNELS) {
      this[`${channel}Offset`] += this[`${channel}Multiplier`] * inner[`${channel}Offset`];
      this[`${channel}Multiplier`] *= inner[`${channel}Multiplier`];
    }
  }

  /** All eight numbers with their names. */
  toString(): string {
    const names = (["Multiplier", "Offset"] as const).flatMap((part) =>
      CHANNELS.map((name) => `${name}${part}` as const),
    );
    return describe(Object.fromEntries(names.map((name) => [name, this[name]])));
  }
}
