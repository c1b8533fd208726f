/** What converted classes call. */
import { getOrCreate } from "./collections.js";
import { type Class, declareClass, findInTraits, traitsOf } from "./traits.js";

const closures = /* @__PURE__ */ new WeakMap<object, Map<Function, Function>>();
const methodClosures = /* @__PURE__ */ new WeakSet<object>();

/** A method as a value: bound to its object, and the same function each time. */
export function bound<Method extends Function>(object: object, method: Method): Method {
  const bind = (): Function => {
    const closure = method.bind(object);
    methodClosures.add(closure);
    return closure;
  };
  if (Object(object) !== object) return bind() as Method;
  return getOrCreate(
    getOrCreate(closures, object, () => new Map()),
    method,
    bind,
  ) as Method;
}

export const isMethodClosure = (value: unknown): boolean => methodClosures.has(value as object);

/** An interface as a value, for `is`, `as` and casts. */
export interface Interface<Instance> extends Function {
  prototype: Instance;
  [Symbol.hasInstance](value: unknown): value is Instance;
}

const interfaces = /* @__PURE__ */ new WeakSet<object>();
export const isInterface = (value: unknown): boolean => interfaces.has(value as object);

export function defineInterface<Instance>(name: string, ...parents: Class[]): Interface<Instance> {
  const answers = new WeakMap<object, boolean>();
  const extend = (type: Class): boolean => type === Defined || traitsOf(type)?.interfaces?.().some(extend) === true;
  function Defined(): void {}
  function isInstance(value: unknown): boolean {
    const prototype: object | null = Object(value) === value ? Object.getPrototypeOf(value) : null;
    const conforms = (): boolean =>
      Boolean(findInTraits(prototype!.constructor, (traits) => traits.interfaces?.().some(extend)));
    return prototype !== null && getOrCreate(answers, prototype, conforms);
  }
  Object.defineProperty(Defined, Symbol.hasInstance, { value: isInstance });
  declareClass(Defined, name, { interfaces: () => parents });
  interfaces.add(Defined);
  return Defined as never;
}

const pending = /* @__PURE__ */ new WeakMap<object, () => void>();

/** Holds back a class's static initialisers until one of its statics is used or it is constructed, as Flash did. */
export function lazyStatics(type: object, run: () => void): void {
  const statics = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(
    ([, { configurable, writable }]) => configurable && writable !== false,
  );
  for (const [name] of statics) {
    Object.defineProperty(type, name, {
      get: () => (initialize(type), Reflect.get(type, name)),
      set(value) {
        initialize(type);
        Reflect.set(type, name, value);
      },
    });
  }
  pending.set(type, () => {
    Object.defineProperties(type, Object.fromEntries(statics));
    run();
  });
}

/** Runs the static initialisers that are still held back, those of base classes first. */
export function initialize(type: object): void {
  const base: unknown = Object.getPrototypeOf(type);
  if (typeof base === "function") initialize(base);
  const run = pending.get(type);
  pending.delete(type);
  run?.();
}

/** `super(...)` for a class of the player, where JavaScript had to construct it earlier, without the arguments. */
export function constructBase(instance: object, base: Class, args: unknown[]): void {
  if (args.length === 0) return;
  const { name: _name, stack: _stack, ...fields } = Object.getOwnPropertyDescriptors(Reflect.construct(base, args));
  Object.defineProperties(instance, fields);
}
