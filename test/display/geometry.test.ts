import fc from "fast-check";
import { expect, it } from "vitest";
import { parsePath } from "../../runtime/core/geometry/path-data.js";
import { freshStage, square } from "./stage.js";

it("measures strokes in getBounds and not in getRect, and curves by their extremes", async () => {
  const { _root } = await freshStage();
  const clip = _root.createEmptyMovieClip("a", 1);
  clip.lineStyle(4, 0);
  clip.curveTo(10, 40, 20, 0);
  clip._x = 100;
  expect(clip.getRect()).toEqual({ xMin: 0, xMax: 20, yMin: 0, yMax: 20 });
  expect(clip.getBounds(_root)).toEqual({ xMin: 98, xMax: 122, yMin: -2, yMax: 22 });
});

it("converts points there and back", async () => {
  const { box } = await freshStage();
  const outer = box("outer", 40, 10);
  const inner = box("inner", 5, 5, 1, outer);
  const coordinate = fc.integer({ min: -500, max: 500 });
  const property = fc.property(coordinate, coordinate, coordinate, (x, y, _rotation) => {
    Object.assign(outer, { _rotation, _xscale: 200 });
    const point = { x, y };
    inner.localToGlobal(point);
    inner.globalToLocal(point);
    expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(0.15);
  });
  fc.assert(property, { seed: 1 });
});

it("tests a point against the bounds or the shape, which may have holes", async () => {
  const { _root } = await freshStage();
  const ring = _root.createEmptyMovieClip("ring", 1);
  ring.beginFill(0);
  for (const radius of [20, 10]) {
    ring.moveTo(-radius, -radius);
    ring.lineTo(radius, -radius);
    ring.lineTo(radius, radius);
    ring.lineTo(-radius, radius);
  }
  expect([ring.hitTest(0, 0), ring.hitTest(0, 0, true), ring.hitTest(15, 0, true)]).toEqual([true, false, true]);
});

it("closes a fill with the current line, even before it ends", async () => {
  const { _root } = await freshStage();
  const clip = _root.createEmptyMovieClip("a", 1);
  clip.lineStyle(6, 0);
  clip.beginFill(0);
  clip.lineTo(40, 0);
  clip.lineTo(40, 40);
  expect([clip.hitTest(19, 21, true), clip.hitTest(15, 25, true)]).toEqual([true, false]);
  clip.endFill();
  expect(clip.hitTest(19, 21, true)).toBe(true);
});

it("tests bounds against another clip or a path", async () => {
  const { box } = await freshStage();
  const [a, b] = [box("a"), box("b", 10), box("c", 11)];
  expect([a.hitTest(b), a.hitTest("../c"), a.hitTest(undefined)]).toEqual([true, false, false]);
});

it("lets a mask limit what is hit", async () => {
  const { box } = await freshStage();
  const clip = box("a", 0, 0, 50);
  const mask = box("mask", 20, 20);
  clip.setMask(mask);
  expect([clip.hitTest(5, 5, true), clip.hitTest(25, 25, true)]).toEqual([false, true]);
  mask.removeMovieClip();
  expect(clip.hitTest(5, 5, true)).toBe(true);
});

it("lets a mask layer limit the depths up to its clipDepth", async () => {
  const { play, _root } = await freshStage();
  const place = [
    { depth: 1, character: "small", clipDepth: 2 },
    { depth: 2, character: "large" },
    { depth: 3, character: "large", x: 100 },
  ];
  play({ small: square(10), large: square(50) }, [{ place }]);
  expect([5, 30, 130].map((x) => _root.hitTest(x, 5, true))).toEqual([true, false, true]);
});

it("blends a morph by its ratio, and measures it by its first shape", async () => {
  const { play, _root } = await freshStage();
  const frames = [{ place: [{ depth: 1, character: 1 }] }, { place: [{ depth: 1, ratio: 32768 }] }];
  play({ 1: { type: "morph", start: square(10).paths, end: square(30).paths } }, frames);
  _root.gotoAndStop(2);
  expect([_root.hitTest(19, 19, true), _root.hitTest(21, 21, true), _root._width]).toEqual([true, false, 10]);
});

it("lays out the glyphs of static text", async () => {
  const { play, _root } = await freshStage();
  const glyphs = [{ path: "M0 0 L50 0 50 -100 0 -100 Z", advance: 100 }];
  const run = { font: 1, size: 10, color: "#000000", x: 0, y: 10, glyphs: [0, 0], advances: [10, 10] };
  play(
    {
      1: { type: "font", name: "Bars", unitsPerEm: 100, ascent: 100, descent: 0, glyphs },
      2: { type: "staticText", bounds: [0, 0, 20, 10], runs: [run] },
    },
    [{ place: [{ depth: 1, character: 2 }] }],
  );
  expect([2, 7, 12].map((x) => _root.hitTest(x, 5, true))).toEqual([true, false, true]);
});

it("reads the three kinds of gradient matrix alike", async () => {
  const { Matrix } = await freshStage();
  const { gradientPaint } = await import("../../runtime/api/display/pen-styles.js");
  const geom = new Matrix();
  geom.createGradientBox(100, 40, 0, 10, 20);
  const box = { matrixType: "box", x: 10, y: 20, w: 100, h: 40, r: 0 };
  for (const matrix of [geom, box, { a: 100, b: 0, c: 0, d: 0, e: 40, f: 0, g: 60, h: 40, i: 1 }]) {
    const paint = gradientPaint(["linear", [0, 255], [100, 50], [0, 255], matrix])!;
    expect(paint.matrix.map((value) => Math.round(value) + 0)).toEqual([50, 0, 0, 20, 60, 40]);
    expect(paint.stops[1]).toEqual({ offset: 1, color: "#0000ff7f" });
  }
});

it("names what it cannot read in a path", () => {
  expect(parsePath("M1,2L3-4Q1 1 .5 1e1").points).toEqual([1, 2, 3, -4, 1, 1, 0.5, 10]);
  expect(() => parsePath("M0 0 C1 1 2 2 3 3")).toThrow('Cannot read "C1 1 2 2 3 3"');
});

it("counts a fill's top and right edges as inside it", async () => {
  const clip = (await freshStage()).box("a");
  const points = [
    [0, 5],
    [10, 5],
    [5, 0],
    [5, 10],
  ];
  expect(points.map(([x, y]) => clip.hitTest(x, y, true))).toEqual([false, true, true, false]);
});
