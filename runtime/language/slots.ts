/**
 * What Flash knows about a property and JavaScript does not: its flags and its watcher. A property that is read-only or
 * watched is replaced by an accessor, since strict code throws on a refused write; all others stay as they are.
 */
import { forgetName } from "./key-order.js";
import { prototypeChain, prototypeOf } from "./prototype-chain.js";
import { settings } from "./settings.js";
import { defineVisible } from "./values.js";

export const HIDDEN = 1;
export const PERMANENT = 2;
export const READ_ONLY = 4;

/** A property as ActionScript sees it. One made by `addProperty` has both accessors and a stored value. */
export interface Property {
  value?: unknown;
  get?: () => unknown;
  set?: (value: unknown) => void;
  enumerable?: boolean;
}

type Watcher = (before: unknown, after: unknown) => unknown;

interface Slot {
  /** Once ASSetPropFlags has set them. */
  flags?: number;
  watcher?: Watcher;
  /** How many calls of its accessors and its watcher are under way. */
  depth: number;
  /** The getter of the accessor that was put in the property's place. */
  interceptor?: () => unknown;
  /** What that accessor stands for; missing while a watched property has no value of its own. */
  property?: Property;
  /** The value that a virtual property replaced, which watchers and array methods still see. */
  stored?: unknown;
}

const slots = /* @__PURE__ */ new WeakMap<object, Map<string, Slot>>();

function findSlot(object: object, name: string): Slot | undefined {
  return slots.get(object)?.get(name);
}

function slotFor(object: object, name: string): Slot {
  const table = slots.get(object) ?? new Map<string, Slot>();
  const slot = table.get(name) ?? { depth: 0 };
  slots.set(object, table.set(name, slot));
  return slot;
}

export function ownProperty(object: object, name: string): Property | undefined {
  const actual = Object.getOwnPropertyDescriptor(object, name);
  const slot = findSlot(object, name);
  return slot?.interceptor && actual?.get === slot.interceptor ? slot.property : actual;
}

/** The value of an own property without running its getter, which is how Flash's array methods read. */
export function storedValue(object: object, name: string): unknown {
  const property = ownProperty(object, name);
  return property?.get ? findSlot(object, name)?.stored : property?.value;
}

/** Whether any property has had flags, a watcher or `addProperty`. */
export function hasSlots(object: object): boolean {
  return slots.has(object);
}

/** The flags of an own property. */
export function flagsOf(object: object, name: string): number {
  const visibility = Object.prototype.propertyIsEnumerable.call(object, name) ? 0 : HIDDEN;
  return findSlot(object, name)?.flags ?? visibility;
}

export function hasFlags(object: object, name: string): boolean {
  return findSlot(object, name)?.flags !== undefined;
}

export function setFlags(object: object, name: string, flags: number): void {
  const property = ownProperty(object, name);
  if (!property) return;
  slotFor(object, name).flags = flags;
  // Only `keys` shows what was hidden before: the host's own members must stay out of the host's loops.
  install(object, name, { ...property, enumerable: property.enumerable && !(flags & HIDDEN) });
}

/** Sets or removes the watcher. Returns whether there was one. */
export function setWatcher(object: object, name: string, watcher: Watcher | undefined): boolean {
  const property = ownProperty(object, name);
  const slot = slotFor(object, name);
  const wasWatched = slot.watcher !== undefined;
  slot.watcher = watcher;
  install(object, name, property);
  return wasWatched;
}

/** An accessor or a watcher that uses its own property runs again only to a depth; past that, `fallback` serves. */
function nested(slot: Slot, run: () => unknown, fallback: unknown): unknown {
  if (slot.depth >= (settings.swfVersion < 7 ? 1 : 65)) return fallback;
  slot.depth++;
  try {
    return run();
  } finally {
    slot.depth--;
  }
}

const accessorSources = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The function that a script gave to `addProperty`, for the accessor that runs it. */
export function sourceOf<Accessor extends object>(accessor: Accessor | undefined): Accessor | undefined {
  return accessor && ((accessorSources.get(accessor) as Accessor) ?? accessor);
}

export function defineVirtual(object: object, name: string, getter: Function, setter: Function | null): void {
  const replaced = ownProperty(object, name);
  const slot = slotFor(object, name);
  if (replaced && !replaced.get) slot.stored = replaced.value;

  function get(this: unknown): unknown {
    return nested(slot, () => getter.call(this), slot.stored);
  }
  function set(this: unknown, value: unknown): void {
    nested(slot, () => setter?.call(this, value), undefined);
    if (this === object) slot.stored = value;
  }

  accessorSources.set(get, getter).set(set, setter);
  install(object, name, { get, set, enumerable: replaced?.enumerable ?? true });
}

/** Deletes an own property unless it is permanent. Its watcher stays. */
export function removeProperty(object: object, name: string): boolean {
  if (!ownProperty(object, name) || flagsOf(object, name) & PERMANENT) return false;
  const slot = findSlot(object, name);
  if (!Reflect.deleteProperty(object, name)) return false;
  forgetName(object, name);
  if (slot) {
    slot.flags = slot.stored = undefined;
    install(object, name, undefined);
  }
  return true;
}

function install(object: object, name: string, property: Property | undefined): void {
  const slot = findSlot(object, name);
  const enumerable = property?.enumerable ?? false;
  if (slot && (slot.watcher || (slot.flags ?? 0) & READ_ONLY)) {
    const accessor = intercept(object, name, slot);
    slot.interceptor = accessor.get;
    slot.property = property;
    Reflect.defineProperty(object, name, { ...accessor, enumerable, configurable: true });
  } else if (property) {
    const { value, get, set } = property;
    const content = get || set ? { get, set } : { value, writable: true };
    Reflect.defineProperty(object, name, { ...content, enumerable, configurable: true });
  } else {
    Reflect.deleteProperty(object, name);
  }
}

function intercept(object: object, name: string, slot: Slot): Pick<Property, "get" | "set"> {
  function watched(value: unknown, holder: object | undefined, property: Property | undefined): unknown {
    const { watcher } = slot;
    const before = holder && property?.get ? storedValue(holder, name) : slot.property?.value;
    return watcher ? nested(slot, () => watcher(before, value), value) : value;
  }

  function get(this: object): unknown {
    const { property } = slot;
    if (!property) return Reflect.get(Object.getPrototypeOf(object) ?? {}, name, this);
    return property.get ? property.get.call(this) : property.value;
  }

  function set(this: object, assigned: unknown): void {
    const holder = slot.property ? object : prototypeChain(prototypeOf(object)).find((link) => ownProperty(link, name));
    const property = holder && ownProperty(holder, name);
    const value = this === object ? watched(assigned, holder, property) : assigned;
    const isReadOnly = (slot.flags ?? 0) & READ_ONLY;
    if (property?.get || property?.set) {
      if (!isReadOnly) property.set?.call(this, value);
    } else if (this !== object) {
      defineVisible(this, name, value);
    } else if (!slot.property) {
      Reflect.deleteProperty(object, name);
      install(object, name, { value, enumerable: true });
    } else if (!isReadOnly) {
      slot.property.value = value;
      if (!slot.watcher) install(object, name, slot.property);
    }
  }

  return { get, set };
}
