import { deliverLater } from "../../core/net/inbox.js";
import { everyFrame } from "../../core/time/clock.js";
import type { Capture } from "../../core/video/capture.js";
import { invoke } from "../../language/invoke.js";
import { now } from "../../language/now.js";
import { sendStatus } from "../system/status.js";

/** Asks for permission to use a camera or a microphone, and tells when activity starts and stops. */
export class Device<Kind extends Capture> {
  capture: Kind | undefined;
  level = -1;
  /** Activity stops after this many milliseconds below the threshold. */
  timeout = 2000;
  private wasRequested = false;
  private activeUntil: number | undefined;

  constructor(
    private readonly object: object,
    readonly className: "Camera" | "Microphone",
    public threshold: number,
  ) {}

  /** Asks once. `onOpen` runs before the script is told. */
  request(open: () => Promise<Kind> | undefined, onOpen: (capture: Kind) => void): void {
    if (this.wasRequested) return;
    this.wasRequested = true;
    open()?.then(
      (capture) =>
        deliverLater(() => {
          onOpen((this.capture = capture));
          everyFrame(() => this.watch(capture));
          sendStatus(this.object, `${this.className}.Unmuted`);
        }),
      () => deliverLater(() => sendStatus(this.object, `${this.className}.Muted`)),
    );
  }

  private watch(capture: Kind): void {
    const wasActive = this.activeUntil !== undefined;
    this.level = Math.round(capture.measure());
    if (this.level >= this.threshold && this.threshold < 100) this.activeUntil = now() + this.timeout;
    else if (now() > (this.activeUntil ?? 0)) this.activeUntil = undefined;
    if (wasActive !== (this.activeUntil !== undefined)) invoke(this.object, "onActivity", !wasActive);
  }
}

export function percentage(value: number): number {
  return Math.min(Math.max(Math.trunc(value) || 0, 0), 100);
}
