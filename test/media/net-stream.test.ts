import { expect, it } from "vitest";
import { runFiles } from "../support/index.js";
import { redThenBlue, withCuePoint } from "./files.js";

const flv = withCuePoint(redThenBlue("a.flv"), "middle", 1);

function run(script: string, files = {}) {
  const setUp = `
    var connection = new NetConnection();
    connection.connect(null);
    var stream = new NetStream(connection);
    stream.onStatus = function (info) { trace(info.code.substr(10)); };
    stream.onCuePoint = function (cue) { trace(cue.name + " " + cue.parameters.caption + " " + this.time); };`;
  return runFiles({ "main.as": setUp + script, "a.flv": flv, ...files }, { frames: 60, fps: 10 });
}

const [begins, ends] = [
  ["Play.Start", "Buffer.Full"],
  ["Buffer.Flush", "Play.Stop", "Buffer.Empty"],
];

it.each(["flv", "mp4", "webm"])("plays %s for its real length", async (extension) => {
  const trace = await run(
    `stream.onMetaData = function (info) { trace(info.width + " " + Math.round(info.duration)); };
     stream.play("b.${extension}");
     setTimeout(function () { trace(stream.time); }, 1600);`,
    { [`b.${extension}`]: redThenBlue(`b.${extension}`) },
  );
  expect(trace).toEqual([...begins, "64 2", "1.5", ...ends]);
});

it("sends a cue point again after a seek back from the end, and not when a seek skips it", async () => {
  const trace = await run(
    `stream.play("a.flv");
     setTimeout(function () { stream.seek(1.5); }, 300);
     setTimeout(function () { stream.seek(0.5); }, 2000);
     setTimeout(function () { stream.seek(9); }, 5000);`,
  );
  expect(trace).toEqual([
    ...begins,
    "Seek.Notify",
    ...ends,
    "Seek.Notify",
    "middle Café 1",
    ...ends,
    "Seek.InvalidTime",
  ]);
});

it("stands still while paused, and says nothing once closed", async () => {
  const trace = await run(
    `stream.play("a.flv");
     setTimeout(function () { stream.pause(); }, 600);
     setTimeout(function () { trace(stream.time); stream.pause(); }, 3000);
     setTimeout(function () { trace(stream.time); stream.close(); }, 3200);`,
  );
  expect(trace).toEqual([...begins, "0.5", "0.7"]);
});

it("reports a missing file, to System where it has no handler", async () => {
  const trace = await run(
    `stream.play("none.flv");
     System.onStatus = function (info) { trace("system " + info.level); };
     new NetStream(connection).play("none.flv");`,
  );
  expect(trace).toEqual(["Play.StreamNotFound", "system error"]);
});
