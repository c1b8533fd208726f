import { toText } from "../../language/convert.js";
import { Stage } from "../../api/stage/stage.js";
import { changeDetector } from "./change-detector.js";
import { barThickness } from "./control-bar.js";
import { controlsOf } from "./controls.js";
import { MediaPlayer, addInspectorCuePoints } from "./media-player.js";
import { Screen } from "./screen.js";
import { addClip, fillBox, palette, type Area } from "./shapes.js";
import { startComponent, type Behaviour } from "./start-component.js";

const normalPlaces = /* @__PURE__ */ new WeakMap<MediaPlayback, Area>();

/** Cuts a strip for the bar from one side. */
function split(whole: Area, side: string): { bar: Area; rest: Area } {
  const [position, extent] =
    side === "left" || side === "right" ? (["x", "width"] as const) : (["y", "height"] as const);
  const isFirst = side === "left" || side === "top";
  const restExtent = Math.max(whole[extent] - barThickness, 0);
  return {
    bar: { ...whole, [extent]: barThickness, [position]: isFirst ? 0 : restExtent },
    rest: { ...whole, [extent]: restExtent, [position]: isFirst ? barThickness : 0 },
  };
}

function playbackBehaviour(playback: MediaPlayback): Behaviour {
  const screen = new Screen(playback, addClip(playback, "_screen"));
  const controls = controlsOf(playback);
  const whenResized = changeDetector();
  controls.player = playback;
  return {
    update() {
      const side = playback.controlPlacement;
      const whole = { x: 0, y: 0, width: playback.width, height: playback.height };
      const { bar, rest } = split(whole, side);
      // Controls that come and go lie over the picture, so that it does not jump.
      const isDocked = controls.policy === "on";
      whenResized(whole, () => {
        playback.clear();
        fillBox(playback, whole, palette.backdrop);
      });
      controls.update({
        area: bar,
        vertical: side === "left" || side === "right",
        closesToStart: side === "left" || side === "top",
        panelAlpha: isDocked ? 100 : 85,
      });
      screen.update(isDocked ? rest : whole);
    },
    dispose: () => screen.dispose(),
  };
}

/**
 * A display and its controls in one. It sends the events of both.
 * @flash mx.controls.MediaPlayback
 * @linkage MediaPlayback
 */
export class MediaPlayback extends MediaPlayer {
  /** The side that has the controls: `bottom`, `top`, `left` or `right`. */
  declare controlPlacement: string;

  constructor() {
    super();
    this.controlPlacement ??= "bottom";
    startComponent(this, { width: 300, height: 200 }, () => {
      addInspectorCuePoints(this);
      return playbackBehaviour(this);
    });
  }

  /** `on` always shows the controls, `off` only a line of progress, and `auto` the controls under the pointer. */
  get controllerPolicy(): string {
    return controlsOf(this).policy;
  }
  set controllerPolicy(policy: string) {
    controlsOf(this).policy = toText(policy);
  }

  /** The button that shows: `pause` or `play`. It follows what the component does, so setting it is needless. */
  get activePlayControl(): string {
    return this.playing ? "pause" : "play";
  }
  set activePlayControl(_ignored: string | boolean) {}

  /** Fills the stage, until `displayNormal`. */
  displayFull(): void {
    const { x, y, width, height } = this;
    if (!normalPlaces.has(this)) normalPlaces.set(this, { x, y, width, height });
    const corner = { x: 0, y: 0 };
    this._parent?.globalToLocal(corner);
    this.move(corner.x, corner.y);
    this.setSize(Stage.width, Stage.height);
  }

  /** Goes back to the place and size that it had before `displayFull`. */
  displayNormal(): void {
    const place = normalPlaces.get(this);
    if (!place) return;
    normalPlaces.delete(this);
    this.move(place.x, place.y);
    this.setSize(place.width, place.height);
  }
}
