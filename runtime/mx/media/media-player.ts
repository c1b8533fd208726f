import { UIObject } from "../components/controls/ui-object.js";
import { toBoolean, toNumber, toText } from "../../language/convert.js";
import { pictureOf } from "./screen.js";
import { transportOf, type CuePoint } from "./transport.js";

function toSeconds(value: unknown): number {
  return Math.max(toNumber(value) || 0, 0);
}

/** Reads the cue points of the authoring tool's inspector, whose times are hours, minutes, seconds and frames. */
export function addInspectorCuePoints(player: MediaPlayer): void {
  const { initCuePointNames: names, initCuePointTimes: times } = player;
  if (!Array.isArray(names) || !Array.isArray(times)) return;
  const perSecond = player.mediaType === "MP3" ? 1000 : toNumber(player.fps) || 30;
  for (const [index, name] of names.entries()) {
    const [hours, minutes, seconds, parts] = times.slice(4 * index, 4 * index + 4).map(toSeconds);
    player.addCuePoint(name, hours * 3600 + minutes * 60 + seconds + parts / perSecond);
  }
}

/**
 * What MediaDisplay and MediaPlayback share. They send `start`, `progress`, `change`, `cuePoint`, `resizeVideo` and
 * `complete`.
 */
export abstract class MediaPlayer extends UIObject {
  /** The URL of the file. */
  get contentPath(): string {
    return transportOf(this).url;
  }
  set contentPath(url: string) {
    transportOf(this).setUrl(url == null ? "" : toText(url));
  }

  /** `FLV` for any video, or `MP3`. */
  get mediaType(): string {
    return transportOf(this).type;
  }
  set mediaType(type: string) {
    transportOf(this).type = toText(type).toUpperCase();
  }

  /** Whether a file plays as soon as it is set. */
  get autoPlay(): boolean {
    return transportOf(this).autoPlay;
  }
  set autoPlay(value: boolean) {
    transportOf(this).autoPlay = toBoolean(value);
  }

  /** Keeps a picture at its own size where that fits; false makes it fill the component. */
  get autoSize(): boolean {
    return pictureOf(this).autoSize;
  }
  set autoSize(value: boolean) {
    pictureOf(this).autoSize = toBoolean(value);
  }

  /** Whether a scaled picture keeps its proportions. */
  get aspectRatio(): boolean {
    return pictureOf(this).aspectRatio;
  }
  set aspectRatio(value: boolean) {
    pictureOf(this).aspectRatio = toBoolean(value);
  }

  /** The length in seconds: what was set, or else the file's own. */
  get totalTime(): number {
    return transportOf(this).duration;
  }
  set totalTime(seconds: number) {
    transportOf(this).totalTime = toSeconds(seconds);
  }

  /** The playhead, in seconds. Setting it seeks. */
  get playheadTime(): number {
    return transportOf(this).time;
  }
  set playheadTime(seconds: number) {
    transportOf(this).seek(toSeconds(seconds));
  }

  /** From 0 to 100. It starts at 75. */
  get volume(): number {
    return transportOf(this).volume;
  }
  set volume(volume: number) {
    transportOf(this).volume = Math.min(Math.max(Math.round(toNumber(volume)) || 0, 0), 100);
  }

  /** False while it is paused or stopped. */
  get playing(): boolean {
    return transportOf(this).playing;
  }
  set playing(_ignored: boolean) {}

  /** How much of the file has arrived. */
  get bytesLoaded(): number {
    return transportOf(this).engine?.bytesLoaded ?? 0;
  }
  set bytesLoaded(_ignored: number) {}

  /** The size of the file. */
  get bytesTotal(): number {
    return transportOf(this).engine?.bytesTotal ?? 0;
  }
  set bytesTotal(_ignored: number) {}

  /** The video's own width, or 0 before it is known. */
  get preferredWidth(): number {
    return pictureOf(this).width;
  }
  set preferredWidth(_ignored: number) {}

  /** The video's own height, or 0 before it is known. */
  get preferredHeight(): number {
    return pictureOf(this).height;
  }
  set preferredHeight(_ignored: number) {}

  /** They stay when the file changes. */
  get cuePoints(): CuePoint[] {
    return transportOf(this).cuePoints;
  }
  set cuePoints(cuePoints: CuePoint[]) {
    transportOf(this).cuePoints = Array.isArray(cuePoints) ? cuePoints : [];
  }

  /** The last one that was sent. */
  get mostRecentCuePoint(): CuePoint | undefined {
    return transportOf(this).lastCuePoint;
  }
  set mostRecentCuePoint(_ignored: CuePoint | undefined) {}

  /** The name of `mostRecentCuePoint`. */
  get mostRecentCuePointName(): string | undefined {
    return this.mostRecentCuePoint?.name;
  }
  set mostRecentCuePointName(_ignored: string | undefined) {}

  /** The time of `mostRecentCuePoint`. */
  get mostRecentCuePointTime(): number | undefined {
    return this.mostRecentCuePoint?.time;
  }
  set mostRecentCuePointTime(_ignored: number | undefined) {}

  /** Sets the file and its type, which by default follows from the extension. */
  setMedia(url: string, type?: string): void {
    this.mediaType = type ?? (/\.mp3($|[?#])/i.test(toText(url)) ? "MP3" : "FLV");
    this.contentPath = url;
  }

  /** Loads the file again without playing it. */
  load(): void {
    const transport = transportOf(this);
    transport.setUrl(transport.url);
    transport.setPlaying(false);
  }

  /** Plays from a time in seconds, or else from the playhead. */
  override play(startingPoint?: number): void {
    if (startingPoint != null) this.playheadTime = startingPoint;
    transportOf(this).setPlaying(true);
  }

  /** Stops where it is. */
  pause(): void {
    transportOf(this).setPlaying(false);
  }

  /** Stops and goes back to the start. */
  override stop(): void {
    transportOf(this).setPlaying(false);
    this.playheadTime = 0;
  }

  /** Adds a cue point at a time in seconds. */
  addCuePoint(name: string, time: number): void {
    this.addCuePointObject({ name, time: toSeconds(time) });
  }

  /** Adds an object that has a `name` and a `time`. */
  addCuePointObject(cuePoint: CuePoint): void {
    if (cuePoint != null) this.cuePoints.push(cuePoint);
  }

  /** The first of this name, or null. */
  getCuePoint(name: string): CuePoint | null {
    return this.cuePoints.find((cuePoint) => cuePoint.name === name) ?? null;
  }

  /** The same as `cuePoints`. */
  getCuePoints(): CuePoint[] {
    return this.cuePoints;
  }

  /** The same as setting `cuePoints`. */
  setCuePoints(cuePoints: CuePoint[]): void {
    this.cuePoints = cuePoints;
  }

  /** Takes a cue point or its name. */
  removeCuePoint(cuePoint: CuePoint | string): void {
    const unwanted = typeof cuePoint === "string" ? this.getCuePoint(cuePoint) : cuePoint;
    this.cuePoints = this.cuePoints.filter((other) => other !== unwanted);
  }

  /** Empties `cuePoints`. */
  removeAllCuePoints(): void {
    this.cuePoints = [];
  }
}
