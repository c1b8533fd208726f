import { callWith } from "../../language/call.js";
import { int, toText } from "../../language/convert.js";
import { memberName } from "../../language/member-name.js";
import { clock, now } from "../../language/now.js";
import { isObject } from "../../language/values.js";
import { addTimer, removeTimer } from "../../core/time/clock.js";
import { stage } from "../../core/display/stage-state.js";

function schedule([target, ...rest]: unknown[], repeat: boolean): number {
  const isMethod = typeof target !== "function" || (typeof rest[0] === "string" && rest[0] in target);
  const name = isMethod ? toText(rest.shift()) : "";
  const [delay, ...args] = rest;
  if (!isObject(target) || delay === undefined) return undefined as never;
  const task = isMethod
    ? () => callWith(target[memberName(target, name)], target, args)
    : () => callWith(target, undefined, args);
  return addTimer(task, int(delay), repeat);
}

/**
 * Calls a function, or an object's method by its name, every so many milliseconds. A name is looked up for each call.
 * @flash setInterval
 */
export function setInterval(callback: Function | undefined, interval: number, ...args: any[]): number;
export function setInterval(object: object | undefined, method: string, interval: number, ...args: any[]): number;
export function setInterval(...args: any[]): number;
export function setInterval(...args: unknown[]): number {
  return schedule(args, true);
}

/**
 * Calls a function, or an object's method by its name, once after so many milliseconds.
 * @flash setTimeout
 */
export function setTimeout(callback: Function | undefined, delay: number, ...args: any[]): number;
export function setTimeout(object: object | undefined, method: string, delay: number, ...args: any[]): number;
export function setTimeout(...args: any[]): number;
export function setTimeout(...args: unknown[]): number {
  return schedule(args, false);
}

/**
 * Stops what `setInterval` began.
 * @flash clearInterval
 */
export function clearInterval(id?: number | null): void {
  removeTimer(int(id));
}

/**
 * Cancels what `setTimeout` began.
 * @flash clearTimeout
 */
export function clearTimeout(id?: number | null): void {
  removeTimer(int(id));
}

/** A script that reads the same time this often is waiting for it to change, which a virtual clock would never do. */
const READS_BEFORE_CREEP = 100_000;
const READS_PER_MILLISECOND = 100;

/** Flash took a while to reach its first script, so programs use a time of 0 to mean "not started". */
const START_UP = 1;

let lastTime = 0;
let reads = 0;
/** It stays passed. A movie that waits in every frame would otherwise have more to make up each time. */
let waited = 0;

/**
 * Whole milliseconds since the movie began, counted from 1.
 * @flash getTimer
 */
export function getTimer(): number {
  const time = now();
  reads = time === lastTime ? reads + 1 : 0;
  lastTime = time;
  if (reads > READS_BEFORE_CREEP && reads % READS_PER_MILLISECOND === 0) waited++;
  return START_UP + Math.floor(time) + waited + (clock().lead?.() ?? 0);
}

/**
 * Redraws after the current timer or input event, without waiting for the next frame.
 * @flash updateAfterEvent
 */
export function updateAfterEvent(): void {
  stage.updateRequested = true;
}
