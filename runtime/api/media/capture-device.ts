import { FlashObject } from "../../language/flash-object.js";
import type { StatusInfo } from "../system/status.js";
import type { Capture } from "../../core/video/capture.js";
import type { Device } from "./device.js";

export const DEVICE: unique symbol = /* @__PURE__ */ Symbol("device");

export interface CaptureDevice {
  /** Motion or sound has started or stopped. */
  onActivity?(active: boolean): void;
  /** Gets a code that ends in `.Unmuted` or `.Muted` when the user has answered. */
  onStatus?(info: StatusInfo): void;
}

/** The members that Camera and Microphone share. */
export abstract class CaptureDevice extends FlashObject {
  abstract get [DEVICE](): Device<Capture>;

  /** Its entry in `names`. */
  get name(): string {
    return this[DEVICE].className;
  }
  set name(_ignored: string) {}

  /** Its place in `names`. */
  get index(): number {
    return 0;
  }
  set index(_ignored: number) {}

  /** True until the user has given permission. */
  get muted(): boolean {
    return !this[DEVICE].capture;
  }
  set muted(_ignored: boolean) {}

  /** How much motion or sound there is, from 0 to 100; -1 while it is not in use. */
  get activityLevel(): number {
    return this[DEVICE].level;
  }
  set activityLevel(_ignored: number) {}
}
