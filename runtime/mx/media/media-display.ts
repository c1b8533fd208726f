import type { MediaController } from "./media-controller.js";
import { MediaPlayer, addInspectorCuePoints } from "./media-player.js";
import { Screen } from "./screen.js";
import { addClip } from "./shapes.js";
import { startComponent } from "./start-component.js";

/**
 * Plays a video or an MP3 file, with no controls of its own.
 * @flash mx.controls.MediaDisplay
 * @linkage MediaDisplay
 */
export class MediaDisplay extends MediaPlayer {
  constructor() {
    super();
    startComponent(this, { width: 300, height: 200 }, () => {
      addInspectorCuePoints(this);
      const screen = new Screen(this, addClip(this, "_screen"));
      return {
        update: () => screen.update({ x: 0, y: 0, width: this.width, height: this.height }),
        dispose: () => screen.dispose(),
      };
    });
  }

  /** Has a MediaController steer this display. */
  associateController(controller: MediaController): void {
    controller?.associateDisplay?.(this);
  }
}
