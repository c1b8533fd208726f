import type { Appearance } from "../../../runtime/core/library/model.js";
import { isIdentity } from "../values.js";

/** Leaves out what a new instance has anyway. */
export function initialAppearance({ ...appearance }: Appearance): Appearance {
  if (appearance.matrix && isIdentity(appearance.matrix)) delete appearance.matrix;
  if (!appearance.color?.multiply && !appearance.color?.add) delete appearance.color;
  if (appearance.filters?.length === 0) delete appearance.filters;
  if (appearance.blendMode === "normal") delete appearance.blendMode;
  return appearance;
}
