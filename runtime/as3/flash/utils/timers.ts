import type { int, uint } from "../../convert.js";
import { flashError } from "../../errors.js";
import { host } from "../../host.js";
import { declareClass } from "../../traits.js";
import { EventDispatcher, TimerEvent } from "../events/index.js";

export function getTimer(): int {
  return host.now();
}

export function setTimeout(callback: Function, delay: number, ...args: any[]): uint {
  return host.addTimer(() => callback(...args), delay, false);
}

export function setInterval(callback: Function, delay: number, ...args: any[]): uint {
  return host.addTimer(() => callback(...args), delay, true);
}

export function clearTimeout(id: uint): void {
  host.removeTimer(id);
}

export function clearInterval(id: uint): void {
  host.removeTimer(id);
}

function checked(delay: number): number {
  if (delay >= 0 && delay < Infinity) return delay;
  throw flashError("RangeError", 2066, "The Timer delay specified is out of range.");
}

export class Timer extends EventDispatcher {
  private $delay: number;
  private $repeatCount: int;
  private $count = 0;
  private $id = 0;

  constructor(delay: number, repeatCount: int = 0) {
    super();
    this.$delay = checked(delay || 0);
    this.$repeatCount = repeatCount;
  }

  get currentCount(): int {
    return this.$count;
  }

  get running(): boolean {
    return this.$id !== 0;
  }

  get delay(): number {
    return this.$delay;
  }

  set delay(value: number) {
    this.$delay = checked(value);
    if (!this.running) return;
    this.stop();
    this.start();
  }

  get repeatCount(): int {
    return this.$repeatCount;
  }

  set repeatCount(value: int) {
    this.$repeatCount = value;
    if (this.$isDone) this.stop();
  }

  private get $isDone(): boolean {
    return this.$repeatCount !== 0 && this.$count >= this.$repeatCount;
  }

  start(): void {
    this.$id ||= host.addTimer(() => this.$tick(), this.$delay, true);
  }

  stop(): void {
    host.removeTimer(this.$id);
    this.$id = 0;
  }

  reset(): void {
    this.stop();
    this.$count = 0;
  }

  private $tick(): void {
    this.$count++;
    this.dispatchEvent(new TimerEvent(TimerEvent.TIMER));
    if (!this.$isDone) return;
    this.stop();
    this.dispatchEvent(new TimerEvent(TimerEvent.TIMER_COMPLETE));
  }

  static {
    declareClass(this, "flash.utils::Timer");
  }
}
