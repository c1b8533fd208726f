import { rootNode } from "../../api/display/root-node.js";
import type { Position } from "../../core/geometry/geometry.js";
import type { MovieClip } from "../../api/display/movie-clip.js";
import { arrivals } from "../../core/library/arrival.js";
import type { Library } from "../../core/library/model.js";
import { stage } from "../../core/display/stage-state.js";
import { preloadVideos } from "../../core/video/embedded-video.js";
import { loadImage } from "./render/image-files.js";
import { guarded } from "../../language/host.js";
import { connectContextMenu } from "./context-menu.js";
import { connectKeyboard } from "./keyboard-input.js";
import { connectPointer } from "./pointer-input.js";
import type { RealClock } from "./real-clock.js";
import type { Screen } from "./screen.js";

/** The running movie, for the page around it and for tests. It is also the `player` property of its canvas. */
export class BrowserPlayer {
  private drawRequested = false;
  private framesDrawn = 0;

  /** @internal */
  constructor(
    private readonly screen: Screen,
    private readonly clock: RealClock,
  ) {
    const requestDraw = (): void => void (this.drawRequested = true);
    connectPointer(screen, requestDraw);
    connectKeyboard(screen, requestDraw);
    connectContextMenu(screen);
    clock.resume();
    requestAnimationFrame(() => this.onRefresh());
  }

  get canvas(): HTMLCanvasElement {
    return this.screen.canvas;
  }

  /** The `_root` of level 0. */
  get root(): MovieClip {
    return rootNode().object as MovieClip;
  }

  /** How many frame times have passed. */
  get frameCount(): number {
    return this.clock.frameCount;
  }

  /** How often the canvas was drawn. It stands still while nothing changes. */
  get drawCount(): number {
    return this.screen.renderer.drawCount;
  }

  get paused(): boolean {
    return this.clock.paused;
  }

  /**
   * Loads the images and videos of a library, or as much of a packed one as the movie needs to start, so that the first frame is
   * complete. The movie's clock waits meanwhile.
   */
  async preload(library: Library | undefined): Promise<void> {
    const wasPaused = this.paused;
    this.pause();
    const images = Object.values(library?.characters ?? {}).filter((character) => character.type === "image");
    await ((library && arrivals.get(library)?.ready) ?? Promise.all(images.map((image) => loadImage(image).settled)));
    const isOpening = preloadVideos(Object.values(library?.characters ?? {}), (url) => url);
    // Some phones load no video before a gesture.
    for (let waits = 0; waits < 150 && isOpening(); waits++) await new Promise((resolve) => setTimeout(resolve, 20));
    if (!wasPaused) this.resume();
  }

  /** Stops frames, timers and `getTimer`. Input still arrives, and sound goes on. */
  pause(): void {
    this.clock.pause();
  }

  resume(): void {
    this.clock.resume();
  }

  /** Pauses, runs some frames with the timers between them, and draws. */
  step(frames = 1): void {
    this.pause();
    for (let frame = 0; frame < frames; frame++) this.clock.step();
    this.screen.refresh();
  }

  /** Where a point of the stage is in the browser's viewport, as `clientX` and `clientY`. */
  toClient(x: number, y: number): Position {
    return this.screen.toClient(x, y);
  }

  /** As in Flash, what a timer or the moving pointer changes waits for the next frame or for `updateAfterEvent`. */
  private onRefresh(): void {
    requestAnimationFrame(() => this.onRefresh());
    this.clock.tick();
    const isFirst = this.frameCount === 0;
    if (isFirst || this.paused || this.drawRequested || stage.updateRequested || this.framesDrawn !== this.frameCount) {
      this.drawRequested = stage.updateRequested = false;
      this.framesDrawn = this.frameCount;
      guarded(() => this.screen.refresh());
    }
  }
}
