import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { memoryStorage, type StorageService } from "../../runtime/core/net/storage.js";
import { restoreValue, storeValue } from "../../runtime/api/net/stored-value.js";
import { freshPlayer } from "../support/fresh-player.js";

const key = "as2ts:shared-object:/:scores";

async function visit(entries: Map<string, string>, faults: Partial<StorageService> = {}) {
  const savers: (() => void)[] = [];
  const flash = await freshPlayer({
    storage: { ...memoryStorage(entries), onLeave: (save) => savers.push(save), ...faults },
  });
  return { ...flash, scores: flash.SharedObject.getLocal("scores")!, leave: () => savers.forEach((save) => save()) };
}

function refuse(): never {
  throw new Error("refused");
}

it("keeps dates, undefined, cycles, sparse arrays and XML, and leaves out methods and clips", async () => {
  const entries = new Map();
  const first = await visit(entries);
  const list = Object.assign([], { 3: "d", note: "n" });
  const xml = new first.XML("<a b='c'/>");
  Object.assign(first.scores.data, { when: new first.Date(5), none: undefined, bad: NaN, list, again: list, xml });
  Object.assign(first.scores.data, { self: first.scores.data, method() {}, clip: first._root });
  expect(first.scores.flush()).toBe(true);

  const { scores, keys } = await visit(entries);
  const { data } = scores;
  expect(keys(data)).toEqual(["clip", "self", "xml", "again", "list", "bad", "none", "when"]);
  expect([data.when.getTime(), data.bad, data.clip, data.xml.firstChild.attributes.b]).toEqual([
    5,
    NaN,
    undefined,
    "c",
  ]);
  expect([data.list.length, 0 in data.list, data.list[3], data.list.note]).toEqual([4, false, "d", "n"]);
  expect(data.again).toBe(data.list);
  expect(data.self).toBe(data);
});

it("restores an instance of a registered class", async () => {
  function Score() {}
  const entries = new Map();
  const first = await visit(entries);
  first.registerClass("Score", Score);
  first.scores.data.best = Object.assign(Object.create(Score.prototype), { points: 9 });
  first.scores.flush();

  const { registerClass, SharedObject } = await freshPlayer({ storage: memoryStorage(entries) });
  registerClass("Score", Score);
  const { best } = SharedObject.getLocal("scores")!.data;
  expect([best instanceof Score, best.points]).toEqual([true, 9]);
});

it("gives back any JSON value", () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      const value = JSON.parse(JSON.stringify(JSON.parse(text)));
      expect(restoreValue(JSON.parse(JSON.stringify(storeValue(value))))).toEqual(value);
    }),
    { seed: 1 },
  );
});

it("refuses a name that Flash refuses, and keeps paths apart", async () => {
  const { SharedObject, scores } = await visit(new Map());
  expect(["high scores", "a:b", ""].map((name) => SharedObject.getLocal(name))).toEqual([null, null, null]);
  expect(SharedObject.getLocal("scores", "/")).toBe(scores);
  expect(SharedObject.getLocal("scores", "/games")).not.toBe(scores);
});

it("saves on leaving, but not from a tab that changed nothing", async () => {
  const entries = new Map();
  const [idle, busy] = [await visit(entries), await visit(entries)];
  busy.scores.data.best = 9;
  busy.leave();
  idle.leave();
  expect((await visit(entries)).scores.data.best).toBe(9);
});

it("erases what was saved on clear", async () => {
  const entries = new Map();
  const { scores, leave } = await visit(entries);
  scores.data.best = 9;
  scores.flush();
  expect(scores.getSize()).toBe(entries.get(key).length);
  scores.clear();
  leave();
  expect([entries.size, scores.getSize()]).toEqual([0, 0]);
});

describe("loses nothing", () => {
  const saved = '{"version":1,"data":{"type":"object","members":[["best",1]]}}';

  it.each([
    ["full", { write: refuse }],
    ["blocked", { read: refuse, write: refuse }],
  ])("in a store that is %s", async (_, faults) => {
    const entries = new Map([[key, saved]]);
    const { scores } = await visit(entries, faults);
    scores.data.best = 2;
    expect([scores.flush(), scores.data.best, entries.get(key)]).toEqual([false, 2, saved]);
  });

  it("of an unknown version, even one that was written after it read", async () => {
    const entries = new Map([[key, saved]]);
    const { scores, errors, leave } = await visit(entries);
    entries.set(key, '{"version":2}');
    expect(scores.flush()).toBe(false);
    scores.clear();
    leave();
    expect(entries.get(key)).toBe('{"version":2}');
    expect(errors[0]).toContain("format version 2");
  });

  it.each(['{"version":1,"da', "null", '{"version":1,"data":{"type":"object","members":[["a",{}]]}}'])(
    "of the damaged text %s",
    async (text) => {
      const entries = new Map([
        [key, text],
        [`${key}#damaged-1`, "older"],
      ]);
      const { scores, errors } = await visit(entries);
      expect(errors[0]).toContain("is damaged");
      scores.data.best = 1;
      expect(scores.flush()).toBe(true);
      expect([...entries.values()]).toEqual([saved, "older", text]);
    },
  );
});
