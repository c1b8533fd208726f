import { expect, it } from "vitest";
import { flvTags } from "../../runtime/core/formats/flv.js";
import { Code, movie, place, remove, showFrame, tag, u16 } from "../assets/swf-writer.js";
import { useChromium } from "../support/browser.js";
import { ffmpeg } from "./files.js";

const browser = useChromium();

it("embedded video shows on the very frame that places it, each time", async () => {
  const flv = ffmpeg("-f lavfi -i color=red:64x48:10:0.3 -c:v flv", "red.flv");
  const pictures = [...flvTags(flv)].filter(({ isScript }) => !isScript).map(({ data }) => data.subarray(1));
  const sorenson = 2;
  const swf = movie([
    tag(Code.DefineVideoStream, u16(1, pictures.length, 2000, 2000), 0, sorenson),
    pictures.map((picture, index) => tag(Code.VideoFrame, u16(1, index), Buffer.from(picture))),
    [place(1, { id: 1 }), showFrame, remove(1), showFrame],
  ]);
  const { page, errors } = await browser.open(
    { "clip.swf": swf, "main.as": `stop(); trace("started");` },
    { assets: "clip.swf" },
  );
  await page.waitForFunction(() => (document.querySelector("canvas") as any)?.player.root._currentframe === 1);
  // All in one task, so that nothing can load in between.
  const reds = await page.evaluate(() => {
    const canvas: any = document.querySelector("canvas");
    const pixel = new OffscreenCanvas(1, 1).getContext("2d")!;
    return [1, 2, 1, 2, 1, 2, 1].map((frame) => {
      canvas.player.root.gotoAndStop(frame);
      canvas.player.step(0);
      pixel.clearRect(0, 0, 1, 1);
      pixel.drawImage(canvas, -canvas.width >> 1, -canvas.height >> 1);
      const [red, green] = pixel.getImageData(0, 0, 1, 1).data;
      return red > 200 && green < 50;
    });
  });
  expect(reds).toEqual([true, false, true, false, true, false, true]);
  expect(errors).toEqual([]);
});
