import { encode } from "fast-png";
import { expect, test } from "vitest";
import { convertProject, play, runFiles, typeErrors } from "../support/index.js";

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>';

/** Half a second of silence. */
function wav() {
  const header = Buffer.from("RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x01\0\x08\0data....", "latin1");
  for (const [offset, value] of [
    [4, 4036],
    [24, 8000],
    [28, 8000],
    [40, 4000],
  ])
    header.writeUInt32LE(value, offset);
  return Buffer.concat([header, Buffer.alloc(4000, 128)]);
}

test("pictures and sounds are attached with their own size, length and pixels", async () => {
  const files = {
    "bar.svg": svg,
    "beep.wav": wav(),
    "dot.png": encode({ width: 1, height: 1, channels: 3, data: Uint8Array.of(0, 1, 2) }),
    "main.as": `
      var bar = attachMovie("bar", "bar", 1);
      trace(bar._width + " " + bar._height);
      trace(attachMovie("centred", "centred", 2).getBounds(_root).xMin);
      var beep = new Sound();
      beep.attachSound("beep");
      trace(beep.duration);
      trace(flash.display.BitmapData.loadBitmap("dot").getPixel(0, 0));`,
  };
  const library = { bar: "bar.svg", centred: { file: "bar.svg", center: true }, beep: "beep.wav", dot: "dot.png" };
  expect(await runFiles(files, { library })).toEqual(["40 20", "-20", "500", "258"]);
});

const lamp = {
  "Lamp.as": "class Lamp extends MovieClip { var caption:TextField; function Lamp() { trace(caption.text); } }",
  "off.as": "stop();",
  "on.as": 'trace("on " + _currentframe + " " + glow._alpha + " " + glow._x);',
  "knob.as": 'onClipEvent (load) { trace("loaded " + _name); }',
  "first.as": 'trace(lamp._totalframes + " " + lamp.glow); gotoAndStop("lit");',
  "lit.as": 'trace("root " + _currentframe); lamp.gotoAndStop("on");',
  "bar.svg": svg,
  "as2ts.config.json": {
    children: [{ name: "lamp", symbol: "Lamp" }],
    frames: [
      { script: "first.as", span: 4 },
      { label: "lit", script: "lit.as" },
    ],
    library: {
      bar: "bar.svg",
      Lamp: {
        class: "Lamp",
        children: [{ name: "caption", text: { text: "Hall" } }],
        frames: [
          { label: "off", script: "off.as" },
          {
            label: "on",
            script: "on.as",
            children: [{ name: "glow", symbol: "bar", alpha: 50, x: 7, script: "knob.as" }],
          },
        ],
      },
    },
  },
};

test("timelines have frames, labels, scripts, named children and a linked class", async () => {
  expect(await runFiles(lamp)).toEqual(["Hall", "2 undefined", "root 5", "on 2 50 7", "loaded glow"]);
});

test("a number of frames to play does not replace the config's frames", async () => {
  const frames = [{ script: "a.as" }, { script: "a.as" }];
  const files = { "a.as": "trace(_currentframe);", "as2ts.config.json": { frames } };
  expect(await runFiles(files, { frames: 3 })).toEqual(["1", "2", "1"]);
});

test("a project with a library type-checks and holds its files", async () => {
  const { out, read } = await convertProject(lamp);
  expect(await typeErrors(out)).toEqual([]);
  expect(read("public/assets/bar.svg")).toBe(svg);
});

test("a named child stays the same instance from frame to frame", async () => {
  const files = {
    "a.as": "ball.mark = 1; nextFrame();",
    "b.as": 'trace(ball.mark + " " + ball._x); nextFrame();',
    "c.as": "trace(ball);",
  };
  const frames = [
    { script: "a.as", children: [{ name: "ball", x: 5 }] },
    { script: "b.as", children: [{ name: "ball", x: 9 }] },
    { script: "c.as" },
  ];
  expect(await runFiles(files, { frames })).toEqual(["1 9", "undefined"]);
});

test("a child can be a built-in component", async () => {
  const files = { "main.as": 'ok.setLabel("OK"); trace(ok.getLabel());' };
  expect(await runFiles(files, { children: [{ name: "ok", symbol: "FPushButtonSymbol" }] })).toEqual(["OK"]);
});

test.each([
  [{ a: "gone.png" }, "names gone.png, which does not exist"],
  [{ a: "main.as" }, "which is no PNG"],
  [{ a: { children: [{ symbol: "b" }] } }, 'places "b", which is not in the library'],
  [{ a: { children: [{ symbol: "b" }] }, b: { button: { up: "a" } } }, "would then contain itself"],
  [{ a: { frames: [{ script: "gone.as" }] } }, "names the script gone.as"],
])("the library %j is reported, and the rest runs", async (library, message) => {
  const { findings, trace } = await play("trace(1);", { library });
  expect(findings).toContainEqual(
    expect.objectContaining({ code: "bad-library-entry", message: expect.stringContaining(message) }),
  );
  expect(trace).toEqual(["1"]);
});
