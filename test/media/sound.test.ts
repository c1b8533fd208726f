import { expect, it } from "vitest";
import { runFiles } from "../support/index.js";
import { tone } from "./files.js";

const second = tone(1);

/** At 10 frames a second, with a sound of one second as `beep` in the library and as `beep.wav`. */
function run(script: string, frames = 1, files = {}) {
  const config = { fps: 10, library: { beep: "beep.wav" } };
  return runFiles({ "main.as": script, "beep.wav": second, "as2ts.config.json": config, ...files }, { frames });
}

it("plays from an offset, loops, and completes once on the virtual clock", async () => {
  const trace = await run(
    `var s = new Sound();
     trace(s.duration + " " + s.position);
     s.attachSound("beep");
     trace(s.duration + " " + s.position);
     var began = getTimer();
     s.onSoundComplete = function () { trace("complete " + (getTimer() - began) + " " + this.position); };
     s.start(0.5, 3);
     setTimeout(function () { trace(s.position); }, 200);
     setTimeout(function () { trace(s.position); }, 600);`,
    30,
  );
  expect(trace).toEqual(["undefined undefined", "1000 0", "700", "600", "complete 1500 1000"]);
});

it("keeps its position when stopped, and stops only the sounds within its clip", async () => {
  const trace = await run(
    `function play(clip) {
       var s = new Sound(clip);
       s.attachSound("beep");
       s.onSoundComplete = function () { trace("complete " + clip._name); };
       s.start();
       return s;
     }
     var inner = play(this.createEmptyMovieClip("a", 1).createEmptyMovieClip("inner", 1));
     play(this.createEmptyMovieClip("b", 2));
     setTimeout(function () { new Sound(_root.a).stop(); }, 300);
     setTimeout(function () { trace(inner.position); }, 900);`,
    20,
  );
  expect(trace).toEqual(["300", "complete b"]);
});

it("plays no more than 32 at once, and none after stopAllSounds", async () => {
  const trace = await run(
    `var s = new Sound(), count = 0;
     s.attachSound("beep");
     s.onSoundComplete = function () { count++; };
     s.start();
     stopAllSounds();
     for (var i = 0; i < 40; i++) s.start();
     setTimeout(function () { trace(count); }, 1500);`,
    20,
  );
  expect(trace).toEqual(["32"]);
});

it("keeps levels on the clip", async () => {
  const trace = await run(
    `var clip = this.createEmptyMovieClip("clip", 1), s = new Sound(clip), byPath = new Sound("clip");
     s.setVolume(40.9);
     s.setPan(-30);
     trace([byPath.getVolume(), byPath.getPan(), byPath.getTransform().rr, new Sound().getVolume()].join());
     clip.removeMovieClip();
     trace(s.getVolume());`,
  );
  expect(trace).toEqual(["40,-30,70,100", "undefined"]);
});

it("loads tags, and starts by itself only when streamed", async () => {
  const song = tone(1, "a.mp3", "-metadata", "title=Sine");
  const trace = await run(
    `function load(name, url, streamed) {
       var s = new Sound();
       s.onID3 = function () { trace(name + " " + this.id3.songname); };
       s.onLoad = function (ok) { trace(name + " " + ok + " " + this.getBytesLoaded()); };
       s.onSoundComplete = function () { trace(name + " complete"); };
       s.loadSound(url, streamed);
     }
     load("event", "song.mp3", false);
     load("stream", "song.mp3", true);
     load("missing", "none.mp3", true);`,
    20,
    { "song.mp3": song },
  );
  expect(trace).toEqual([
    "event Sine",
    `event true ${song.length}`,
    "stream Sine",
    `stream true ${song.length}`,
    "missing false 0",
    "stream complete",
  ]);
});

it("drops the sound that it had loaded when it loads another", async () => {
  const trace = await run(
    `var s = new Sound();
     s.onSoundComplete = function () { trace(getTimer() > 1500); };
     s.loadSound("beep.wav", true);
     setTimeout(function () { s.loadSound("beep.wav", true); }, 600);`,
    30,
  );
  expect(trace).toEqual(["true"]);
});
