import { expect, test } from "vitest";
import { join } from "node:path";
import { makeFolder, runScript } from "../support/index.js";

test("places are whole twips at every level, and _xmouse counts from a whole pixel", async () => {
  const source = `
    var outer = createEmptyMovieClip("outer", 1);
    outer._xscale = 50;
    var inner = outer.createEmptyMovieClip("inner", 1);
    inner._x = 0.05;
    var point = { x: 0.05, y: 0 };
    inner.localToGlobal(point);
    trace(point.x);
    var knob = createEmptyMovieClip("knob", 2);
    knob._x = 10.25;
    knob.onMouseDown = function () { trace(this._xmouse); };`;
  const play = join(makeFolder({ "play.json": { version: 1, steps: [{ click: [30, 0] }] } }), "play.json");
  expect(await runScript(source, { play })).toEqual(["0", "20"]);
});

test("after a slash, a dot is part of a clip's name", async () => {
  const source = `
    createEmptyMovieClip("shelf", 1).createEmptyMovieClip("image.large", 1)._x = 7;
    trace(getProperty("/shelf/image.large", _x));`;
  expect(await runScript(source, { swfVersion: 5 })).toEqual(["7"]);
});
