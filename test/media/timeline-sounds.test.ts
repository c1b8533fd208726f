import { expect, it } from "vitest";
import type { Timeline } from "../../runtime/core/library/model.js";
import { silentAudio, type AudioService } from "../../runtime/core/sound/audio.js";
import { freshPlayer } from "../support/fresh-player.js";

/** Plays a root timeline at 10 frames a second, and logs what reaches the speakers. */
async function playTimeline(root: Timeline, faults: Partial<AudioService> = {}) {
  const log: string[] = [];
  const audio: AudioService = {
    ...silentAudio(),
    play(_, { start, loops }, { volume }) {
      log.push(`play from ${start} x${loops} at ${volume}`);
      const startTime = flash.getTimer();
      return {
        progress: () => ({ position: start + flash.getTimer() - startTime, finished: false }),
        setMix: (mix) => log.push(`mix ${Object.values(mix).join()}`),
        stop: () => log.push("stop"),
      };
    },
    ...faults,
  };
  const flash = await freshPlayer({ audio }, false);
  flash.configure({ fps: 10 });
  flash.start({ library: { version: 1, characters: { tune: { type: "sound", url: "a.mp3", duration: 1000 } }, root } });
  return { ...flash, log };
}

it("starts and stops event sounds as their sync says", async () => {
  const cues = [{ loops: 2, inPoint: 100 }, { sync: "start" }, {}, { sync: "stop" }] as const;
  const { log, advanceFrames } = await playTimeline({
    frames: cues.map((cue) => ({ sounds: [{ sound: "tune", ...cue }] })),
  });
  await advanceFrames(3);
  expect(log).toEqual(["play from 100 x2 at 1", "play from 0 x1 at 1", "stop", "stop"]);
});

it("before the first gesture drops a short effect and holds a long loop once", async () => {
  const frames = [{ sounds: [{ sound: "tune" }] }, { sounds: [{ sound: "tune", loops: 99 }] }];
  const { log, advanceFrames } = await playTimeline({ frames }, { isLocked: () => true });
  await advanceFrames(6);
  expect(log).toEqual(["play from 0 x99 at 1"]);
});

it("makes a stream follow the playhead", async () => {
  const frames = Array.from({ length: 20 }, () => ({}));
  const { log, advanceFrames, _root } = await playTimeline({ frames, streams: [{ sound: "tune", start: 2, end: 10 }] });
  await advanceFrames(3);
  _root.stop();
  await advanceFrames(2);
  _root.gotoAndPlay(7);
  await advanceFrames(6);
  expect(log).toEqual(["play from 0 x1 at 1", "stop", "play from 600 x1 at 1", "stop"]);
});

it("stops a movie's sounds when it is unloaded, and not when something else is", async () => {
  const { log, advanceFrames, _root, loadMovieNum } = await playTimeline({ frames: [{ sounds: [{ sound: "tune" }] }] });
  _root.createEmptyMovieClip("holder", 1).unloadMovie();
  loadMovieNum("cover.png", 1);
  await advanceFrames(1);
  expect(log).toEqual(["play from 0 x1 at 1"]);
  _root.unloadMovie();
  await advanceFrames(1);
  expect(log.at(-1)).toBe("stop");
});

it("multiplies the levels of a clip, its ancestors and the player", async () => {
  const { log, Sound, _root } = await playTimeline({ frames: [{}] });
  const sound = new Sound(_root.createEmptyMovieClip("clip", 1));
  sound.attachSound("tune");
  sound.setVolume(50);
  sound.setPan(100);
  sound.start();
  new Sound().setVolume(50);
  new Sound(_root).setTransform({ ll: 0, lr: 100, rl: 100, rr: 0 });
  expect(log).toEqual(["play from 0 x1 at 0.5", "mix 0.25,0,0,0,1", "mix 0.25,0,1,0,0"]);
});
