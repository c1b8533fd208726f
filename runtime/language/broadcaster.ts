import { callWith } from "./call.js";
import { memberName } from "./member-name.js";
import { equals } from "./operators.js";
import { defineHidden, isObject } from "./values.js";

/** What `AsBroadcaster.initialize` gives an object. */
export interface Broadcaster {
  /** The registered listeners, oldest first. */
  _listeners: any[];
  /** Registers an object whose methods receive the events. */
  addListener(listener?: any): boolean;
  /** Returns whether the listener was registered. */
  removeListener(listener?: any): boolean;
  /** Calls the method of this name on every listener. */
  broadcastMessage(event?: string, ...args: any[]): any;
}

function indexOfListener(source: Broadcaster, listener: unknown): number {
  return Array.isArray(source._listeners) ? source._listeners.findIndex((one) => equals(one, listener)) : -1;
}

export function addListener(this: Broadcaster, listener?: unknown): boolean {
  const index = indexOfListener(this, listener);
  if (index >= 0) this._listeners[index] = listener;
  else if (Array.isArray(this._listeners)) this._listeners.push(listener);
  return true;
}

export function removeListener(this: Broadcaster, listener?: unknown): boolean {
  const index = indexOfListener(this, listener);
  if (index >= 0) this._listeners.splice(index, 1);
  return index >= 0;
}

export function broadcastMessage(this: Broadcaster, event?: unknown, ...args: unknown[]): true | undefined {
  if (arguments.length === 0 || !Array.isArray(this._listeners)) return undefined;
  // A listener that is added during a broadcast waits for the next; one that leaves makes it skip the one after.
  const { _listeners: listeners } = this;
  const { length } = listeners;
  for (let index = 0; index < length; index++) {
    const listener = listeners[index];
    if (isObject(listener)) callWith(event === "" ? listener : listener[memberName(listener, event)], listener, args);
  }
  return length > 0 || undefined;
}

/**
 * Turns objects into sources of events.
 * @flash AsBroadcaster
 */
export class AsBroadcaster {
  /** Gives an object `addListener`, `removeListener`, `broadcastMessage` and an empty `_listeners`. */
  static initialize(object?: any): void {
    if (!isObject(object)) return;
    defineHidden(object, "broadcastMessage", AsBroadcaster.broadcastMessage);
    defineHidden(object, "addListener", AsBroadcaster.addListener);
    defineHidden(object, "removeListener", AsBroadcaster.removeListener);
    defineHidden(object, "_listeners", []);
  }

  /** The method that `initialize` hands out. */
  static addListener: Broadcaster["addListener"] = addListener;
  /** The method that `initialize` hands out. */
  static removeListener: Broadcaster["removeListener"] = removeListener;
  /** The method that `initialize` hands out. */
  static broadcastMessage: Broadcaster["broadcastMessage"] = broadcastMessage;
}

/** Makes one of the player's own objects a broadcaster, and returns it. */
export function asBroadcaster<T extends object>(object: T): T & Broadcaster {
  AsBroadcaster.initialize(object);
  return object as T & Broadcaster;
}
