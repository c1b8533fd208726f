import { notDefined } from "../refusals.js";
import { hasProperty } from "./properties.js";

/** Holds the variables that code outside Flash's strict mode assigned without declaring them. */
export const globals: any = /* @__PURE__ */ Object.defineProperty({}, "toString", {
  value: () => "[object global]",
  writable: true,
});

export function getGlobal(name: string): any {
  return name in globals ? globals[name] : notDefined(name);
}

/** `this` in a function that may have been called on nothing. */
export function thisOrGlobal(self: unknown): any {
  return self ?? globals;
}

/** Whose an undeclared name is inside `with (object)`. */
export function ownerOf(object: unknown, name: string): any {
  return hasProperty(object, name) ? object : globals;
}
