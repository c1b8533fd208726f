import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { serve } from "../net/server.js";
import { useChromium } from "../support/browser.js";
import { tone } from "./files.js";

const browser = useChromium([
  "--autoplay-policy=document-user-activation-required",
  "--use-fake-device-for-media-stream",
  "--use-fake-ui-for-media-stream",
]);

const patiently = { timeout: 30_000 };

/** Gives the page `peaks()`: the level of what now reaches each speaker, in percent. */
const tapSpeakers = `{
  const connect = AudioNode.prototype.connect;
  let splitter, analysers = [];
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      splitter ??= this.context.createChannelSplitter(2);
      if (analysers.length === 0) analysers = [0, 1].map((side) => connect.call(splitter, this.context.createAnalyser(), side));
      connect.call(this, splitter);
    }
    return connect.call(this, target, ...rest);
  };
  window.peaks = () => analysers.map((analyser) => {
    const samples = new Float32Array(analyser.fftSize);
    analyser.getFloatTimeDomainData(samples);
    return Math.round(100 * Math.max(...samples));
  });
}`;

/** Asking a page anything counts as a gesture, so the movie traces what the test needs to know. */
async function open(script: string, wav = tone(1)) {
  const files = { "main.as": script, "tone.wav": wav, "as2ts.config.json": { library: { tone: "tone.wav" } } };
  const tab = await browser.open(files, {}, { prepare: (page: Page) => page.addInitScript(tapSpeakers) });
  return { ...tab, last: () => tab.trace.at(-1) };
}

const peaks = `flash.external.ExternalInterface.call("peaks").join()`;

it("waits for the first gesture with its levels and offset", async () => {
  const { page, trace, last, errors } = await open(
    `var s = new Sound(this.createEmptyMovieClip("clip", 1));
     s.attachSound("tone");
     s.start(0.5, 999);
     s.setVolume(80);
     s.setPan(-50);
     new Sound(this).setVolume(50);
     this.onEnterFrame = function () { trace((s.position == 500 ? "waiting " : "playing ") + ${peaks}); };`,
  );
  await expect.poll(() => trace.filter((line) => line === "waiting 0,0").length, patiently).toBeGreaterThan(24);
  expect(trace.filter((line) => line.startsWith("playing"))).toEqual([]);
  await page.mouse.click(10, 10);
  await expect.poll(last, patiently).toBe("playing 20,10");
  expect(errors).toEqual([]);
});

it("plays an ADPCM file", async () => {
  const { page, last, errors } = await open(
    `var s = new Sound();
     s.attachSound("tone");
     s.start(0, 999);
     this.onEnterFrame = function () { trace(${peaks}); };`,
    tone(1, "tone.wav", "-c:a", "adpcm_ima_wav"),
  );
  await page.mouse.click(10, 10);
  await expect.poll(last, patiently).toBe("50,50");
  expect(errors).toEqual([]);
});

it("fades out in the audio graph", async () => {
  const { page, trace, last } = await open(
    `var s = new Sound();
     s.attachSound("tone");
     s.start(0, 999);
     Sound.prototype.fadeStep = function () {
       var heard = flash.external.ExternalInterface.call("peaks")[0];
       if (heard != this.getVolume() / 2) return;
       trace("heard " + heard);
       if (heard == 0) clearInterval(this.fade);
       else this.setVolume(this.getVolume() - 20);
     };
     s.fade = setInterval(s, "fadeStep", 20);`,
  );
  await page.mouse.click(10, 10);
  await expect.poll(last, patiently).toBe("heard 0");
  expect(trace.filter((line) => line.startsWith("heard"))).toEqual(
    [50, 40, 30, 20, 10, 0].map((peak) => `heard ${peak}`),
  );
});

it("plays a streamed MP3 before all of it has arrived, and then to its end", async () => {
  const mp3 = tone(3, "a.mp3", "-metadata", "title=Sine");
  let sendRest!: () => void;
  const url = await serve((_, response) => {
    response.writeHead(200, { "Content-Length": mp3.length }).write(mp3.subarray(0, mp3.length >> 1));
    sendRest = () => response.end(mp3.subarray(mp3.length >> 1));
  });
  const { page, last, errors } = await open(
    `this._soundbuftime = 1;
     var s = new Sound();
     s.loadSound("${url}/a.mp3", true);
     s.onSoundComplete = function () { trace("complete " + (s.position == s.duration) + " " + Math.round(s.duration / 1000)); };
     this.onEnterFrame = function () {
       if (!(s.position > 1000)) return;
       trace(s.id3.songname + " " + Math.round(100 * s.getBytesLoaded() / s.getBytesTotal()));
       delete this.onEnterFrame;
     };`,
  );
  await page.mouse.click(10, 10);
  await expect.poll(last, patiently).toBe("Sine 50");
  sendRest();
  await expect.poll(last, patiently).toBe("complete true 3");
  expect(errors).toEqual([]);
});

it("hears the microphone", async () => {
  const { trace, last } = await open(
    `var microphone = Microphone.get();
     microphone.onStatus = function (info) { trace(info.code); };
     microphone.onActivity = function (active) { trace("active " + active); };
     microphone.setSilenceLevel(1, 60000);
     this.attachAudio(microphone);`,
  );
  await expect.poll(last, patiently).toBe("active true");
  expect(trace).toContain("Microphone.Unmuted");
});
