import { hostService } from "../../language/host.js";
import type { PictureSource } from "./feed.js";
import type { Mix } from "../sound/mix.js";

export interface Capture {
  /** How much motion or sound there is now, from 0 to 100. */
  measure(): number;
}

export interface CameraMode {
  width: number;
  height: number;
  fps: number;
}

export interface CameraCapture extends Capture, PictureSource {
  setMode(mode: CameraMode): void;
}

export interface MicrophoneCapture extends Capture {
  /** 1 leaves the signal as it is. */
  setGain(gain: number): void;
  setEchoSuppression(on: boolean): void;
  /** How it sounds in the speakers. */
  setMix(mix: Mix): void;
}

/** The promises reject where the user refuses or there is no device. */
export interface CaptureService {
  openCamera?(mode: CameraMode, onPicture: () => void): Promise<CameraCapture>;
  openMicrophone?(): Promise<MicrophoneCapture>;
}

declare module "../../language/host.js" {
  interface Host {
    capture: CaptureService;
  }
}

/** Headless, there are no devices. */
export function captureService(): CaptureService {
  return hostService("capture", () => ({}));
}
