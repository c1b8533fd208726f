import { expect, test } from "vitest";
import { _root, BitmapData, Color, ColorTransform, Matrix, Transform } from "../../runtime/index.js";
import { bitmapFrom, pictureOf } from "./pixels.js";

function square(parent, side: number, color = 0xff0000) {
  const depth = parent.getNextHighestDepth();
  const clip = parent.createEmptyMovieClip(`square${depth}`, depth);
  clip.beginFill(color);
  for (const [x, y] of [
    [side, 0],
    [side, side],
    [0, side],
  ])
    clip.lineTo(x, y);
  clip.endFill();
  return clip;
}

test("Color changes only what it is given, in Flash's precision", () => {
  const clip = square(_root, 1);
  const color = new Color(clip);
  color.setTransform({ ra: 33, aa: 50, bb: 10.9 });
  expect(color.getTransform()).toEqual({ ra: 32.8125, ga: 100, ba: 100, aa: 50, rb: 0, gb: 0, bb: 10, ab: 0 });
  color.setRGB(0x3366cc);
  expect([new Color(clip._target).getRGB(), color.getTransform().ga, clip._alpha]).toEqual([0x3366cc, 0, 50]);
});

test("Color with no target does nothing", () => {
  const color = new Color("nowhere");
  color.setRGB(1);
  expect([color.getRGB(), color.getTransform()]).toEqual([undefined, undefined]);
});

test("Transform is a live view that hands out copies", () => {
  const parent = square(_root, 1);
  const child = square(parent, 10);
  const transform = new Transform(child);
  parent.transform.matrix = new Matrix(2, 0, 0, 2, 100, 0);
  parent.transform.colorTransform = new ColorTransform(0.5, 1, 1, 1, 0, 0, 0, 0);
  transform.colorTransform = new ColorTransform(1, 1, 1, 1, 64, 0, 0, 0);
  child._x = 5;
  transform.matrix.tx = 999;
  expect(`${transform.concatenatedMatrix} ${transform.pixelBounds}`).toBe(
    "(a=2, b=0, c=0, d=2, tx=110, ty=0) (x=110, y=0, w=20, h=20)",
  );
  expect([parent._xscale, transform.concatenatedColorTransform.redOffset]).toEqual([200, 32]);
});

test("with no browser, draw still gives a clip's shapes, bitmaps and colours", () => {
  const clip = square(_root, 2);
  const child = square(clip, 1);
  child._x = 3;
  new Color(child).setRGB(0x0000ff);
  square(clip, 4)._visible = false;
  const holder = clip.createEmptyMovieClip("holder", 10);
  holder._y = 2;
  holder.attachBitmap(bitmapFrom("gw"), 1);
  const bitmap = new BitmapData(5, 3, true, 0);
  bitmap.draw(clip, new Matrix(1, 0, 0, 1, 1, 0));
  expect(pictureOf(bitmap)).toBe(".rr.b .rr.. .gw..");
});
