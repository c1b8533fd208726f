import { hostService } from "./host.js";
import { int, toNumber } from "./convert.js";
import { now } from "./now.js";

export interface CalendarService {
  /** Milliseconds since 1970. */
  now(): number;
}

declare module "./host.js" {
  interface Host {
    calendar: CalendarService;
  }
}

const HostDate = globalThis.Date;

/** Starts at the real time, and then moves with the player's clock. */
function createHeadlessCalendar(): CalendarService {
  const movieStart = HostDate.now();
  return { now: () => movieStart + Math.floor(now()) };
}

function timeFrom(args: unknown[]): number {
  const end = args.indexOf(undefined);
  const [first, ...rest] = (end < 0 ? args : args.slice(0, end)).map((part) => toNumber(part));
  if (first === undefined) return hostService("calendar", createHeadlessCalendar).now();
  return rest.length === 0 ? first : new HostDate(fullYear(first), ...(rest as [number])).getTime();
}

function fullYear(year: number): number {
  return year < 100 ? 1900 + year : year;
}

function twoDigits(value: number): string {
  return String(Math.trunc(value)).padStart(2, "0");
}

/**
 * A moment in time.
 * @flash Date
 */
export class Date extends HostDate {
  /** Now; a time in milliseconds since 1970; or a local date and time, with months from 0 and years below 100 from 1900. */
  constructor(yearOrTime?: any, month?: any, date?: any, hour?: any, minute?: any, second?: any, millisecond?: any) {
    super(timeFrom([yearOrTime, month, date, hour, minute, second, millisecond]));
  }

  /** The local year minus 1900. */
  getYear(): number {
    return this.getFullYear() - 1900;
  }

  /** The universal year minus 1900. */
  getUTCYear(): number {
    return this.getUTCFullYear() - 1900;
  }

  /** Sets the local year, where 0 to 99 count from 1900. Returns the new time. */
  setYear(year: number): number {
    const whole = int(year);
    return this.setFullYear(whole < 0 ? whole : fullYear(whole));
  }

  /** The local time, in the form "Sat Feb 3 04:05:06 GMT+0100 2001". */
  override toString(): string {
    if (Number.isNaN(this.getTime())) return "Invalid Date";
    const [weekday, month] = this.toDateString().split(" ");
    const time = [this.getHours(), this.getMinutes(), this.getSeconds()].map(twoDigits).join(":");
    const offset = this.getTimezoneOffset();
    const zone = (offset > 0 ? "-" : "+") + twoDigits(Math.abs(offset) / 60) + twoDigits(Math.abs(offset) % 60);
    return `${weekday} ${month} ${this.getDate()} ${time} GMT${zone} ${this.getFullYear()}`;
  }
}
