import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { packLibrary } from "../../runtime/pack.js";

/** A player whose host holds each part after the needed ones back, until `release` lets them all go. */
async function download(library, { streams = true, missing = "" } = {}) {
  const files = [];
  const save = (part) => ({ url: String(files.push(deflateSync(part)) - 1), bytes: files.at(-1).length });
  const index = packLibrary(library, { save, sizeOf: () => 0, streams });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  async function readFile(url) {
    if (Number(url) >= index.needed) await released;
    if (url === missing) throw new Error("no such file");
    return files[url];
  }
  vi.resetModules();
  const flash = await import("../../runtime/index.js");
  const { arrivals } = await import("../../runtime/core/library/arrival.js");
  const errors = [];
  const console = { trace() {}, reportError: (error) => errors.push(error.message) };
  (await import("../../runtime/headless.js")).installHeadlessHost({ readFile, console });
  const loading = flash.loadPackedLibrary(index);
  const arrival = arrivals.get(loading);
  await arrival.ready;
  const finish = () => (release(), vi.waitUntil(() => arrival.share === 1 || errors.length > 0, 30_000));
  return { flash, library: loading, finish, errors, index };
}

it("gives back any library as it was", async () => {
  // So few coordinates make edges recur, in both directions.
  const coordinate = fc.oneof(
    fc.constantFrom(0, 1, -2.05),
    fc.integer().map((twips) => twips / 20),
  );
  const point = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom("0 0", "1 0", "1 5") },
    fc.tuple(coordinate, coordinate).map((xy) => xy.join(" ")),
  );
  const command = fc.oneof(
    fc.tuple(fc.constantFrom("M", "L", "L", "L"), point).map((parts) => parts.join("")),
    fc.tuple(point, point).map((points) => `Q${points.join(" ")}`),
    fc.constant("Z"),
  );
  const path = fc.oneof(
    { weight: 5, arbitrary: fc.array(command, { maxLength: 40, size: "max" }).map((commands) => commands.join("")) },
    fc.constantFrom("M 0,0 L 1,1", "M0.123 0", "M1e30 0", "L1", "nonsense"),
  );
  const factor = fc.oneof({ weight: 20, arbitrary: fc.integer().map((fixed) => fixed / 65536) }, fc.constant(0.1));
  const matrix = fc.tuple(factor, factor, factor, factor, coordinate, coordinate);
  const frames = fc.array(fc.record({ place: fc.array(fc.record({ depth: fc.nat(2), matrix })) }));
  const character = fc.oneof(
    fc.record({ type: fc.constant("shape"), paths: fc.array(fc.record({ path, fill: fc.record({ matrix }) })) }),
    fc.record({ type: fc.constant("font"), glyphs: fc.array(fc.record({ path, advance: fc.nat() })) }),
    fc.record({ type: fc.constant("clip"), linkage: fc.string(), frames }),
  );
  const characters = { ...fc.sample(character, { seed: 1, numRuns: 300 }) };
  const root = { frames: fc.sample(frames, { seed: 2, numRuns: 20 }).flat() };
  const original = JSON.stringify({ version: 1, bytes: 5, characters, root });

  const { library, finish, index } = await download(JSON.parse(original));
  await finish();
  expect(index.parts.length).toBeGreaterThan(1);
  expect(JSON.parse(JSON.stringify(library))).toEqual(JSON.parse(original));
});

const box = (size) => ({ type: "shape", paths: [{ path: `M0 0L${size} 0L${size} ${size}Z`, fill: "#000000" }] });
const holding = (character) => ({ type: "clip", frames: [{ place: [{ depth: 1, character }] }] });
const game = {
  version: 1,
  bytes: 1000,
  characters: {
    1: box(10),
    2: { ...holding(1), linkage: "Early" },
    3: box(30),
    4: { ...holding(3), linkage: "Late", exportFrame: 2 },
  },
  root: { frames: [{}, {}, { label: "play", place: [{ depth: 1, character: 4, name: "hero" }] }] },
};

it("starts with the first frame, and holds the playhead and the later symbols until they arrive", async () => {
  const { flash, library, finish } = await download(game);
  const { _root } = flash;
  flash.start({ library });
  await flash.advanceFrames(2);
  expect([_root._currentframe, _root._framesloaded, _root._totalframes]).toEqual([1, 1, 3]);
  expect(_root.getBytesLoaded()).toBeLessThan(_root.getBytesTotal());
  expect([_root.attachMovie("Early", "a", 1)._width, _root.attachMovie("Late", "b", 2)]).toEqual([10, undefined]);

  _root.gotoAndStop("play");
  expect(_root._currentframe).toBe(1);
  await finish();
  await flash.advanceFrames(2);
  expect([_root._currentframe, _root._framesloaded, _root.getBytesLoaded()]).toEqual([3, 3, 1000]);
  expect([_root.hero._width, _root.attachMovie("Late", "b", 2)._width]).toEqual([30, 30]);
});

it("has all of a movie that must not stream before it starts", async () => {
  const { flash, library } = await download(game, { streams: false });
  flash.start({ library });
  flash._root.gotoAndStop("play");
  expect(flash._root.hero._width).toBe(30);
});

it("names a part that cannot be loaded", async () => {
  await expect(download(game, { missing: "0" })).rejects.toThrow("Cannot load 0, a part of the movie's library");
  const { finish, errors } = await download(game, { missing: "1" });
  await finish();
  expect(errors).toEqual(["Cannot load 1, a part of the movie's library: no such file"]);
});
