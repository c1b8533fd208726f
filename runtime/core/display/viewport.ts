import type { Affine } from "../geometry/geometry.js";
import { hostService } from "../../language/host.js";
import { runScripts } from "../time/actions.js";
import { settings } from "../settings.js";
import { stage } from "./stage-state.js";

export interface StageService {
  /** The host calls `fullScreenChanged` once it has happened. */
  setFullScreen(on: boolean): void;
}

declare module "../../language/host.js" {
  interface Host {
    stage: StageService;
  }
}

export type ScaleMode = "showAll" | "noBorder" | "exactFit" | "noScale";

export interface Viewport {
  /** In CSS pixels. Undefined until a host tells it, and taken to be the movie's size. */
  size: { width: number; height: number } | undefined;
  scaleMode: ScaleMode;
  /** Any of the letters L, T, R and B. */
  align: string;
  fullScreen: boolean;
  /** Tells the listeners of `Stage`. */
  broadcast?(event: string, ...args: unknown[]): void;
}

export const viewport: Viewport = { size: undefined, scaleMode: "showAll", align: "", fullScreen: false };

/** What `Stage.width` and `Stage.height` give. */
export function stageSize(): { width: number; height: number } {
  const { width, height } = (viewport.scaleMode === "noScale" && viewport.size) || settings;
  return { width: Math.round(width), height: Math.round(height) };
}

/** Changes the layout, and tells the scripts if that changed the stage's size. */
export function changeViewport(changes: Partial<Viewport>): void {
  const before = stageSize();
  Object.assign(viewport, changes);
  stage.revision++;
  const after = stageSize();
  if (viewport.scaleMode === "noScale" && (before.width !== after.width || before.height !== after.height)) {
    runScripts(() => viewport.broadcast?.("onResize"));
  }
}

export function resizeViewport(width: number, height: number): void {
  changeViewport({ size: { width, height } });
}

export function requestFullScreen(on: boolean): void {
  if (on !== viewport.fullScreen) hostService("stage", () => ({ setFullScreen: fullScreenChanged })).setFullScreen(on);
}

export function fullScreenChanged(on: boolean): void {
  if (on === viewport.fullScreen) return;
  viewport.fullScreen = on;
  runScripts(() => viewport.broadcast?.("onFullScreen", on));
}

/** From stage coordinates to the viewport's. */
export function viewMatrix(): Affine {
  const { width, height } = viewport.size ?? settings;
  const [a, d] = scalesFor(width / settings.width, height / settings.height);
  return {
    a,
    b: 0,
    c: 0,
    d,
    tx: offset(width - settings.width * a, "L", "R"),
    ty: offset(height - settings.height * d, "T", "B"),
  };
}

function scalesFor(x: number, y: number): [x: number, y: number] {
  if (viewport.scaleMode === "exactFit") return [x, y];
  const scale = { showAll: Math.min(x, y), noBorder: Math.max(x, y), noScale: 1 }[viewport.scaleMode];
  return [scale, scale];
}

function offset(spare: number, start: string, end: string): number {
  return viewport.align.includes(start) ? 0 : viewport.align.includes(end) ? spare : spare / 2;
}
