import { guarded } from "../../language/host.js";
import { runConstructor } from "../../language/flash-object.js";
import { keys } from "../../language/keys.js";
import { defineHidden, isObject } from "../../language/values.js";
import { registeredClass } from "../library/class-registry.js";
import type { Character } from "../library/model.js";
import { equipClip } from "../library/timeline-class.js";
import { queueAction } from "../time/actions.js";
import type { ClipNode } from "./clip-node.js";
import { callHandler, hasBlock, runBlocks } from "./events.js";

/** The class that the clip's symbol has at this moment. */
export function classOf({ movie, character }: ClipNode): Function | undefined {
  for (const name of character ? movie.linkagesOf(character) : []) {
    const found = registeredClass(name) ?? movie.linkedClasses.get(name);
    if (found) return found;
  }
  return undefined;
}

export function adoptClass(clip: ClipNode, constructor: Function | undefined): void {
  if (!constructor || !isObject(constructor.prototype)) return;
  clip.object.__proto__ = constructor.prototype;
  defineHidden(clip.object!, "__constructor__", constructor);
}

/** A clip that a timeline places is constructed once the current script is done, after any init scripts. */
export function queueConstruction(clip: ClipNode): void {
  if (hasBlock(clip, "initialize")) queueAction(clip, initialize, "initialize");
  queueAction(clip, construct, "construct");
}

function initialize(clip: ClipNode): void {
  runBlocks(clip, "initialize");
}

function construct(clip: ClipNode): void {
  const constructor = classOf(clip);
  adoptClass(clip, constructor);
  finishConstruction(clip, constructor);
}

export function equipFromSymbol({ movie, object }: ClipNode, symbol: Character | undefined): void {
  const owner = symbol && movie.scriptsOf(symbol)?.class;
  if (owner) guarded(() => equipClip(object, owner));
}

/** Runs on a clip that has its children. */
export function finishConstruction(clip: ClipNode, constructor: Function | undefined, initObject?: unknown): void {
  const object = clip.object!;
  equipFromSymbol(clip, clip.character);
  if (isObject(initObject)) {
    const names = keys(initObject);
    for (const name of constructor ? names.reverse() : names) Reflect.set(object, name, initObject[name]);
  }
  runBlocks(clip, "construct");
  callHandler(clip, "onConstruct");
  if (constructor) guarded(() => runConstructor(constructor, object));
}
