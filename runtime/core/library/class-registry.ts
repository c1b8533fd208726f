import { lookUp } from "./names.js";

const classes = /* @__PURE__ */ new Map<string, Function>();

/** `Object.registerClass`: makes new instances of a library symbol instances of a class. `null` undoes that. */
export function registerClass(linkage: string, constructor: Function | null | undefined): boolean {
  if (arguments.length < 2) return false;
  if (constructor != null && typeof constructor !== "function") return false;
  const name = String(linkage);
  classes.delete(name);
  if (constructor) classes.set(name, constructor);
  return true;
}

export function registeredClass(linkage: string): Function | undefined {
  return lookUp(classes, linkage);
}

/** The name under which a class was last registered. */
export function registeredName(constructor: unknown): string | undefined {
  return Array.from(classes).findLast((entry) => entry[1] === constructor)?.[0];
}
