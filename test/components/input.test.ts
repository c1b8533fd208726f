import { describe, expect, test } from "vitest";
import { startPlayer } from "../text/player.js";

const FRUIT = ["apple", "banana", "cherry", "date", "elder", "fig", "grape", "guava"];
/** The middle of a list's row. */
const rowY = (row: number) => 2 + 18 * row + 9;

/** A player with one control at the origin, and the events that it has sent. */
async function withControl(name: string, init = {}, types = ["click", "change", "enter"]) {
  const player = await startPlayer();
  const events: string[] = [];
  let control: any;
  player.script(() => (control = player.root.createClassObject(player.flash[name], "control", 1, init)));
  for (const type of types) control.addEventListener(type, () => events.push(type));
  return { ...player, control, events };
}

describe("buttons", () => {
  test("a click counts only if it ends on an enabled button", async () => {
    const { control, events, click, drag } = await withControl("MxButton", { toggle: true });
    click(10, 10);
    drag([10, 10], [300, 10]);
    control.enabled = false;
    click(10, 10);
    expect([events, control.selected]).toEqual([["click"], true]);
  });

  test("Tab passes a disabled control, and Space works the next", async () => {
    const { flash, root, script, press } = await withControl("MxButton", { enabled: false });
    script(() => root.createClassObject(flash.CheckBox, "box", 2, { _y: 30 }));
    press("Tab", "Space");
    expect(root.box.selected).toBe(true);
  });

  test("the arrow keys go round a radio group", async () => {
    const { flash, root, script, click, press } = await withControl("RadioButton", { data: "a" });
    script(() => root.createClassObject(flash.RadioButton, "other", 2, { data: "b", _y: 30 }));
    const chosen: string[] = [];
    root.radioGroup.addEventListener("click", (event: any) => chosen.push(event.target.selectedData));
    click(60, 10);
    press("Down", "Down", "Up");
    expect(chosen).toEqual(["a", "b", "a", "b"]);
  });

  test("a handler may remove its own control", async () => {
    const { control, root, click, flash } = await withControl("MxButton");
    control.addEventListener("click", () => root.destroyObject("control"));
    click(10, 10);
    await flash.advanceFrames(1);
    expect(root.control).toBeUndefined();
  });
});

describe("a list", () => {
  test("Control adds to the selection, and Shift selects a range", async () => {
    const { control, click, holding } = await withControl("List", { labels: FRUIT, multipleSelection: true });
    click(20, rowY(3));
    holding("Control", () => click(20, rowY(1)));
    expect(control.selectedIndices).toEqual([3, 1]);
    holding("Shift", () => click(20, rowY(4)));
    expect(control.selectedIndices).toEqual([1, 2, 3, 4]);
  });

  test("keys select, find by first letter, and scroll the selection into view", async () => {
    const { control, press } = await withControl("List", { labels: FRUIT });
    press("Tab");
    const values = ["Down", "Down", "g", "g", "Home"].map(
      (key) => (press(key), `${control.value} ${control.vPosition}`),
    );
    expect(values).toEqual(["apple 0", "banana 0", "grape 2", "guava 3", "apple 0"]);
  });

  test("the wheel, a held arrow and the thumb scroll it", async () => {
    const { control, pointer, drag, flash } = await withControl("List", { labels: FRUIT });
    pointer.pointerMove(20, rowY(0));
    pointer.pointerWheel(-1);
    expect(control.vPosition).toBe(1);
    pointer.pointerDown(92, 92);
    expect(control.vPosition).toBe(2);
    await flash.advanceFrames(24);
    pointer.pointerUp(92, 92);
    expect(control.vPosition).toBe(3);
    drag([92, 70], [92, 0]);
    expect(control.vPosition).toBe(0);
  });
});

describe("a combo box", () => {
  const types = ["open", "close", "change"];

  test("its list covers what is below it, and closes on a choice", async () => {
    const { flash, root, script, control, events, click } = await withControl("ComboBox", { labels: FRUIT }, types);
    script(() => root.createClassObject(flash.CheckBox, "below", 2, { _y: 40 }));
    click(50, 10);
    click(20, 21 + rowY(1));
    expect([control.value, events, root.below.selected]).toEqual(["banana", ["open", "close", "change"], false]);
    expect(root.getNextHighestDepth()).toBe(3);
  });

  test("Escape and a click elsewhere close it with no change", async () => {
    const { control, events, click, press } = await withControl("ComboBox", { labels: FRUIT }, types);
    press("Tab", "Space", "Down", "Escape");
    click(50, 10);
    click(400, 300);
    expect([control.value, events]).toEqual(["apple", ["open", "close", "open", "close"]]);
  });

  test("an editable one takes typing, and a choice in its place", async () => {
    const { control, click, type } = await withControl("ComboBox", { labels: FRUIT, editable: true });
    click(30, 10);
    type("kiwi");
    expect([control.value, control.selectedIndex]).toEqual(["kiwi", undefined]);
    click(90, 10);
    click(20, 21 + rowY(2));
    expect(control.text).toBe("cherry");
  });
});

describe("text", () => {
  test("an input sends change and enter, and tells of the focus", async () => {
    const types = ["focusIn", "change", "enter", "focusOut"];
    const { control, events, press, type, click } = await withControl("TextInput", { maxChars: 2 }, types);
    press("Tab");
    type("abc");
    press("Enter");
    click(400, 300);
    expect([control.text, events]).toEqual(["ab", types]);
  });

  test("an area scrolls to its end as soon as it has its text", async () => {
    const { control, click } = await withControl("TextArea");
    control.text = FRUIT.join("\n");
    control.vPosition = control.maxVPosition;
    expect(control.vPosition).toBe(6);
    click(92, 8);
    expect(control.vPosition).toBe(5);
  });

  test("a scroll bar and its field follow each other", async () => {
    const { flash, root, script, click } = await startPlayer();
    const field = root.createTextField("field", 1, 20, 0, 100, 46);
    script(() => root.createClassObject(flash.FScrollBar, "bar", 2, { _targetInstanceName: "field" }));
    script(() => Object.assign(field, { text: FRUIT.join("\n"), scroll: 3 }));
    expect(root.bar.getScrollPosition()).toBe(3);
    click(8, 92);
    expect(field.scroll).toBe(4);
  });
});
