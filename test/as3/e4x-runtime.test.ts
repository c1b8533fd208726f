import fc from "fast-check";
import { afterEach, describe, expect, it } from "vitest";
import { concatXML, Namespace, QName, setDefaultXMLNamespace } from "../../runtime/as3/e4x/index.js";
import { xml, XML, xmlEquals, XMLList } from "../../runtime/as3/e4x/index.js";

const flat = (value) => value.toXMLString().replace(/\n */g, "");
const playlist = () => xml`<list><song id="1"><title>Rain</title></song><song id="2"><title>Sun</title></song></list>`;

afterEach(() => {
  XML.setSettings();
  setDefaultXMLNamespace("");
});

describe("parsing", () => {
  it.each([
    ["<a><b></a>", 1085],
    ["<a/><b/>", 1088],
    ["<p:a/>", 1083],
    ["<a b=1/>", 1090],
    ["<a b='1/>", 1095],
    ["<a b='1' b='2'/>", 1104],
    ["<a><!-- </a>", 1094],
    ["<a><![CDATA[</a>", 1091],
  ])("refuses %s with error %i", (text, id) => {
    expect(() => new XML(text)).toThrow(`Error #${id}`);
  });

  it("lets through what Flash did", () => {
    expect(flat(new XML('junk<a><b>& &amp;</b/></a c="d">'))).toBe("<a><b>&amp; &amp;amp;</b></a>");
  });

  it("resolves no entity that a DOCTYPE declares", () => {
    const text = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e SYSTEM "notes.txt">]><a>&e;&#65;&amp;</a>';
    expect(String(new XML(text))).toBe("&e;A&");
  });

  it("keeps comments, instructions and white space where the settings say so", () => {
    const text = "<a> <!--c--><?p d?><![CDATA[<]]></a>";
    expect(flat(new XML(text))).toBe("<a><![CDATA[<]]></a>");
    XML.setSettings({ ignoreComments: false, ignoreProcessingInstructions: false, ignoreWhitespace: false });
    XML.prettyPrinting = false;
    const whole = new XML(text);
    expect(whole.toXMLString()).toBe(text);
    XML.ignoreComments = true;
    expect(whole.copy().toXMLString()).toBe(text.replace("<!--c-->", ""));
  });
});

it("keeps any value of a literal as text", () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."<>&\"'/=a;#]!-") }), (value) => {
    const made = new XML(xml`<a b='>' c=${value}>${value}</a>`.toXMLString());
    expect([String(made.attribute("c")), String(made), made.elements().length()]).toEqual([value, value, 0]);
  });
  fc.assert(property, { seed: 357 });
});

describe("assignment", () => {
  it("makes the elements on its way", () => {
    const root = xml`<a/>`;
    root.child("b").child("c").set("@d", 1);
    expect(flat(root)).toBe('<a><b><c d="1"/></b></a>');
  });

  it("adds after the last item of a list, and deletes from the tree", () => {
    const root = xml`<a><b>1</b><c/></a>`;
    root.child("b").set(5, 2);
    root.set("b", concatXML(root.child("b"), xml`<b>3</b>`));
    root.child("b").delete(0);
    expect(flat(root)).toBe("<a><b>2</b><b>3</b><c/></a>");
  });

  it("is refused for a list of several, and for a loop", () => {
    const list = playlist();
    expect(() => list.child("song").set("title", "x")).toThrow("#1089");
    expect(() => list.child("song").at(0).appendChild(list)).toThrow("#1118");
  });

  it("is told to the listeners above it", () => {
    const [list, heard] = [playlist(), [] as string[]];
    list.setNotification((_, command, target, value, detail) =>
      heard.push([command, target.name(), value, detail].join()),
    );
    list.child("song").at(1).set("@id", 3);
    expect(heard).toEqual(["attributeChanged,song,id,2"]);
  });
});

it("selects an attribute by the name that it gave", () => {
  const root = xml`<a b="attribute"><b>element</b></a>`;
  expect(String(root.get(root.attribute("b").name()))).toBe("attribute");
});

it("drops blank text from an element that is normalised", () => {
  expect(xml`<a/>`.appendChild(" ").appendChild("\t").normalize().children().length()).toBe(0);
});

it("compares by content", () => {
  expect(xmlEquals(playlist(), playlist())).toBe(true);
  expect(xmlEquals(xml`<a b="1" c="2"/>`, xml`<a c="2" b="1"/>`)).toBe(true);
  expect(xmlEquals(playlist().descendants("@id").at(1), 2)).toBe(true);
  expect([undefined, null, ""].map((value) => xmlEquals(new XMLList(), value))).toEqual([true, false, false]);
});

describe("namespaces", () => {
  const music = new Namespace("m", "urn:music");

  it("are declared where a part is written alone, or has come from elsewhere", () => {
    const feed = xml`<feed xmlns:m="urn:music"><m:track m:key="C"/></feed>`;
    const track = feed.child(new QName(music, "track"));
    expect(flat(track)).toBe('<m:track m:key="C" xmlns:m="urn:music"/>');
    expect(flat(xml`<a/>`.appendChild(track))).toBe('<a><m:track m:key="C" xmlns:m="urn:music"/></a>');
  });

  it("apply by default to literals and names", () => {
    setDefaultXMLNamespace(music);
    const root = xml`<a><b/></a>`;
    root.set("c", 1);
    expect(root.child("b").name().toString()).toBe("urn:music::b");
    expect(flat(root)).toBe('<a xmlns="urn:music"><b/><c>1</c></a>');
  });
});
