import type { DisplayNode } from "../../core/display/node.js";
import { toBoolean, toNumber, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import type { NetConnection } from "../net/net-connection.js";
import { privateState } from "../../core/private-state.js";
import type { StatusInfo } from "../system/status.js";
import { noMediaServer, reportUnavailable } from "../../core/unavailable.js";
import { ROUTE_AUDIO } from "../../core/video/feed.js";
import { mixOf } from "../../core/sound/mix.js";
import { StreamSession } from "./stream-session.js";

interface StreamState {
  session?: StreamSession;
  /** The clip of `attachAudio`. */
  owner?: DisplayNode;
  bufferTime: number;
}

const stateOf = /* @__PURE__ */ privateState<NetStream, StreamState>(() => ({ bufferTime: 0.1 }));

function toMilliseconds(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}

export interface NetStream {
  /** Gets the `NetStream.Play`, `NetStream.Buffer` and `NetStream.Seek` codes. */
  onStatus?(info: StatusInfo): void;
  /** Gets what the file says about itself, which includes `duration`, `width` and `height`. */
  onMetaData?(info: any): void;
  /** The playhead has reached a cue point of an FLV file, which has `name`, `time`, `type` and `parameters`. */
  onCuePoint?(cuePoint: any): void;
}

/**
 * Plays a video file, which a Video shows.
 * @flash NetStream
 */
export class NetStream extends FlashObject {
  [key: string]: any;

  /** Files need no more of the connection than that it exists. */
  constructor(_connection?: NetConnection) {
    super();
  }

  /** The playhead, in seconds. */
  get time(): number {
    return toMilliseconds(stateOf(this).session?.time ?? 0);
  }
  set time(_ignored: number) {}

  /** The seconds that have arrived beyond the playhead. */
  get bufferLength(): number {
    return toMilliseconds(Math.max((stateOf(this).session?.playback.bufferedTime ?? 0) - this.time, 0));
  }
  set bufferLength(_ignored: number) {}

  /** What `setBufferTime` was given. */
  get bufferTime(): number {
    return stateOf(this).bufferTime;
  }
  set bufferTime(_ignored: number) {}

  /** @partial In a browser it is estimated from the time that has been buffered. */
  get bytesLoaded(): number {
    return stateOf(this).session?.playback.bytesLoaded ?? 0;
  }
  set bytesLoaded(_ignored: number) {}

  /** The size of the file that is played. */
  get bytesTotal(): number {
    return stateOf(this).session?.playback.bytesTotal ?? 0;
  }
  set bytesTotal(_ignored: number) {}

  /** @partial The frame rate in the file's metadata while it plays, not a measured one. */
  get currentFps(): number {
    const { session } = stateOf(this);
    return session && !session.paused && !session.playback.ended ? (session.metadata?.framerate ?? 0) : 0;
  }
  set currentFps(_ignored: number) {}

  /** Always 0, since only a live stream lags. */
  get liveDelay(): number {
    return 0;
  }
  set liveDelay(_ignored: number) {}

  /** Plays an FLV, MP4 or WebM file. The other arguments are for a media server. */
  play(url: string, ..._serverOptions: unknown[]): void {
    const state = stateOf(this);
    state.session?.close();
    state.session = url == null ? undefined : new StreamSession(this, toText(url), state.owner);
  }

  /** Pauses or resumes; with no argument, whichever makes a change. */
  pause(paused?: boolean): void {
    const { session } = stateOf(this);
    session?.setPaused(paused === undefined ? !session.paused : toBoolean(paused));
  }

  /** Moves the playhead to a time in seconds: the very time, where Flash took the nearest keyframe. */
  seek(offset: number): void {
    stateOf(this).session?.seek(Math.max(toNumber(offset) || 0, 0));
  }

  /** Stops and lets go of the file. The last picture stays. */
  close(): void {
    const state = stateOf(this);
    state.session?.close();
    state.session = undefined;
  }

  /** @partial The value is kept, but the browser decides how much to buffer. */
  setBufferTime(seconds: number): void {
    stateOf(this).bufferTime = Math.max(toNumber(seconds) || 0, 0);
  }

  /** @unavailable It needs a Flash Media Server. */
  publish(_name: unknown, _type?: string): void {
    reportUnavailable("NetStream.publish", noMediaServer);
  }

  /** @unavailable It needs a Flash Media Server. */
  attachAudio(_microphone: unknown): void {
    reportUnavailable("NetStream.attachAudio", noMediaServer);
  }

  /** @unavailable It needs a Flash Media Server. */
  attachVideo(_camera: unknown, _snapshotMilliseconds?: number): void {
    reportUnavailable("NetStream.attachVideo", noMediaServer);
  }

  /** @unavailable It needs a Flash Media Server. */
  receiveAudio(_receive: boolean): void {
    reportUnavailable("NetStream.receiveAudio", noMediaServer);
  }

  /** @unavailable It needs a Flash Media Server. */
  receiveVideo(_receive: boolean | number): void {
    reportUnavailable("NetStream.receiveVideo", noMediaServer);
  }

  /** @unavailable It needs a Flash Media Server. */
  send(_handlerName: string, ..._args: unknown[]): void {
    reportUnavailable("NetStream.send", noMediaServer);
  }

  /** @internal */
  [ROUTE_AUDIO](node: DisplayNode | undefined): void {
    const state = stateOf(this);
    state.owner = node;
    if (!state.session) return;
    state.session.owner = node;
    state.session.setMix(mixOf(node));
  }
}
