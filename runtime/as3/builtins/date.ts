import { toNumber } from "../convert.js";
import { declareClass } from "../traits.js";

const PARTS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"] as const;

/** Flash wants a day, a month and a year, in words or with slashes, and takes no ISO date. */
function parse(text: string): number {
  return /^\s*\d{4}-|^\s*\d*\s*$/.test(text) ? NaN : globalThis.Date.parse(text);
}

/** JavaScript's Date, with Flash's properties and Flash's text. */
export class Date extends globalThis.Date {
  declare time: number;
  declare fullYear: number;
  declare month: number;
  declare date: number;
  declare hours: number;
  declare minutes: number;
  declare seconds: number;
  declare milliseconds: number;
  declare fullYearUTC: number;
  declare monthUTC: number;
  declare dateUTC: number;
  declare hoursUTC: number;
  declare minutesUTC: number;
  declare secondsUTC: number;
  declare millisecondsUTC: number;
  declare readonly day: number;
  declare readonly dayUTC: number;
  declare readonly timezoneOffset: number;

  constructor(...parts: any[]) {
    const [first] = parts;
    super(...((parts.length === 1 && typeof first === "string" ? [parse(first)] : parts.map(toNumber)) as []));
  }

  static override parse(text: any): number {
    return parse(String(text));
  }

  override toString(): string {
    return describe(this, globalThis.Date.prototype.toString, ([day, month, date, year, time, zone]) => [
      day,
      month,
      +date,
      time,
      zone,
      +year,
    ]);
  }

  override toDateString(): string {
    return describe(this, globalThis.Date.prototype.toString, ([day, month, date, year]) => [day, month, +date, +year]);
  }

  override toTimeString(): string {
    return describe(this, globalThis.Date.prototype.toString, (words) => words.slice(4, 6));
  }

  override toUTCString(): string {
    return describe(this, globalThis.Date.prototype.toUTCString, ([day, date, month, year, time]) => [
      day.slice(0, 3),
      month,
      +date,
      time,
      +year,
      "UTC",
    ]);
  }

  override toLocaleString(): string {
    return Number.isNaN(this.time) ? this.toString() : `${this.toDateString()} ${this.toLocaleTimeString()}`;
  }

  override toLocaleDateString(): string {
    return this.toDateString();
  }

  override toLocaleTimeString(): string {
    const hour = String(this.hours % 12 || 12).padStart(2, "0");
    return describe(this, globalThis.Date.prototype.toString, (words) => [
      hour + words[4].slice(2),
      this.hours < 12 ? "AM" : "PM",
    ]);
  }

  override toJSON(): string {
    return this.toString();
  }

  static {
    declareClass(this, "Date", { dynamic: true });
    const define = (name: string, part: string): void => {
      const [get, set] = ["get", "set"].map((verb) => Reflect.get(globalThis.Date.prototype, verb + part));
      Object.defineProperty(this.prototype, name[0].toLowerCase() + name.slice(1), { get, set });
    };
    for (const part of [...PARTS, "Day", "Time", "TimezoneOffset"]) define(part, part);
    for (const part of [...PARTS, "Day"]) define(`${part}UTC`, `UTC${part}`);
  }
}

/** Puts the words of one of JavaScript's forms into Flash's order. */
function describe(date: Date, form: () => string, arrange: (words: string[]) => unknown[]): string {
  const text = form.call(date);
  return Number.isNaN(date.getTime()) ? text : arrange(text.split(" ")).join(" ");
}
