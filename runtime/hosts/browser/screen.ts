import { identity, invert, transformPoint, type Position } from "../../core/geometry/geometry.js";
import { currentCursor } from "../../core/input/pointer.js";
import { resizeViewport, viewMatrix } from "../../core/display/viewport.js";
import { settings } from "../../core/settings.js";
import { Renderer } from "./render/renderer.js";

/** The canvas, kept at the size of its container and the density of the display. */
export class Screen {
  /** Holds the canvas and the elements that go with it. */
  readonly frame = document.createElement("div");
  readonly canvas = document.createElement("canvas");
  readonly renderer = new Renderer(this.canvas);
  private density = 0;

  /** With no container it fills the window. */
  constructor(container: HTMLElement | undefined) {
    const { frame, canvas } = this;
    frame.style.cssText = `overflow:hidden;${container ? "position:relative;width:100%;height:100%" : "position:fixed;inset:0"}`;
    canvas.style.cssText = "position:absolute;width:100%;height:100%;outline:none;touch-action:none;user-select:none";
    canvas.tabIndex = 0;
    frame.append(canvas);
    (container ?? document.body).append(frame);
    // A container with no height of its own gets the shape of the movie.
    if (frame.clientHeight === 0) frame.style.aspectRatio = `${settings.width} / ${settings.height}`;
    this.fit();
    new ResizeObserver(() => this.fit()).observe(frame);
    canvas.addEventListener("contextrestored", () => this.drawAfresh());
  }

  /** Draws if anything changed. */
  refresh(): void {
    if (this.density !== devicePixelRatio) this.fit();
    else if (this.renderer.isStale) this.draw();
    this.updateCursor();
  }

  /** Returns whether it changed. */
  updateCursor(): boolean {
    const { style } = this.canvas;
    const cursor = currentCursor();
    if (style.cursor === cursor) return false;
    style.cursor = cursor;
    return true;
  }

  toStage(clientX: number, clientY: number): Position {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const x = ((clientX - left) * this.frame.clientWidth) / width;
    const y = ((clientY - top) * this.frame.clientHeight) / height;
    return transformPoint(invert(viewMatrix()) ?? identity(), x, y);
  }

  toClient(stageX: number, stageY: number): Position {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = transformPoint(viewMatrix(), stageX, stageY);
    return { x: left + (x * width) / this.frame.clientWidth, y: top + (y * height) / this.frame.clientHeight };
  }

  private fit(): void {
    const { canvas } = this;
    const { clientWidth, clientHeight } = this.frame;
    const [width, height] = [Math.round(clientWidth * devicePixelRatio), Math.round(clientHeight * devicePixelRatio)];
    const fits = this.density === devicePixelRatio && canvas.width === width && canvas.height === height;
    if (fits || width === 0 || height === 0) return;
    this.density = devicePixelRatio;
    Object.assign(canvas, { width, height });
    resizeViewport(clientWidth, clientHeight);
    this.drawAfresh();
  }

  private drawAfresh(): void {
    this.renderer.forget();
    this.draw();
  }

  private draw(): void {
    this.renderer.draw(viewMatrix(), this.density);
  }
}
