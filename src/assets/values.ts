/** SWF's small records in the units of the library model. */
import type { Matrix, Rect, SRgb8 } from "swf-types";
import type { BoundsData, HexColor, MatrixData } from "../../runtime/core/library/model.js";

export const TWIPS_PER_PIXEL = 20;

export function pixels(twips: number): number {
  return twips / TWIPS_PER_PIXEL;
}

export function bounds({ xMin, yMin, xMax, yMax }: Rect): BoundsData {
  return [pixels(xMin), pixels(yMin), pixels(xMax), pixels(yMax)];
}

/** Exact, since scripts read these numbers back as `_xscale` and `_rotation`. */
export function matrix({ scaleX, rotateSkew0, rotateSkew1, scaleY, translateX, translateY }: Matrix): MatrixData {
  return [+scaleX, +rotateSkew0, +rotateSkew1, +scaleY, pixels(translateX), pixels(translateY)];
}

export function isIdentity(data: MatrixData): boolean {
  return data.join() === "1,0,0,1,0,0";
}

/** For numbers that only the eye sees. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

export function rgb({ r, g, b }: SRgb8): number {
  return (r << 16) | (g << 8) | b;
}

export function hexColor({ r, g, b, a }: SRgb8 & { a: number }): HexColor {
  return `#${Buffer.from(a === 255 ? [r, g, b] : [r, g, b, a]).toString("hex")}`;
}

/** Undefined where the model's default says the same, which keeps the written data short. */
export function unless<Value, const Usual>(value: Value, usual: Usual): Exclude<Value, Usual> | undefined {
  return (value as unknown) === usual ? undefined : (value as Exclude<Value, Usual>);
}

/** Drops the members that are undefined, so that the data is the same in memory as in its file. */
export function defined<Data extends object>(data: Data): Data {
  for (const key of Object.keys(data) as (keyof Data)[]) if (data[key] === undefined) delete data[key];
  return data;
}
