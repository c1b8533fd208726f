import { type Broadcaster, AsBroadcaster } from "../../language/broadcaster.js";
import { toNumber } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { setMember } from "../../language/members.js";
import { addTimer, removeTimer } from "../../core/time/clock.js";
import { now } from "../../language/now.js";
import { None } from "./easing.js";
import { frameBroadcaster } from "./on-enter-frame-beacon.js";

interface Motion {
  time: number;
  duration: number;
  position?: number;
  fps?: number;
  timer?: number;
  /** When `time` was 0, on the player's clock. */
  startedAt: number;
}

const motions = /* @__PURE__ */ new WeakMap<Tween, Motion>();

function motionOf(tween: Tween): Motion {
  let motion = motions.get(tween);
  if (!motion) motions.set(tween, (motion = { time: 0, duration: Infinity, startedAt: 0 }));
  return motion;
}

/** Listeners get the events below. A tween is its own first listener. */
export interface Tween extends Broadcaster {
  /** The tween began from its start. */
  onMotionStarted?(tween: Tween): void;
  /** The property has a new value. */
  onMotionChanged?(tween: Tween, position: number): void;
  /** The tween stopped, at its end or before. */
  onMotionStopped?(tween: Tween): void;
  /** The tween went on after a stop. */
  onMotionResumed?(tween: Tween): void;
  /** A looping tween began again. */
  onMotionLooped?(tween: Tween): void;
  /** The tween reached its end. */
  onMotionFinished?(tween: Tween): void;
}

/**
 * Moves a numeric property from one value to another.
 * @flash mx.transitions.Tween
 */
export class Tween extends FlashObject {
  /** The object that is changed. */
  declare obj: any;
  /** The name of its property. */
  declare prop: string;
  /** The easing function. */
  declare func: Function;
  /** The value at the start. */
  declare begin: number;
  /** The distance from `begin` to `finish`. */
  declare change: number;
  /** Whether `time` and `duration` are in seconds instead of frames. */
  declare useSeconds: boolean;
  /** Whether it starts again at the end. */
  declare looping: boolean;
  /** Whether it is moving. */
  declare isPlaying: boolean;
  /** The time before the last step. */
  declare prevTime: number;
  /** The value before the last step. */
  declare prevPos: number | undefined;

  /** Starts at once. Without an easing function the speed is constant. */
  constructor(obj?: any, prop?: string, func?: any, begin?: any, finish?: any, duration?: any, useSeconds?: boolean) {
    super();
    AsBroadcaster.initialize(this);
    this.addListener(this);
    this.func = func || (this.func ?? None.easeNone);
    frameBroadcaster();
    if (arguments.length === 0) return;
    Object.assign(this, { obj, prop, begin, useSeconds });
    this.position = begin;
    this.duration = duration;
    this.finish = finish;
    this.start();
  }

  /** How far it has come. Setting it moves the property; past the duration the tween finishes or loops. */
  get time(): number {
    return motionOf(this).time;
  }
  set time(time: number) {
    this.prevTime = this.time;
    if (!(time > this.duration)) {
      if (time < 0) this.rewind();
      moveTo(this, Math.max(time, 0));
    } else if (this.looping) {
      this.rewind(time - this.duration);
      moveTo(this, this.time);
      this.broadcastMessage("onMotionLooped", this);
    } else {
      if (this.useSeconds) moveTo(this, this.duration);
      this.stop();
      this.broadcastMessage("onMotionFinished", this);
    }
  }

  /** How long it takes. Anything but a positive number means for ever. */
  get duration(): number {
    return motionOf(this).duration;
  }
  set duration(duration: number) {
    motionOf(this).duration = toNumber(duration) > 0 ? toNumber(duration) : Infinity;
  }

  /** Steps a second, where it is not to follow the movie's frames. */
  get FPS(): number | undefined {
    return motionOf(this).fps;
  }
  set FPS(fps: number | undefined) {
    const wasPlaying = this.isPlaying;
    this.stopEnterFrame();
    motionOf(this).fps = fps;
    if (wasPlaying) this.startEnterFrame();
  }

  /** The value at the current time. */
  get position(): number {
    return this.getPosition();
  }
  set position(position: number) {
    this.setPosition(position);
  }

  /** The value at the end. */
  get finish(): number {
    return this.begin + this.change;
  }
  set finish(finish: number) {
    this.change = toNumber(finish) - toNumber(this.begin);
  }

  /** The value at a time, by default the current one. */
  getPosition(time?: number): number {
    return invoke(this, "func", time ?? this.time, this.begin, this.change, this.duration);
  }

  /** Writes the property and tells the listeners. */
  setPosition(position: number): void {
    this.prevPos = motionOf(this).position;
    motionOf(this).position = setMember(this.obj, this.prop, position);
    this.broadcastMessage("onMotionChanged", this, position);
  }

  /** Plays from the start. */
  start(): void {
    this.rewind();
    this.startEnterFrame();
    this.broadcastMessage("onMotionStarted", this);
  }

  /** Halts at the current value. */
  stop(): void {
    this.stopEnterFrame();
    this.broadcastMessage("onMotionStopped", this);
  }

  /** Plays on from where it halted. */
  resume(): void {
    alignClock(this, this.time);
    this.startEnterFrame();
    this.broadcastMessage("onMotionResumed", this);
  }

  /** Goes to a time, by default the start, without starting or stopping. */
  rewind(time?: number): void {
    alignClock(this, time ?? 0);
    moveTo(this, time ?? 0);
  }

  /** Goes to the end. */
  fforward(): void {
    this.time = this.duration;
    alignClock(this, this.time);
  }

  /** Plays from the current value to a new one. */
  continueTo(finish: number, duration?: number): void {
    this.begin = this.position;
    this.finish = finish;
    if (duration != null) this.duration = duration;
    this.start();
  }

  /** Plays back to the value at which it began. */
  yoyo(): void {
    this.continueTo(this.begin, this.time);
  }

  /** Takes one step: a frame, or as much time as has passed. */
  nextFrame(): void {
    this.time = this.useSeconds ? (Math.floor(now()) - motionOf(this).startedAt) / 1000 : this.time + 1;
  }

  /** Goes back a frame, unless it counts in seconds. */
  prevFrame(): void {
    if (!this.useSeconds) this.time -= 1;
  }

  /** Called for each step while it plays. */
  onEnterFrame(): void {
    this.nextFrame();
  }

  /** Begins to take steps, without an event. */
  startEnterFrame(): void {
    const motion = motionOf(this);
    if (motion.fps == null) frameBroadcaster().addListener(this);
    else motion.timer ??= addTimer(() => this.onEnterFrame(), 1000 / motion.fps, true);
    this.isPlaying = true;
  }

  /** Ceases to take steps, without an event. */
  stopEnterFrame(): void {
    const motion = motionOf(this);
    frameBroadcaster().removeListener(this);
    if (motion.timer !== undefined) removeTimer(motion.timer);
    motion.timer = undefined;
    this.isPlaying = false;
  }

  /** "[Tween]" */
  toString(): string {
    return "[Tween]";
  }
}

function moveTo(tween: Tween, time: number): void {
  motionOf(tween).time = time;
  tween.position = tween.getPosition(time);
}

function alignClock(tween: Tween, time: number): void {
  motionOf(tween).startedAt = Math.floor(now()) - time * 1000;
}
