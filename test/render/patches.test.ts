import { expect, it } from "vitest";
import { useStage } from "./stage.js";

const { open } = useStage();
const viewport = { width: 400, height: 400 };

it("draws and filters again only around what has changed", async () => {
  const page = await open({ viewport });
  const work = await page.evaluate(() => {
    const panel = box(5, 5, 90, 90);
    panel.filters = [new flash.DropShadowFilter(1, 45, 0, 1, 2, 2)];
    const [dot, far] = [box(10, 10, 4, 4, 0xff, panel), box(80, 80, 4, 4, 0xff, panel)];
    const work = { filtered: 0, cleared: 0, fills: 0 };
    const { putImageData, clearRect, fill } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      putImageData(image, ...at) {
        work.filtered += image.width * image.height;
        putImageData.call(this, image, ...at);
      },
      clearRect(x, y, width, height) {
        if (this.canvas === player.canvas) work.cleared += width * height;
        clearRect.call(this, x, y, width, height);
      },
      fill(...args) {
        work.fills++;
        fill.apply(this, args);
      },
    });
    for (let step = 0; step < 8; step++) {
      Object.assign(work, { filtered: 0, cleared: 0, fills: 0 });
      dot._x++;
      far._x = 80;
      player.step(0);
    }
    return work;
  });
  expect(work.fills).toBe(2);
  for (const pixels of [work.filtered, work.cleared]) expect(pixels).toSatisfy((count) => count > 0 && count < 3000);
});

it("shows after any changes what a drawing from scratch shows", async () => {
  const page = await open({ viewport });
  const { faults, patched } = await page.evaluate(() => {
    let seed = 1;
    const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
    const pick = (items) => items[below(items.length)];
    const filters = () =>
      pick([
        [],
        [new flash.BlurFilter(2, 3, 2)],
        [new flash.DropShadowFilter(3, 120, 0, 1, 2, 2)],
        [new flash.BevelFilter(1)],
      ]);
    const bitmap = new flash.BitmapData(4, 4, false, 0x808080);
    let clips, groups;
    const add = () => clips.push(box(below(80), below(80), 2 + below(8), 2 + below(8), below(0x1000000), pick(groups)));
    const changes = [
      add,
      (clip) => (clip._x += below(9) - 4),
      (clip) => (clip._yscale = pick([100, 200])),
      (clip) => (clip._alpha = below(100)),
      (clip) => (clip._visible = !clip._visible),
      (clip) => clip.removeMovieClip(),
      (clip) => clip.swapDepths(pick(clips)),
      (clip) => (clip.filters = filters()),
      (clip) => (clip.blendMode = pick(["normal", "multiply", "invert", "erase"])),
      (clip) => clip.setMask(pick([null, pick(clips)])),
      (clip) => (clip.scrollRect = new flash.Rectangle(1, 1, 3, 3)),
      (clip) => (clip.lineStyle(2, 0), clip.lineTo(below(12), 0), clip.moveTo(0, 0)),
      (clip) => clip.attachBitmap(bitmap, 1),
      () => bitmap.setPixel(below(4), below(4), below(0x1000000)),
      () => (pick(groups.slice(1))._y += 1),
    ];

    const context = player.canvas.getContext("2d");
    let patched = 0;
    context.clearRect = (...area) => (patched++, CanvasRenderingContext2D.prototype.clearRect.apply(context, area));
    const pixels = () => context.getImageData(0, 0, 400, 400).data;
    const faults = [];
    for (let round = 0; round < 12; round++) {
      const scene = root.createEmptyMovieClip("scene", 1);
      groups = [scene, ...[1, 2, 3].map((depth) => scene.createEmptyMovieClip(`group${depth}`, depth))];
      groups.push(groups[1].createEmptyMovieClip("inner", 1));
      Object.assign(groups[1], { filters: filters(), cacheAsBitmap: true });
      clips = [];
      for (let count = 0; count < 25; count++) add();
      groups[2].setMask(box(10, 10, 60, 60, 0, scene));
      for (let step = 0; step < 60; step++) {
        clips = clips.filter((clip) => !flash.isRemoved(clip));
        pick(changes)(pick(clips));
        player.step(0);
      }
      const shown = pixels();
      // New filters and a lost canvas leave nothing that was drawn before.
      for (const clip of [...groups, ...clips]) clip.filters = clip.filters?.slice();
      player.canvas.dispatchEvent(new Event("contextrestored"));
      const wrong = pixels().filter((value, index) => Math.abs(value - shown[index]) > 3).length;
      if (wrong > 0) faults.push({ round, wrong });
    }
    return { faults, patched };
  });
  expect(faults).toEqual([]);
  expect(patched).toBeGreaterThan(200);
});

it("follows a mask layer that moves, comes and goes", async () => {
  const square = (size, fill) => ({
    type: "shape",
    paths: [{ path: `M0 0L${size} 0L${size} ${size}L0 ${size}Z`, fill }],
  });
  const mask = { depth: 1, character: 1, clipDepth: 2 };
  const frames = [
    { place: [{ depth: 2, character: 2 }] },
    { place: [mask] },
    { place: [{ depth: 1, x: 20 }] },
    { remove: [1] },
  ];
  const library = { version: 1, characters: { 1: square(10, "#000000"), 2: square(40, "#ff0000") }, root: { frames } };
  const page = await open({ viewport, library });
  const seen = await page.evaluate(() =>
    [1, 2, 3, 4].map((frame) => {
      root.gotoAndStop(frame);
      player.step(0);
      const context = player.canvas.getContext("2d");
      return [20, 100].map((x) => (context.getImageData(x, 20, 1, 1).data[1] === 0 ? "#" : ".")).join("");
    }),
  );
  expect(seen).toEqual(["##", "#.", ".#", "##"]);
});

it("copies scenery that stands behind what moves, with the same picture", async () => {
  const teeth = Array.from({ length: 30 }, (_, index) => `L${index + 0.3} ${20 + (index % 2) * 7.7}`).join("");
  const hill = {
    type: "shape",
    paths: [{ path: `M0 0${teeth}L30 0Z`, fill: "#20804080", stroke: { width: 1, fill: "#000000" } }],
  };
  const characters = { 1: hill, Hill: { type: "clip", frames: [{ place: [{ depth: 1, character: 1 }] }] } };
  const page = await open({ viewport, library: { version: 1, characters } });
  const [first, copied, shifted] = await page.evaluate(() => {
    const [sky, hill] = [box(0, 0, 100, 100, 0x8080ff), root.attachMovie("Hill", "hill", 5)];
    const context = player.canvas.getContext("2d");
    let strokes, original;
    context.stroke = (path) => (strokes++, CanvasRenderingContext2D.prototype.stroke.call(context, path));
    const drawAt = (x) => {
      strokes = 0;
      hill._x = x;
      sky._y = sky._y === 0 ? -1 : 0;
      player.step(0);
      const { data } = context.getImageData(Math.floor(4 * x), 0, 130, 130);
      original ??= data;
      return { strokes, isSame: data.every((value, index) => Math.abs(value - original[index]) <= 2) };
    };
    const drawings = [10, 10, 10, 10, 10, 20, 20.1].map(drawAt);
    return [drawings[0], ...drawings.slice(-2)];
  });
  expect([first.strokes, copied, shifted]).toEqual([1, { strokes: 0, isSame: true }, { strokes: 1, isSame: false }]);
});
