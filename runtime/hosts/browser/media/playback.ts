import type { AmfMapping } from "../../../core/amf/format.js";
import { hostConsole } from "../../../language/host.js";
import { network } from "../../../core/net/network.js";
import { ElementPicture } from "./picture.js";
import { MixGraph, type Speakers } from "./speakers.js";
import { flvScriptCalls, type ScriptCall } from "../../../core/video/flv-script.js";
import { cuesSuffix, isFlv, playableSuffix } from "../../../core/formats/flv.js";
import type { Mix } from "../../../core/sound/mix.js";
import type { Playback } from "../../../core/video/playback.js";

function withSuffix(url: string, suffix: string): string {
  return url.replace(/^[^?#]*/, (address) => address + suffix);
}

async function fetchCalls(url: string, objects: AmfMapping | undefined): Promise<ScriptCall[]> {
  const bytes = new Uint8Array(await (await fetch(withSuffix(url, cuesSuffix))).arrayBuffer());
  return isFlv(bytes) ? flvScriptCalls(bytes, objects) : [];
}

async function fetchSize(url: string): Promise<number> {
  return Number((await fetch(url, { method: "HEAD" })).headers.get("content-length"));
}

async function fetchFile(url: string): Promise<Blob | undefined> {
  const response = await fetch(url);
  return response.ok ? response.blob() : undefined;
}

function canPlay(element: HTMLVideoElement): Promise<boolean> {
  return new Promise((resolve) => {
    element.addEventListener("loadeddata", () => resolve(true));
    element.addEventListener("error", () => resolve(false));
  });
}

/** Plays a file in a `<video>`. In place of an FLV file it takes the copy that `convert` put beside it. */
export class ElementPlayback extends ElementPicture implements Playback {
  status: Playback["status"] = "opening";
  calls: ScriptCall[] = [];
  bytesTotal = 0;
  private playing = false;
  private closed = false;
  private mix: Mix | undefined;
  private graph: MixGraph | undefined;
  /** A seek that waits for the whole file, and the duration, which the element forgets as it changes to that copy. */
  private waiting: { time: number; duration: number } | undefined;
  private wasDownloaded = false;

  constructor(
    url: string,
    onPicture: () => void,
    private readonly speakers: Speakers,
    private readonly objects?: AmfMapping,
  ) {
    super(onPicture);
    void this.open(network().resolveUrl(url));
  }

  get duration(): number {
    return this.waiting?.duration ?? (this.element.duration || 0);
  }

  get time(): number {
    return this.waiting?.time ?? this.element.currentTime;
  }

  get bufferedTime(): number {
    const { buffered } = this.element;
    return buffered.length > 0 ? buffered.end(buffered.length - 1) : 0;
  }

  /** A browser stops fetching once it has enough in hand, and a preloader that waits for the rest would hang. */
  get bytesLoaded(): number {
    if (this.status !== "ready") return 0;
    const isSatisfied = this.element.networkState === HTMLMediaElement.NETWORK_IDLE;
    return Math.round(this.bytesTotal * (isSatisfied ? 1 : Math.min(this.bufferedTime / this.duration || 0, 1)));
  }

  get ended(): boolean {
    return !this.waiting && this.element.ended;
  }

  get starved(): boolean {
    const { readyState, seeking, networkState } = this.element;
    return (
      readyState < HTMLMediaElement.HAVE_FUTURE_DATA && !seeking && networkState === HTMLMediaElement.NETWORK_LOADING
    );
  }

  get seeking(): boolean {
    return this.waiting !== undefined || this.element.seeking;
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    // At its end an element would start again.
    if (playing && !this.ended && !this.waiting) this.element.play().catch((error: Error) => this.onRefused(error));
    else this.element.pause();
  }

  seek(time: number): void {
    this.keepStill();
    if (this.waiting) this.waiting.time = time;
    else if (time > 0 && this.needsDownloadToSeek()) void this.downloadAndSeek(time);
    else this.element.currentTime = time;
    this.setPlaying(this.playing);
  }

  /** Web Audio would stall the element before the first gesture, and silence a file of another origin. */
  setMix(mix: Mix): void {
    const isPlain = mix.volume <= 1 && mix.ll === 1 && mix.rr === 1 && mix.lr === 0 && mix.rl === 0;
    const isOwn = this.element.src.replace(/^blob:/, "").startsWith(`${location.origin}/`);
    if (!this.graph && !isPlain && isOwn && this.speakers.isAllowed()) {
      this.graph = new MixGraph(this.speakers.context, mix);
      this.speakers.context.createMediaElementSource(this.element).connect(this.graph.input);
    }
    if (!this.graph && !isPlain) this.speakers.atGesture(this.retryMix);
    this.mix = mix;
    this.graph?.setMix(mix);
    this.element.volume = this.graph ? 1 : Math.min(Math.abs(mix.volume), 1);
  }

  close(): void {
    this.closed = true;
    this.keepStill();
    this.graph?.disconnect();
    if (this.wasDownloaded) URL.revokeObjectURL(this.element.src);
    this.element.removeAttribute("src");
    this.element.load();
  }

  private readonly retryMix = (): void => {
    if (this.mix && !this.closed) this.setMix(this.mix);
  };

  private async open(url: string): Promise<void> {
    const { element } = this;
    const isFlvFile = /^[^?#]*\.flv($|[?#])/i.test(url);
    element.preload = "auto";
    element.src = isFlvFile ? withSuffix(url, playableSuffix) : url;
    const [isPlayable, calls, size] = await Promise.all([
      canPlay(element),
      isFlvFile ? fetchCalls(url, this.objects).catch(() => []) : [],
      fetchSize(element.src).catch(() => 0),
    ]);
    if (this.closed) return;
    this.calls = calls;
    // Where the server does not say, a made-up size still lets a script show a fraction.
    this.bytesTotal = isPlayable ? size || 100_000 : 0;
    this.status = isPlayable ? "ready" : "failed";
    if (!isPlayable && isFlvFile) {
      const advice = "Browsers do not play FLV: as2ts convert makes that file from the FLV, with ffmpeg.";
      hostConsole().reportError(new Error(`Cannot play ${element.src}. ${advice}`));
    }
  }

  /** Browsers cannot seek in a file whose server ignores `Range` requests, where Flash could. */
  private needsDownloadToSeek(): boolean {
    const { seekable, duration } = this.element;
    return !this.wasDownloaded && Number.isFinite(duration) && (seekable.length === 0 || seekable.end(0) === 0);
  }

  private async downloadAndSeek(time: number): Promise<void> {
    const { element } = this;
    const waiting = (this.waiting = { time, duration: this.duration });
    this.wasDownloaded = true;
    const file = await fetchFile(element.src).catch(() => undefined);
    if (file && !this.closed) {
      element.src = URL.createObjectURL(file);
      await canPlay(element);
    }
    this.waiting = undefined;
    if (this.closed) return;
    element.currentTime = waiting.time;
    this.setPlaying(this.playing);
  }

  /** Until the first gesture, browsers play only what is muted. */
  private onRefused(error: Error): void {
    if (error.name !== "NotAllowedError") return;
    const wasMuted = this.element.muted;
    this.element.muted = true;
    this.speakers.atGesture(() => {
      this.element.muted = false;
      if (!this.closed) this.setPlaying(this.playing);
    });
    if (!wasMuted) this.setPlaying(this.playing);
  }
}
