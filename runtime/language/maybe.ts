import { AS_TEXT } from "./hooks.js";

function doNothing(): void {}

const sink: unknown = /* @__PURE__ */ new Proxy(() => {}, {
  get: (_, key) => (key === AS_TEXT ? () => "undefined" : doNothing),
  set: () => true,
  deleteProperty: () => true,
});

/** The value, or where it is missing a stand-in on which writes and calls do nothing, as in Flash. */
export function maybe<T>(value: T): NonNullable<T> {
  if (typeof value === "object" && value !== null) return value;
  return value == null ? (sink as never) : Object(value);
}
