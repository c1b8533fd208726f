import { hostService } from "../../language/host.js";
import { now } from "../../language/now.js";
import type { AmfMapping } from "../amf/format.js";
import { load, type Load } from "../net/load.js";
import type { PictureSource } from "./feed.js";
import type { MediaInfo } from "../formats/bytes.js";
import { flvInfo, flvScriptCalls, type ScriptCall } from "./flv-script.js";
import { isFlv } from "../formats/flv.js";
import { mp4Info } from "../formats/mp4.js";
import { webmInfo } from "../formats/webm.js";
import type { Mix } from "../sound/mix.js";

/** A video file being played. It starts paused. Times are seconds. */
export interface Playback extends PictureSource {
  readonly status: "opening" | "ready" | "failed";
  /** In the order of their times. Complete once it is ready. */
  readonly calls: readonly ScriptCall[];
  readonly duration: number;
  readonly time: number;
  /** The time up to which it can play without more data. */
  readonly bufferedTime: number;
  readonly bytesLoaded: number;
  readonly bytesTotal: number;
  readonly ended: boolean;
  /** It has run out of data before its end. */
  readonly starved: boolean;
  /** The picture is not yet that of `time`. */
  readonly seeking?: boolean;
  setPlaying(playing: boolean): void;
  seek(time: number): void;
  setMix(mix: Mix): void;
  close(): void;
}

export interface VideoService {
  /** `onPicture` is called whenever there is something new to show. `objects` makes the arguments of its calls. */
  open(url: string, onPicture: () => void, objects?: AmfMapping): Playback;
}

declare module "../../language/host.js" {
  interface Host {
    video: VideoService;
  }
}

/** Shows nothing, for as long as the file would take on the player's clock. */
class BlindPlayback implements Playback {
  status: Playback["status"] = "opening";
  calls: ScriptCall[] = [];
  duration = 0;
  bufferedTime = 0;
  width = 0;
  height = 0;
  bytesLoaded = 0;
  bytesTotal = 0;
  readonly starved = false;
  private readonly request: Load;
  private playhead = 0;
  /** When the playhead was at `playhead`, if it is moving. */
  private since: number | undefined;

  constructor(
    url: string,
    private readonly objects?: AmfMapping,
  ) {
    this.request = load({ url }, { onDone: (result) => this.read(result.ok ? result.bytes : new Uint8Array()) });
  }

  get time(): number {
    const elapsed = this.since === undefined ? 0 : (now() - this.since) / 1000;
    return Math.min(this.playhead + elapsed, this.duration);
  }

  get ended(): boolean {
    return this.time >= this.duration;
  }

  setPlaying(playing: boolean): void {
    this.playhead = this.time;
    this.since = playing ? now() : undefined;
  }

  seek(time: number): void {
    this.playhead = time;
    if (this.since !== undefined) this.since = now();
  }

  close(): void {
    this.request.cancel();
  }

  setMix(): void {}

  picture(): undefined {}

  private read(bytes: Uint8Array): void {
    if (isFlv(bytes)) this.calls = flvScriptCalls(bytes, this.objects);
    const info: MediaInfo | undefined = isFlv(bytes) ? flvInfo(bytes, this.calls) : (mp4Info(bytes) ?? webmInfo(bytes));
    this.status = info ? "ready" : "failed";
    this.duration = this.bufferedTime = info?.duration || 0;
    this.width = info?.width ?? 0;
    this.height = info?.height ?? 0;
    this.bytesLoaded = this.bytesTotal = bytes.length;
  }
}

export function videoService(): VideoService {
  return hostService("video", () => ({ open: (url, _onPicture, objects) => new BlindPlayback(url, objects) }));
}
