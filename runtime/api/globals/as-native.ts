import { Key } from "../input/key.js";
import { int } from "../../language/convert.js";
import { escape, unescape } from "../../language/escape.js";
import { invoke } from "../../language/invoke.js";
import { MATH_FUNCTIONS, mathFunction } from "../../language/math.js";
import { getMember } from "../../language/members.js";
import { isFinite, isNaN, parseFloat, parseInt } from "../../language/number-functions.js";
import { trace } from "../../language/trace.js";
import type { AnyFunction } from "../../language/values.js";

function methodsOf(owner: object, names: string): AnyFunction[] {
  return names.split(" ").map(
    (name) =>
      function (this: unknown, ...args: unknown[]): unknown {
        return invoke(getMember(owner, name), "apply", this, args);
      },
  );
}

/** The functions of a table, in the order of their numbers. */
function nativeTable(table: number): (AnyFunction | undefined)[] {
  switch (table) {
    case 100:
      return [escape, unescape, parseInt, parseFloat, trace];
    case 101:
      return methodsOf(
        {},
        "watch unwatch addProperty valueOf toString hasOwnProperty isPrototypeOf isPropertyEnumerable",
      );
    case 200:
      return [...MATH_FUNCTIONS.map((name) => mathFunction(Math[name] as AnyFunction)), isNaN, isFinite];
    case 251:
      return [
        undefined,
        ...methodsOf(String.prototype, "valueOf toString toUpperCase toLowerCase charAt charCodeAt concat indexOf"),
        ...methodsOf(String.prototype, "lastIndexOf slice substring split substr"),
      ];
    case 252:
      return [
        undefined,
        ...methodsOf([], "push pop concat shift unshift slice join splice toString sort reverse sortOn"),
      ];
    case 800:
      return methodsOf(Key, "getAscii getCode isDown isToggled");
    default:
      return [];
  }
}

/**
 * One of the player's own functions, by its table and its number in that table.
 * @flash ASnative
 * @partial only the tables of the global functions, Object, Math, String, Array and Key
 */
export function ASnative(table?: unknown, index?: unknown): any {
  if (arguments.length !== 2) return undefined;
  const number = int(table);
  // Past its end, the table of Math still converts arguments and gives NaN.
  return nativeTable(number)[int(index)] ?? (number === 200 ? mathFunction(() => NaN) : undefined);
}
