import { encode } from "jpeg-js";
import { expect, it } from "vitest";
import type { Library } from "../../runtime/core/library/model.js";
import { imageSize } from "../../runtime/core/player/image-size.js";
import { freshStage, square } from "./stage.js";

const photo = encode({ width: 12, height: 7, data: Buffer.alloc(12 * 7 * 4) }).data;

/** Its `game.swf` is a converted movie, whose first frame says where it is. */
async function stageWithFiles(library?: Library) {
  const files: Record<string, Uint8Array> = {
    "photo.jpg": photo,
    "notes.txt": Buffer.from("text"),
    "game/movie.js": Buffer.from("code"),
  };
  const game = (flash: any) => ({
    library: { version: 1, characters: { Tile: square(8) } },
    scripts: { root: { frames: { 1: (timeline: any) => stage.log.push(`game in ${timeline} under ${flash._root}`) } } },
  });
  const stage = await freshStage({
    readFile: (path) => files[path] ?? Promise.reject(new Error("no such file")),
    modules: { import: async () => ({ default: game }) },
  });
  stage.start({ library });
  stage.shareRuntime(stage);
  const loader = new stage.MovieClipLoader();
  const listener = {
    onLoadStart: stage.say("start"),
    onLoadComplete: stage.say("complete"),
    onLoadInit: (clip: any) => stage.log.push(`init ${clip._width}x${clip._height}`),
    onLoadError: (_: unknown, code: string) => stage.log.push(code),
  };
  loader.addListener(listener);
  return { ...stage, loader };
}

it("replaces a clip's content and variables with an image, and keeps its place", async () => {
  const { box, loader, log, advanceFrames } = await stageWithFiles();
  const clip = Object.assign(box("a", 30), { old: 1 });
  loader.loadClip("photo.jpg", clip);
  await advanceFrames(1);
  expect(log).toEqual(["start", "complete", "init 12x7"]);
  expect([clip._x, clip.old, clip._url, clip.getBytesLoaded()]).toEqual([
    30,
    undefined,
    "file:///photo.jpg",
    photo.length,
  ]);
});

it("keeps what was loaded into an instance while its timeline loops", async () => {
  const frames = [{ place: [{ depth: 1, character: 1, name: "holder" }] }, {}];
  const { _root, advanceFrames } = await stageWithFiles({
    version: 1,
    characters: { 1: { type: "clip", frames: [] } },
    root: { frames },
  });
  _root.holder.loadMovie("photo.jpg");
  await advanceFrames(4);
  expect(_root.holder._width).toBe(12);
});

it("counts the last byte only once the content is there", async () => {
  const { box, advanceFrames } = await stageWithFiles();
  const clip = box("a");
  clip.loadMovie("photo.jpg");
  await advanceFrames(0);
  expect([clip._width, clip.getBytesTotal() - clip.getBytesLoaded()]).toEqual([0, 1]);
});

it("plays a converted movie with its own library and the URL's variables", async () => {
  const { box, loader, log, advanceFrames, _root } = await stageWithFiles();
  const clip = box("a");
  loader.loadClip("game.swf?level=2", clip);
  await advanceFrames(1);
  expect(log).toEqual(["start", "complete", "game in _level0.a under _level0", "init 0x0"]);
  expect([clip.level, clip.attachMovie("Tile", "t", 1)?._width, _root.attachMovie("Tile", "t", 9)]).toEqual([
    "2",
    8,
    undefined,
  ]);
});

it("makes a movie in a level its own _root, and removes the level again", async () => {
  const { loadMovieNum, unloadMovieNum, level, log, advanceFrames } = await stageWithFiles();
  loadMovieNum("game.swf", 3);
  await advanceFrames(1);
  expect(log).toEqual(["game in _level3 under _level3"]);
  unloadMovieNum(3);
  await advanceFrames(1);
  expect(level(3)).toBeUndefined();
});

it("tells the script of a failure, and the developer of what Flash could have loaded", async () => {
  const { box, loader, log, errors, advanceFrames } = await stageWithFiles();
  const urls = ["gone.jpg", "notes.txt", "gone.swf", "http://127.0.0.1:1/game.swf"];
  for (const url of urls) loader.loadClip(url, box("a"));
  await advanceFrames(1);
  expect(log).toEqual(["URLNotFound", "start", "LoadNeverCompleted", "URLNotFound", "URLNotFound"]);
  expect(errors).toEqual(
    ["is no JPEG", "gone/movie.js is missing", "another origin"].map((part) => expect.stringContaining(part)),
  );
});

it("keeps the first movie when its replacement does not load", async () => {
  const { box, _root, advanceFrames } = await stageWithFiles();
  box("a");
  _root.loadMovie("gone.jpg");
  await advanceFrames(1);
  expect(String(_root.a)).toBe("_level0.a");
});

it("forgets a load whose clip is removed or unloaded", async () => {
  const { box, loader, log, advanceFrames } = await stageWithFiles();
  const [a, b] = [box("a"), box("b")];
  for (const clip of [a, b]) loader.loadClip("photo.jpg", clip);
  a.removeMovieClip();
  b.unloadMovie();
  await advanceFrames(2);
  expect([log, b._width]).toEqual([[], 0]);
});

it("reads the size of a PNG and a GIF, and none from a JPEG that is cut short", () => {
  const png = Buffer.from("89504e470d0a1a0a0000000d494844520000012c000000c8", "hex");
  const gif = Buffer.concat([Buffer.from("GIF89a"), Buffer.from([44, 1, 200, 0]), Buffer.alloc(14)]);
  const size = { width: 300, height: 200 };
  expect([png, gif, photo.subarray(0, 40)].map(imageSize)).toEqual([size, size, undefined]);
});
