import { expect, it } from "vitest";
import { freshStage } from "./stage.js";

it("fires timers between frames, in the order of their times", async () => {
  const { configure, start, setInterval, setTimeout, getTimer, advanceFrames, _root, log } = await freshStage();
  const began = getTimer();
  const stamp = (name: string) => log.push(`${name} ${getTimer() - began}`);
  configure({ fps: 10 });
  start();
  _root.onEnterFrame = () => stamp("frame");
  setInterval(stamp, 70, "interval");
  setTimeout(stamp, 120, "timeout");
  await advanceFrames(1);
  expect(log).toEqual(["interval 70", "frame 100", "timeout 120", "interval 140"]);
});

it("looks up a method by name for every call, until the interval is cleared", async () => {
  const { setInterval, clearInterval, advanceFrames, log } = await freshStage();
  const object = {
    step() {
      log.push("first");
      this.step = () => {
        log.push("second");
        clearInterval(id);
      };
    },
  };
  const id = setInterval(object, "step", 20);
  await advanceFrames(5);
  expect(log).toEqual(["first", "second"]);
});

it("starts no timer without something to call", async () => {
  const { setInterval } = await freshStage();
  expect([setInterval(undefined, 10), setInterval(() => {}), setInterval({}, "step")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it("does not catch up with a real clock that has jumped", async () => {
  let time = 0;
  const { setInterval, say, log } = await freshStage({ clock: { now: () => time } });
  const { runTimers, nextTimerTime } = await import("../../runtime/core/time/clock.js");
  setInterval(say("tick"), 100);
  runTimers((time = 1050));
  expect([log, nextTimerTime()]).toEqual([["tick"], 1100]);
});

it("never gives a time of 0, which programs take for a stopwatch that has not started", async () => {
  const { getTimer } = await freshStage();
  expect(getTimer()).toBeGreaterThan(0);
});

it("lets a script that waits for getTimer finish on the virtual clock", async () => {
  const { getTimer } = await freshStage();
  let reads = 0;
  while (getTimer() < 50 && reads < 1e6) reads++;
  expect(getTimer()).toBe(50);
});

it("takes no longer over a wait in each frame as the frames go by", async () => {
  const { getTimer, advanceFrames } = await freshStage();
  const reads = [0, 0, 0, 0];
  for (let frame = 0, due = 0; frame < reads.length; frame++) {
    while (getTimer() < due) reads[frame]++;
    due = getTimer() + 500;
    await advanceFrames(1);
  }
  expect(Math.abs(reads[3] - reads[1])).toBeLessThan(200);
});

it("lays the stage out in the viewport, and reports resizes only with noScale", async () => {
  const { Stage, log } = await freshStage();
  const { resizeViewport, viewMatrix } = await import("../../runtime/core/display/viewport.js");
  Stage.addListener({ onResize: () => log.push(`${Stage.width}x${Stage.height}`) });
  resizeViewport(1100, 1000);
  expect([viewMatrix(), Stage.width]).toEqual([{ a: 2, b: 0, c: 0, d: 2, tx: 0, ty: 100 }, 550]);
  Stage.scaleMode = "NOSCALE";
  Stage.align = "br";
  resizeViewport(600, 500);
  expect([viewMatrix(), Stage.align]).toEqual([{ a: 1, b: 0, c: 0, d: 1, tx: 50, ty: 100 }, "RB"]);
  expect(log).toEqual(["1100x1000", "600x500"]);
});
