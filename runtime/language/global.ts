import { hostConsole } from "./host.js";
import { dictionary } from "./keys.js";
import { defineHidden, isObject } from "./values.js";

/** The variables of `_global`. A project declares its own by augmenting this interface. */
export interface Globals {
  [key: string]: any;
}

/**
 * The object whose members every script can name.
 * @flash _global
 */
export const _global: Globals = /* @__PURE__ */ dictionary();

/** Makes a class reachable under `_global` by its dotted name. */
export function exposeClass(qualifiedName: string, value: unknown): void {
  const path = qualifiedName.split(".");
  const name = path.pop()!;
  let scope = _global;
  for (const step of path) scope = isObject(scope[step]) ? scope[step] : (scope[step] = newPackage());
  scope[name] = value;
}

/** Code that searches `_global` for a class's name tells packages by this mark of `new Object()`. */
function newPackage(): Globals {
  const members = dictionary();
  defineHidden(members, "__constructor__", Object);
  return members;
}

/** Stands for a class whose source was not found. It can be extended; its first use is reported. */
export function missingClass(name: string): any {
  let isReported = false;
  return function Missing(): void {
    if (isReported) return;
    isReported = true;
    hostConsole().reportError(`The class ${name} is missing: its source was not found when converting.`);
  };
}
