import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as flash from "../../runtime/language/index.js";

const { getMember, invoke, setMember, sort, sortOn, toString } = flash;
const { CASEINSENSITIVE, DESCENDING, NUMERIC, RETURNINDEXEDARRAY, UNIQUESORT } = flash.SortFlag;

describe("sort", () => {
  it("orders any numbers as the host does", () => {
    const agrees = (list) => void expect(sort([...list], NUMERIC)).toEqual(list.toSorted((a, b) => a - b));
    fc.assert(fc.property(fc.array(fc.integer()), agrees), { seed: 3 });
  });

  it("honours each flag", () => {
    expect(sort([5, 30, 200])).toEqual([200, 30, 5]);
    expect(sort(["b", "C", "a"], CASEINSENSITIVE | DESCENDING)).toEqual(["C", "b", "a"]);
    const list = ["y", "x", "y"];
    expect([sort(list, UNIQUESORT), sort(["y", "x"], RETURNINDEXEDARRAY), list]).toEqual([0, [1, 0], ["y", "x", "y"]]);
  });

  it("takes a comparison that gives only true and false", () => {
    expect(sort([3, 1, 4, 2], (a, b) => a > b)).toEqual([1, 2, 3, 4]);
  });

  it("sorts on several fields, each with its flags", () => {
    const rows = ["a9", "b10", "a10"].map((id) => ({ id, group: id[0], rank: Number(id.slice(1)) }));
    expect(sortOn(rows, ["group", "rank"], [DESCENDING, NUMERIC]).map(({ id }) => id)).toEqual(["b10", "a9", "a10"]);
  });

  it("leaves a missing receiver and a class's own method alone", () => {
    expect([sort(undefined), sortOn({}, "a"), sort({ sort: (n) => n + 1 }, 1)]).toEqual([undefined, undefined, 2]);
  });
});

describe("arrays", () => {
  it("spells out missing elements", () => {
    expect(flash.join([null, undefined, 1 / 3], " ")).toBe("null undefined 0.333333333333333");
  });

  it("refuses a splice with a negative count", () => {
    const list = [1, 2, 3];
    expect([invoke(list, "splice", 1, -1), invoke(list, "splice", -1), list]).toEqual([undefined, [3], [1, 2]]);
  });

  it("fills holes and renews the order of keys when it moves elements", () => {
    const list = Object.assign([], { 1: "b" });
    expect([invoke(list, "unshift", "z"), flash.keys(list)]).toEqual([3, ["0", "1", "2"]]);
    expect([invoke(list, "reverse"), flash.keys(list)]).toEqual([
      ["b", undefined, "z"],
      ["2", "0", "1"],
    ]);
  });

  it("takes any length", () => {
    const list = ["a", "b"];
    setMember(list, "length", -3);
    expect([getMember(list, "length"), flash.keys(list)]).toEqual([-3, []]);
    setMember(list, 1, "z");
    expect([getMember(list, "length"), list[1]]).toEqual([2, "z"]);
  });

  it("pops past a permanent element without deleting it", () => {
    const list = ["a", "b"];
    flash.ASSetPropFlags(list, "1", 2);
    expect([invoke(list, "pop"), flash.toText(list), getMember(list, 1)]).toEqual(["b", "a", "b"]);
    expect(invoke(list, "push", "c")).toBe(2);
  });
});

describe("strings and numbers", () => {
  it("differs from the host where Flash does", () => {
    expect([flash.substr("monday", 0, -3), flash.split("", ""), flash.split("a-b-c", "-", 2)]).toEqual([
      "mon",
      [""],
      ["a", "b"],
    ]);
    expect([invoke("aba", "lastIndexOf", "a", -1), invoke(String, "fromCharCode", 72, 0, 73)]).toEqual([-1, "H"]);
  });

  it("prints only the integer part in another radix", () => {
    expect([toString(255.9, 16), toString(0.1 + 0.2), toString(5, 99)]).toEqual(["ff", "0.3", "5"]);
  });

  it("gives Math two arguments, converted", () => {
    expect([invoke(Math, "max", 1, 2, 3), invoke(Math, "abs", null), invoke(Math, "min", 1)]).toEqual([2, NaN, NaN]);
  });
});
