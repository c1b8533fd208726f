/** Any function or class. ActionScript checks neither arguments nor results at run time. */
export type AnyFunction = (...args: any[]) => any;

export type Constructor<Instance = any> = abstract new (...args: any[]) => Instance;

export function isObject(value: unknown): value is Record<PropertyKey, any> {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Whether it is written with `class` (or built in), which only `new` can run. */
export function isClass(value: Function): boolean {
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** Defines an ordinary property that `for..in` skips. */
export function defineHidden(object: object, name: PropertyKey, value: unknown): void {
  Reflect.defineProperty(object, name, { value, writable: true, enumerable: false, configurable: true });
}

/** Defines the property that an assignment would make, without running an inherited setter. */
export function defineVisible(object: object, name: PropertyKey, value: unknown): void {
  Reflect.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

const nativeness = /* @__PURE__ */ new WeakMap<Function, boolean>();

/** Whether it is a function that the host provides. */
export function isNative(value: unknown): boolean {
  if (typeof value !== "function") return false;
  let answer = nativeness.get(value);
  if (answer === undefined) {
    answer = value.name !== "" && /\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));
    nativeness.set(value, answer);
  }
  return answer;
}
