import { describe, expect, test } from "vitest";
import { runFiles, runScript } from "../support/index.js";

const withField = (script: string, options = {}) =>
  runScript(`createTextField("f", 1, 0, 0, 100, 46);\n${script}`, options);

describe("text", () => {
  test("any value becomes text, and every line end a carriage return", async () => {
    const trace = await withField(`
      f.text = 0.1 + 0.2; trace(f.text);
      f.text = "a\\nb"; trace(escape(f.text) + " " + f.length);
      f.replaceText(1, 2, "--"); trace(f.text);`);
    expect(trace).toEqual(["0.3", "a%0Db 3", "a--b"]);
  });

  test("a format applies to a range, and new text takes the new format", async () => {
    const trace = await withField(`
      f.text = "abcd";
      f.setTextFormat(1, 3, new TextFormat(null, 20));
      trace([f.getTextFormat(0).size, f.getTextFormat(1, 3).size, f.getTextFormat().size, f.getTextFormat().font]);
      f.setNewTextFormat(new TextFormat("_sans"));
      f.text += "e";
      trace([f.getTextFormat().size, f.getTextFormat().font]);`);
    expect(trace).toEqual(["12,20,null,Times New Roman", "12,_sans"]);
  });

  test("for..in copies a format", async () => {
    const trace = await runScript(`
      var from = new TextFormat("Arial", 9), to = new TextFormat();
      for (var key in from) to[key] = from[key];
      trace([to.font, to.size, to.bold]);`);
    expect(trace).toEqual(["Arial,9,null"]);
  });

  test("a removed field answers nothing, and a prototype is no field", async () => {
    const trace = await withField(`
      var kept = f; f.removeTextField(); kept.text = "x";
      trace([typeof f, kept.text, new TextField().text, new TextField().getTextFormat()]);`);
    expect(trace).toEqual(["undefined,undefined,undefined,undefined"]);
  });
});

describe("size", () => {
  test("with no fonts, text measures as the standard ones do", async () => {
    const trace = await runScript(`
      var fonts = ["_sans", "_serif", "_typewriter"];
      for (var i = 0; i < 3; i++) trace(new TextFormat(fonts[i], 100).getTextExtent("Hello").width);`);
    expect(trace).toEqual(["228", "222", "300"]);
  });

  test.each([
    ["left", 0],
    ["center", 18],
    ["right", 36],
  ])("autoSize %s keeps that side in place", async (side, x) => {
    const trace = await withField(`
      f.setNewTextFormat(new TextFormat("_typewriter", 10));
      f.autoSize = "${side}"; f.text = "0123456789";
      trace([f._x, f._width, f._height, f._xscale]);`);
    expect(trace).toEqual([`${x},64,15,100`]);
  });

  test("a wrapping field grows downwards, in whichever order it is set up", async () => {
    const trace = await withField(`
      f.autoSize = true; f.setNewTextFormat(new TextFormat("_typewriter", 10)); f.wordWrap = true;
      f.text = "one two three four five six seven";
      trace([f._width, f._height, f.textHeight]);`);
    expect(trace).toEqual(["100,37,33"]);
  });

  test("scrolling stays within the text, and listeners hear of it once the script is done", async () => {
    const trace = await withField(`
      f.onScroller = function (field) { trace("scrolled to " + field.scroll); };
      f.text = "1\\n2\\n3\\n4\\n5\\n6";
      trace([f.scroll, f.bottomScroll, f.maxscroll]);
      f.scroll = 2; f.scroll = 99;
      trace([f.scroll, f.bottomScroll]);`);
    expect(trace).toEqual(["1,3,4", "4,6", "scrolled to 4"]);
  });
});

describe("markup", () => {
  const font = 'FACE="Times New Roman" SIZE="12" COLOR="#000000" LETTERSPACING="0" KERNING="0"';

  test("it reads back in Flash's own spelling", async () => {
    const trace = await withField(`
      f.html = true; f.htmlText = "<b>a</b> &lt; <font color='#ff0000'>b</font><blink>c</blink>";
      trace(f.text); trace(f.htmlText);`);
    expect(trace).toEqual([
      "a < bc",
      `<P ALIGN="LEFT"><FONT ${font}><B>a</B> &lt; <FONT COLOR="#FF0000">b</FONT>c</FONT></P>`,
    ]);
  });

  test.each([
    [8, "ab"],
    [6, "a%0Db"],
  ])("in SWF %i a <br> in a single line gives %s", async (swfVersion, text) => {
    const script = `f.html = true; f.htmlText = "a<br>b"; trace(escape(f.text));`;
    expect(await withField(script, { swfVersion })).toEqual([text]);
  });

  test("condenseWhite collapses white space across tags", async () => {
    const script = `f.html = f.condenseWhite = true; f.htmlText = " a \\n <b> b</b>"; trace("[" + f.text + "]");`;
    expect(await withField(script)).toEqual(["[a b]"]);
  });

  test("a style sheet that loads later restyles the text", async () => {
    const main = `
      createTextField("f", 1, 0, 0, 100, 100);
      var sheet = new TextField.StyleSheet();
      f.multiline = true; f.styleSheet = sheet;
      f.htmlText = "<title>T</title><span class='Note'>n</span><secret>s</secret>";
      sheet.onLoad = function (ok) {
        trace([ok, escape(f.text), f.getTextFormat(0).size, f.getTextFormat(2).color, this.getStyle("title").fontSize]);
      };
      sheet.load("style.css");
      trace(sheet.parseCSS("no block"));`;
    const css = "\ufeff/* c */ title { font-size: 20px }\r\n.note, b { color: #0000FF; }\r\nsecret { display: none }";
    const trace = await runFiles({ "main.as": main, "style.css": css }, { frames: 2 });
    expect(trace).toEqual(["false", "true,T%0Dn,20,255,20px"]);
  });
});

test("a field and its variable follow each other", async () => {
  const trace = await withField(`
    score = 5; f.variable = "score"; trace(f.text);
    score++; trace(f.text);
    f.text = "9"; trace(typeof score + " " + score);
    f.variable = null; score = 1; trace("[" + f.text + "]");`);
  expect(trace).toEqual(["5", "6", "string 9", "[]"]);
});

test("Selection moves the focus, also by a relative path or a variable", async () => {
  const trace = await withField(`
    createEmptyMovieClip("form", 2).createTextField("name", 1, 0, 0, 50, 20);
    Selection.addListener({ onSetFocus: function (from, to) { trace(from + " > " + to); } });
    f.variable = "answer"; f.text = "hello";
    Selection.setFocus("answer");
    trace([Selection.getBeginIndex(), Selection.getEndIndex()]);
    Selection.setSelection(4, 1); f.replaceSel("-");
    trace([f.text, Selection.getCaretIndex()]);
    trace([Selection.setFocus("name"), Selection.setFocus("nothing"), Selection.getFocus()]);`);
  expect(trace).toEqual([
    "null > _level0.f",
    "0,5",
    "h-o,2",
    "_level0.f > _level0.form.name",
    "true,false,_level0.form.name",
  ]);
});

test("shows a variable that exists and is undefined, in place of its own text", async () => {
  const source = `
    this["player" + 1] = undefined;
    createTextField("field", 1, 0, 0, 100, 20);
    field.text = "WWW";
    field.variable = "player1";
    trace("[" + field.text + "]");`;
  expect(await runScript(source, { swfVersion: 6 })).toEqual(["[]"]);
});
