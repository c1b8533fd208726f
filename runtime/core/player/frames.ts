import { liveClips, type ClipNode } from "../display/clip-node.js";
import { destroyLingeringNodes } from "../display/removal.js";
import { refreshPointer } from "../input/pointer.js";
import { mainMovie, type MovieDefinition } from "../library/movie.js";
import { deliverResults, settlePending } from "../net/inbox.js";
import { runScripts } from "../time/actions.js";
import { runFrameTasks, runTimers } from "../time/clock.js";
import { playMovie } from "./play-movie.js";
import { settings } from "../settings.js";

let started = false;
let framesBegun = 0;

export function beginMovie(root: ClipNode, movie: MovieDefinition): void {
  if (started) throw new Error("The movie has already started. A page plays one movie, which can load others.");
  mainMovie.define(movie);
  started = true;
  framesBegun++;
  runScripts(() => playMovie(root, mainMovie));
  runFrameTasks();
}

/** For a host with a real clock. It does nothing until the movie has started. */
export function runFrame(): void {
  if (!started) return;
  playFrame();
  runScripts(deliverResults);
}

/**
 * Plays more frames on the virtual clock. Each frame, including the one under way, gets its time for timers, and the
 * loads that it began finish before the next.
 */
export async function advanceFrames(count: number): Promise<void> {
  await finishFrame();
  for (let played = 0; played < count; played++) {
    framesBegun++;
    playFrame();
    await finishFrame();
  }
}

async function finishFrame(): Promise<void> {
  runTimers((framesBegun * 1000) / settings.fps);
  await settlePending();
  runScripts(deliverResults);
}

export function playFrame(): void {
  runScripts(stepClips);
  runFrameTasks();
  refreshPointer();
}

function stepClips(): void {
  destroyLingeringNodes();
  const clips = Array.from(liveClips);
  for (let index = clips.length - 1; index >= 0; index--) clips[index].step();
}
