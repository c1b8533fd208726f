import type { DisplayNode } from "../../core/display/node.js";
import { guarded } from "../../language/host.js";
import { dictionary } from "../../language/keys.js";
import { invoke } from "../../language/invoke.js";
import { flashObjects } from "../net/flash-objects.js";
import { sendStatus } from "../system/status.js";
import { everyFrame } from "../../core/time/clock.js";
import { feedOf } from "../../core/video/feed.js";
import type { ScriptCall } from "../../core/video/flv-script.js";
import { mixOf, outputs, type Mix, type Output } from "../../core/sound/mix.js";
import { videoService, type Playback } from "../../core/video/playback.js";

/** One `NetStream.play`: watches the playback each frame, and tells the stream what Flash would. */
export class StreamSession implements Output {
  readonly playback: Playback;
  paused = false;
  metadata: Record<string, any> | undefined;
  private phase: "opening" | "playing" | "starved" | "ended" | "closed" = "opening";
  private calls: ScriptCall[] = [];
  /** What is left of `calls` from the playhead on. */
  private upcoming: ScriptCall[] = [];
  private wantedTime: number | undefined;
  private readonly stopWatching = everyFrame(() => this.watch());

  constructor(
    private readonly stream: object,
    url: string,
    public owner: DisplayNode | undefined,
  ) {
    const feed = feedOf(stream);
    feed.source = this.playback = videoService().open(url, feed.onPicture, flashObjects);
    outputs.add(this);
  }

  get time(): number {
    return this.phase === "closed" ? 0 : this.playback.time;
  }

  setMix(mix: Mix): void {
    this.playback.setMix(mix);
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    if (this.phase !== "opening" && this.phase !== "closed") this.playback.setPlaying(!paused);
  }

  /** Takes effect at the end of the frame. */
  seek(time: number): void {
    this.wantedTime = time;
  }

  close(): void {
    this.phase = "closed";
    this.stopWatching();
    outputs.delete(this);
    this.playback.close();
  }

  private watch(): void {
    if (this.playback.status === "opening") return;
    if (this.playback.status === "failed") {
      this.close();
      return sendStatus(this.stream, "NetStream.Play.StreamNotFound", "error");
    }
    if (this.phase === "opening") return this.begin();
    if (this.wantedTime !== undefined) return this.moveTo(this.wantedTime);

    const { time, ended, starved } = this.playback;
    const due = this.upcoming.filter((call) => ended || call.time <= time);
    this.upcoming = this.upcoming.slice(due.length);
    for (const { handler, argument } of due) this.call(handler, argument);

    if (this.phase === "ended" || this.phase === "closed" || this.wantedTime !== undefined) return;
    const previous = this.phase;
    this.phase = ended ? "ended" : starved ? "starved" : "playing";
    if (ended) this.report("Buffer.Flush", "Play.Stop", "Buffer.Empty");
    else if (this.phase !== previous) this.report(starved ? "Buffer.Empty" : "Buffer.Full");
  }

  private begin(): void {
    const { calls, duration, width, height } = this.playback;
    const described = calls.find(({ handler }) => handler === "onMetaData");
    this.metadata = described?.argument ?? dictionary({ duration, width, height });
    this.upcoming = this.calls = calls.filter((call) => call !== described);
    this.phase = "playing";
    this.setMix(mixOf(this.owner));
    this.setPaused(this.paused);
    this.report("Play.Start", "Buffer.Full");
    this.call("onMetaData", this.metadata);
  }

  private moveTo(time: number): void {
    this.wantedTime = undefined;
    const { duration } = this.playback;
    // The playable copy of an FLV file can be a little shorter than its metadata says.
    if (time > Math.max(duration, this.metadata?.duration || 0)) {
      return sendStatus(this.stream, "NetStream.Seek.InvalidTime", "error", { details: duration });
    }
    this.playback.seek(Math.min(time, duration));
    this.upcoming = this.calls.filter((call) => call.time >= time);
    this.phase = "playing";
    this.report("Seek.Notify");
  }

  /** A handler may close the stream, after which it hears no more. */
  private report(...codes: string[]): void {
    for (const code of codes) if (this.phase !== "closed") sendStatus(this.stream, `NetStream.${code}`);
  }

  private call(handler: string, argument: unknown): void {
    if (this.phase !== "closed") guarded(() => invoke(this.stream, handler, argument));
  }
}
