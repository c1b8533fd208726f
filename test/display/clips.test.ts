import { describe, expect, it } from "vitest";
import { freshStage, square } from "./stage.js";

describe("properties", () => {
  it("keeps positions in twips and alpha in 256ths, and refuses what is no number", async () => {
    const clip = (await freshStage()).box("a");
    Object.assign(clip, { _x: 2.53, _y: "7", _alpha: 33, _rotation: 450 });
    Object.assign(clip, { _x: undefined, _y: "far", _alpha: NaN, _visible: "false" });
    expect([clip._x, clip._y, clip._alpha, clip._rotation, clip._visible]).toEqual([2.5, 7, 32.8125, 90, true]);
  });

  it("remembers a rotation through a scale of 0, and a mirror as a mirror", async () => {
    const clip = (await freshStage()).box("a");
    Object.assign(clip, { _rotation: 30, _xscale: 0 });
    clip._xscale = -100;
    expect([clip._rotation, clip._xscale, clip._yscale]).toEqual([30, -100, 100]);
  });

  it("scales to a width", async () => {
    const clip = (await freshStage()).box("a");
    clip._width = 25;
    expect([clip._width, clip._xscale, clip._height]).toEqual([25, 250, 10]);
  });

  it("ignores writes to read-only properties", async () => {
    const { box, _root } = await freshStage();
    const clip = Object.assign(box("a"), { _parent: null, _target: "", _totalframes: 9, _xmouse: 4 });
    expect([clip._parent === _root, clip._target, clip._totalframes, clip._xmouse]).toEqual([true, "/a", 1, 0]);
  });

  it("is harmless on a MovieClip that is only a prototype", async () => {
    const { MovieClip, typeOf } = await freshStage();
    const prototype = new MovieClip();
    prototype._x = 5;
    prototype.gotoAndPlay(2);
    expect([prototype._x, prototype.createEmptyMovieClip("a", 1), typeOf(prototype)]).toEqual([
      undefined,
      undefined,
      "object",
    ]);
  });
});

describe("children", () => {
  it("replaces what is at a depth, swaps depths and renames", async () => {
    const { box, _root } = await freshStage();
    const [a, b] = [box("a"), box("b"), box("c")];
    a.swapDepths(b);
    _root.createEmptyMovieClip("d", 2);
    b._name = "first";
    expect([a.getDepth(), String(_root.getInstanceAtDepth(0)), _root.b, _root.c]).toEqual([
      1,
      "_level0.first",
      undefined,
      undefined,
    ]);
  });

  it("gives a shared name to the lowest child, then to the next", async () => {
    const { _root, findTarget } = await freshStage();
    const upper = _root.createEmptyMovieClip("twin", 5);
    _root.createEmptyMovieClip("twin", 2);
    expect([_root.twin.getDepth(), findTarget(_root, upper)?.getDepth()]).toEqual([2, 2]);
    _root.twin.removeMovieClip();
    expect(_root.twin.getDepth()).toBe(5);
  });

  it("lets a variable hide a child and outlive it", async () => {
    const { box, _root } = await freshStage();
    const clip = box("a");
    _root.a = 7;
    clip.removeMovieClip();
    expect(_root.a).toBe(7);
  });

  it("enumerates variables, newest first, then children from front to back", async () => {
    const { box, keys } = await freshStage();
    const holder = box("holder");
    holder.one = 1;
    box("back", 0, 0, 1, holder);
    box("front", 0, 0, 1, holder);
    holder.two = 2;
    expect(keys(holder)).toEqual(["two", "one", "front", "back"]);
  });

  it("duplicates placement and drawing but not variables", async () => {
    const original = Object.assign((await freshStage()).box("a", 30), { own: 1 });
    const copy = original.duplicateMovieClip("b", 4, { tag: "twin" });
    original.clear();
    expect([copy._x, copy._width, copy.own, copy.tag]).toEqual([30, 10, undefined, "twin"]);
  });

  it("removes what a timeline placed only after it has left the negative depths", async () => {
    const { play, _root } = await freshStage();
    play({ 1: { type: "clip", frames: [] } }, [{ place: [{ depth: 1, character: 1, name: "a" }] }]);
    _root.a.removeMovieClip();
    expect(_root.a.getDepth()).toBe(-16383);
    _root.a.swapDepths(0);
    _root.a.removeMovieClip();
    expect(_root.a).toBeUndefined();
  });

  it("attaches artwork inside a clip, and nothing for an unknown name", async () => {
    const { play, _root } = await freshStage();
    play({ Tile: square(8), Photo: { type: "image", url: "a.png", width: 30, height: 20 } }, []);
    const widths = ["tile", "Photo", "Nothing"].map((name, depth) => _root.attachMovie(name, name, depth)?._width);
    expect(widths).toEqual([8, 30, undefined]);
  });
});

describe("a removed clip", () => {
  it("has methods that do nothing, no values, and ignores writes", async () => {
    const { box, typeOf } = await freshStage();
    const clip = Object.assign(box("a"), { speed: 3, own: () => 1 });
    clip.removeMovieClip();
    clip.speed = 4;
    expect([clip.speed, clip._x, clip.own(), clip.getDepth(), `${clip}`]).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
      "",
    ]);
    expect(typeOf(clip)).toBe("movieclip");
  });

  it("leads to the next clip at its path", async () => {
    const { box, _root, MovieClip } = await freshStage();
    const old = (_root.a = box("a"));
    old.removeMovieClip();
    const next = box("a", 12);
    old.speed = 2;
    expect([old._x, next.speed, old instanceof MovieClip, _root.a === next]).toEqual([12, 2, true, true]);
  });

  it("lingers until the next frame if it handles unload", async () => {
    const { box, _root, log, advanceFrames } = await freshStage();
    const clip = box("a");
    clip.onUnload = () => log.push(`unload at ${clip.getDepth()}`);
    _root.onEnterFrame = () => clip.removeMovieClip();
    await advanceFrames(1);
    expect([log, String(_root.a)]).toEqual([["unload at -32769"], "_level0.a"]);
    await advanceFrames(1);
    expect(_root.a).toBeUndefined();
  });

  it("leaves nothing behind in the player", async () => {
    const { box, _root, advanceFrames } = await freshStage();
    const { liveClips } = await import("../../runtime/core/display/clip-node.js");
    for (let index = 0; index < 50; index++) box("child", 0, 0, 1, box(`c${index}`))._parent!.removeMovieClip();
    await advanceFrames(1);
    expect([liveClips.size, Object.keys(_root)]).toEqual([1, ["$version"]]);
  });
});

describe("registered classes", () => {
  it("constructs on the clip, which has its children and its init object", async () => {
    const { play, _root, MovieClip, registerClass, log } = await freshStage();
    class Panel extends MovieClip {
      constructor() {
        super();
        log.push(`${this} ${this.knob} ${this.title}`);
      }
    }
    registerClass("Panel", Panel);
    const knob = { depth: 1, character: 1, name: "knob" };
    play({ 1: { type: "clip", frames: [] }, Panel: { type: "clip", frames: [{ place: [knob] }] } }, []);
    expect(_root.attachMovie("Panel", "p", 1, { title: "hi" })).toBeInstanceOf(Panel);
    expect(log).toEqual(["_level0.p _level0.p.knob hi"]);
  });

  it("leaves a clip its display properties under a class that is no MovieClip", async () => {
    const { _root, registerClass, typeOf } = await freshStage();
    function Plain() {}
    registerClass("Plain", Plain);
    const clip = _root.attachMovie("Plain", "p", 1, { _x: 2.53 })!;
    expect([clip._x, clip._name, clip.play, typeOf(clip)]).toEqual([2.5, "p", undefined, "movieclip"]);
    expect(clip.__proto__).toBe(Plain.prototype);
  });

  it("needs a symbol once there is a library", async () => {
    const { play, _root, MovieClip, registerClass } = await freshStage();
    registerClass("Ghost", class extends MovieClip {});
    play({}, []);
    expect(_root.attachMovie("Ghost", "g", 1)).toBeUndefined();
  });

  it("prefers the library's own symbol to a built-in component of its name", async () => {
    const { start, _root, MovieClip } = await freshStage();
    class Widget extends MovieClip {}
    start({ library: { version: 1, characters: { Label: square(5) } }, components: { Label: Widget, List: Widget } });
    expect(["Label", "List"].map((name) => _root.attachMovie(name, name, 1) instanceof Widget)).toEqual([false, true]);
  });
});

describe("paths", () => {
  it("reads and writes with dots and slashes", async () => {
    const { box, _root, getVariable, setVariable, findTarget, _global } = await freshStage();
    const knob = box("knob", 0, 0, 1, box("panel"));
    setVariable(knob, "../:speed", 9);
    _global.shared = { size: 2 };
    const paths = [
      "/panel:speed",
      "_parent.speed",
      "_level0.panel.speed",
      "_root/panel/knob/..:speed",
      "shared.size",
      "1 + 1",
    ];
    expect(paths.map((path) => getVariable(knob, path))).toEqual([9, 9, 9, 9, 2, undefined]);
    expect(findTarget(_root, "panel/knob")).toBe(knob);
  });

  it("looks in inner scopes first, and puts new variables on the timeline", async () => {
    const { _root, getVariable, setVariable } = await freshStage();
    const scope = { known: 1 };
    setVariable(_root, "known", 2, scope);
    setVariable(_root, "fresh", 3, scope);
    expect([scope, _root.known, getVariable(_root, "fresh", scope)]).toEqual([{ known: 2 }, undefined, 3]);
  });

  it("ignores case up to SWF 6", async () => {
    const { box, _root, configure, findTarget } = await freshStage();
    const clip = box("Ball");
    expect(findTarget(_root, "ball")).toBeUndefined();
    configure({ swfVersion: 6 });
    expect(findTarget(_root, "_ROOT.ball")).toBe(clip);
  });

  it("stops _root at _lockroot", async () => {
    const { box } = await freshStage();
    const outer = Object.assign(box("outer"), { _lockroot: true });
    expect(box("inner", 0, 0, 1, outer)._root).toBe(outer);
  });
});
