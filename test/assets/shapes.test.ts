import { describe, expect, it } from "vitest";
import { Code, at, bits, bytes, curve, imported, line, matrix, outline, pen, rect, shape } from "./swf-writer.js";
import { solid, square, tag, text, u16, u32 } from "./swf-writer.js";

const pathsOf = (options) => imported([shape(1, options)]).characters[1].paths;
const [red, blue] = [solid(255, 0, 0, 255), solid(0, 0, 255, 128)];

describe("shapes", () => {
  it("are in pixels", () => {
    expect(imported([shape(1)]).characters[1]).toEqual({
      type: "shape",
      bounds: [0, 0, 10, 10],
      paths: [{ fill: "#ff0000", path: "M0 0L10 0L10 10L0 10L0 0Z" }],
    });
  });

  it("close both fills along an edge that they share", () => {
    const records = [
      [pen({ to: [0, 0], right: 1 }), line(200, 0), line(0, 200)],
      [pen({ to: [0, 0], left: 2, right: 0 }), line(0, 200), line(200, 0)],
      [pen({ to: [0, 0], left: 1, right: 2 }), curve(100, 0, 100, 200)],
    ].flat();
    expect(pathsOf({ fills: [red, blue], records })).toEqual([
      { fill: "#ff0000", path: "M0 0L10 0L10 10Q5 0 0 0Z" },
      { fill: "#0000ff80", path: "M10 10L0 10L0 0Q5 0 10 10Z" },
    ]);
  });

  it("draw strokes over fills, and leave open ones open", () => {
    const records = [
      pen({ to: [0, 0], stroke: 1 }),
      line(0, -20),
      pen({ to: [0, 0], stroke: 0, right: 1 }),
      ...square(20),
    ];
    const [fill, stroke] = pathsOf({ lines: [bytes(u16(30), 0, 0, 0, 255)], records });
    expect([fill.fill, stroke]).toEqual(["#ff0000", { stroke: { width: 1.5, fill: "#000000" }, path: "M0 0L0 -1" }]);
  });

  it("map a gradient's square to the unit gradient", () => {
    const focal = bytes(0x13, matrix(0.5, 0, 0, 0.25, 100, 0), 0x52, [0, 0, 0, 0, 255], [255, 9, 9, 9, 255], u16(128));
    expect(pathsOf({ fills: [focal] })[0].fill).toEqual({
      type: "radial",
      stops: [
        { offset: 0, color: "#000000" },
        { offset: 1, color: "#090909" },
      ],
      matrix: [409.6, 0, 0, 204.8, 5, 0],
      focalPoint: 0.5,
      spread: "reflect",
      interpolation: "linearRGB",
    });
  });

  it("fill with an image, or with nothing where the image is missing", () => {
    const gif = tag(Code.DefineBitsJpeg2, u16(5), "GIF89a", u16(2, 2));
    const fills = [bytes(0x43, u16(5), matrix(20, 0, 0, 40))];
    expect(imported([gif, shape(1, { fills })]).characters[1].paths[0].fill).toEqual({
      type: "bitmap",
      image: 5,
      matrix: [1, 0, 0, 2, 0, 0],
      repeat: false,
      smooth: false,
    });
    expect(pathsOf({ fills })).toEqual([]);
  });

  it("keep Flash 8's caps, joints and scaling", () => {
    const style = bytes(
      u16(40),
      bits([2, 2], [2, 2], [1, 0], [1, 1], [1, 1], [1, 1], [6, 0], [2, 2]),
      u16(768),
      u32(-1),
    );
    const box = rect(0, 0, 20, 20);
    const edges = outline(pen({ stroke: 1 }), line(20, 0));
    expect(
      imported([tag(Code.DefineShape4, u16(1), box, box, 0, 0, 1, style, edges)]).characters[1].paths[0].stroke,
    ).toEqual({
      width: 2,
      fill: "#ffffff",
      caps: "square",
      joints: "miter",
      miterLimit: 3,
      scaling: "none",
      pixelHinting: true,
    });
  });

  it("morph between paths with the same commands", () => {
    const box = rect(0, 0, 400, 400);
    const start = outline(pen({ right: 1 }), line(200, 0), line(0, 200), line(-200, -200));
    const end = outline(pen({ to: [20, 20] }), curve(100, -100, 100, 100), line(0, 200), line(-200, -200));
    const morph = tag(Code.DefineMorphShape, u16(1), box, box, u32(0), 1, red, [0, 255, 0, 255], 0, start, end);
    expect(imported([morph]).characters[1]).toEqual({
      type: "morph",
      bounds: [0, 0, 20, 20],
      start: [{ fill: "#ff0000", path: "M0 0Q5 0 10 0L10 10L0 0Z" }],
      end: [{ fill: "#00ff00", path: "M1 1Q6 -4 11 1L11 11L1 1Z" }],
    });
  });
});

describe("text", () => {
  const glyph = outline(pen({ to: [0, -500], left: 1 }), ...square(500));
  const layout = bytes(u16(900, 200, -10, 600), rect(0, 0, 0, 0), u16(1), 0x80, 0x80, u16(-40));
  const font = tag(
    Code.DefineFont2,
    u16(1),
    0x81,
    0,
    5,
    text("Mono"),
    u16(1, 4, 4 + glyph.length),
    glyph,
    0x80,
    layout,
  );

  it("has fonts with outlines, measures and kerning", () => {
    expect(imported([font], { version: 5 }).characters[1]).toEqual({
      type: "font",
      name: "Mono",
      bold: true,
      unitsPerEm: 1024,
      ascent: 900,
      descent: 200,
      leading: -10,
      kerning: { "€€": -40 },
      glyphs: [{ char: "€", advance: 600, path: "M0 -500L0 0L500 0L500 -500L0 -500Z" }],
    });
  });

  it("takes a first-version font's name and characters from its info", () => {
    const info = tag(Code.DefineFontInfo, u16(1), 3, "Old", 0x04, "A");
    const { characters } = imported([tag(Code.DefineFont, u16(1, 2), glyph), info]);
    expect(characters[1]).toMatchObject({ name: "Old", italic: true, glyphs: [{ char: "A" }] });
  });

  it("goes on after a run, and returns to the margin for a new line", () => {
    const entry = bytes(1, 0, 100);
    const records = [
      bytes(0x8e, u16(1), [0, 0, 0], u16(200, 240), entry),
      bytes(0x84, [255, 0, 0], entry),
      bytes(0x83, u16(0, 400), entry),
    ];
    const label = tag(Code.DefineText, u16(2), rect(0, 0, 200, 400), at(0, 0), 8, 8, ...records, 0);
    const run = { font: 1, size: 12, glyphs: [0], advances: [5] };
    expect(imported([font, label]).characters[2].runs).toEqual([
      { ...run, color: "#000000", x: 0, y: 10 },
      { ...run, color: "#ff0000", x: 5, y: 10 },
      { ...run, color: "#ff0000", x: 0, y: 20 },
    ]);
  });

  it("has fields with their settings", () => {
    const head = bytes(u16(2), rect(-40, -40, 2000, 400), 0xe7, 0x2b, u16(1, 280), [0, 0, 255, 255], u16(8));
    const field = tag(Code.DefineEditText, head, 2, u16(20, 0, -40, 40), text("score"), text("<b>0</b>"));
    expect(imported([font, field]).characters[2]).toEqual({
      type: "text",
      bounds: [-2, -2, 100, 20],
      text: "<b>0</b>",
      variable: "score",
      font: 1,
      size: 14,
      color: "#0000ff",
      align: "center",
      leftMargin: 1,
      indent: -2,
      leading: 2,
      maxChars: 8,
      input: true,
      html: true,
      multiline: true,
      wordWrap: true,
      border: true,
      embedFonts: true,
    });
  });
});
