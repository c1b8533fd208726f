import { defineHidden, isClass, isObject } from "./values.js";

const TARGET = /* @__PURE__ */ Symbol("target");

/** Stands for a class as `new.target`, and carries the object that its constructor is to run on. */
type Adopter = Function & { [TARGET]?: object };

/** The base of classes whose constructor can run on an object that already exists: see `runConstructor`. */
export class FlashObject {
  constructor() {
    const target = (new.target as Adopter)[TARGET];
    if (target) return target;
  }
}

const adopters = /* @__PURE__ */ new WeakMap<Function, Adopter>();
const adoptingBases = /* @__PURE__ */ new WeakSet<Function>();

/** Declares that a base constructor does nothing but construct FlashObject. */
export function markAdopting(base: Function): void {
  adoptingBases.add(base);
}

/** Runs the constructor of a class, or a function, on an existing object. Returns that object. */
export function runConstructor<Target>(constructor: unknown, target: Target, ...args: unknown[]): Target {
  if (typeof constructor !== "function" || !isObject(target)) return target;
  if (!isClass(constructor)) Reflect.apply(constructor, target, args);
  else if (canAdopt(constructor)) constructAdopting(constructor, target, args);
  else if (constructor !== Object) constructOnFacade(constructor, target, args);
  return target;
}

function canAdopt(constructor: Function): boolean {
  for (let base = constructor; base !== null; base = Object.getPrototypeOf(base)) {
    if (base === FlashObject || adoptingBases.has(base)) return true;
  }
  return false;
}

function newTargetFor(constructor: Function, prototype: object): Adopter {
  function NewTarget(): void {}
  NewTarget.prototype = prototype;
  return Object.setPrototypeOf(NewTarget, constructor);
}

function constructAdopting(constructor: Function, target: object, args: unknown[]): void {
  let adopter = adopters.get(constructor);
  if (!adopter) adopters.set(constructor, (adopter = newTargetFor(constructor, constructor.prototype)));
  const outerTarget = adopter[TARGET];
  adopter[TARGET] = target;
  try {
    Reflect.construct(constructor, args, adopter);
  } finally {
    adopter[TARGET] = outerTarget;
  }
}

/** JavaScript insists on a new `this`, so it gets one that forwards to the target. */
function constructOnFacade(constructor: Function, target: object, args: unknown[]): void {
  const forwarder = new Proxy(target, {
    get: (_, key) => Reflect.get(target, key),
    set: (_, key, value) => Reflect.set(target, key, value) || true,
  });
  const facade = Reflect.construct(constructor, args, newTargetFor(constructor, forwarder));
  if (facade === target) return;
  // Fields and elements are defined, not assigned, so they have landed on the facade.
  for (const key of Reflect.ownKeys(facade)) {
    if (Object.prototype.propertyIsEnumerable.call(facade, key)) Reflect.set(target, key, facade[key]);
    else defineHidden(target, key, facade[key]);
    Reflect.deleteProperty(facade, key);
  }
}
