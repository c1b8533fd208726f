import { expect, test } from "vitest";
import { startPlayer } from "./player.js";

/** A focused input field whose characters are 6 pixels wide and 11 high. */
async function editField(properties = {}) {
  const player = await startPlayer();
  const field = player.root.createTextField("field", 1, 0, 0, 64, 26);
  field.setNewTextFormat(new player.flash.TextFormat("_typewriter", 10));
  Object.assign(field, { type: "input" }, properties);
  player.press("Tab");
  const { Selection } = player.flash;
  return { ...player, field, selected: () => field.text.slice(Selection.getBeginIndex(), Selection.getEndIndex()) };
}

test("typing replaces the selection, and tells the handler and the variable", async () => {
  const { field, root, type } = await editField({ variable: "answer", text: "old" });
  const heard: string[] = [];
  field.onChanged = () => heard.push(root.answer);
  type("n");
  type("ew");
  expect(heard).toEqual(["n", "new"]);
});

test("restrict and maxChars limit the user, and not scripts", async () => {
  const { field, type } = await editField({ restrict: "A-Z", maxChars: 3 });
  type("a1bcd");
  expect(field.text).toBe("ABC");
  field.text = "12345";
  expect(field.text).toBe("12345");
});

test("a dynamic field can be selected, and not edited", async () => {
  const { field, type, press, drag, selected } = await editField({ type: "dynamic", text: "fixed" });
  drag([8, 6], [26, 6]);
  type("x");
  press("Backspace");
  expect([field.text, selected()]).toEqual(["fixed", "ixe"]);
});

test("the keys move by characters, words and lines", async () => {
  const { field, press, type, selected } = await editField({ multiline: true, text: "one two\nx😀" });
  press("End", "Backspace", "Up", "Shift+Control+Right");
  expect(selected()).toBe("ne");
  press("Delete", "End", "Enter");
  type("a\r\nb");
  expect(field.text).toBe("o two\ra\rb\rx");
  press("Control+a");
  expect(selected()).toBe(field.text);
});

test("a single line takes no breaks, and scrolls to show the caret", async () => {
  const { field, press, type } = await editField();
  type("01234\n56789abcde");
  press("Enter");
  expect([field.length, field.hscroll]).toEqual([15, 30]);
  press("Home");
  expect(field.hscroll).toBe(0);
});

test("a second click selects the word, and a third the paragraph", async () => {
  const { click, selected } = await editField({ text: "one two" });
  const selections = [1, 2, 3].map(() => (click(33, 6), selected()));
  expect(selections).toEqual(["", "two", "one two"]);
});

test("the wheel scrolls unless it is switched off", async () => {
  const { field, pointer } = await editField({ text: "1\n2\n3\n4" });
  pointer.pointerMove(10, 10);
  expect([pointer.pointerWheel(-1), field.scroll]).toEqual([true, 2]);
  field.mouseWheelEnabled = false;
  expect([pointer.pointerWheel(-1), field.scroll]).toEqual([false, 2]);
});

test("asfunction: calls a function with its argument, also where the text cannot be selected", async () => {
  const htmlText = 'go <a href="asfunction:menu.open,a,b">here</a>';
  const { root, click, pointer } = await editField({ type: "dynamic", selectable: false, html: true, htmlText });
  root.menu = {
    opened: [],
    open(page: string) {
      this.opened.push(page);
    },
  };
  click(5, 6);
  expect(pointer.currentCursor()).toBe("default");
  click(30, 6);
  expect([root.menu.opened, pointer.currentCursor()]).toEqual([["a,b"], "pointer"]);
});
