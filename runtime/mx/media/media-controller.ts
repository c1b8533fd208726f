import { UIObject } from "../components/controls/ui-object.js";
import { toBoolean, toNumber, toText } from "../../language/convert.js";
import { barThickness } from "./control-bar.js";
import { controlsOf } from "./controls.js";
import type { MediaDisplay } from "./media-display.js";
import { startComponent } from "./start-component.js";

/**
 * Controls for a MediaDisplay. It sends `click`, `playheadChange`, `scrubbing` and `volume`, each with a `detail`.
 * @flash mx.controls.MediaController
 * @linkage MediaController
 */
export class MediaController extends UIObject {
  /** False stands the controls upright. */
  declare horizontal: boolean;
  /** `default`, or `none` to leave out the panel behind the controls. */
  declare backgroundStyle: string;

  constructor() {
    super();
    this.horizontal ??= true;
    this.backgroundStyle ??= "default";
    startComponent(this, { width: 300, height: barThickness }, () => ({
      update: () => {
        const vertical = !toBoolean(this.horizontal);
        const { width, height } = this;
        const turned = vertical && width > height;
        controlsOf(this).update({
          area: { x: 0, y: 0, width: turned ? height : width, height: turned ? width : height },
          vertical,
          closesToStart: true,
          panelAlpha: this.backgroundStyle === "none" ? 0 : 100,
        });
      },
    }));
  }

  /** `on` always shows the controls, `off` only a line of progress, and `auto` the controls under the pointer. */
  get controllerPolicy(): string {
    return controlsOf(this).policy;
  }
  set controllerPolicy(policy: string) {
    controlsOf(this).policy = toText(policy);
  }

  /** The button that shows: `pause` or `play`. With a display, it follows the display. */
  get activePlayControl(): string {
    return this.playing ? "pause" : "play";
  }
  set activePlayControl(control: string | boolean) {
    this.playing = control === "pause" || control === true;
  }

  /** Whether it shows that something plays. */
  get playing(): boolean {
    return controlsOf(this).state.playing;
  }
  set playing(playing: boolean) {
    controlsOf(this).ownState.playing = toBoolean(playing);
  }

  /** From 0 to 100. With a display, it is the display's. */
  get volume(): number {
    return controlsOf(this).state.volume;
  }
  set volume(volume: number) {
    const { player, ownState } = controlsOf(this);
    (player ?? ownState).volume = toNumber(volume) || 0;
  }

  /** Steers this display from now on. */
  associateDisplay(display: MediaDisplay): void {
    controlsOf(this).player = display;
  }
}
