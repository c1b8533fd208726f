import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { DevServer } from "../../src/watch/dev-server.js";
import { makeFolder } from "../support/index.js";

let server;
let url;

beforeAll(async () => {
  const folder = makeFolder({
    "private.txt": "private",
    "out/package.json": "{}",
    "out/public/.env": "private",
    "out/public/a b.txt": "0123456789",
  });
  symlinkSync(folder, join(folder, "out/public/link"), "junction");
  server = new DevServer(join(folder, "out"));
  url = await server.listen(0);
});
afterAll(() => server.close());

/** Unlike `fetch`, it sends the path as it is written. */
async function request(path, headers = {}) {
  const [response] = await once(get(url, { path, headers }), "response");
  return [response.statusCode, await text(response)];
}

test.each([
  [undefined, 200, "0123456789"],
  ["bytes=2-4", 206, "234"],
  ["bytes=7-", 206, "789"],
  ["bytes=-2", 206, "89"],
  ["bytes=8-99", 206, "89"],
  ["bytes=10-", 416, ""],
])("answers the range %s", async (range, status, body) => {
  expect(await request("/a%20b.txt?v=1", range && { range })).toEqual([status, body]);
});

test.each([
  "/../../private.txt",
  "/%2e%2e/package.json",
  "/..%5cpackage.json",
  "/link/private.txt",
  "/.env",
  "/%",
  "/%00",
])("has nothing at %s", async (path) => {
  expect(await request(path)).toEqual([404, "Not found\n"]);
});

test("refuses a request that was addressed to another name", async () => {
  expect((await request("/a%20b.txt", { host: "movie.test" }))[0]).toBe(403);
});

test("says so when its port is taken", async () => {
  await expect(new DevServer(".").listen(Number(new URL(url).port))).rejects.toThrow("is in use");
});
