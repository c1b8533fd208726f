/** Which members Flash sees on a JavaScript object. */
import { arrayMethods } from "../builtins/array-methods.js";
import { numberMethods } from "../builtins/number-methods.js";
import { stringMethods } from "../builtins/string-methods.js";
import { defaultText, isPrimitive, toText } from "../convert.js";
import { Keyed } from "../keyed.js";
import { cannotCreate } from "../refusals.js";
import { type Class, classOf, findInTraits, isClass, isSealed, tagsOf, traitsOf } from "../traits.js";
import { dottedName } from "../types.js";

/** A method that takes its object as the first argument. */
export type Method = (object: any, ...args: any[]) => unknown;

/** The class whose traits describe a value's members: a class has its own statics. */
export const holderOf = (object: unknown): Class => (isClass(object) ? object : classOf(object));

export const ownerName = (object: unknown): string =>
  isClass(object) ? `class ${dottedName(object)}` : dottedName(classOf(object));

/** Flash keeps a class's methods apart from its prototype, which starts empty. */
export const isPrototype = (object: any): boolean =>
  Object.hasOwn(object, "constructor") && object.constructor?.prototype === object;

const isInstance = (object: unknown): boolean =>
  typeof object === "object" && ![Object, Array].includes(classOf(object) as never);

/** Private to a converted class or to the runtime. */
export function isHidden(object: unknown, name: string): boolean {
  if (name[0] === "$" && isInstance(object)) return true;
  return Boolean(findInTraits(holderOf(object), ({ hidden }) => hidden?.includes(name)));
}

/** The type of a declared variable: null for `*`, and undefined for what the class has not listed. */
export function fieldType(object: unknown, name: string): Class | null | undefined {
  const own = (fields?: Record<string, Class | null>): [Class | null] | undefined =>
    fields && Object.hasOwn(fields, name) ? [fields[name]] : undefined;
  return (
    isClass(object)
      ? own(traitsOf(object)?.statics?.())
      : findInTraits(classOf(object), ({ fields }) => own(fields?.()))
  )?.[0];
}

/** A method or accessor of the object's class. Those that a program puts on a prototype are enumerable. */
export function classMember(object: unknown, name: string): PropertyDescriptor | undefined {
  if (name === "constructor" || typeof object === "function" || isPrototype(object)) return undefined;
  for (
    let link = Object.getPrototypeOf(object);
    link && link !== Object.prototype;
    link = Object.getPrototypeOf(link)
  ) {
    const found = Object.getOwnPropertyDescriptor(link, name);
    if (found) return found.enumerable ? undefined : found;
  }
  return undefined;
}

/** Added while the program ran, and so seen by `for..in` and `delete`. */
export function isDynamicMember(object: unknown, name: string): boolean {
  if (isPrimitive(object) || !Object.hasOwn(object as object, name) || isSealed(object)) return false;
  if (Array.isArray(object) && name === "length") return false;
  if (isClass(object) && !Object.prototype.propertyIsEnumerable.call(object, name)) return false;
  return fieldType(object, name) === undefined && !isHidden(object, name);
}

function hasOwnProperty(object: any, key: unknown): boolean {
  const name = toText(key);
  if (object instanceof Keyed && object.answersFor(name)) return object.has(name);
  if (isPrototype(object))
    return (
      Object.prototype.propertyIsEnumerable.call(object, name) ||
      name === "constructor" ||
      (Object.hasOwn(object, name) && !traitsOf(object.constructor))
    );
  const isDeclared = classMember(object, name) !== undefined && !(Array.isArray(object) || isPrimitive(object));
  return (
    !isHidden(object, name) &&
    (isDeclared || (Object.hasOwn(Object(object), name) && (typeof object !== "string" || name === "length")))
  );
}

const objectMethods: Record<string, Method> = {
  hasOwnProperty,
  isPrototypeOf: (object: object, other: any) =>
    other != null && Object.prototype.isPrototypeOf.call(object, Object(other)),
  propertyIsEnumerable: (object: any, key: unknown) =>
    object instanceof Keyed
      ? object.answersFor(key) && object.has(key)
      : isDynamicMember(object, toText(key)) && Object.prototype.propertyIsEnumerable.call(object, toText(key)),
  setPropertyIsEnumerable(object, key, enumerable = true) {
    if (isSealed(object) && !(object instanceof Keyed)) cannotCreate(toText(key), ownerName(object));
    if (isDynamicMember(object, toText(key)))
      Object.defineProperty(object, toText(key), { enumerable: Boolean(enumerable) });
  },
  toString: (object: unknown) => (typeof object === "boolean" ? String(object) : defaultText(object)),
  toLocaleString: (object: unknown) => defaultText(object),
  valueOf: (object: unknown) => object,
};

const functionMethods: Record<string, Method> = {
  call: (run: Function, self, ...args) => Reflect.apply(run, self, args),
  apply: (run: Function, self, args) => Reflect.apply(run, self, args ?? []),
};

const onText =
  (method: Method): Method =>
  (object, ...args) =>
    method(toText(object), ...args);

/** From each function of JavaScript's basic prototypes to Flash's, or to null where Flash has none. */
const replacements = /* @__PURE__ */ (() => {
  const textMethods = Object.fromEntries(Object.entries(stringMethods).map(([name, method]) => [name, onText(method)]));
  const tables: [object, Record<string, Method>][] = [
    [Object.prototype, objectMethods],
    [Function.prototype, { ...objectMethods, ...functionMethods }],
    [Array.prototype, arrayMethods],
    [String.prototype, textMethods],
    [Number.prototype, numberMethods],
  ];
  return new Map(
    tables.flatMap(([prototype, methods]) =>
      Object.entries(Object.getOwnPropertyDescriptors(prototype))
        .filter(([name, { value, enumerable }]) => typeof value === "function" && !enumerable && name !== "constructor")
        .map(([name, { value }]): [unknown, Method | null] => [
          value,
          Object.hasOwn(methods, name) ? methods[name] : null,
        ]),
    ),
  );
})();

/** Flash's own version of a member that JavaScript has or lacks: null where only JavaScript has it. */
export function builtinMethod(object: unknown, name: string, found: unknown): Method | null | undefined {
  if (found !== undefined) return typeof found === "function" ? replacements.get(found) : undefined;
  if (Array.isArray(object) && Object.hasOwn(arrayMethods, name)) return arrayMethods[name];
  return name === "setPropertyIsEnumerable" ? objectMethods[name] : undefined;
}

/** The public variables and getters of an instance, which JSON and AMF write. */
export function publicMembers(object: object, mustBeWritable = false): string[] {
  const names = new Set(Object.keys(object).filter((name) => !isDynamicMember(object, name)));
  for (
    let link = Object.getPrototypeOf(object);
    link && link !== Object.prototype;
    link = Object.getPrototypeOf(link)
  ) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (get && (set || !mustBeWritable)) names.add(name);
    }
  }
  return [...names].filter((name) => !isHidden(object, name) && !tagsOf(classOf(object), name).includes("[Transient]"));
}
