/** When things happen in a play. Every player that is to agree with another is led through these same moments. */

export interface PlayedKey {
  /** As `KeyboardEvent` has them. */
  code: string;
  key: string;
  keyCode: number;
}

export type Input =
  | { type: "move" | "down" | "up"; x: number; y: number }
  | { type: "leave" }
  | { type: "wheel"; lines: number }
  | ({ type: "keyDown" | "keyUp" } & PlayedKey);

/** `time` is in milliseconds since the first frame. */
export type TimedInput = Input & { time: number };

export interface Performer {
  /** Moves the clock on, and fires the timers that were due before then. */
  passTime(time: number): void;
  send(input: Input): void;
  /** Lets loads finish, and then runs a frame. */
  runFrame(): Promise<void>;
}

/** The date of a play's first frame: 15 June 2007, 12:00 UTC. */
export const START_DATE = 1_181_908_800_000;

/** Less than the shortest interval, so that none is due twice in one tick. */
const LONGEST_TICK = 9;

/** In whole milliseconds. Frames count from 1. */
export function frameTime(frame: number, fps: number): number {
  return Math.floor(((frame - 1) * 1000) / fps);
}

/** The first frame that runs at or after a time. */
export function frameAt(time: number, fps: number): number {
  const frame = Math.floor((time * fps) / 1000) + 1;
  return frameTime(frame, fps) < time ? frame + 1 : frame;
}

/** Leads a player that has run its first frame through the others. */
export class Conductor {
  /** The timers and input that come before a frame count as part of it. */
  frame = 1;
  private readonly inputs: TimedInput[] = [];
  private sent = 0;

  constructor(
    private readonly performer: Performer,
    private readonly fps: number,
  ) {}

  /** In the order of time. Each is sent at the first tick that is not before its time. */
  enqueue(inputs: readonly TimedInput[]): void {
    for (const input of inputs) this.inputs.push(input);
  }

  async nextFrame(): Promise<void> {
    this.approachFrame();
    await this.performer.runFrame();
  }

  /** Lets the time before the next frame pass. */
  approachFrame(): void {
    const start = frameTime(this.frame, this.fps);
    const length = frameTime(++this.frame, this.fps) - start;
    const ticks = Math.ceil(length / LONGEST_TICK);
    for (let tick = 1; tick <= ticks; tick++) {
      const time = start + Math.round((length * tick) / ticks);
      this.performer.passTime(time);
      while (this.inputs[this.sent]?.time <= time) this.performer.send(this.inputs[this.sent++]);
    }
  }
}
