import { frameAt, type Input, type TimedInput } from "../../runtime/hosts/replay/schedule.js";
import { keyNamed, keyNames, typedKeyNames } from "./keys.js";
import type { Point, Step } from "./play.js";

/** In milliseconds. */
const pace = { hover: 100, press: 100, drag: 300, dragMove: 25, typedKey: 50 };

/** A play's steps as single events with their times. */
export class Score {
  readonly inputs: TimedInput[] = [];
  /** The times of the `shot` steps. */
  readonly shots: number[] = [];
  duration = 0;
  private isShiftDown = false;

  constructor(steps: readonly Step[] = []) {
    for (const step of steps) this.add(step);
  }

  /** The first frame that has seen all of the input. */
  lastFrame(fps: number): number {
    return frameAt(Math.max(this.duration, Math.min(this.inputs.length, 1)), fps);
  }

  add(step: Step): void {
    if ("wait" in step) this.duration += step.wait;
    else if ("move" in step) this.point("move", step.move);
    else if ("down" in step) this.point("down", step.down);
    else if ("up" in step) this.point("up", step.up);
    else if ("click" in step) this.stroke(step.click, step.click, step.ms ?? pace.press);
    else if ("drag" in step) {
      const [x1, y1, x2, y2] = step.drag;
      this.stroke([x1, y1], [x2, y2], step.ms ?? pace.drag);
    } else if ("key" in step) this.hold(keyNames(step.key), step.ms ?? pace.press);
    else if ("type" in step) this.type(step.type);
    else if ("keyDown" in step) this.key("keyDown", step.keyDown);
    else if ("keyUp" in step) this.key("keyUp", step.keyUp);
    else if ("wheel" in step) this.send({ type: "wheel", lines: step.wheel });
    else if ("leave" in step) this.send({ type: "leave" });
    else this.shots.push(this.duration);
  }

  private send(input: Input): void {
    this.inputs.push({ ...input, time: this.duration });
  }

  private point(type: "move" | "down" | "up", [x, y]: Point): void {
    this.send({ type, x, y });
  }

  private stroke(from: Point, to: Point, ms: number): void {
    this.point("move", from);
    this.duration += pace.hover;
    this.point("down", from);
    const start = this.duration;
    const moves = from === to ? 0 : Math.max(1, Math.floor(ms / pace.dragMove) - 1);
    for (let move = 1; move <= moves; move++) {
      const along = (axis: 0 | 1): number => Math.round(from[axis] + ((to[axis] - from[axis]) * move) / moves);
      this.duration = start + (ms * move) / (moves + 1);
      this.point("move", move === moves ? to : [along(0), along(1)]);
    }
    this.duration = start + ms;
    this.point("up", to);
  }

  private key(type: "keyDown" | "keyUp", name: string): void {
    const key = keyNamed(name, this.isShiftDown);
    if (!key) throw new RangeError(`No key is called "${name}".`);
    if (key.key === "Shift") this.isShiftDown = type === "keyDown";
    this.send({ ...key, type });
  }

  private hold(names: string[], ms: number): void {
    for (const name of names) this.key("keyDown", name);
    this.duration += ms;
    for (const name of names.toReversed()) this.key("keyUp", name);
  }

  private type(text: string): void {
    for (const name of typedKeyNames(text)) {
      this.hold([name], pace.typedKey);
      this.duration += pace.typedKey;
    }
  }
}
