import { expect, it } from "vitest";
import { runFiles } from "../support/index.js";
import { redThenBlue, tone } from "./files.js";

const files = { "a.flv": redThenBlue("a.flv"), "a.mp3": tone(2, "a.mp3") };

function run(linkage: string, script: string) {
  const setUp = `var media = this.attachMovie("${linkage}", "media", 1);`;
  return runFiles({ "main.as": setUp + script, ...files }, { frames: 60, fps: 10 });
}

it.each(["a.flv", "a.mp3"])("plays %s through its cue points to the end", async (url) => {
  const trace = await run(
    "MediaPlayback",
    `var listener = {};
     listener.cuePoint = function (e) { trace(e.cuePointName + " " + e.target.name + " " + e.target.time); };
     listener.complete = function () { trace([media.playing, Math.round(media.totalTime), media.bytesLoaded > 0].join()); };
     media.addEventListener("cuePoint", listener);
     media.addEventListener("complete", listener);
     media.setMedia("${url}");
     media.addCuePoint("late", 1.5);
     media.addCuePoint("gone", 1);
     media.addCuePoint("first", 0);
     media.removeCuePoint(media.getCuePoint("gone"));`,
  );
  expect(trace).toEqual(["first first 0", "late late 1.5", "false,2,true"]);
});

it.each(["a.flv", "a.mp3"])("waits with %s, and plays, pauses and stops when told", async (url) => {
  const trace = await run(
    "MediaDisplay",
    `function show() { trace(media.playing + " " + Math.round(media.playheadTime * 2) / 2); }
     media.setMedia("${url}");
     media.autoPlay = false;
     setTimeout(function () { show(); media.play(0.5); }, 1000);
     setTimeout(function () { show(); media.pause(); }, 1500);
     setTimeout(function () { show(); media.play(); }, 3000);
     setTimeout(function () { show(); media.stop(); }, 3500);
     setTimeout(show, 4000);`,
  );
  expect(trace).toEqual(["false 0", "true 1", "false 1", "true 1.5", "false 0"]);
});

it("lets a controller follow and steer its display", async () => {
  const trace = await run(
    "MediaDisplay",
    `var controller = this.attachMovie("MediaController", "controller", 2);
     media.associateController(controller);
     media.setMedia("a.flv", "FLV");
     controller.volume = 30;
     trace(controller.activePlayControl + " " + media.volume);
     media.pause();
     trace(controller.activePlayControl);`,
  );
  expect(trace).toEqual(["pause 30", "play"]);
});
