import { describe, expect, it } from "vitest";
import type { Character, Frame } from "../../runtime/core/library/model.js";
import { freshStage, square } from "./stage.js";

const empty: Character = { type: "clip", frames: [{}] };
const placed = (name: string, depth = 1, character: string | number = 1) => ({ depth, character, name });

describe("the order of scripts", () => {
  it("runs init scripts, initialize, construct, the constructor, the parent's frame, load and the clip's frame", async () => {
    const { play, say, log, registerClass, MovieClip } = await freshStage();
    class Part extends MovieClip {
      constructor() {
        super();
        log.push("constructor");
      }
      onLoad() {
        log.push("onLoad");
      }
    }
    const handlers = ["load", "construct", "initialize"].map((event) => ({ events: [event], run: say(event) }));
    play({ Part: empty }, [{ place: [placed("a", 1, "Part")] }], {
      init: [{ symbol: "Part", run: () => log.push(`init ${registerClass("Part", Part)}`) }],
      root: { frames: { 1: say("root frame") }, instances: [{ frame: 1, depth: 1, handlers }] },
      symbols: { Part: { frames: { 1: say("clip frame") } } },
    });
    expect(log).toEqual([
      "init true",
      "initialize",
      "construct",
      "constructor",
      "root frame",
      "load",
      "onLoad",
      "clip frame",
    ]);
  });

  it("holds an init script until the frame that names it, and runs it once", async () => {
    const { play, say, log, advanceFrames } = await freshStage();
    play({ 1: empty }, [{}, { init: [1] }], {
      init: [{ symbol: 1, run: say("init") }],
      root: { frames: { 1: say("1"), 2: say("2") } },
    });
    await advanceFrames(3);
    expect(log).toEqual(["1", "init", "2", "1", "2"]);
  });

  it("gives a frame to the newest clip first, and enterFrame before the frame's script", async () => {
    const { play, say, log, box, _root, advanceFrames } = await freshStage();
    play({}, [{}, {}], { root: { frames: { 2: say("frame") } } });
    _root.onEnterFrame = say("root");
    box("old").onEnterFrame = say("old");
    box("new").onEnterFrame = say("new");
    await advanceFrames(1);
    expect(log).toEqual(["new", "old", "root", "frame"]);
  });

  it("runs the script of a goto after the current one, and none of those in between", async () => {
    const { play, say, log } = await freshStage();
    const first = (root: any) => {
      root.gotoAndStop("END");
      log.push(`at ${root._currentframe}`);
    };
    play({}, [{}, {}, { label: "end" }], { root: { frames: { 1: first, 2: say("2"), 3: say("3") } } });
    expect(log).toEqual(["at 3", "3"]);
  });

  it("goes to a number given as text, stops at the end, and ignores what names no frame", async () => {
    const { play, _root } = await freshStage();
    play({}, [{}, {}, {}]);
    const reached = ["2", 1.5, 0, "nowhere", 99].map((frame) => (_root.gotoAndStop(frame), _root._currentframe));
    expect(reached).toEqual([2, 2, 2, 2, 3]);
  });

  it("reports an exception and goes on", async () => {
    const { box, say, log, errors, advanceFrames } = await freshStage();
    box("a").onEnterFrame = say("still here");
    box("b").onEnterFrame = () => {
      throw new Error("broken");
    };
    await advanceFrames(2);
    expect([log, errors]).toEqual([
      ["still here", "still here"],
      ["Error: broken", "Error: broken"],
    ]);
  });

  it("breaks a circle of frames that send each other on", async () => {
    const { play, errors } = await freshStage();
    play({}, [], { root: { frames: { 1: (root) => root.gotoAndStop(2), 2: (root) => root.gotoAndStop(1) } } });
    expect(errors).toEqual([expect.stringContaining("keep starting each other")]);
  });

  it("calls a frame without going there", async () => {
    const { play, say, log, callFrame, _root } = await freshStage();
    play({}, [], { root: { frames: { 3: say("called") }, labels: { job: 3 } } });
    callFrame(_root, "job");
    expect([log, _root._currentframe]).toEqual([["called"], 1]);
  });
});

describe("instances across goto", () => {
  const frames: Frame[] = [
    { place: [{ ...placed("lasting"), x: 1 }] },
    { place: [{ depth: 1, x: 2 }, placed("late", 2)] },
    { remove: [1], place: [{ ...placed("lasting"), ratio: 2 }] },
  ];

  it("keeps one that both frames have, and puts it back in place", async () => {
    const { play, _root } = await freshStage();
    play({ 1: empty }, frames);
    _root.lasting.mark = true;
    _root.gotoAndStop(2);
    expect([_root.lasting._x, String(_root.late)]).toEqual([2, "_level0.late"]);
    _root.gotoAndStop(1);
    expect([_root.lasting._x, _root.lasting.mark, _root.late]).toEqual([1, true, undefined]);
  });

  it("makes a new one where another instance had its depth", async () => {
    const { play, _root } = await freshStage();
    play({ 1: empty }, frames);
    _root.gotoAndStop(3);
    _root.lasting.mark = true;
    _root.gotoAndStop(1);
    expect([_root.lasting._x, _root.lasting.mark]).toEqual([1, undefined]);
  });

  it("stops moving one that a script has moved", async () => {
    const { play, _root } = await freshStage();
    play({ 1: empty }, frames);
    _root.lasting._y = 9;
    _root.gotoAndStop(2);
    expect(_root.lasting._x).toBe(1);
  });

  it("going back, removes what scripts put at negative depths only", async () => {
    const { play, _root } = await freshStage();
    play({}, [{}, {}]);
    _root.gotoAndStop(2);
    _root.createEmptyMovieClip("low", -5);
    _root.createEmptyMovieClip("high", 5);
    _root.gotoAndStop(1);
    expect([_root.low, String(_root.high)]).toEqual([undefined, "_level0.high"]);
  });

  it("never makes one that comes and goes between the two frames", async () => {
    const { play, say, log } = await freshStage();
    play({ 1: empty }, [{}, { place: [placed("brief")] }, { remove: [1] }], {
      root: { frames: { 1: (root) => root.gotoAndStop(3) } },
      symbols: { 1: { frames: { 1: say("born") } } },
    });
    expect(log).toEqual([]);
  });

  it("swaps artwork at a depth and keeps its place", async () => {
    const { play, _root } = await freshStage();
    play({ 1: square(10), 2: square(30) }, [
      { place: [{ depth: 1, character: 1, x: 5 }] },
      { place: [{ depth: 1, character: 2 }] },
    ]);
    _root.nextFrame();
    expect(_root.getBounds()).toMatchObject({ xMin: 5, xMax: 35 });
    _root.prevFrame();
    expect(_root.getBounds()).toMatchObject({ xMin: 5, xMax: 15 });
  });
});

describe("starting", () => {
  it("keeps what modules put on _root beforehand, FlashVars included", async () => {
    const { configure, start, box, _root, log } = await freshStage();
    configure({ flashVars: { user: "ann" } });
    box("early");
    start({ main: (root) => log.push(`${root.user} ${root.early}`) });
    expect([log, _root._currentframe]).toEqual([["ann _level0.early"], 1]);
  });

  it("makes a symbol of the name that an init script has, where there is no library", async () => {
    const { start, _root } = await freshStage();
    start({ scripts: { init: [{ symbol: "Ticker", run() {} }] } });
    expect(String(_root.attachMovie("Ticker", "t", 1))).toBe("_level0.t");
  });

  it("refuses a library of another format version", async () => {
    const { start } = await freshStage();
    expect(() => start({ library: { version: 2 as 1, characters: {} } })).toThrow("format version 2");
  });
});

it("finds a child by each spelling that the timeline has for it, up to SWF 6", async () => {
  const { _root, configure, play } = await freshStage();
  configure({ swfVersion: 6 });
  play({ 1: { type: "clip", frames: [{}] } }, [
    { place: [{ depth: 1, character: 1, name: "ball" }] },
    { remove: [1], place: [{ depth: 2, character: 1, name: "Ball" }] },
  ]);
  expect(_root.Ball._name).toBe("ball");
  _root.gotoAndStop(2);
  expect([_root.ball._name, _root.Ball._name]).toEqual(["Ball", "Ball"]);
});
