import { START_DATE } from "../../../runtime/hosts/replay/schedule.js";

/** Ruffle is told this rate, so that a frame is due after a millisecond whatever the movie's own rate is. */
export const FORCED_FRAME_RATE = 1000;

/** Ruffle's timers count whole microseconds, so they do not notice this much or twice as much. */
const INSTANT = 2 ** -12;

/** In milliseconds. A shorter delay may come of a script that only reads the time often. */
const SURE_WAIT = 100;

/**
 * Owns the page's time. Ruffle adds what passed between two animation frames both to its timers' clock and to the time
 * that it owes to frames. Only the latter can go back, which lets timers and frames be driven apart.
 */
export class RuffleClock {
  /** Milliseconds since the first frame. */
  private now = 0;
  private isRunning = false;
  private timestamp = 0;
  private owedToFrames = 0;
  /** How long the coming frame has been delayed, and how long scripts have waited in all. */
  private delay = 0;
  private waited = 0;
  private callbacks: FrameRequestCallback[] = [];

  constructor() {
    window.requestAnimationFrame = (callback) => this.callbacks.push(callback);
    window.cancelAnimationFrame = () => {};
    // `getTimer` counts from 1.
    performance.now = () => (this.isRunning ? this.now + this.waited + 1 : 0);
    const date = (): number => START_DATE + this.now;
    Date.now = date;
    window.Date = new Proxy(Date, {
      construct: (real, parts) => Reflect.construct(real, parts.length ? parts : [date()]),
    });
  }

  /** Call it once the movie has loaded. */
  start(): void {
    this.isRunning = true;
    this.tick(0);
    this.holdFrame(1);
    this.tick(1);
  }

  /** Keeps the next frame from running while `length` milliseconds pass. */
  holdFrame(length: number): void {
    this.tick(1 - INSTANT - length - this.owedToFrames);
  }

  passTime(time: number): void {
    const length = time - this.now;
    this.now = time;
    this.tick(length);
  }

  idle(): void {
    this.tick(0);
  }

  releaseFrame(): void {
    this.delay = 0;
    this.tick(2 * INSTANT);
    this.owedToFrames--;
  }

  /**
   * Ruffle takes many calls of `getTimer` for a busy wait, and delays the next frame by as long. That time must pass, as it does
   * in the port, or a movie that waits in every frame has more to make up each time.
   */
  waitForFrame(): void {
    if (++this.delay >= SURE_WAIT) this.waited += this.delay === SURE_WAIT ? SURE_WAIT : 1;
    this.tick(1);
    this.owedToFrames--;
  }

  private tick(length: number): void {
    this.timestamp += length;
    this.owedToFrames += length;
    for (const callback of this.callbacks.splice(0)) callback(this.timestamp);
  }
}
