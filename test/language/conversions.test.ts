import fc from "fast-check";
import { afterEach, describe, expect, it } from "vitest";
import { ASnative } from "../../runtime/api/globals/as-native.js";
import * as flash from "../../runtime/language/index.js";
import { installHost } from "../../runtime/language/host.js";
import { configure } from "../../runtime/core/settings.js";

const { add, equals, greaterThan, int, lessThan, toBoolean, toNumber, toText, typeOf } = flash;

afterEach(() => configure({ swfVersion: 8 }));

describe("toText", () => {
  it.each([
    [0.1 * 3, "0.3"],
    [2 / 3, "0.666666666666667"],
    [-0, "0"],
    [999999999999999, "999999999999999"],
    [1e15, "1e+15"],
    [0.8300000000000005, "0.83"],
    [0.8000000000000005, "0.800000000000001"],
    [2 ** 64, "1.84467440737096e+19"],
    [0.000025, "0.000025"],
    [-0.0000025, "-2.5e-6"],
    [Number.MAX_VALUE, "1.79769313486231e+308"],
    [Number.MIN_VALUE, "4.94065645841247e-324"],
    [[0.1 + 0.7, [null], undefined], "0.8,null,undefined"],
    [Math, "[object Object]"],
    [class {}, "[type Function]"],
    [Object.create(null), "[type Object]"],
    [{ toString: () => 5 }, "[type Object]"],
  ])("gives %o as %s", (value, text) => {
    expect(toText(value)).toBe(text);
  });

  it("keeps 15 digits of any number", () => {
    const sizes = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
    const error = (value) => Math.abs(Number(toText(value)) / value - 1);
    fc.assert(
      fc.property(sizes, (value) => void expect(error(value)).toBeLessThan(1e-14)),
      { seed: 1 },
    );
  });

  it("ends on an array that contains itself", () => {
    const list = [1];
    list.push(list);
    expect(toText(list)).toBe("1,");
  });
});

describe("toNumber", () => {
  it.each([
    ["", NaN],
    [" 7", 7],
    ["7 ", NaN],
    ["017", 15],
    ["018", 18],
    ["0xff", 255],
    ["0xffffffff", -1],
    ["1.5e2", 150],
    ["Infinity", NaN],
    [null, NaN],
    [[4], NaN],
    [{ valueOf: () => "3" }, 3],
  ])("gives %o as %d", (value, number) => {
    expect(toNumber(value)).toBe(number);
  });

  it("wraps in int", () => {
    expect([int(-2.9), int("x"), int(2 ** 32 + 3)]).toEqual([-2, 0, 3]);
  });
});

describe("older SWF versions", () => {
  it("count a missing value as 0 and as empty text, and read strings as numbers for truth", () => {
    configure({ swfVersion: 6 });
    expect([toNumber(undefined), toText(undefined), toBoolean("yes"), toBoolean("2")]).toEqual([0, "", false, true]);
  });

  it("know no hexadecimal in SWF 5", () => {
    configure({ swfVersion: 5 });
    expect([toNumber("0x10"), toNumber("010")]).toEqual([NaN, 10]);
  });
});

describe("operators", () => {
  it("adds text only where an operand gives a string", () => {
    expect([add("n", 0.1 + 0.2), add(null, 1), add([1], [2]), add("a", {})]).toEqual([
      "n0.3",
      NaN,
      NaN,
      "a[object Object]",
    ]);
  });

  it("compares by Flash's conversions", () => {
    expect([equals("", 0), equals("0x10", 16), equals(null, undefined), equals([1], 1)]).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect([lessThan("10", "9"), lessThan("10", 9), greaterThan(undefined, 1)]).toEqual([true, false, undefined]);
  });

  it("does arithmetic on converted operands", () => {
    const results = [flash.subtract("010", 1), flash.multiply("", 1), flash.divide(true, 4), flash.modulo("7", 4)];
    expect(results).toEqual([7, NaN, 0.25, 3]);
  });

  it("names the type of null", () => {
    expect([typeOf(null), typeOf([]), typeOf(toText)]).toEqual(["null", "object", "function"]);
  });
});

describe("global functions", () => {
  it("parses integers and floats", () => {
    const { parseInt, parseFloat } = flash;
    expect([parseInt("017"), parseInt("019"), parseInt("0x1g"), parseInt("11", 2), parseInt("1", 0)]).toEqual([
      15,
      19,
      1,
      3,
      NaN,
    ]);
    expect([parseFloat(" 2.5em"), parseFloat("1e3x"), parseFloat("Infinity")]).toEqual([2.5, 1000, NaN]);
    expect([flash.isNaN(""), flash.isFinite("12")]).toEqual([true, true]);
  });

  it("escapes any text so that unescape restores it", () => {
    expect(flash.escape("é_1")).toBe("%C3%A9%5F1");
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => flash.unescape(flash.escape(text)) === text),
      { seed: 2 },
    );
  });

  it("unescapes Latin-1 and drops broken escapes", () => {
    expect(flash.unescape("caf%E9+50%!ok")).toBe("café 50ok");
  });

  it("has the string functions of Flash 4", () => {
    expect([flash.chr(65), flash.ord(""), flash.length(1234), flash.mbsubstring("planet", 2, 4)]).toEqual([
      "A",
      0,
      4,
      "lane",
    ]);
  });

  it("draws every integer below the limit", () => {
    expect(new Set(Array.from({ length: 300 }, () => flash.random(3)))).toEqual(new Set([0, 1, 2]));
  });

  it("traces undefined by name in every version, with line feeds for returns", () => {
    const lines = [];
    installHost({ console: { trace: (line) => lines.push(line), reportError() {} } });
    configure({ swfVersion: 6 });
    flash.trace(undefined);
    flash.trace("a\rb");
    expect(lines).toEqual(["undefined", "a\nb"]);
  });

  it("finds functions by their native numbers", () => {
    expect([ASnative(200, 9)("16"), ASnative(251, 3).call("up"), ASnative(7, 7)]).toEqual([4, "UP", undefined]);
  });
});
