import type { MovieClip } from "../../api/display/movie-clip.js";
import { NetStream } from "../../api/media/net-stream.js";
import { Sound } from "../../api/media/sound.js";

/** What plays a component's file. Times are seconds. */
export interface Engine {
  readonly time: number;
  /** 0 while it is not known. */
  readonly duration: number;
  readonly bytesLoaded: number;
  readonly bytesTotal: number;
  setPlaying(playing: boolean): void;
  seek(time: number): void;
  close(): void;
}

export interface EngineListener {
  onStart(): void;
  onEnd(): void;
  onFailure(): void;
}

/** Starts paused. */
export class VideoEngine implements Engine {
  readonly stream = new NetStream();
  duration = 0;
  /** Where a seek is going, until it has arrived. */
  private destination: number | undefined;

  constructor(url: string, clip: MovieClip, listener: EngineListener) {
    this.stream.onMetaData = (info) => (this.duration = Number(info.duration) || 0);
    this.stream.onStatus = ({ code, details }) => {
      if (code === "NetStream.Play.Start") listener.onStart();
      else if (code === "NetStream.Play.Stop") listener.onEnd();
      else if (code === "NetStream.Play.StreamNotFound") listener.onFailure();
      else if (code === "NetStream.Seek.Notify") this.destination = undefined;
      else if (code === "NetStream.Seek.InvalidTime") this.seek(details);
    };
    clip.attachAudio(this.stream);
    this.stream.play(url);
    this.stream.pause(true);
  }

  get time(): number {
    return this.destination ?? this.stream.time;
  }

  get bytesLoaded(): number {
    return this.stream.bytesLoaded;
  }

  get bytesTotal(): number {
    return this.stream.bytesTotal;
  }

  setPlaying(playing: boolean): void {
    this.stream.pause(!playing);
  }

  seek(time: number): void {
    this.destination = time;
    this.stream.seek(time);
  }

  close(): void {
    this.stream.close();
  }
}

/** Starts paused. A Sound cannot pause, so it is stopped, and later started where it was. */
export class SoundEngine implements Engine {
  private readonly sound: Sound;
  private pausedAt: number | undefined = 0;

  constructor(url: string, clip: MovieClip, listener: EngineListener) {
    this.sound = new Sound(clip);
    this.sound.onLoad = (success) => (success ? listener.onStart() : listener.onFailure());
    this.sound.onSoundComplete = () => listener.onEnd();
    this.sound.loadSound(url, true);
    this.sound.stop();
  }

  get time(): number {
    return this.pausedAt ?? (this.sound.position ?? 0) / 1000;
  }

  /** While the file arrives, an estimate from the part that is there. */
  get duration(): number {
    return ((this.sound.duration ?? 0) / 1000) * (this.bytesTotal / this.bytesLoaded || 0);
  }

  get bytesLoaded(): number {
    return this.sound.getBytesLoaded() ?? 0;
  }

  get bytesTotal(): number {
    return this.sound.getBytesTotal() ?? 0;
  }

  setPlaying(playing: boolean): void {
    if (playing === (this.pausedAt === undefined)) return;
    const { time } = this;
    if (playing) this.sound.start(time);
    else this.sound.stop();
    this.pausedAt = playing ? undefined : time;
  }

  seek(time: number): void {
    if (this.pausedAt === undefined) this.sound.start(time);
    else this.pausedAt = time;
  }

  close(): void {
    this.sound.stop();
    delete this.sound.onLoad;
    delete this.sound.onSoundComplete;
  }
}
