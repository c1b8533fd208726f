import { concat, type Affine } from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import type { Area } from "../../../core/pixels/raster.js";

/** Something outside the display list whose look can change, such as a BitmapData or an image that is loading. */
export interface Revised {
  readonly revision: number;
}

/** What was drawn from, with the revision that it had then. */
export type Sources = Map<Revised, number>;

/** One drawing of part of the display list onto one canvas. */
export interface Pass {
  /** Between nodes, its alpha and its composite operation have their defaults. */
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  /** From the stage to this canvas. */
  readonly stageMatrix: Affine;
  /** Canvas pixels across a stage pixel. Filters and unscaled strokes follow it. */
  readonly zoom: number;
  /** The thinnest stroke, in canvas pixels. */
  readonly hairline: number;
  /** Its pixels will be read, so the canvases that feed it stay off the GPU. */
  readonly readable: boolean;
  /** Only coverage counts: fills are opaque, and strokes and effects are left out. */
  readonly masking: boolean;
  /** The node whose own layer this is. */
  readonly owner: DisplayNode | undefined;
  readonly sources: Sources;
  /** Where only a part of the canvas is drawn: whether a node can touch that. */
  readonly shows?: (node: DisplayNode) => boolean;
}

export function noteSource(pass: Pass, source: Revised): void {
  pass.sources.set(source, source.revision);
}

export function anyChanged(sources: Sources): boolean {
  for (const [source, revision] of sources) if (source.revision !== revision) return true;
  return false;
}

/** A pass onto a canvas that stands for an area of this one, and the matrix from this canvas to that. */
export function shiftedPass(pass: Pass, context: CanvasRenderingContext2D, area: Area, scale = 1): [Pass, Affine] {
  const shift = { a: scale, b: 0, c: 0, d: scale, tx: -area.x * scale, ty: -area.y * scale };
  const inner = {
    ...pass,
    context,
    width: Math.ceil(area.width * scale),
    height: Math.ceil(area.height * scale),
    stageMatrix: concat(shift, pass.stageMatrix),
    zoom: pass.zoom * scale,
    hairline: pass.hairline * scale,
  };
  return [inner, shift];
}
