import { now, passVirtualTime } from "../../language/now.js";
import { runScripts } from "./actions.js";

interface Timer {
  due: number;
  /** Undefined for a timer that fires once. */
  period: number | undefined;
  task: () => void;
}

/** Flash fires no timer faster than this. */
const MIN_DELAY = 10;

const timers = /* @__PURE__ */ new Map<number, Timer>();
const frameTasks = /* @__PURE__ */ new Set<() => void>();
let lastTimerId = 0;

/** Returns the timer's id, which is never 0. */
export function addTimer(task: () => void, delay: number, repeat = false): number {
  const period = Math.max(delay || 0, MIN_DELAY);
  timers.set(++lastTimerId, { due: now() + period, period: repeat ? period : undefined, task });
  return lastTimerId;
}

export function removeTimer(id: number): void {
  timers.delete(id);
}

/** Infinity while there is no timer. */
export function nextTimerTime(): number {
  return earliestTimer()?.[1].due ?? Infinity;
}

/** Fires, in order, the timers that are due by `time`. An interval that fell behind a real clock does not catch up. */
export function runTimers(time: number): void {
  for (let entry = earliestTimer(); entry && entry[1].due <= time; entry = earliestTimer()) {
    const [id, timer] = entry;
    passVirtualTime(timer.due);
    if (timer.period === undefined) timers.delete(id);
    else timer.due += timer.period * (1 + Math.max(0, Math.floor((now() - timer.due) / timer.period)));
    runScripts(timer.task);
  }
  passVirtualTime(time);
}

function earliestTimer(): [id: number, timer: Timer] | undefined {
  let earliest: [number, Timer] | undefined;
  for (const entry of timers) if (!earliest || entry[1].due < earliest[1].due) earliest = entry;
  return earliest;
}

/** Runs a task in every frame, after the frame's scripts. Returns what stops that. */
export function everyFrame(task: () => void): () => void {
  frameTasks.add(task);
  return () => void frameTasks.delete(task);
}

export function runFrameTasks(): void {
  for (const task of Array.from(frameTasks)) if (frameTasks.has(task)) runScripts(task);
}
