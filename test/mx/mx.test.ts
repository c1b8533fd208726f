import { describe, expect, it } from "vitest";
import * as flash from "../../runtime/index.js";

const { Back, Bounce, Delegate, Elastic, EventDispatcher, None, Regular, Strong, Tween, advanceFrames } = flash;

describe("Delegate", () => {
  it("calls the function on its target, which can be changed", () => {
    const greet = Delegate.create({ name: "a" }, function (mark) {
      return this.name + mark;
    });
    expect(greet("!")).toBe("a!");
    greet.target = { name: "b" };
    expect([greet("?"), Delegate.create({}, undefined)()]).toEqual(["b?", undefined]);
  });
});

describe("EventDispatcher", () => {
  it("calls its own handler, then each kind of listener, newest first", () => {
    const log = [];
    const source = { savedHandler: () => log.push("own") };
    EventDispatcher.initialize(source);
    function listener(event) {
      log.push(this === source && event.target === source);
    }
    source.addEventListener("saved", listener);
    source.addEventListener("saved", { saved: () => log.push("by type") });
    source.addEventListener("saved", { handleEvent: () => log.push("general") });
    source.dispatchEvent({ type: "saved" });
    source.removeEventListener("saved", listener);
    source.dispatchEvent({ type: "saved" });
    expect(log).toEqual(["own", "general", "by type", true, "own", "general", "by type"]);
  });

  it("does not take a component's own move method for a listener", () => {
    const [source, log] = [new EventDispatcher(), []];
    source.addEventListener("move", { move: () => log.push("moved"), handleEvent: ({ type }) => log.push(type) });
    source.dispatchEvent({ type: "move" });
    expect(log).toEqual(["move"]);
  });

  it("keeps the listeners of instances apart", () => {
    class Model extends EventDispatcher {}
    const [one, two, log] = [new Model(), new Model(), []];
    one.addEventListener("change", () => log.push(1));
    two.dispatchEvent({ type: "change" });
    one.dispatchEvent({ type: "change" });
    expect(log).toEqual([1]);
  });
});

describe("easing", () => {
  const cases = [Back, Bounce, Elastic, None, Regular, Strong].flatMap((family) =>
    ["easeIn", "easeOut", "easeInOut"].map((name) => [`${family.name}.${name}`, family[name]]),
  );

  it.each(cases)("%s goes from begin to end without a jump", (_, ease) => {
    const values = Array.from({ length: 1001 }, (_, time) => ease(time, 10, 100, 1000));
    expect(values[0]).toBeCloseTo(10, 9);
    expect(values[1000]).toBeCloseTo(110, 9);
    expect(Math.max(...values.slice(1).map((value, index) => Math.abs(value - values[index])))).toBeLessThan(2);
  });

  it("has the documented shapes", () => {
    expect([Regular.easeIn(1, 0, 64, 2), Strong.easeOut(1, 0, 64, 2), Bounce.easeOut(4, 0, 1, 11)]).toEqual([
      16, 62, 1,
    ]);
    expect(Back.easeIn(0.42, 0, 1, 1)).toBeCloseTo(-0.1, 3);
    expect(Elastic.easeOut(0.15, 0, 1, 1)).toBeGreaterThan(1.3);
  });
});

describe("Tween", () => {
  flash.start({});

  it("steps once a frame, and finishes a frame after its last value", async () => {
    const [box, log] = [{}, []];
    const tween = new Tween(box, "x", None.easeNone, 0, 30, 3);
    tween.onMotionChanged = (_, position) => log.push(position);
    tween.addListener({ onMotionStopped: () => log.push("stopped"), onMotionFinished: () => log.push("finished") });
    expect(box.x).toBe(0);
    await advanceFrames(6);
    expect([log, box.x, tween.isPlaying]).toEqual([[10, 20, 30, "stopped", "finished"], 30, false]);
  });

  it("counts seconds, and not those for which it was stopped", async () => {
    const box = {};
    const tween = new Tween(box, "x", undefined, 0, 240, 1, true);
    await advanceFrames(6);
    const halted = box.x;
    tween.stop();
    await advanceFrames(30);
    tween.resume();
    await advanceFrames(6);
    expect(halted).toBeGreaterThan(40);
    expect(box.x).toBeCloseTo(2 * halted, 0);
    await advanceFrames(20);
    expect(box.x).toBe(240);
  });

  it("goes back with yoyo", async () => {
    const box = {};
    const tween = new Tween(box, "x", None.easeNone, 5, 9, 2);
    await advanceFrames(3);
    tween.yoyo();
    await advanceFrames(1);
    expect([box.x, tween.finish]).toEqual([7, 5]);
    tween.stop();
  });

  it("loops at its own rate", async () => {
    let loops = 0;
    const tween = Object.assign(new Tween({}, "x", None.easeNone, 0, 1, 10), { looping: true, FPS: 100 });
    tween.onMotionLooped = () => loops++;
    await advanceFrames(24);
    tween.stop();
    expect(loops).toBe(9);
  });
});
