import type { Area } from "../../../core/pixels/raster.js";
import type { BlendMode } from "../../../core/library/model.js";
import { withScratch, type Context } from "./canvas.js";
import type { Pass } from "./pass.js";

const OPERATIONS: Record<BlendMode, GlobalCompositeOperation> = {
  normal: "source-over",
  layer: "source-over",
  multiply: "multiply",
  screen: "screen",
  lighten: "lighten",
  darken: "darken",
  difference: "difference",
  add: "lighter",
  subtract: "lighter",
  invert: "difference",
  alpha: "destination-in",
  erase: "destination-out",
  overlay: "overlay",
  hardlight: "hard-light",
};

/** The canvas's own form of a blend mode, for those that need no other step. */
export function directOperation(mode: BlendMode): GlobalCompositeOperation | undefined {
  return ["normal", "subtract", "invert", "alpha", "erase"].includes(mode) ? undefined : OPERATIONS[mode];
}

/** Lays a whole canvas over an area of the pass. */
export function composite(pass: Pass, canvas: HTMLCanvasElement, area: Area, mode: BlendMode, opacity: number): void {
  const { context } = pass;
  const { x, y, width, height } = area;
  // These two change the alpha of a parent's layer, and the stage has none.
  if ((mode === "alpha" || mode === "erase") && !pass.owner) return;
  context.save();
  context.resetTransform();
  context.imageSmoothingEnabled = true;
  if (mode === "alpha") clipTo(context, area);
  // A canvas cannot subtract, but it can add to the negative.
  if (mode === "subtract") negate(context, area);
  context.globalAlpha = opacity;
  context.globalCompositeOperation = OPERATIONS[mode];
  if (mode === "invert") drawInWhite(pass, canvas, area);
  else context.drawImage(canvas, x, y, width, height);
  if (mode === "subtract") negate(context, area);
  context.restore();
}

export function clipTo(context: Context, { x, y, width, height }: Area): void {
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
}

function negate(context: Context, { x, y, width, height }: Area): void {
  context.globalAlpha = 1;
  context.globalCompositeOperation = "difference";
  context.fillStyle = "#fff";
  context.fillRect(x, y, width, height);
}

function drawInWhite({ context, readable }: Pass, canvas: HTMLCanvasElement, area: Area): void {
  withScratch(area, readable, (white) => {
    white.drawImage(canvas, 0, 0, area.width, area.height);
    white.globalCompositeOperation = "source-in";
    white.fillStyle = "#fff";
    white.fillRect(0, 0, area.width, area.height);
    context.drawImage(white.canvas, 0, 0, area.width, area.height, area.x, area.y, area.width, area.height);
  });
}
