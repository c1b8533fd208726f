import { nextTimerTime, runTimers } from "../../core/time/clock.js";
import { runFrame } from "../../core/player/frames.js";
import { settings } from "../../core/settings.js";
import type { ClockService } from "../../language/now.js";

/** A frame that is due this soon runs now, so that jitter in the screen's refresh does not cost it a whole turn. */
const EARLY = 2;
/** Frames that are later than this are given up: the movie slows down, as in Flash, and never races to catch up. */
const MOST_LAG = 40;
/** How long a frame waits for the screen's refresh, which stops in a page that is out of sight. */
const REFRESH_WAIT = 50;

/** Runs frames at the movie's rate and timers between them. It stands still until `resume`. */
export class RealClock implements ClockService {
  frameCount = 0;
  /** Looking the global up takes longer than reading it, and movies that wait busily read it thousands of times a frame. */
  private source = performance;
  private elapsed = 0;
  /** Undefined while it is paused. */
  private resumedAt: number | undefined;
  private lastFrameTime = 0;
  private wakeUp: ReturnType<typeof setTimeout> | undefined;

  get paused(): boolean {
    return this.resumedAt === undefined;
  }

  now(): number {
    return this.elapsed + (this.resumedAt === undefined ? 0 : this.source.now() - this.resumedAt);
  }

  pause(): void {
    this.elapsed = this.now();
    this.resumedAt = undefined;
    clearTimeout(this.wakeUp);
  }

  resume(): void {
    // A test may have put a clock of its own into the page.
    if (this.resumedAt === undefined) this.source = performance;
    this.resumedAt ??= this.source.now();
    this.sleep();
  }

  /** Lets the time of one frame pass while it is paused. */
  step(): void {
    const end = this.elapsed + framePeriod();
    for (let due = nextTimerTime(); due <= end; due = nextTimerTime()) {
      this.elapsed = Math.max(this.elapsed, due);
      runTimers(this.elapsed);
    }
    this.elapsed = end;
    this.frame(end);
  }

  /** Runs whatever is due. */
  tick(): void {
    if (this.paused) return;
    const now = this.now();
    const period = framePeriod();
    runTimers(now);
    if (now - this.lastFrameTime > period + MOST_LAG) this.lastFrameTime = now - period;
    while (!this.paused && this.lastFrameTime + period <= now + EARLY) this.frame(this.lastFrameTime + period);
    this.sleep();
  }

  private frame(time: number): void {
    this.lastFrameTime = time;
    this.frameCount++;
    runFrame();
  }

  private sleep(): void {
    clearTimeout(this.wakeUp);
    const frameTime = this.lastFrameTime + framePeriod() + (document.hidden ? 0 : REFRESH_WAIT);
    if (!this.paused)
      this.wakeUp = setTimeout(() => this.tick(), Math.ceil(Math.min(frameTime, nextTimerTime()) - this.now()));
  }
}

function framePeriod(): number {
  return 1000 / settings.fps;
}
