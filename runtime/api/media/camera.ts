import { toBoolean, toNumber } from "../../language/convert.js";
import { privateState } from "../../core/private-state.js";
import { CaptureDevice, DEVICE } from "./capture-device.js";
import { captureService, type CameraCapture } from "../../core/video/capture.js";
import { ON_VIEWED, feedOf } from "../../core/video/feed.js";
import { Device, percentage } from "./device.js";

const stateOf = /* @__PURE__ */ privateState((camera: Camera) => ({
  device: new Device<CameraCapture>(camera, "Camera", 50),
  mode: { width: 160, height: 120, fps: 15 },
  bandwidth: 16384,
  quality: 0,
  keyFrameInterval: 15,
  loopback: false,
}));

let defaultCamera: Camera | undefined;

/**
 * The user's camera, which `Video.attachVideo` shows.
 * @flash Camera
 */
export class Camera extends CaptureDevice {
  /** @partial Names only the default device, since browsers list theirs only later and with permission. */
  static get names(): string[] {
    return captureService().openCamera ? ["Camera"] : [];
  }
  static set names(_ignored: string[]) {}

  /** The camera, or null where there can be none: headless, and on a page that is not served securely. */
  static get(index?: number): Camera | null {
    return Camera.names[toNumber(index) || 0] ? (defaultCamera ??= new Camera()) : null;
  }

  /** In pixels. */
  get width(): number {
    return stateOf(this).mode.width;
  }
  set width(_ignored: number) {}

  /** In pixels. */
  get height(): number {
    return stateOf(this).mode.height;
  }
  set height(_ignored: number) {}

  /** The highest frame rate. */
  get fps(): number {
    return stateOf(this).mode.fps;
  }
  set fps(_ignored: number) {}

  /** @partial The rate that was asked for while it captures, not a measured one. */
  get currentFps(): number {
    return this.muted ? 0 : this.fps;
  }
  set currentFps(_ignored: number) {}

  /** The level at which `onActivity(true)` is called. */
  get motionLevel(): number {
    return stateOf(this).device.threshold;
  }
  set motionLevel(_ignored: number) {}

  /** The milliseconds without motion before `onActivity(false)`. */
  get motionTimeOut(): number {
    return stateOf(this).device.timeout;
  }
  set motionTimeOut(_ignored: number) {}

  /** What `setQuality` was given. */
  get bandwidth(): number {
    return stateOf(this).bandwidth;
  }
  set bandwidth(_ignored: number) {}

  /** What `setQuality` was given. */
  get quality(): number {
    return stateOf(this).quality;
  }
  set quality(_ignored: number) {}

  /** What `setKeyFrameInterval` was given. */
  get keyFrameInterval(): number {
    return stateOf(this).keyFrameInterval;
  }
  set keyFrameInterval(_ignored: number) {}

  /** What `setLoopback` was given. */
  get loopback(): boolean {
    return stateOf(this).loopback;
  }
  set loopback(_ignored: boolean) {}

  /** Asks for a size and a frame rate. The browser gives the nearest that it can. */
  setMode(width?: number, height?: number, fps?: number, _favorArea?: boolean): void {
    const state = stateOf(this);
    state.mode = { width: toNumber(width) || 160, height: toNumber(height) || 120, fps: toNumber(fps) || 15 };
    state.device.capture?.setMode(state.mode);
  }

  /** Sets `motionLevel` and `motionTimeOut`. At 100, nothing counts as motion. */
  setMotionLevel(level: number = 50, timeout: number = 2000): void {
    Object.assign(stateOf(this).device, { threshold: percentage(toNumber(level)), timeout: toNumber(timeout) });
  }

  /** @partial The values are kept, but they only concern video that is sent to a server. */
  setQuality(bandwidth: number = 16384, quality: number = 0): void {
    Object.assign(stateOf(this), { bandwidth: toNumber(bandwidth), quality: percentage(toNumber(quality)) });
  }

  /** @partial The value is kept, but it only concerns video that is sent to a server. */
  setKeyFrameInterval(interval: number = 15): void {
    stateOf(this).keyFrameInterval = toNumber(interval);
  }

  /** @partial The value is kept, but the picture is never shown compressed. */
  setLoopback(compress?: boolean): void {
    stateOf(this).loopback = toBoolean(compress);
  }

  /** @internal */
  get [DEVICE](): Device<CameraCapture> {
    return stateOf(this).device;
  }

  /** @internal */
  [ON_VIEWED](): void {
    const state = stateOf(this);
    const feed = feedOf(this);
    state.device.request(
      () => captureService().openCamera?.(state.mode, feed.onPicture),
      (capture) => {
        feed.source = capture;
        capture.setMode(state.mode);
      },
    );
  }
}
