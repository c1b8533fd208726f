/** What ActionScript 3 knows of a class at run time and JavaScript does not. */

/** A class, an interface, `int` or `uint`, as a value. */
export type Class = Function;

export interface ClassOptions {
  /** Its instances take members that it does not declare. */
  dynamic?: boolean;
  /** A function, like `fields`, since modules that import each other may not have loaded yet. */
  interfaces?: () => Class[];
  /** The public variables that untyped code may reach, each with its type, or null for `*`. */
  fields?: () => Record<string, Class | null>;
  /** The same for static variables. */
  statics?: () => Record<string, Class | null>;
  constants?: string[];
  /** The metadata of members as written, and under `""` that of the class. */
  tags?: Record<string, string[]>;
  /** Members that are not public, which `for..in`, `in` and JSON do not see. */
  hidden?: string[];
  /** The members of user namespaces that have another name here, by `uri::name`. */
  qualified?: Record<string, string>;
}

export interface Traits extends ClassOptions {
  /** As `getQualifiedClassName` gives it: `shop.items::Cart`. */
  name: string;
}

const traitsByClass = /* @__PURE__ */ new WeakMap<object, Traits>();
export const declaredClasses = /* @__PURE__ */ new Map<string, Class>();

/** Gives a class its qualified name, and the facts that untyped code and reflection need. */
export function declareClass(type: { prototype: unknown }, name: string, options: ClassOptions = {}): void {
  traitsByClass.set(type, { ...options, name, fields: once(options.fields), statics: once(options.statics) });
  declaredClasses.set(name.replace("::", "."), type as Class);
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: className(type as Class), configurable: true });
}

function once<Result>(compute: (() => Result) | undefined): (() => Result) | undefined {
  let result: Result | undefined;
  return compute && (() => (result ??= compute()));
}

export function traitsOf(type: unknown): Traits | undefined {
  return traitsByClass.get(type as object);
}

/** The first answer that the traits of a class or of its bases give. */
export function findInTraits<Found>(type: unknown, find: (traits: Traits) => Found | undefined): Found | undefined {
  for (let link = type; typeof link === "function"; link = Object.getPrototypeOf(link)) {
    const traits = traitsByClass.get(link);
    const found = traits && find(traits);
    if (found) return found;
  }
  return undefined;
}

/** Without its package. A bundler puts `_` before the name of a class that mentions itself. */
export function className(type: Class): string {
  return traitsOf(type)?.name.replace(/^[\w.$]*::/, "") ?? String(type.name).replace(/^_/, "");
}

/** The class of a value that is not null. A `constructor` of its own does not count. */
export function classOf(value: unknown): Class {
  return Object.getPrototypeOf(value)?.constructor ?? Object;
}

/** Classes, unlike the functions that ActionScript also constructs with, cannot be given another prototype. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== "function") return false;
  return traitsByClass.has(value) || Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** Whether reading a member that it lacks is an error. */
export function isSealed(value: unknown): boolean {
  if (typeof value !== "object") return typeof value !== "function";
  const type = classOf(value);
  if (type === Object || type === Array || type === RegExp || Object.hasOwn(value as object, "constructor"))
    return false;
  return isClass(type) && Object.getPrototypeOf(value) === type.prototype && !traitsOf(type)?.dynamic;
}

export function tagsOf(type: Class, member: string): string[] {
  return findInTraits(type, ({ tags }) => (tags && Object.hasOwn(tags, member) ? tags[member] : undefined)) ?? [];
}
