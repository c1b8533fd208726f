import { describe, expect, it, vi } from "vitest";
import { DataGlue, NetDebug, RecordSet, keys } from "../../runtime/index.js";

function songs() {
  const set = new RecordSet("title, year");
  for (const [title, year] of [
    ["B", 1990],
    ["A", 2001],
    ["C", 987],
  ])
    set.addItem({ title, year });
  return set;
}

const titles = (set) => set.items.map((record) => record.title).join("");

function watch(provider) {
  const changes: string[] = [];
  provider.addView({
    modelChanged: ({ event, firstRow, lastRow }) => changes.push([event, firstRow, lastRow].join(" ").trim()),
  });
  return changes;
}

describe("RecordSet", () => {
  it("tells its views of every change", () => {
    const set = songs();
    const changes = watch(set);
    set.addItemAt(1, { title: "D" });
    set.setField(0, "title", "E");
    set.replaceItemAt(2, { title: "F" });
    expect(set.removeItemAt(3).title).toBe("C");
    expect(titles(set)).toBe("EDF");
    set.removeAll();
    expect(changes).toEqual([
      "updateAll",
      "addRows 1 1",
      "updateRows 0 0",
      "updateRows 2 2",
      "deleteRows 3 3",
      "deleteRows 0 2",
    ]);
  });

  it("ignores rows that it does not have", () => {
    const set = songs();
    set.addItemAt(-1, {});
    set.removeItemAt(3);
    set.removeItemAt(undefined as any);
    expect([titles(set), set.getItemAt(3), set.getColumnNames()]).toEqual(["BAC", null, ["title", "year"]]);
  });

  it("sorts and filters, and ids stay with their records", () => {
    const set = songs();
    const id = set.getItemID(0);
    set.sortItemsBy("year", "DESC");
    expect([titles(set), set.getItemID(1), keys(set.getItemAt(1))]).toEqual(["ABC", id, ["title", "year"]]);
    set.sort((a, b) => a.year > b.year);
    expect(titles(set.filter((record, least) => record.year > least, 1000))).toBe("BA");
  });
});

describe("DataGlue", () => {
  it("fills in templates, and follows the records", () => {
    const [set, list] = [songs(), { setDataProvider: vi.fn<(value: any) => void>() }];
    DataGlue.bindFormatStrings(list, set, "#title# (#year#)", "#year#");
    const [provider] = list.setDataProvider.mock.calls[0];
    const changes = watch(provider);
    set.removeItemAt(0);
    expect([provider.getLength(), provider.getItemAt(0)]).toEqual([2, { label: "A (2001)", data: "2001" }]);
    expect(changes).toEqual(["updateAll", "deleteRows 0 0"]);
  });

  it("formats with a function, also for a list that has only a dataProvider property", () => {
    const [set, list] = [songs(), {} as any];
    DataGlue.bindFormatFunction(list, set, (record) => ({ label: record.title, data: record }));
    expect(list.dataProvider.getItemAt(2).data).toBe(set.getItemAt(2));
  });
});

it("NetDebug writes to the console", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  NetDebug.trace({ step: 1 });
  expect(warn.mock.calls).toEqual([["NetDebug", { step: 1 }]]);
  warn.mockRestore();
});
