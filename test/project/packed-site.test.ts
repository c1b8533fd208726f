import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { deflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import { globSync } from "tinyglobby";
import { beforeAll, expect, test } from "vitest";
import { bits, Code, exported, movie, place, shape, showFrame, sprite, tag, u16, u32 } from "../assets/swf-writer.js";
import { useChromium } from "../support/browser.js";
import { convertProject, execute, runFiles, serveFolder, writeFiles } from "../support/index.js";

const chromium = useChromium();

const grey = jpeg.encode({ width: 1, height: 1, data: Buffer.alloc(4, 100) }, 100).data;
const swf = movie([
  showFrame,
  ...Array.from({ length: 300 }, (_, index) => shape(index + 1)),
  sprite(400, place(1, { id: 300 }), showFrame),
  tag(Code.DefineBitsJpeg3, u16(401), u32(grey.length), grey, deflateSync(Buffer.of(128))),
  exported(401, "Ghost"),
  tag(Code.DefineSound, u16(402), 0x16, u32(3), bits([2, 2], [16, 1000], [6, 0], [4, 7], [4, 12])),
  place(1, { id: 400, name: "hero" }),
  showFrame,
]);

let out;

async function build() {
  const { status, stdout, stderr } = await execute(process.execPath, ["site.js", "build"], out);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

beforeAll(async () => {
  const files = {
    "game.swf": swf,
    "frame_1/DoAction.as": `stop();
      trace("whole: " + (getBytesLoaded() == getBytesTotal()));
      onEnterFrame = function () { if (getBytesLoaded() == getBytesTotal()) { delete onEnterFrame; play(); } };`,
    "frame_2/DoAction.as": `stop();
      trace("hero: " + (hero._width > 0));
      if (_parent == undefined) trace((flash.display.BitmapData.loadBitmap("Ghost").getPixel32(0, 0) & 0xff0000ff) >>> 0);`,
    "as2ts.config.json": { assets: "game.swf" },
  };
  ({ out } = await convertProject(files, { format: false }));
  symlinkSync(resolve("node_modules"), join(out, "node_modules"), "junction");
  await build();
  cpSync(join(out, "dist"), join(out, "first-build"), { recursive: true });
});

test("the preloader runs before the rest of the library has arrived, and a JPEG with alpha and ADPCM come as they were", async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let requests = 0;
  async function prepare(page) {
    await page.route("**/library/*", async (route) => {
      if (requests++ > 0) await released;
      await route.continue();
    });
    await page.addInitScript(() => {
      window.AudioBuffer = new Proxy(AudioBuffer, {
        construct: (real, [options]) => (window.sound = new real(options)),
      });
    });
  }
  const { page, trace, errors } = await chromium.openUrl(`${await serveFolder(out)}first-build/index.html`, {
    prepare,
  });
  await expect.poll(() => trace, { timeout: 30_000 }).toEqual(["whole: false"]);
  release();
  await expect.poll(() => trace, { timeout: 30_000 }).toEqual(["whole: false", "hero: true", String(0x800000c7)]);
  const samples = () =>
    page.evaluate(() => Array.from(window.sound?.getChannelData(0) ?? [], (value) => value * 32768));
  await expect.poll(samples, { timeout: 30_000 }).toEqual([1000, 1011, 993]);
  expect(errors).toEqual([]);
  expect(readdirSync(join(out, "first-build/assets/sounds"))).toEqual(["sound-402.adpcm"]);
  expect(readdirSync(join(out, "first-build/assets/images"))).toEqual(["ghost.jpga"]);
});

test("a movie that loads it gets it whole", async () => {
  const built = globSync("**", { cwd: join(out, "first-build") });
  const files = Object.fromEntries(built.map((path) => [`game/${path}`, readFileSync(join(out, "first-build", path))]));
  const main = 'createEmptyMovieClip("holder", 1).loadMovie("game.swf");';
  expect(await runFiles({ ...files, "main.as": main }, { frames: 8 })).toEqual(["whole: true", "hero: true"]);
});

test("an edited image or sound is delivered as it is", async () => {
  const path = "public/assets/images/ghost.png";
  const png = readFileSync(join(out, path));
  png[png.indexOf("IDAT") + 6] ^= 1;
  const soundPath = "public/assets/sounds/sound-402.wav";
  const wav = readFileSync(join(out, soundPath));
  wav[44] ^= 1;
  writeFiles(out, { [path]: png, [soundPath]: wav });
  await build();
  expect(readdirSync(join(out, "dist/assets/sounds"))).toEqual(["sound-402.wav"]);
  expect(readdirSync(join(out, "dist/assets/images"))).toEqual(["ghost.png"]);
});

test("a library that the project's own code imports stays in the script", async () => {
  const main = readFileSync(join(out, "main.ts"), "utf8");
  writeFiles(out, { "main.ts": `import { library } from "./library.js";\nconsole.log(library.root);\n${main}` });
  expect(await build()).toContain("The library is not packed");
  expect(readdirSync(join(out, "dist"))).not.toContain("library");
});
