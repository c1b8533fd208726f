import { describe, expect, it } from "vitest";
import type { ButtonCharacter } from "../../runtime/core/library/model.js";
import { freshStage, square } from "./stage.js";

const TAB = 9;
const buttonEvents = ["RollOver", "RollOut", "Press", "Release", "ReleaseOutside", "DragOver", "DragOut"];

async function stageWithButtons() {
  const stage = await freshStage();
  function button(...args: Parameters<typeof stage.box>) {
    const clip = stage.box(...args);
    for (const event of buttonEvents) clip[`on${event}`] = stage.say(`${clip._name} ${event}`);
    return clip;
  }
  function click(x: number, y: number) {
    stage.pointerDown(x, y);
    stage.pointerUp(x, y);
  }
  return { ...stage, button, click };
}

describe("the pointer", () => {
  it("gives a button its events in Flash's order", async () => {
    const { button, log, pointerMove, pointerDown, pointerUp } = await stageWithButtons();
    button("a");
    button("b", 20);
    pointerDown(5, 5);
    for (const x of [25, 5, 25]) pointerMove(x, 5);
    pointerUp(25, 5);
    expect(log).toEqual([
      "a RollOver",
      "a Press",
      "a DragOut",
      "a DragOver",
      "a DragOut",
      "a ReleaseOutside",
      "b RollOver",
    ]);
  });

  it("tells clips, then listeners, then the button", async () => {
    const { box, say, log, Mouse, pointerDown } = await freshStage();
    box("far", 100).onMouseDown = say("clip");
    box("near").onPress = say("button");
    Mouse.addListener({ onMouseDown: say("listener") });
    pointerDown(5, 5);
    expect(log).toEqual(["clip", "listener", "button"]);
  });

  it("passes through plain and hidden clips, but not into a button's children", async () => {
    const { box, button, click, log } = await stageWithButtons();
    button("inner", 0, 0, 10, button("outer"));
    box("plain");
    button("hidden")._visible = false;
    click(5, 5);
    expect(log).toEqual(["outer RollOver", "outer Press", "outer Release"]);
  });

  it("uses a hitArea, even a hidden one", async () => {
    const { box, button, pointerMove, log } = await stageWithButtons();
    button("a").hitArea = Object.assign(box("area", 50), { _visible: false });
    pointerMove(5, 5);
    expect(log).toEqual([]);
    pointerMove(55, 5);
    expect(log).toEqual(["a RollOver"]);
  });

  it("notices a button that moves under it", async () => {
    const { button, pointerMove, advanceFrames, log } = await stageWithButtons();
    pointerMove(5, 5);
    button("a");
    await advanceFrames(1);
    expect(log).toEqual(["a RollOver"]);
  });

  it("lets a menu item take a release that began elsewhere", async () => {
    const { button, pointerDown, pointerUp, log } = await stageWithButtons();
    button("item").trackAsMenu = true;
    pointerDown(50, 50);
    pointerUp(5, 5);
    expect(log).toEqual(["item DragOver", "item Release"]);
  });

  it("shows a hand unless the prototype says otherwise or the button is disabled", async () => {
    const { button, click, currentCursor, MovieClip, Mouse, log } = await stageWithButtons();
    const clip = Object.assign(button("a"), { enabled: false });
    click(5, 5);
    expect([currentCursor(), log]).toEqual(["default", []]);
    clip.enabled = true;
    expect(currentCursor()).toBe("pointer");
    MovieClip.prototype.useHandCursor = false;
    expect(currentCursor()).toBe("default");
    expect([Mouse.hide(), currentCursor()]).toEqual([1, "none"]);
  });

  it("drags within limits and finds the drop target", async () => {
    const { box, pointerMove } = await freshStage();
    box("bin", 100, 0, 30);
    const clip = box("a");
    pointerMove(4, 4);
    clip.startDrag(false, 0, 0, 200, 10);
    pointerMove(114, 24);
    clip.stopDrag();
    pointerMove(300, 300);
    expect([clip._x, clip._y, clip._droptarget]).toEqual([110, 10, "/bin"]);
  });

  it("drags by as much as the pointer moves, on top of what a script does", async () => {
    const { box, pointerMove } = await freshStage();
    const clip = box("a");
    pointerMove(4, 4);
    clip.startDrag();
    clip._x = 50;
    pointerMove(14, 4);
    expect(clip._x).toBe(60);
  });

  it("tells a clip that was hidden during a press only of the release outside it", async () => {
    const { button, pointerDown, pointerMove, pointerUp, log } = await stageWithButtons();
    const clip = button("a");
    pointerDown(5, 5);
    clip._visible = false;
    pointerMove(6, 5);
    pointerUp(6, 5);
    expect(log).toEqual(["a RollOver", "a Press", "a ReleaseOutside"]);
  });

  it("gives the wheel to listeners, with what is under it", async () => {
    const { box, Mouse, pointerMove, pointerWheel, log } = await freshStage();
    box("a");
    pointerMove(5, 5);
    expect(pointerWheel(3)).toBe(false);
    Mouse.addListener({ onMouseWheel: (delta: number, target: unknown) => log.push(`${delta} ${target}`) });
    expect([pointerWheel(-3), log]).toEqual([true, ["-3 _level0.a"]]);
  });
});

describe("a button symbol", () => {
  const symbol: ButtonCharacter = {
    type: "button",
    parts: [
      { depth: 1, character: "small", states: ["up"] },
      { depth: 1, character: "medium", states: ["over", "down"] },
      { depth: 1, character: "large", states: ["hit"] },
    ],
  };

  async function stageWithSymbol(events: string[]) {
    const stage = await stageWithButtons();
    const handlers = [{ events, run: (timeline: unknown) => stage.log.push(`on ${timeline}`) }];
    const characters = { small: square(10), medium: square(20), large: square(40), 1: symbol };
    stage.play(characters, [{ place: [{ depth: 1, character: 1, name: "go" }] }], { symbols: { 1: { handlers } } });
    return stage;
  }

  it("changes state within its hit area, and runs its blocks on the timeline that holds it", async () => {
    const { _root, Button, click, say, log, pointerLeave } = await stageWithSymbol(["release"]);
    _root.go.onRelease = say("method");
    click(35, 35);
    expect([_root.go instanceof Button, _root.go._width, log]).toEqual([true, 20, ["on _level0", "method"]]);
    pointerLeave();
    expect(_root.go._width).toBe(10);
  });

  it("rolls over as soon as it is enabled under the pointer", async () => {
    const { _root, pointerMove, advanceFrames, log } = await stageWithSymbol(["rollOver"]);
    _root.go.enabled = false;
    pointerMove(5, 5);
    _root.go.enabled = true;
    await advanceFrames(1);
    expect(log).toEqual(["on _level0"]);
  });

  it("passes a press on to the button that the timeline puts in its place", async () => {
    const { _root, play, pointerDown, pointerUp, say, log } = await freshStage();
    const handlers = ["rollOver", "release", "releaseOutside"].map((event) => ({ events: [event], run: say(event) }));
    const place = [{ depth: 1, character: 1 }];
    play({ large: square(40), 1: symbol }, [{ place }, { remove: [1], place }], { symbols: { 1: { handlers } } });
    pointerDown(5, 5);
    _root.gotoAndStop(2);
    pointerUp(5, 5);
    expect(log).toEqual(["rollOver", "release"]);
  });

  it("keeps a clip that two states place differently", async () => {
    const { _root, play, pointerMove, say, log } = await freshStage();
    const parts: ButtonCharacter["parts"] = [
      { depth: 1, character: 2, states: ["up"] },
      { depth: 1, character: 2, states: ["over"], x: 3 },
      { depth: 2, character: "large", states: ["hit"] },
    ];
    play(
      {
        large: square(40),
        1: { type: "button", parts },
        2: { type: "clip", frames: [{ place: [{ depth: 1, character: "large" }] }] },
      },
      [{ place: [{ depth: 1, character: 1 }] }],
      { symbols: { 2: { frames: { 1: say("started") } } } },
    );
    pointerMove(5, 5);
    expect([log, _root.getBounds().xMin]).toEqual([["started"], 3]);
  });

  it("gives a key to the hindmost button that is not hidden", async () => {
    const { _root, play, press, say, log } = await freshStage();
    const place = ["hidden", "back", "front"].map((name, index) => ({ depth: index + 1, character: 1, name }));
    const instances = place.map(({ name }) => ({ name, handlers: [{ events: ["keyPress a"], run: say(name) }] }));
    play({ 1: symbol }, [{ place }], { root: { instances } });
    _root.hidden._visible = false;
    press(65, "a");
    expect(log).toEqual(["back"]);
  });

  it("inside another button takes the press, and has no playhead to move", async () => {
    const { play, pointerDown, log } = await freshStage();
    const run = (timeline: { gotoAndStop(frame: number): void }) => log.push(`${timeline} ${timeline.gotoAndStop(2)}`);
    const outer: ButtonCharacter = { type: "button", parts: [{ depth: 1, character: 1, states: ["up", "hit"] }] };
    play({ large: square(40), 1: symbol, 2: outer }, [{ place: [{ depth: 1, character: 2, name: "outer" }] }], {
      symbols: { 1: { handlers: [{ events: ["press"], run }] } },
    });
    pointerDown(5, 5);
    expect(log).toEqual(["_level0.outer undefined"]);
  });

  it("takes the keys that it names", async () => {
    const { press, log } = await stageWithSymbol(["keyPress <Left>", "keyPress a"]);
    expect([press(37), press(65, "a"), press(65, "A"), log.length]).toEqual([true, true, false, 2]);
  });
});

describe("the keyboard", () => {
  it("tells listeners which key it was, and forgets held keys when the page loses them", async () => {
    const { Key, keyDown, releaseAllKeys, log } = await freshStage();
    Key.addListener({ onKeyDown: () => log.push(`${Key.getCode()} ${Key.getAscii()} ${Key.isDown(65)}`) });
    keyDown({ code: 65, char: "a" });
    releaseAllKeys();
    expect([log, Key.isDown(65)]).toEqual([["65 97 true"], false]);
  });

  it("tabs by position, or by tabIndex once there is one", async () => {
    const { button, press, keyDown, Selection } = await stageWithButtons();
    const tab = () => (press(TAB), Selection.getFocus()?.slice(8));
    const [low, , left] = [button("low", 0, 50), button("right", 30), button("left")];
    button("skipped", 15).tabEnabled = false;
    expect([tab(), tab(), tab(), tab()]).toEqual(["left", "right", "low", "left"]);
    keyDown({ code: 16 });
    expect(tab()).toBe("low");
    low.tabIndex = 2;
    left.tabIndex = 1;
    expect([tab(), tab()]).toEqual(["left", "low"]);
  });

  it("presses the focused button with Enter, and drops the focus when it is hidden", async () => {
    const { button, press, say, log } = await stageWithButtons();
    const clip = Object.assign(button("a"), { onSetFocus: say("focus"), onKillFocus: say("blur") });
    press(TAB);
    press(13);
    clip._visible = false;
    expect(log).toEqual(["a RollOver", "focus", "a Press", "a Release", "blur"]);
  });
});

it("offers the nearest context menu, after its onSelect", async () => {
  const { box, ContextMenu, ContextMenuItem, log } = await freshStage();
  const { openContextMenu } = await import("../../runtime/core/input/menu.js");
  const chosen = (target: unknown, item: { caption: string }) => log.push(`${item.caption} ${target}`);
  const holder = box("holder");
  box("child", 0, 0, 10, holder);
  holder.menu = new ContextMenu((_: unknown, menu: any) => menu.customItems.push(new ContextMenuItem("Late", chosen)));
  holder.menu.customItems.push(new ContextMenuItem("Hidden", chosen, false, true, false));
  expect(openContextMenu(50, 50)).toEqual([]);
  for (const entry of openContextMenu(5, 5)) entry.select();
  expect(log).toEqual(["Late _level0.holder"]);
});
