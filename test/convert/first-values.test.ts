import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { classes, expectTrace } from "./support.js";

const lists = classes(
  `Object.registerClass("List", List);
   var list = _root.attachMovie("List", "a", 1, {gap: 9, title: "x"});
   list.show();
   var job = new Job(); job.init(); job.run();
   new Late().peek();`,
  `class Base extends MovieClip {
     function Base() { setUp(); }
     function setUp() {}
   }`,
  `class List extends Base {
     private var entryHeight = 28;
     private var gap = 2;
     private var rows = 3;
     private var margin = 4;
     private var entries:Array;
     function setUp() { trace("rows " + rows); }
     function set title(text) { trace("margin " + margin); }
     function show() { trace(entryHeight + " " + gap); }
     function onLoad() { entries = [1]; }
     function onEnterFrame() { count(); delete onEnterFrame; }
     private function count() { entries.push(2); }
   }`,
  `class Job { var steps:Array; function init() { steps = [1, 2]; } function run() { trace(steps.length); } }`,
  `class Late { var parts:Array; function init() { parts = []; } function peek() { trace(parts.length); } }`,
);

test("a clip's field has its first value on the prototype only where early code could tell", async () => {
  const { modules } = await convertInMemory(lists, { main: "Main" });
  expect(modules["List.ts"]).toContain("protected entryHeight: number = 28;");
  expect(modules["List.ts"]).toContain("onPrototype(this, { gap: 2, rows: 3, margin: 4 });");
});

test("a field that init or onLoad sets is there in the methods that come after", async () => {
  const { modules } = await convertInMemory(lists, { main: "Main" });
  expect(modules["List.ts"]).toContain("this.entries.push(2);");
  expect(modules["Job.ts"]).toContain("trace(this.steps.length);");
  expect(modules["Late.ts"]).toContain("trace(this.parts?.length);");
});

test("init objects, setters and base constructors see those values", () =>
  expectTrace(lists, ["margin 4", "rows 3", "28 9", "2", "undefined"], { main: "Main", frames: 2 }));
