import type { Raster } from "./raster.js";

/** The pixels of a BitmapData, as the display list and the renderer see them. */
export interface Surface extends Raster {
  width: number;
  height: number;
  pixels: Int32Array;
  readonly transparent: boolean;
  /** Grows with every change, so that copies can tell when they are stale. */
  revision: number;
  disposed: boolean;
}

export const SURFACE = /* @__PURE__ */ Symbol("surface");

/** The surface of a BitmapData, disposed or not; undefined for any other value. */
export function surfaceOf(value: unknown): Surface | undefined {
  return (value as { [SURFACE]?: Surface } | null | undefined)?.[SURFACE];
}

export function createSurface({ width, height, pixels }: Raster, transparent: boolean): Surface {
  return { width, height, pixels, transparent, revision: 0, disposed: false };
}
