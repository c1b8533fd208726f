import { CapStyle, ColorSpace, FillStyleType, GradientSpread, JoinStyleType } from "swf-types";
import type { FillStyle, LineStyle, Matrix, MorphFillStyle, MorphLineStyle } from "swf-types";
import type { Fill, MatrixData, Stroke } from "../../../runtime/core/library/model.js";
import { TWIPS_PER_PIXEL, defined, hexColor, matrix, pixels, rounded, unless } from "../values.js";

/** A SWF's gradients run from -16384 to 16384 twips. */
const GRADIENT_RADIUS = pixels(16384);

const SPREADS = {
  [GradientSpread.Pad]: undefined,
  [GradientSpread.Reflect]: "reflect",
  [GradientSpread.Repeat]: "repeat",
} as const;
const CAPS = { [CapStyle.Round]: undefined, [CapStyle.None]: "none", [CapStyle.Square]: "square" } as const;
const JOINTS = {
  [JoinStyleType.Round]: undefined,
  [JoinStyleType.Bevel]: "bevel",
  [JoinStyleType.Miter]: "miter",
} as const;

export function toFill(style: FillStyle): Fill {
  if (style.type === FillStyleType.Solid) return hexColor(style.color);
  if (style.type === FillStyleType.Bitmap) {
    return {
      type: "bitmap",
      image: style.bitmapId,
      matrix: scaledMatrix(style.matrix, 1 / TWIPS_PER_PIXEL),
      repeat: style.repeating,
      smooth: style.smoothed,
    };
  }
  const { colors, spread, colorSpace } = style.gradient;
  return defined<Fill & object>({
    type: style.type === FillStyleType.LinearGradient ? "linear" : "radial",
    stops: colors.map(({ ratio, color }) => ({ offset: rounded(ratio / 255), color: hexColor(color) })),
    matrix: scaledMatrix(style.matrix, GRADIENT_RADIUS),
    focalPoint: style.type === FillStyleType.FocalGradient ? +style.focalPoint : undefined,
    spread: SPREADS[spread],
    interpolation: colorSpace === ColorSpace.LinearRgb ? "linearRGB" : undefined,
  });
}

function scaledMatrix(source: Matrix, scale: number): MatrixData {
  const [a, b, c, d, tx, ty] = matrix(source);
  return [rounded(a * scale), rounded(b * scale), rounded(c * scale), rounded(d * scale), tx, ty];
}

export function toStroke({ width, fill, startCap, join, noHScale, noVScale, pixelHinting }: LineStyle): Stroke {
  const scalings = noHScale ? (["vertical", "none"] as const) : ([undefined, "horizontal"] as const);
  return defined({
    width: pixels(width),
    fill: toFill(fill),
    caps: CAPS[startCap],
    joints: JOINTS[join.type],
    miterLimit: join.type === JoinStyleType.Miter ? +join.limit : undefined,
    scaling: scalings[Number(noVScale)],
    pixelHinting: unless(pixelHinting, false),
  });
}

/** A morph's style as it is in the end shape. As it stands it is the style of the start shape. */
export function endFill(style: MorphFillStyle): FillStyle {
  if (style.type === FillStyleType.Solid) return { ...style, color: style.morphColor };
  if (style.type === FillStyleType.Bitmap) return { ...style, matrix: style.morphMatrix };
  const colors = style.gradient.colors.map((stop) => ({ ratio: stop.morphRatio, color: stop.morphColor }));
  const moved = { matrix: style.morphMatrix, gradient: { ...style.gradient, colors } };
  return style.type === FillStyleType.FocalGradient
    ? { ...style, ...moved, focalPoint: style.morphFocalPoint }
    : { ...style, ...moved };
}

export function endLine(style: MorphLineStyle): LineStyle {
  return { ...style, width: style.morphWidth, fill: endFill(style.fill) };
}
