import { hostService } from "./host.js";

export interface ClockService {
  /** Milliseconds since the movie began. */
  now(): number;
  /** What to add to the answer to this call of `getTimer`. */
  lead?(): number;
}

declare module "./host.js" {
  interface Host {
    clock: ClockService;
  }
}

let virtualTime = 0;

export function clock(): ClockService {
  return hostService("clock", () => ({ now: () => virtualTime }));
}

/** Milliseconds since the movie began: real ones in a browser, and otherwise virtual ones. */
export function now(): number {
  return clock().now();
}

/** Moves the virtual clock forward to a time. */
export function passVirtualTime(time: number): void {
  virtualTime = Math.max(virtualTime, time);
}
