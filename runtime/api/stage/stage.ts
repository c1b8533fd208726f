import { asBroadcaster, type Broadcaster } from "../../language/broadcaster.js";
import { toText } from "../../language/convert.js";
import { changeViewport, requestFullScreen, stageSize, viewport, type ScaleMode } from "../../core/display/viewport.js";

/** Its listeners get `onResize()` while `scaleMode` is `noScale`, and `onFullScreen(on)`. */
export interface StageObject extends Broadcaster {
  /** The movie's width, or the viewport's while `scaleMode` is `noScale`. Writes are ignored. */
  width: number;
  /** The movie's height, or the viewport's while `scaleMode` is `noScale`. Writes are ignored. */
  height: number;
  /** `showAll`, `noBorder`, `exactFit` or `noScale`. */
  scaleMode: string;
  /** The edges that the movie keeps to, as the letters L, T, R and B. Empty centres it. */
  align: string;
  /** `normal` or `fullScreen`. A browser allows the change only during a click or a key press. */
  displayState: string;
  /**
   * Whether Flash Player's own commands are in the context menu.
   * @partial It keeps its value, but a menu shows only its custom items.
   */
  showMenu: boolean;
}

const SCALE_MODES: ScaleMode[] = ["showAll", "noBorder", "exactFit", "noScale"];

function createStage(): StageObject {
  const object: StageObject = asBroadcaster({
    get width(): number {
      return stageSize().width;
    },
    set width(_) {},
    get height(): number {
      return stageSize().height;
    },
    set height(_) {},
    get scaleMode(): string {
      return viewport.scaleMode;
    },
    set scaleMode(value) {
      const name = toText(value).toLowerCase();
      changeViewport({ scaleMode: SCALE_MODES.find((mode) => mode.toLowerCase() === name) ?? "showAll" });
    },
    get align(): string {
      return viewport.align;
    },
    set align(value) {
      const letters = toText(value).toUpperCase();
      changeViewport({ align: [..."LTRB"].filter((letter) => letters.includes(letter)).join("") });
    },
    get displayState(): string {
      return viewport.fullScreen ? "fullScreen" : "normal";
    },
    set displayState(value) {
      const state = toText(value).toLowerCase();
      if (state === "fullscreen" || state === "normal") requestFullScreen(state === "fullscreen");
    },
    showMenu: true,
  });
  viewport.broadcast = (event, ...args) => object.broadcastMessage(event, ...args);
  return object;
}

/**
 * The area in which the movie plays.
 * @flash Stage
 */
export const Stage: StageObject = /* @__PURE__ */ createStage();
