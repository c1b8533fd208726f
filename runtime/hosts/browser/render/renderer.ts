import { focusHighlight } from "../../../core/display/focus.js";
import { boundsFrom, concat, identity, NO_TINT, type Affine } from "../../../core/geometry/geometry.js";
import { areaAround, transformBounds } from "../../../core/pixels/project.js";
import { OPAQUE } from "../../../core/pixels/raster.js";
import { settings } from "../../../core/settings.js";
import { stage } from "../../../core/display/stage-state.js";
import { viewport } from "../../../core/display/viewport.js";
import type { Context } from "./canvas.js";
import { cssColor } from "./colors.js";
import { drawNode } from "./nodes.js";
import { anyChanged, noteSource, type Pass, type Sources } from "./pass.js";

const FOCUS_COLOR = "#ffff00";
/** In CSS pixels. */
const FOCUS_WIDTH = 3;

/** Draws the stage on a canvas. */
export class Renderer {
  /** How often it has drawn. */
  drawCount = 0;
  private readonly context: Context;
  private sources: Sources | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext("2d")!;
  }

  /** Whether anything that the canvas shows has changed since it was drawn. */
  get isStale(): boolean {
    return !this.sources || anyChanged(this.sources);
  }

  /** `view` leads from the stage to CSS pixels, each of which is `density` pixels of the canvas across. */
  draw(view: Affine, density: number): void {
    const { context } = this;
    const { width, height } = this.canvas;
    const stageMatrix = concat({ ...identity(), a: density, d: density }, view);
    const zoom = Math.sqrt(stageMatrix.a * stageMatrix.d);
    const sources: Sources = (this.sources = new Map());
    const hairline = Math.max(density, 1);
    const pass: Pass = {
      context,
      width,
      height,
      stageMatrix,
      zoom,
      hairline,
      readable: false,
      masking: false,
      owner: undefined,
      sources,
    };
    this.drawCount++;
    noteSource(pass, stage);
    // A drawing that failed may have left a clip behind. Older browsers lack the method.
    context.reset?.();

    fillWithBackground(context, [0, 0, width, height]);
    for (const level of stage.levels) drawNode(pass, level, stageMatrix, NO_TINT);
    drawFocusRectangle(pass);
    if (viewport.scaleMode === "showAll") coverMargins(pass);
  }
}

/** Movies park things beside the stage, where a page that gave them their own size never showed them. */
function coverMargins({ context, stageMatrix, width, height }: Pass): void {
  const {
    x,
    y,
    width: stageWidth,
    height: stageHeight,
  } = areaAround(transformBounds(boundsFrom([0, 0, settings.width, settings.height]), stageMatrix));
  fillWithBackground(
    context,
    [0, 0, x, height],
    [x + stageWidth, 0, width, height],
    [0, 0, width, y],
    [0, y + stageHeight, width, height],
  );
}

function fillWithBackground(context: Context, ...areas: [x: number, y: number, width: number, height: number][]): void {
  context.resetTransform();
  context.fillStyle = cssColor(settings.backgroundColor | OPAQUE);
  for (const area of areas) context.fillRect(...area);
}

function drawFocusRectangle({ context, stageMatrix, hairline }: Pass): void {
  const bounds = focusHighlight();
  if (!bounds) return;
  const { x, y, width, height } = areaAround(transformBounds(bounds, stageMatrix));
  const lineWidth = Math.round(FOCUS_WIDTH * hairline);
  context.resetTransform();
  Object.assign(context, { strokeStyle: FOCUS_COLOR, lineJoin: "miter", lineWidth });
  context.strokeRect(x + lineWidth / 2, y + lineWidth / 2, width - lineWidth, height - lineWidth);
}
