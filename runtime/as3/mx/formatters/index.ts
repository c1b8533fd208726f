import { Date } from "../../builtins/date.js";

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const MONTHS = "January February March April May June July August September October November December";
const short = (names: string): string[] => names.split(" ").map((name) => name.slice(0, 3));

export class DateBase {
  static dayNamesLong: any[] = /* @__PURE__ */ DAYS.split(" ");
  static dayNamesShort: any[] = /* @__PURE__ */ short(DAYS);
  static monthNamesLong: any[] = /* @__PURE__ */ MONTHS.split(" ");
  static monthNamesShort: any[] = /* @__PURE__ */ short(MONTHS);
  static timeOfDay: any[] = ["AM", "PM"];
}

/** The text for a run of one pattern letter. */
function field(date: Date, letter: string, count: number): string {
  const padded = (value: number): string => String(value).padStart(count, "0");
  if (letter === "Y") return count < 3 ? String(date.fullYear).slice(2) : padded(date.fullYear);
  if (letter === "A") return DateBase.timeOfDay[date.hours < 12 ? 0 : 1];
  if (letter === "M" && count > 2) return (count > 3 ? DateBase.monthNamesLong : DateBase.monthNamesShort)[date.month];
  if (letter === "E" && count > 2) return (count > 3 ? DateBase.dayNamesLong : DateBase.dayNamesShort)[date.day];
  const { month, day, hours, minutes, seconds, milliseconds } = date;
  const numbers = {
    M: month + 1,
    D: date.date,
    E: day,
    J: hours,
    H: hours || 24,
    K: hours % 12,
    L: hours % 12 || 12,
    N: minutes,
    S: seconds,
    Q: milliseconds,
  };
  return padded(numbers[letter as keyof typeof numbers]);
}

export class DateFormatter {
  error: string = null as never;

  constructor(public formatString: string = "MM/DD/YYYY") {}

  static parseDateString(text: string): Date {
    const time = globalThis.Date.parse(text?.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$1/$2/$3"));
    return Number.isNaN(time) ? (null as never) : new Date(time);
  }

  format(value: any): string {
    const date: unknown = typeof value === "string" ? DateFormatter.parseDateString(value) : value;
    const isValid = date instanceof Date && !Number.isNaN(date.time);
    this.error = isValid ? (null as never) : "Invalid value";
    return isValid
      ? this.formatString.replace(/([YMDEAJHKLNSQ])\1*/g, (run, letter: string) => field(date, letter, run.length))
      : "";
  }
}
