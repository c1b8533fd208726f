import { describe, expect, test } from "vitest";
import { convertProject, runFiles, runScript, typeErrors } from "../support/index.js";

const flashMx = { swfVersion: 6 };

describe("Flash MX components", () => {
  test("they take their parameters, and their size, from the init object", async () => {
    const trace = await runScript(
      `attachMovie("FPushButtonSymbol", "go", 1, { label: "Go", _width: 60 });
      attachMovie("FCheckBoxSymbol", "loop", 2, { initialValue: true, _xscale: 150 });
      attachMovie("FComboBoxSymbol", "size", 3, { labels: ["S", "M"], data: [1, 2] });
      trace([go.getLabel(), go._width, go._height, loop.getValue(), loop._width, loop._xscale, size.getValue()]);`,
      flashMx,
    );
    expect(trace).toEqual(["Go,60,22,true,150,100,1"]);
  });

  test("the selection of a list follows its items", async () => {
    const trace = await runScript(
      `attachMovie("FListBoxSymbol", "list", 1, { labels: ["d", "a", "c"], selectMultiple: true });
      list.setSelectedIndices([2, 0]);
      list.addItemAt(0, "b", 7); trace(list.getSelectedIndices());
      list.sortItemsBy("label", "ASC"); trace(list.getSelectedIndices());
      trace(list.removeItemAt(2).label); trace(list.getSelectedIndices() + " " + list.getValue());
      list.removeAll(); trace(list.getSelectedIndices() == undefined);`,
      flashMx,
    );
    expect(trace).toEqual(["3,1", "2,3", "c", "2 d", "true"]);
  });

  test("a handler is found by name when it is called", async () => {
    const trace = await runScript(
      `attachMovie("FListBoxSymbol", "list", 1, { labels: ["a", "b"], changeHandler: "picked" });
      picked = function (source) { trace("picked " + source.getValue()); };
      list.setSelectedIndex(1);
      list.setSelectedIndex(0, false);
      list.setChangeHandler("heard", { name: "owner", heard: function () { trace(this.name); } });
      list.setSelectedIndex(1);`,
      flashMx,
    );
    expect(trace).toEqual(["picked b", "owner"]);
  });

  test("a list follows a RecordSet through DataGlue", async () => {
    const trace = await runScript(
      `#include "NetServices.as"
      #include "DataGlue.as"
      var songs = new RecordSet(["title", "id"]);
      songs.addItem({ title: "Naima", id: 4 });
      attachMovie("FListBoxSymbol", "list", 1);
      DataGlue.bindFormatStrings(list, songs, "#id#. #title#", "#id#");
      list.setSelectedIndex(0);
      songs.addItemAt(0, { title: "Solar", id: 9 });
      trace([list.getLength(), list.getItemAt(0).label, list.getSelectedIndex(), list.getValue()]);`,
      flashMx,
    );
    expect(trace).toEqual(["2,9. Solar,1,4"]);
  });

  test("radio buttons form a group on their timeline", async () => {
    const trace = await runScript(
      `attachMovie("FRadioButtonSymbol", "a", 1, { groupName: "speed", label: "Slow", initialState: true });
      attachMovie("FRadioButtonSymbol", "b", 2, { groupName: "speed", label: "Fast", data: 9 });
      function changed(group) { trace("now " + group.getValue()); }
      speed.setChangeHandler("changed");
      trace(speed.getValue());
      speed.setValue(9);
      trace([a.getState(), b.getState()]);
      b.removeMovieClip();
      trace(speed.getValue() == undefined);`,
      flashMx,
    );
    expect(trace).toEqual(["Slow", "now 9", "false,true", "true"]);
  });

  test("a prototype class extends one", async () => {
    const trace = await runScript(
      `function OkButton() { this.init(); this.setLabel("OK"); }
      OkButton.prototype = new FPushButtonClass();
      Object.registerClass("OkButton", OkButton);
      attachMovie("OkButton", "ok", 1);
      trace([ok.getLabel(), ok._width, ok.getEnabled()]);`,
      flashMx,
    );
    expect(trace).toEqual(["OK,100,true"]);
  });
});

describe("mx.controls", () => {
  const form = `
    import mx.controls.*;
    class Main {
      static function main(root:MovieClip):Void {
        _global.style.setStyle("fontSize", 14);
        var items:Array = [{ name: "one", data: 1 }, { name: "two", data: 2 }];
        var list:List = root.createClassObject(List, "list", 1, { selectedIndex: 1, dataProvider: items });
        var box:ComboBox = root.createClassObject(ComboBox, "box", 2, { labelField: "name" });
        var button:mx.controls.Button = root.createClassObject(mx.controls.Button, "button", 3, { label: "OK" });
        box.dataProvider = items;
        list.addItemAt(0, { name: "zero", data: 0 });
        trace([list.value, list.selectedIndex, items.length, box.length, box.text]);
        button.addEventListener("resize", function (event:Object):Void { trace(event.oldWidth + " " + event.target.width); });
        button.setSize(70, 30);
        list.setStyle("fontSize", 9);
        trace([button.label, button.getStyle("fontSize"), list.getStyle("fontSize")]);
      }
    }`;

  test("two controls share an array, and styles cascade", async () => {
    expect(await runFiles({ "Main.as": form }, { main: "Main" })).toEqual(["2,2,3,3,zero", "100 70", "OK,14,9"]);
  });

  test("a program that uses them type-checks", async () => {
    const { out } = await convertProject({ "Main.as": form }, { main: "Main" });
    expect(await typeErrors(out)).toEqual([]);
  });

  test("a component of one's own goes through the life cycle", async () => {
    const meter = `
      class Meter extends mx.core.UIComponent {
        function init():Void { super.init(); trace("init"); }
        function createChildren():Void { createClassObject(mx.controls.Label, "caption", 1, { text: "level" }); }
        function size():Void { trace("size " + width); invalidate(); }
        function draw():Void { trace("draw " + this["caption"].text); }
      }`;
    const main = `createClassObject(Meter, "meter", 1).setSize(80, 10); trace("made");`;
    const trace = await runFiles({ "Meter.as": meter, "main.as": main }, { entry: "main.as", frames: 2 });
    expect(trace).toEqual(["init", "size 80", "made", "draw level"]);
  });
});
