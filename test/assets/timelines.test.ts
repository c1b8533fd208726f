import { describe, expect, it } from "vitest";
import { reportMissingScripts } from "../../src/assets/missing-scripts.js";
import { Code, STOP, at, bytes, colorTransform, exported, fixed, imported, place, remove } from "./swf-writer.js";
import { linkClass, shape, showFrame, sprite, tag, text, u16, u32 } from "./swf-writer.js";

const framesOf = (...tags) => imported([shape(1), shape(2), tags.flat()]).library.root!.frames;
const plainColor = colorTransform([1, 1, 1, 1], [0, 0, 0, 0]);
const button = (id, ...handler) => {
  const records = bytes(0x09, u16(1, 1), at(0, 0), plainColor, 0x06, u16(1, 2), at(20, 0), plainColor, 0);
  return tag(Code.DefineButton2, u16(id), 1, u16(handler.length && records.length + 2), records, ...handler);
};

describe("timelines", () => {
  it("place, change, replace and remove", () => {
    const faded = colorTransform([1, 1, 1, 0.5], [255, 0, 0, 0]);
    expect(
      framesOf(
        [tag(Code.FrameLabel, text("start")), place(1, { id: 1, transform: at(0, 0), clipDepth: 3 }), showFrame],
        [place(1, { move: true, transform: at(30, -10), color: faded, ratio: 9 }), showFrame],
        [place(1, { move: true, id: 2, color: plainColor }), showFrame],
        [remove(1), showFrame],
      ),
    ).toEqual([
      { label: "start", place: [{ depth: 1, character: 1, clipDepth: 3 }] },
      {
        place: [
          {
            depth: 1,
            ratio: 9,
            matrix: [1, 0, 0, 1, 1.5, -0.5],
            color: { multiply: [1, 1, 1, 0.5], add: [255, 0, 0, 0] },
          },
        ],
      },
      { place: [{ depth: 1, character: 2, color: {} }] },
      { remove: [1] },
    ]);
  });

  it("leave out what the player ignores or never shows", () => {
    const tags = [place(1, { id: 1 }), place(1, { id: 2 }), place(2, { move: true }), place(3, { id: 1 }), remove(3)];
    expect(framesOf(...tags)[0].place).toEqual([{ depth: 1, character: 1 }]);
  });

  it("carry filters and blend modes", () => {
    const bevel = bytes(3, [255, 255, 255, 255], [0, 0, 9, 51], fixed(4), fixed(2), fixed(1), fixed(3), u16(384), 0xa2);
    const blur = bytes(1, fixed(5), fixed(6), 3 << 3);
    expect(framesOf(tag(Code.PlaceObject3, u16(0x0302, 1, 1), 2, bevel, blur, 14))[0].place![0]).toMatchObject({
      blendMode: "hardlight",
      filters: [
        {
          type: "bevel",
          highlightColor: 0xffffff,
          shadowColor: 9,
          shadowAlpha: 0.2,
          angle: expect.closeTo(57.3, 1),
          distance: 3,
          strength: 1.5,
          quality: 2,
          placement: "inner",
        },
        { type: "blur", blurX: 5, blurY: 6, quality: 3 },
      ],
    });
  });

  const sound = tag(Code.DefineSound, u16(5), 0x36, u32(1), u16(0));

  it("start sounds", () => {
    const cue = tag(Code.StartSound, u16(5), 0x1f, u32(441), u32(44100), u16(3), 1, u32(882), u16(32768, 16384));
    expect(framesOf(sound, cue)[0].sounds).toEqual([
      { sound: 5, sync: "start", loops: 3, inPoint: 10, outPoint: 1000, envelope: [{ time: 20, left: 1, right: 0.5 }] },
    ]);
  });

  it("have buttons with states and sounds", () => {
    const sounds = tag(Code.DefineButtonSound, u16(3, 0, 5), 0, u16(0, 5), 0x20);
    expect(imported([shape(1), sound, button(3), sounds]).characters[3]).toEqual({
      type: "button",
      trackAsMenu: true,
      parts: [
        { depth: 1, character: 1, states: ["up", "hit"] },
        { depth: 2, character: 1, states: ["over", "down"], matrix: [1, 0, 0, 1, 1, 0] },
      ],
      sounds: { rollOver: { sound: 5 }, release: { sound: 5, sync: "stop" } },
    });
  });
});

describe("the stage", () => {
  it("lists named instances, and whether they are always there", () => {
    const { stage } = imported([
      [shape(1), sprite(2), exported(2, "Hero"), button(3)],
      [
        place(1, { id: 2, name: "hero" }),
        place(2, { id: 3, name: "go" }),
        place(3, { id: 2, name: "either" }),
        showFrame,
      ],
      [remove(2), remove(3), place(3, { id: 3, name: "either" }), place(4, { id: 2, name: "late" }), showFrame],
    ]);
    const hero = { id: 2, name: "Hero" };
    expect(stage.map(({ ref, kind }) => [ref, kind])).toEqual([
      ["root", "clip"],
      [hero, "clip"],
      [{ id: 3 }, "button"],
    ]);
    expect(stage[0].instances).toEqual([
      { name: "hero", type: "MovieClip", symbol: hero, permanent: true },
      { name: "go", type: "Button", symbol: { id: 3 }, permanent: false },
      { name: "late", type: "MovieClip", symbol: hero, permanent: false },
    ]);
  });

  it("knows the class that the library links to a symbol", () => {
    const script = linkClass("HeroClip", "game", "Hero");
    const { stage, scripts } = imported([sprite(2), exported(2, "HeroClip"), tag(Code.DoInitAction, u16(2), script)]);
    expect([stage[1].className, scripts]).toEqual(["game.Hero", []]);
  });
});

describe("scripts", () => {
  const movie = imported([
    [shape(1), sprite(2, showFrame, tag(Code.DoAction, STOP), showFrame), exported(2, "Hero")],
    [tag(Code.DoInitAction, u16(2), STOP), button(3, u16(0, 8), STOP)],
    [sprite(4), exported(4, "__Packages.game.Hero"), tag(Code.DoInitAction, u16(4), STOP)],
    [tag(Code.DoAction, 0), place(7, { id: 2, script: STOP }), showFrame],
  ]);

  it("are reported where they have no source", () => {
    const diagnostics = reportMissingScripts(movie, { classes: [] }, "Bob's game.swf");
    expect(diagnostics.map(({ message }) => /for (.*), and/.exec(message)![1])).toEqual([
      'frame 2 of symbol 2 ("Hero")',
      'the #initclip block of symbol 2 ("Hero")',
      "the button symbol 3",
      "the class game.Hero",
      "the instance at depth 7 on frame 1 of the main timeline",
    ]);
    expect(diagnostics[0].fix).toContain("Give 'Bob'\\''s game.swf'");
  });

  it("are matched with sources by id or by linkage name", () => {
    const roles = [
      { kind: "frame", timeline: { id: 2 }, frame: 2 },
      { kind: "init", symbol: { name: "Hero" } },
      { kind: "button", symbol: { id: 3 } },
      { kind: "instance", timeline: "root", frame: 1, depth: 7 },
    ];
    const sources: any = { classes: [{ declaration: { id: { name: "game.Hero" } } }], placesWithSource: roles };
    expect(reportMissingScripts(movie, sources, "game.swf")).toEqual([]);
  });

  it("leave no symbol behind for a class", () => {
    expect([Object.keys(movie.characters), movie.library.root!.frames[0].init]).toEqual([["1", "2", "3"], [2]]);
  });
});
