import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { DevServer } from "../../src/watch/dev-server.js";
import { useChromium } from "../support/browser.js";
import { convertProject, execute, runFiles } from "../support/index.js";

const chromium = useChromium();

const game = {
  "main.as": `
    trace("game in " + this + " under " + _root + " at level " + level + " for " + _global.player);
    var tile = attachMovie("Tile", "tile", 1);
    trace(tile instanceof MovieClip);`,
  "tile.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><rect width="30" height="20"/></svg>',
  "as2ts.config.json": { library: { Tile: "tile.svg" } },
};

const loader = `
  _global.player = "ann";
  var holder = createEmptyMovieClip("holder", 1);
  var loader = new MovieClipLoader();
  loader.onLoadStart = function (clip) { clip._lockroot = true; };
  loader.onLoadInit = function (clip) { trace("ready " + clip._width); };
  loader.loadClip("games/pong.swf?level=2", holder);`;

const expected = ["game in _level0.holder under _level0.holder at level 2 for ann", "true", "ready 30"];

let builtGame: string;

beforeAll(async () => {
  const { out } = await convertProject(game, { format: false });
  symlinkSync(resolve("node_modules"), join(out, "node_modules"), "junction");
  const { status, stderr } = await execute(process.execPath, ["site.js", "build"], out);
  if (status !== 0) throw new Error(stderr);
  builtGame = join(out, "dist");
});

it("plays one converted project inside another, in a browser", async () => {
  const { out } = await convertProject(loader, { format: false });
  cpSync(builtGame, join(out, "public/games/pong"), { recursive: true });
  const server = new DevServer(out);
  onTestFinished(() => server.close());
  const { trace, errors } = await chromium.openUrl(await server.listen(0));
  await expect.poll(() => [trace, errors], { timeout: 30_000 }).toEqual([expected, []]);
});

it("does the same without a browser", async () => {
  const files = { "main.as": loader, "games/pong/movie.js": readFileSync(join(builtGame, "movie.js")) };
  expect(await runFiles(files, { frames: 3 })).toEqual(expected);
});
