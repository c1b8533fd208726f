/** The movies and documents that the tests of extraction share. */
import CFB from "cfb";
import { strToU8, zipSync } from "fflate";
import { bytes, exported, movie, place, showFrame, sprite, u16 } from "../assets/swf-writer.js";
import {
  assemble,
  attempt,
  jump,
  withBlock,
  branch,
  call,
  doAction,
  doInit,
  get,
  method,
  push,
  reg,
  say,
  set,
  store,
} from "./assembler.js";

export const member = (...path) => [get(path[0]), path.slice(1).map((name) => [push(name), "GetMember"])];
const unlessDefined = (path, end, ...body) => [member("_global", ...path), "Not", "Not", branch(end), body, `${end}:`];

/** A class in the package `zoo`, as Flash compiles it. Its prototype is in register 2. */
export function compiledClass(id, name, construct, heritage, ...members) {
  return [
    sprite(id),
    exported(id, `__Packages.zoo.${name}`),
    doInit(
      id,
      unlessDefined(["zoo"], "package", get("_global"), push("zoo", 0, "Object"), "NewObject", "SetMember"),
      "Pop",
      unlessDefined(["zoo", name], "class", get("zoo"), push(name), construct, store(1), "SetMember", heritage, [
        [push(reg(1), "prototype"), "GetMember", store(2), "Pop"],
        members,
        [push(1, null), member("zoo", name, "prototype"), call("ASSetPropFlags", 3)],
      ]),
      "Pop",
    ),
  ];
}

export const increment = (name) => set(name, get(name), "Increment");
const forIn = (name, object, end, ...body) => [
  object,
  "Enumerate2",
  `${end}Top:`,
  store(0),
  push(null),
  "Equals2",
  branch(end),
  push(name, reg(0)),
  "DefineLocal",
  body,
  jump(`${end}Top`),
  `${end}:`,
];

export const everyStatement = doAction(
  [set("i", push(0)), "top:", get("i"), push(3), "Less2", "Not", branch("done")],
  [
    get("i"),
    push(1),
    "Equals2",
    "Not",
    branch("odd"),
    jump("step"),
    "odd:",
    get("i"),
    "Trace",
    "step:",
    increment("i"),
    jump("top"),
    "done:",
  ],
  [
    get("i"),
    store(0),
    push(1),
    "StrictEquals",
    branch("one"),
    push(reg(0), 3),
    "StrictEquals",
    branch("three"),
    jump("other"),
  ],
  ["one:", say("one"), "three:", say("three"), jump("switched"), "other:", say("other"), "switched:"],
  [push("a"), set("b", get("i"), increment("i"), store(0)), push(reg(0)), "SetVariable"],
  [
    get("a"),
    "PushDuplicate",
    "Not",
    branch("and"),
    "Pop",
    get("b"),
    "and:",
    "Not",
    branch("no"),
    push("yes"),
    jump("said"),
    "no:",
    push("no"),
    "said:",
    "Trace",
  ],
  [set("o", push("x", 1, "y", 2, 2), "InitObject")],
  forIn(
    "key",
    get("o"),
    "keys",
    get("key"),
    "Trace",
    "drain:",
    push(null),
    "Equals2",
    "Not",
    branch("drain"),
    jump("keys"),
  ),
  [get("o"), withBlock("without"), set("x", get("x"), push(0.5), "Add2"), "without:", member("o", "x"), "Trace"],
  [
    attempt("error", "catch", "finally", "tried"),
    push("thrown"),
    "Throw",
    jump("finally"),
    "catch:",
    get("error"),
    "Trace",
    "finally:",
    say("last"),
    "tried:",
  ],
);

/** Two layers' scripts on the main timeline, a symbol with an `#initclip` block, an instance's handler and a class. */
export const published = movie([
  compiledClass(9, "Keeper", method([], say("keeper of the movie")), []),
  sprite(1, doAction(set("worth", push(10)), get("worth"), "Trace"), showFrame),
  doInit(1, say("init")),
  sprite(2, doAction(say("only in the movie")), showFrame),
  doAction(
    [
      push("double"),
      method(["amount"], push(reg(3), 2), "Multiply", store(4), "Pop", push(reg(4)), "Return"),
      "SetVariable",
    ],
    [push(21), call("double", 1), "Trace"],
    [say("included"), push(0), get("zoo"), push("Keeper"), "NewMethod", "Pop"],
  ),
  place(1, { id: 1, script: assemble(say("loaded"), "End") }),
  place(2, { id: 2 }),
  showFrame,
]);

export const authored = {
  scene: [
    "// Twice as much, café.\r\ndouble = function (amount) {\r\n  var doubled = amount * 2;\r\n  return doubled;\r\n};\r\ntrace(double(20 + 1));",
    'import zoo.Keeper;\r#include "extra.as"\rnew Keeper();',
  ],
  instance: 'onClipEvent (load) {\n  // Once only.\n  trace("loaded");\n}',
  symbol: '#initclip 2\n// Before all else.\ntrace("init");\n#endinitclip\n// Points.\nworth = 10;\ntrace(worth);',
};

export const beside = {
  "game.swf": published,
  "extra.as": '// From the included file.\ntrace("included");\n',
  "zoo/Keeper.as":
    '/** Looks after them. */\nclass zoo.Keeper {\n  function Keeper() {\n    trace("keeper of the file");\n  }\n}\n',
};

export function xflFiles({ scene, instance, symbol } = authored) {
  const script = (text) => `<Actionscript><script><![CDATA[${text}]]></script></Actionscript>`;
  const layer = (inner) => `<DOMLayer name="Layer"><frames><DOMFrame index="0">${inner}</DOMFrame></frames></DOMLayer>`;
  const timeline = (name, ...layers) =>
    `<DOMTimeline name="${name}"><layers>${layers.map(layer).join("")}</layers></DOMTimeline>`;
  const placed = `<elements><DOMSymbolInstance libraryItemName="Gold Coin">${script(instance)}</DOMSymbolInstance></elements>`;
  return {
    "DOMDocument.xml": `<DOMDocument><timelines>${timeline("Scene 1", ...scene.map(script), placed)}</timelines></DOMDocument>`,
    "LIBRARY/Things/Gold Coin.xml": `<DOMSymbolItem><timeline>${timeline("Gold Coin", script(symbol))}</timeline></DOMSymbolItem>`,
  };
}

export function zippedFla(scripts = authored) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(xflFiles(scripts)).map(([path, text]) => [path, strToU8(text)]))),
  );
}

/** With UTF-16 strings, or with those of a code page. The layers are stored from the bottom up. */
export function binaryFla(isWide) {
  const plain = (text) =>
    bytes(
      text.length < 255 ? text.length : bytes(255, u16(text.length)),
      Buffer.from(text, isWide ? "utf16le" : "latin1"),
    );
  const string = (text) => bytes(isWide ? [0xff, 0xfe, 0xff] : [], plain(text));
  const stream = (...texts) =>
    bytes(...["", "Layer 1", ...texts].flatMap((text) => [bytes(0xff, 0xff, 0x3f, 0x80, 1, 0, 0), string(text)]), 0);
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(
    file,
    "Contents",
    bytes(0x18, plain("Page 1"), string("Scene 1"), 0, string(""), 0x18, plain("Symbol 7"), string("Gold Coin"), 0),
  );
  CFB.utils.cfb_add(file, "Page 1", stream(authored.instance, ...authored.scene.toReversed()));
  CFB.utils.cfb_add(file, "Symbol 7", stream(`${authored.symbol}\n//${"-".repeat(5000)}`));
  return Buffer.from(CFB.write(file, { type: "buffer" }));
}
