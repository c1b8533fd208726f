import { afterEach, describe, expect, test, vi } from "vitest";
import { redThenBlue } from "../media/files.js";
import { convertProject, runFiles } from "../support/index.js";
import { codesOf, TestPort } from "./port.js";

const copied = ({ files }) => files.written.flatMap((path) => /^public\/(.*)/.exec(path)?.[1] ?? []);

test("the site has each file that loads under run, by the name that the code asks for", async () => {
  const files = {
    "main.as": `function show(url) { var v = new LoadVars(); v.onData = function (text) { trace(text); }; v.load(url); }
      for (var n = 1; n < 3; n++) show("level" + n + ".xml");
      show("a%20b.xml"); show("data (old).xml"); show("vars.dat"); show("intro.xml"); show("texts/" + String(n) + ".txt");
      // show("unused.xml");
      var server = "save.php", source = "main.as";`,
    "level1.xml": "1",
    "Level2.XML": "2",
    "a b.xml": "3",
    "data (old).xml": "4",
    "vars.dat": "5",
    "Intro.xml": "6",
    "Texts/3.txt": "7",
    "levels.txt": "",
    "unused.xml": "",
    "save.php": "",
  };
  expect(await runFiles(files, { frames: 2 })).toEqual([..."1234567"]);
  const output = await convertProject(files, { format: false });
  const urls = ["a b.xml", "data (old).xml", "intro.xml", "level1.xml", "level2.xml", "texts/3.txt", "vars.dat"];
  expect([copied(output), output.findings]).toEqual([urls, []]);
});

test("a file that is named and not found is warned of", async () => {
  const script = `var x = new XML(), name = "gone.xml";
    x.load("map" + name + ".dat");
    x.load("here.xml"); x.load("HERE.xml");
    x.load("http://example.com/feed.xml"); x.load(name); new Sound().attachSound("click.mp3"); trace("Could not read a.xml");`;
  const { findings } = await convertProject({ "main.as": script, "here.xml": "" }, { format: false });
  expect(
    findings.filter(({ code }) => code === "file-not-found").map(({ message }) => /"(.*)"/.exec(message)[1]),
  ).toEqual(["gone.xml", "map*.dat", "HERE.xml"]);
});

describe("without ffmpeg", () => {
  const project = { "src/main.as": 'var url = "intro.flv";', "src/intro.flv": redThenBlue("intro.flv") };
  afterEach(() => vi.unstubAllEnvs());

  test("a clone keeps the committed WebM, even of an FLV that has changed", async () => {
    const clone = (await TestPort.converted(project, {})).clone();
    vi.stubEnv("PATH", "");
    expect(await clone.convert()).toMatchObject({ findings: [], files: { written: [], deleted: [] } });
    clone.write({ "src/intro.flv": Buffer.concat([project["src/intro.flv"], Buffer.alloc(1)]) });
    expect(codesOf(await clone.convert())).toEqual(["video-needs-ffmpeg"]);
    expect(clone.has("web/public/intro.flv.webm")).toBe(true);
  });

  test("a WebM that the user adds or replaces later is taken", async () => {
    vi.stubEnv("PATH", "");
    const port = await TestPort.converted(project, {});
    for (const contents of ["mine", "better"]) {
      port.write({ "src/intro.flv.webm": contents });
      expect([codesOf(await port.convert()), port.read("web/public/intro.flv.webm")]).toEqual([[], contents]);
    }
  });
});
