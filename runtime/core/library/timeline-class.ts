/**
 * The class of a timeline is not its clips' prototype, which scripts can see and `registerClass` can change. Its
 * scripts run with the clip as `this`, and the clip gets each of its other members at the time that Flash had it.
 */
import { runConstructor } from "../../language/flash-object.js";
import { withoutConstructor } from "../../language/inheritance.js";
import { defineHidden } from "../../language/values.js";
import type { TimelineScript } from "./scripts.js";

/** By class: the methods that are scripts, or functions of a script. */
const scripted = /* @__PURE__ */ new WeakMap<Function, Set<string>>();
const prepared = /* @__PURE__ */ new WeakMap<Function, { clips: WeakSet<object>; members: PropertyDescriptorMap }>();

export interface FunctionOptions {
  /** The functions whose `this` is the object that they are called on, as with a handler that other clips are given. */
  lent?: readonly string[];
}

function claim(owner: Function, names: readonly string[]): void {
  scripted.set(owner, new Set([...(scripted.get(owner) ?? []), ...names]));
}

/** A script that runs a method of a timeline's class, once it has given the clip the functions that it `defines`. */
export function method(
  owner: Function,
  name: string,
  defines: readonly string[] = [],
  options?: FunctionOptions,
): TimelineScript {
  const define = functions(owner, defines, options);
  claim(owner, [name]);
  return (clip) => {
    const script: unknown = owner.prototype[name];
    if (typeof script !== "function") throw new Error(`movie.ts names the method ${name}, which ${owner.name} lacks.`);
    define(clip);
    script.call(clip);
  };
}

/** A script that makes these methods variables of the clip. Each keeps that clip as `this`, wherever it is handed. */
export function functions(
  owner: Function,
  names: readonly string[],
  { lent = [] }: FunctionOptions = {},
): TimelineScript {
  claim(owner, names);
  return (clip) => {
    for (const name of names) {
      const body: Function | undefined = owner.prototype[name];
      if (body) Reflect.set(clip, name, asFunction(body, lent.includes(name) ? undefined : clip));
    }
  };
}

/** Unlike a method, this has a prototype and can be constructed, as every function in Flash. */
function asFunction(body: Function, clip: object | undefined): Function {
  if (!clip) {
    return function (this: unknown, ...args: unknown[]): unknown {
      return body.apply(this, args);
    };
  }
  // A bound function takes no room on the stack.
  const bound: Function = body.bind(clip);
  const prototype = {};
  defineHidden(prototype, "constructor", bound);
  defineHidden(bound, "prototype", prototype);
  return bound;
}

/** Gives a new clip what a person has added to its timeline's class: other methods, accessors and first values. */
export function equipClip(clip: object, owner: Function): void {
  const { clips, members } = prepared.get(owner) ?? prepare(owner);
  clips.add(clip);
  Object.defineProperties(clip, members);
  runConstructor(owner, clip);
}

function prepare(owner: Function): { clips: WeakSet<object>; members: PropertyDescriptorMap } {
  const clips = new WeakSet<object>();
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(owner.prototype);
  for (const name of ["constructor", ...(scripted.get(owner) ?? [])]) delete members[name];
  // A class that is registered for the symbol is constructed in its own turn.
  Object.setPrototypeOf(owner, withoutConstructor(Object.getPrototypeOf(owner)));
  Object.defineProperty(owner, Symbol.hasInstance, { value: (value: object) => clips.has(value) });
  prepared.set(owner, { clips, members });
  return { clips, members };
}
