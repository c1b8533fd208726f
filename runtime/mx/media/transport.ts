import type { MovieClip } from "../../api/display/movie-clip.js";
import { privateState } from "../../core/private-state.js";
import { SoundEngine, VideoEngine, type Engine, type EngineListener } from "./engine.js";
import type { MediaPlayer } from "./media-player.js";

/** A named moment at which a media component sends `cuePoint`. */
export interface CuePoint {
  name: string;
  /** In seconds. */
  time: number;
}

/**
 * What a player is asked to do, and the engine that does it. The file opens at the end of the frame, so a script may
 * set the path, the type and `autoPlay` in any order.
 */
export class Transport implements EngineListener {
  url = "";
  type = "FLV";
  autoPlay = true;
  totalTime = 0;
  volume = 75;
  cuePoints: CuePoint[] = [];
  lastCuePoint: CuePoint | undefined;
  engine: Engine | undefined;
  private mustOpen = false;
  /** Undefined leaves it to `autoPlay`. */
  private wantsPlaying: boolean | undefined;
  private startTime = 0;
  private atEnd = false;
  /** The cue points before this time have had their turn. */
  private cuedUntil = -Infinity;
  private reported = { time: 0, bytes: 0 };

  constructor(private readonly player: MediaPlayer) {}

  get playing(): boolean {
    return this.url !== "" && (this.wantsPlaying ?? this.autoPlay);
  }

  get time(): number {
    return this.engine?.time ?? this.startTime;
  }

  get duration(): number {
    return this.totalTime || (this.engine?.duration ?? 0);
  }

  setUrl(url: string): void {
    this.close();
    this.url = url;
    this.mustOpen = url !== "";
    this.wantsPlaying = this.lastCuePoint = undefined;
    this.reported = { time: 0, bytes: 0 };
    this.seek(0);
  }

  setPlaying(playing: boolean): void {
    if (playing && this.atEnd) this.seek(0);
    this.wantsPlaying = playing;
    this.engine?.setPlaying(playing);
  }

  seek(time: number): void {
    this.atEnd = false;
    this.startTime = time;
    this.cuedUntil = time - 0.001;
    this.engine?.seek(time);
  }

  close(): void {
    this.engine?.close();
    this.engine = undefined;
  }

  /** `speaker` is the clip through which it sounds. */
  update(speaker: MovieClip): void {
    if (this.mustOpen) this.open(speaker);
    const { engine, reported } = this;
    if (!engine) return;
    this.reported = { time: engine.time, bytes: engine.bytesLoaded };
    if (engine.bytesLoaded !== reported.bytes) this.send("progress");
    if (engine.time !== reported.time) this.send("change");
    if (this.playing && this.time > this.startTime) this.passCuePoints();
  }

  onStart(): void {
    this.send("start");
  }

  onEnd(): void {
    this.passCuePoints();
    this.setPlaying(false);
    this.atEnd = true;
    this.send("complete");
  }

  onFailure(): void {
    this.setPlaying(false);
  }

  private open(speaker: MovieClip): void {
    this.mustOpen = false;
    this.engine = new (this.type === "MP3" ? SoundEngine : VideoEngine)(this.url, speaker, this);
    if (this.startTime > 0) this.engine.seek(this.startTime);
    this.setPlaying(this.playing);
  }

  private passCuePoints(): void {
    const [from, to] = [this.cuedUntil, this.time];
    this.cuedUntil = Math.max(from, to);
    const passed = this.cuePoints.filter(({ time }) => from < time && time <= to);
    for (const cuePoint of passed.sort((a, b) => a.time - b.time)) {
      this.lastCuePoint = cuePoint;
      // Code for Flash MX 2004 reads the cue point from `event.target`.
      Object.assign(this.player, { name: cuePoint.name, time: cuePoint.time });
      this.send("cuePoint", { cuePointName: cuePoint.name, cuePointTime: cuePoint.time });
    }
  }

  private send(type: string, more = {}): void {
    this.player.dispatchEvent({ type, target: this.player, ...more });
  }
}

export const transportOf = /* @__PURE__ */ privateState((player: MediaPlayer) => new Transport(player));
