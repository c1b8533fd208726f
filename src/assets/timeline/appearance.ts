import { BlendMode, type ColorTransform, type ColorTransformWithAlpha, type tags } from "swf-types";
import type { Appearance, ColorData } from "../../../runtime/core/library/model.js";
import { defined, isIdentity, matrix } from "../values.js";
import { toFilter } from "./filters.js";

type Looks = Pick<tags.PlaceObject, "matrix" | "colorTransform" | "filters" | "blendMode" | "bitmapCache" | "visible">;

/** What a tag changes about an instance that is already there. */
export function changedAppearance(looks: Looks): Appearance {
  return defined({
    matrix: looks.matrix && matrix(looks.matrix),
    color: looks.colorTransform && toColor(looks.colorTransform),
    filters: looks.filters?.map(toFilter),
    blendMode:
      looks.blendMode === undefined ? undefined : (BlendMode[looks.blendMode].toLowerCase() as Appearance["blendMode"]),
    cacheAsBitmap: looks.bitmapCache,
    visible: looks.visible,
  });
}

/** The same for a new instance, less what a new instance has anyway. */
export function initialAppearance(looks: Looks): Appearance {
  const appearance = changedAppearance(looks);
  if (appearance.matrix && isIdentity(appearance.matrix)) delete appearance.matrix;
  if (!appearance.color?.multiply && !appearance.color?.add) delete appearance.color;
  if (appearance.filters?.length === 0) delete appearance.filters;
  if (appearance.blendMode === "normal") delete appearance.blendMode;
  return appearance;
}

export function toColor(transform: ColorTransform & Partial<ColorTransformWithAlpha>): ColorData {
  const { redMult, greenMult, blueMult, alphaMult = 1, redAdd, greenAdd, blueAdd, alphaAdd = 0 } = transform;
  const multiply: ColorData["multiply"] = [+redMult, +greenMult, +blueMult, +alphaMult];
  const add: ColorData["add"] = [redAdd, greenAdd, blueAdd, alphaAdd];
  return defined({
    multiply: multiply.every((factor) => factor === 1) ? undefined : multiply,
    add: add.every((term) => term === 0) ? undefined : add,
  });
}
