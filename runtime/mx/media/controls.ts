import type { UIObject } from "../components/controls/ui-object.js";
import { privateState } from "../../core/private-state.js";
import { ControlBar, type BarLayout, type BarListener, type BarState } from "./control-bar.js";
import type { MediaPlayer } from "./media-player.js";
import { addClip, type Area } from "./shapes.js";

/** Makes a control bar steer a player, and tells the listeners of the component that has the bar. */
export class Controls implements BarListener {
  player: MediaPlayer | undefined;
  /** What the bar shows while there is no player. */
  readonly ownState: BarState = { playing: true, time: 0, duration: 0, loaded: 0, volume: 75 };
  policy = "auto";
  private bar: ControlBar | undefined;
  private wasPlaying = false;

  constructor(private readonly owner: UIObject) {}

  get state(): BarState {
    const { player } = this;
    if (!player) return this.ownState;
    const { playing, playheadTime: time = 0, totalTime: duration, volume } = player;
    return { playing, time, duration, volume, loaded: player.bytesLoaded / player.bytesTotal || 0 };
  }

  update(layout: Omit<BarLayout, "open" | "enabled">): void {
    const { owner, policy } = this;
    this.bar ??= new ControlBar(addClip(owner, "_controlBar"), this);
    const open = policy === "on" || (policy === "auto" && (this.bar.isHeld || this.isUnderPointer(layout.area)));
    this.bar.update({ ...layout, open, enabled: owner.enabled }, this.state);
  }

  onToggle(): void {
    const playing = !this.state.playing;
    this.ownState.playing = playing;
    if (playing) this.player?.play();
    else this.player?.pause();
    this.send("click", playing ? "play" : "pause");
  }

  onMove(fraction: number): void {
    if (this.player) this.player.playheadTime = fraction * this.player.totalTime;
    this.send("playheadChange", 100 * fraction);
  }

  onGrab(isHeld: boolean): void {
    if (isHeld) {
      this.wasPlaying = this.state.playing;
      this.player?.pause();
    } else if (this.wasPlaying) {
      this.player?.play(this.player.playheadTime);
    }
    this.send("scrubbing", isHeld);
  }

  onVolume(volume: number): void {
    this.ownState.volume = volume;
    if (this.player) this.player.volume = volume;
    this.send("volume", volume);
  }

  private isUnderPointer(bar: Area): boolean {
    const { _xmouse: x, _ymouse: y, width, height } = this.owner;
    return x > 0 && y > 0 && x < Math.max(width, bar.width) && y < Math.max(height, bar.height);
  }

  private send(type: string, detail: unknown): void {
    this.owner.dispatchEvent({ type, target: this.owner, detail });
  }
}

export const controlsOf = /* @__PURE__ */ privateState((owner: UIObject) => new Controls(owner));
