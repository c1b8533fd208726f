import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { useChromium } from "../support/browser.js";
import { redThenBlue, withCuePoint } from "./files.js";

const browser = useChromium([
  "--autoplay-policy=document-user-activation-required",
  "--use-fake-device-for-media-stream",
  "--use-fake-ui-for-media-stream",
]);
const flv = withCuePoint(redThenBlue("a.flv"), "middle", 1);
const patiently = { timeout: 30_000 };

function open(script: string, prepare?: (page: Page) => unknown) {
  const config = { width: 400, height: 300, children: [{ name: "screen", video: { width: 400, height: 300 } }] };
  const files = { "main.as": script, "a.flv": flv, "as2ts.config.json": config };
  return browser.open(files, {}, { context: { viewport: { width: 400, height: 300 } }, prepare });
}

/** The colour at the middle of the stage, by the channels that are bright. */
function colorOf(page: Page) {
  return page.evaluate(() => {
    const canvas = document.querySelector("canvas")!;
    const pixel = new OffscreenCanvas(1, 1).getContext("2d")!;
    pixel.drawImage(canvas, -canvas.width >> 1, -canvas.height >> 1);
    const { data } = pixel.getImageData(0, 0, 1, 1);
    return ["red", "green", "blue"].filter((_, channel) => data[channel] > 100).join(" ");
  });
}

it("plays an FLV file before any gesture, with its metadata and cue points, and seeks", async () => {
  const { page, trace, errors } = await open(
    `var connection = new NetConnection();
     connection.connect(null);
     var stream = new NetStream(connection);
     stream.onStatus = function (info) { if (info.code.indexOf("Buffer") < 0) trace(info.code); };
     stream.onMetaData = function (info) { trace(info.videocodecid + " " + screen.width + "x" + screen.height); };
     stream.onCuePoint = function (cue) { trace(cue.name + " " + (stream.time >= 1)); };
     screen.attachVideo(stream);
     stream.play("a.flv");
     this.onMouseDown = function () { stream.pause(true); stream.seek(0.5); };`,
  );
  await expect
    .poll(() => trace, patiently)
    .toEqual(["NetStream.Play.Start", "2 64x48", "middle true", "NetStream.Play.Stop"]);
  expect(await colorOf(page)).toBe("blue");
  await page.mouse.click(200, 150);
  await expect.poll(() => colorOf(page), patiently).toBe("red");
  expect(errors).toEqual([]);
});

it("seeks in a file whose server ignores Range requests", async () => {
  const ignoreRanges = (page: Page) =>
    page.route("**/*.webm", async (route) => {
      const body = await (await route.fetch({ headers: {} })).body();
      await route.fulfill({ body, contentType: "video/webm" });
    });
  const { page, trace, errors } = await open(
    `var stream = new NetStream();
     stream.onStatus = function (info) {
       if (info.code == "NetStream.Seek.Notify") trace(stream.time);
       if (info.code == "NetStream.Play.Stop") trace("end");
     };
     screen.attachVideo(stream);
     stream.play("a.flv");
     stream.pause(true);
     this.onMouseDown = function () { stream.seek(1.5); };
     Key.addListener({ onKeyDown: function () { stream.pause(false); } });`,
    ignoreRanges,
  );
  await expect.poll(() => colorOf(page), patiently).toBe("red");
  await page.mouse.click(200, 150);
  await expect.poll(() => colorOf(page), patiently).toBe("blue");
  await page.keyboard.press("a");
  await expect.poll(() => trace, patiently).toEqual(["1.5", "end"]);
  expect(errors).toEqual([]);
});

it("shows the frame of embedded video that the timeline is on", async () => {
  const script = `this.onMouseDown = function () { this.gotoAndStop(this._currentframe > 10 ? 3 : 18); };`;
  const files = { "main.as": `this.stop(); trace("ready"); ${script}`, "movie.swf": redThenBlue("a.swf") };
  const { page, trace, errors } = await browser.open(files, { assets: "movie.swf" });
  await expect.poll(() => trace, patiently).toContain("ready");
  for (const color of ["red", "blue", "red"]) {
    await expect.poll(() => colorOf(page), patiently).toBe(color);
    await page.mouse.click(640, 360);
  }
  expect(errors).toEqual([]);
});

it("says what is wrong where a video has no playable copy", async () => {
  const { trace, errors } = await open(
    `var stream = new NetStream();
     stream.onStatus = function (info) { trace(info.code); };
     stream.play("none.flv");`,
  );
  await expect.poll(() => trace, patiently).toEqual(["NetStream.Play.StreamNotFound"]);
  expect(errors.join()).toContain("none.flv.webm");
});

it("shows the camera", async () => {
  const { page, trace } = await open(
    `var camera = Camera.get();
     camera.onStatus = function (info) { trace(info.code + " " + camera.muted); };
     camera.onActivity = function (active) { trace("active " + active); };
     camera.setMotionLevel(1, 60000);
     screen.attachVideo(camera);`,
  );
  await expect.poll(() => trace, patiently).toEqual(["Camera.Unmuted false", "active true"]);
  await expect.poll(() => colorOf(page), patiently).toBe("green");
});

it("has a MediaPlayback that answers the mouse", async () => {
  const { page, trace, errors } = await open(
    `var media = this.attachMovie("MediaPlayback", "media", 1, { autoPlay: false, autoSize: false, controllerPolicy: "on" });
     media.setSize(400, 300);
     media.setMedia("a.flv", "FLV");
     function report(e) { trace(e.type + " " + e.detail + " " + media.volume); }
     media.addEventListener("click", report);
     media.addEventListener("volume", report);
     media.addEventListener("complete", report);`,
  );
  await expect.poll(() => colorOf(page), patiently).toBe("red");
  await page.mouse.move(110, 282);
  await page.mouse.down();
  await page.mouse.move(190, 282);
  await page.mouse.up();
  await expect.poll(() => colorOf(page), patiently).toBe("blue");
  await page.mouse.click(364, 282);
  await page.mouse.click(45, 282);
  await expect.poll(() => trace, patiently).toEqual(["volume 50 50", "click play 50", "complete undefined 50"]);
  expect(errors).toEqual([]);
});
