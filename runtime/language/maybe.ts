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

const empty: unknown = /* @__PURE__ */ new Proxy(/* @__PURE__ */ Object.create(null), {
  set: () => true,
  defineProperty: () => true,
  setPrototypeOf: () => true,
});

/** The value, or where it is missing an object that has no members and takes none: one guard for many uses. */
export function orEmpty<T>(value: T): NonNullable<T> {
  return value ?? (empty as never);
}
