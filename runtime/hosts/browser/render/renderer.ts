import { focusHighlight } from "../../../core/display/focus.js";
import { boundsFrom, concat, identity, NO_TINT, type Affine } from "../../../core/geometry/geometry.js";
import { areaAround, transformBounds } from "../../../core/pixels/project.js";
import { OPAQUE, wholeArea } from "../../../core/pixels/raster.js";
import { settings } from "../../../core/settings.js";
import { stage } from "../../../core/display/stage-state.js";
import { viewport } from "../../../core/display/viewport.js";
import type { Context } from "./canvas.js";
import { ChangeTracker } from "./changes.js";
import { cssColor } from "./colors.js";
import { drawNode } from "./nodes.js";
import { anyChanged, type Pass, type Sources } from "./pass.js";
import { drawPatch, patchesFor } from "./patches.js";
import { releaseStamps } from "./stamps.js";

const FOCUS_COLOR = "#ffff00";
/** In CSS pixels. */
const FOCUS_WIDTH = 3;

/** While all of the picture moves, looking for changes is wasted. It is tried again after at most so many drawings. */
const LONGEST_REST = 16;
/** Patches keep the sources of earlier drawings, so those must be dropped now and then. */
const MOST_NEW_SOURCES = 200;

/** Draws the stage on a canvas: where it has changed, if that is much less than all of it. */
export class Renderer {
  /** How often it has drawn. */
  drawCount = 0;
  private readonly context: Context;
  private stageRevision: number | undefined;
  private sources: Sources = new Map();
  private mostSources = 0;
  /** Knows what the canvas shows, as long as `setting` stays the same. */
  private tracker: ChangeTracker | undefined;
  private setting = "";
  private rest = 0;
  private restLeft = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext("2d")!;
  }

  /** Whether anything that the canvas shows has changed since it was drawn. */
  get isStale(): boolean {
    return this.stageRevision !== stage.revision || anyChanged(this.sources);
  }

  /** The canvas has lost its pixels. */
  forget(): void {
    releaseStamps();
    this.tracker = undefined;
  }

  /** `view` leads from the stage to CSS pixels, each of which is `density` pixels of the canvas across. */
  draw(view: Affine, density: number): void {
    const { context, sources } = this;
    const { width, height } = this.canvas;
    const stageMatrix = concat({ ...identity(), a: density, d: density }, view);
    const scale = { zoom: Math.sqrt(stageMatrix.a * stageMatrix.d), hairline: Math.max(density, 1) };
    const pass: Pass = {
      context,
      width,
      height,
      stageMatrix,
      ...scale,
      readable: false,
      masking: false,
      owner: undefined,
      sources,
    };
    this.drawCount++;
    this.stageRevision = stage.revision;

    const setting = JSON.stringify([
      width,
      height,
      stageMatrix,
      stage.quality,
      settings.backgroundColor,
      viewport.scaleMode,
      focusHighlight(),
    ]);
    const known = setting === this.setting ? this.tracker : undefined;
    const tracker = known ?? (this.restLeft-- > 0 ? undefined : new ChangeTracker(scale));
    const changes = tracker?.changesOf(stage.levels, stageMatrix);
    const canPatch = known && !anyChanged(sources) && sources.size <= this.mostSources;
    const patches = canPatch ? patchesFor(changes!, pass) : undefined;
    // A drawing that fails leaves the canvas unknown.
    this.tracker = undefined;
    if (patches) for (const area of patches) drawPatch(pass, tracker, area, drawStage);
    else this.drawAll(pass, tracker);
    sources.delete(stage);

    this.setting = setting;
    if (known) this.restLeft = this.rest = patches ? 0 : Math.min(2 * this.rest + 1, LONGEST_REST);
    this.tracker = this.restLeft > 1 ? undefined : tracker;
  }

  private drawAll(pass: Pass, tracker: ChangeTracker | undefined): void {
    this.sources.clear();
    // A drawing that failed may have left a clip behind. Older browsers lack the method.
    this.context.reset?.();
    const area = wholeArea(pass);
    drawStage({ ...pass, shows: tracker && ((node) => tracker.touches(node, area)) });
    this.mostSources = this.sources.size + MOST_NEW_SOURCES;
  }
}

function drawStage(pass: Pass): void {
  fillWithBackground(pass.context, [0, 0, pass.width, pass.height]);
  for (const level of stage.levels) drawNode(pass, level, pass.stageMatrix, NO_TINT);
  drawFocusRectangle(pass);
  if (viewport.scaleMode === "showAll") coverMargins(pass);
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
