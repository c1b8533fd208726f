import { FilterType, type Filter, type StraightSRgba8, type filters } from "swf-types";
import type { FilterData } from "../../../runtime/core/library/model.js";
import { rgb } from "../values.js";

type Properties = Record<string, unknown>;
type Blurred = Exclude<Filter, filters.ColorMatrix | filters.Convolution>;
type Lit = Exclude<Blurred, filters.Blur>;
type Placed = filters.Bevel | filters.GradientBevel | filters.GradientGlow;

export function toFilter(filter: Filter): FilterData {
  switch (filter.filter) {
    case FilterType.Blur:
      return { type: "blur", ...blur(filter) };
    case FilterType.Glow:
      return { type: "glow", ...tint(filter.color), ...light(filter), inner: filter.inner };
    case FilterType.DropShadow: {
      const { color, inner, compositeSource } = filter;
      return { type: "dropShadow", ...tint(color), ...light(filter), inner, hideObject: !compositeSource };
    }
    case FilterType.Bevel: {
      // Movies hold the highlight first, where the specification and swf-parser have the shadow.
      const { shadowColor: highlight, highlightColor: shadow } = filter;
      return {
        type: "bevel",
        highlightColor: rgb(highlight),
        highlightAlpha: highlight.a / 255,
        shadowColor: rgb(shadow),
        shadowAlpha: shadow.a / 255,
        ...light(filter),
        placement: placement(filter),
      };
    }
    case FilterType.GradientGlow:
    case FilterType.GradientBevel:
      return {
        type: filter.filter === FilterType.GradientGlow ? "gradientGlow" : "gradientBevel",
        colors: filter.gradient.map((stop) => rgb(stop.color)),
        alphas: filter.gradient.map((stop) => stop.color.a / 255),
        ratios: filter.gradient.map((stop) => stop.ratio),
        ...light(filter),
        placement: placement(filter),
      };
    case FilterType.ColorMatrix:
      return { type: "colorMatrix", matrix: filter.matrix };
    case FilterType.Convolution: {
      const { matrixWidth: matrixX, matrixHeight: matrixY, matrix, divisor, bias, clamp, preserveAlpha } = filter;
      const edge = tint(filter.defaultColor);
      return { type: "convolution", matrixX, matrixY, matrix, divisor, bias, clamp, preserveAlpha, ...edge };
    }
  }
}

function tint(color: StraightSRgba8): Properties {
  return { color: rgb(color), alpha: color.a / 255 };
}

function blur({ blurX, blurY, passes }: Blurred): Properties {
  return { blurX: +blurX, blurY: +blurY, quality: passes };
}

function light(filter: Lit): Properties {
  const offset = "angle" in filter && { distance: +filter.distance, angle: (+filter.angle * 180) / Math.PI };
  return { ...offset, ...blur(filter), strength: +filter.strength, knockout: filter.knockout };
}

function placement({ onTop, inner }: Placed): FilterData["placement"] {
  return onTop ? "full" : inner ? "inner" : "outer";
}
