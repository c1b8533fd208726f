/** A movie and the scripts that JPEXS would export from it, converted and played. */
import { describe, expect, it } from "vitest";
import { useChromium } from "../support/browser.js";
import { convertProject, play, runFiles, typeErrors } from "../support/index.js";
import { Code, STOP, at, colorTransform, exported, matrix, movie, place, remove, shape } from "./swf-writer.js";
import { linkClass, showFrame, sprite, tag, text, u16, u32 } from "./swf-writer.js";

const script = tag(Code.DoAction, STOP);
const hitAndUp = 0x09;
const game = movie([
  [tag(Code.SetBackgroundColor, 0, 0, 255), shape(1)],
  [sprite(2, place(1, { id: 1 }), script, showFrame), exported(2, "Hero"), tag(Code.DoInitAction, u16(2), STOP)],
  [
    tag(
      Code.DefineButton2,
      u16(3),
      0,
      u16(0),
      hitAndUp,
      u16(1, 1),
      matrix(4, 0, 0, 4),
      colorTransform([1, 1, 1, 1], [0, 0, 0, 0]),
      0,
    ),
  ],
  [tag(Code.DefineSound, u16(4), 0x36, u32(11025), Buffer.alloc(22050)), exported(4, "beep")],
  [place(1, { id: 2, name: "hero", transform: at(2000, 0), script: STOP }), place(2, { id: 3 }), script, showFrame],
  [tag(Code.FrameLabel, text("end")), remove(2), script, showFrame],
]);

const project = {
  "game.swf": game,
  "scripts/Hero.as": `
    trace("init");
    function HeroClass() { trace("construct " + this.speed); }
    HeroClass.prototype = new MovieClip();
    Object.registerClass("Hero", HeroClass);`,
  "scripts/DefineSprite_2_Hero/frame_1/DoAction.as": `trace("hero frame");`,
  "scripts/DefineButton2_3/BUTTONCONDACTION on(release).as": `on (release) { gotoAndStop("end"); }`,
  "scripts/frame_1/PlaceObject2_2_Hero_1/CLIPACTIONRECORD on(initialize).as": `on (initialize) { speed = 3; }`,
  "scripts/frame_1/DoAction.as": `
    stop();
    var beep = new Sound();
    beep.attachSound("beep");
    trace([Stage.width, hero._x, hero._width, beep.duration].join(" "));`,
  "scripts/frame_2/DoAction.as": `trace("end " + hero.speed);`,
};
const options = { assets: "game.swf" };

describe("a port with a movie's assets", () => {
  it("runs init clips, clip events, constructors and frame scripts in Flash's order", async () => {
    expect(await play(project, { ...options, frames: 3 })).toMatchObject({
      trace: ["init", "construct 3", "320 100 10 1000", "hero frame"],
      findings: [],
      errors: [],
    });
  });

  it("lets a child show through the first value of a field of its name", async () => {
    const holder = sprite(3, place(1, { id: 2, name: "start", transform: at(400, 0) }), showFrame);
    const files = {
      "game.swf": movie([[sprite(2, showFrame), holder, exported(3, "level"), showFrame]]),
      "Level.as": `
        class Level extends MovieClip {
          private var start:MovieClip = null;
          function Level() { trace(start._x); }
        }`,
      "main.as": `Object.registerClass("level", Level); attachMovie("level", "first", 1);`,
    };
    expect(await runFiles(files, options)).toEqual(["20"]);
  });

  it("keeps an instance across a goto, and makes anew one that was removed", async () => {
    const files = {
      "game.swf": movie([
        [sprite(1), place(1, { id: 1, name: "kept" }), place(2, { id: 1, name: "gone" }), showFrame],
        [remove(2), showFrame],
      ]),
      "main.as": `
        if (seen) trace(kept.mark + " " + gone.mark);
        else { seen = true; kept.mark = gone.mark = 1; }`,
    };
    expect(await runFiles(files, { ...options, frames: 3 })).toEqual(["1 undefined"]);
  });

  it("gives a symbol the class that the FLA linked to it", async () => {
    const files = {
      "game.swf": movie([
        [sprite(1), sprite(2, place(1, { id: 1, name: "arm", transform: at(60, 0) })), exported(2, "HeroClip")],
        [tag(Code.DoInitAction, u16(2), linkClass("HeroClip", "game", "Hero")), place(1, { id: 2 }), showFrame],
      ]),
      "game/Hero.as": `class game.Hero extends MovieClip { var arm:MovieClip; function Hero() { trace(arm._x); } }`,
    };
    expect(await play(files, options)).toMatchObject({ trace: ["3"], findings: [] });
  });

  it("reports a script that the export lacks", async () => {
    const { "scripts/frame_2/DoAction.as": _, ...rest } = project;
    const { findings } = await play(rest, options);
    expect(findings).toMatchObject([{ code: "script-without-source", message: expect.stringContaining("frame 2") }]);
  });

  it("passes tsc", async () => {
    expect(await typeErrors((await convertProject(project, options)).out)).toEqual([]);
  });

  const chromium = useChromium();

  it("draws the movie's art and answers its buttons", async () => {
    const { page, trace, errors } = await chromium.open(project, options);
    const canvas = page.locator("canvas");
    const pixel = (x) =>
      canvas.evaluate((element: any, x) => String(element.getContext("2d").getImageData(x, 5, 1, 1).data), x);
    await expect
      .poll(() => Promise.all([20, 60, 105].map(pixel)))
      .toEqual(["255,0,0,255", "0,0,255,255", "255,0,0,255"]);
    await canvas.click({ position: { x: 20, y: 20 } });
    await expect.poll(() => trace).toContain("end 3");
    await expect.poll(() => pixel(20)).toBe("0,0,255,255");
    expect(errors).toEqual([]);
  });
});

describe("what real movies rely on", () => {
  it("a preloader is told the size of the movie", async () => {
    const swf = movie([showFrame]);
    const files = { "game.swf": swf, "main.as": "trace(getBytesLoaded() + ' ' + getBytesTotal());" };
    expect(await runFiles(files, options)).toEqual([`${swf.length} ${swf.length}`]);
  });

  it("the init script of a symbol with no name runs in its turn", async () => {
    const init = (id) => tag(Code.DoInitAction, u16(id), STOP);
    const files = {
      "game.swf": movie([sprite(1), init(1), sprite(2), exported(2, "Late"), init(2), script, showFrame]),
      "scripts/DoInitAction.as": 'trace("nameless");',
      "scripts/Late.as": 'trace("named");',
      "scripts/frame_1/DoAction.as": "stop();",
    };
    expect(await play(files, options)).toMatchObject({ trace: ["nameless", "named"], findings: [] });
  });

  it.each([
    ["_root.gotoAndStop(2);", ["before"]],
    ["_parent.gotoAndStop(1);", ["before", "after"]],
  ])("a clip's script stops where %s takes the clip away", async (jump, trace) => {
    const files = {
      "game.swf": movie([sprite(1, script, showFrame), place(1, { id: 1 }), showFrame, remove(1), showFrame]),
      "scripts/DefineSprite_1/frame_1/DoAction.as": `trace("before"); if (true) { ${jump} } trace("after");`,
    };
    expect(await runFiles(files, options)).toEqual(trace);
  });

  it("a timeline of many different frames passes tsc", async () => {
    const frames = Array.from({ length: 1200 }, (_, i) => [place(1, { move: true, transform: at(i, 0) }), showFrame]);
    const files = { "game.swf": movie([shape(1), place(1, { id: 1 }), ...frames]), "main.as": "stop();" };
    const { out, read } = await convertProject(files, { ...options, format: false });
    expect(read("library/main-timeline.ts")).toContain("as Frame");
    expect(await typeErrors(out)).toEqual([]);
  });

  it("an obfuscator's tags are named as such", async () => {
    const { findings } = await play({ "game.swf": movie([tag(253, 0), showFrame]), "main.as": "stop();" }, options);
    expect(findings).toMatchObject([{ code: "skipped-asset", message: expect.stringContaining("obfuscator") }]);
  });
});
