import { setTimeout as delay } from "node:timers/promises";
import { expect, it } from "vitest";
import type { HeadlessOptions } from "../../runtime/headless.js";
import { freshPlayer } from "../support/fresh-player.js";
import { serve } from "./server.js";

/** What a LoadVars hears when it loads each URL. */
async function loadAll(options: HeadlessOptions, ...urls: string[]) {
  const { LoadVars, advanceFrames } = await freshPlayer(options);
  const log: string[] = [];
  for (const url of urls) {
    const vars = new LoadVars();
    vars.onHTTPStatus = (status) => void log.push(`status ${status}`);
    vars.onLoad = (success) => void log.push(`${success} ${vars.a} ${vars.getBytesLoaded()}/${vars.getBytesTotal()}`);
    vars.load(url);
  }
  await advanceFrames(1);
  return log;
}

it("delivers files in the order in which they were asked for", async () => {
  const readFile = async (path: string) => delay(path === "slow one.txt" ? 30 : 0, Buffer.from(`a=${path}`));
  expect(await loadAll({ readFile }, "slow%20one.txt?cache=1", "data\\b.txt")).toEqual([
    "status 0",
    "true slow one.txt 14/14",
    "status 0",
    "true data/b.txt 12/12",
  ]);
});

it.each([
  ["UTF-8", Buffer.from("a=é€")],
  ["UTF-8 with a mark", Buffer.from("\ufeffa=é€")],
  ["UTF-16", Buffer.from("\ufeffa=é€", "utf16le")],
  ["big-endian UTF-16", Buffer.from("\ufeffa=é€", "utf16le").swap16()],
  ["Windows-1252", Buffer.from([0x61, 0x3d, 0xe9, 0x80])],
])("reads text in %s", async (_, bytes) => {
  expect((await loadAll({ readFile: () => bytes }, "a.txt"))[1]).toContain("true é€ ");
});

it("stays off the network unless it is given fetch", async () => {
  let requests = 0;
  const url = await serve((_, response) => response.end(`a=${++requests}`));
  const reasons: string[] = [];
  const refused = await loadAll({ onLoadError: (_, reason) => reasons.push(reason) }, url);
  expect([refused[1], reasons, requests]).toEqual(["false undefined 0/undefined", ["network access is off"], 0]);
  expect(await loadAll({ fetch }, url)).toEqual(["status 200", "true 1 3/3"]);
});

it("fails on an HTTP error, and gives its status", async () => {
  const url = await serve((_, response) => response.writeHead(404).end("a=page"));
  expect(await loadAll({ fetch }, url)).toEqual(["status 404", "false undefined 0/undefined"]);
});

it("posts variables and headers, and loads the answer into XML", async () => {
  const url = await serve(({ method, headers, body }, response) =>
    response.end(`<r>${[method, headers["content-type"], headers["x-key"], headers.referer, body].join(" ")}</r>`),
  );
  const { LoadVars, XML, advanceFrames } = await freshPlayer({ fetch });
  const [vars, answer] = [Object.assign(new LoadVars(), { name: "Zoë B" }), new XML()];
  vars.addRequestHeader(["X-Key", "7", "Referer", "elsewhere"]);
  vars.sendAndLoad(url, answer);
  await advanceFrames(1);
  expect(answer.toString()).toBe("<r>POST application/x-www-form-urlencoded 7  name=Zo%C3%AB%20B</r>");
});

it("loads variables into a clip and into a new level", async () => {
  const flash = await freshPlayer({ readFile: () => Buffer.from("&a=1+2&b=x=y&") });
  const clip = flash._root.createEmptyMovieClip("clip", 1);
  let seen: unknown;
  clip.onData = () => void (seen = [clip.a, clip.b]);
  clip.loadVariables("vars.txt");
  flash.loadVariablesNum("vars.txt", 3);
  await flash.advanceFrames(1);
  expect([seen, flash.level(3)?.a]).toEqual([["1 2", "x=y"], "1 2"]);
});
