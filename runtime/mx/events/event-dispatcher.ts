import { callWith } from "../../language/call.js";
import { toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { defineHidden, isObject } from "../../language/values.js";

/** Events whose names are also methods of every component, and so are never called on a listener. */
const COMPONENT_METHODS = ["move", "draw", "load"];

/** Components and libraries read these properties directly. */
function queueName(type: unknown): string {
  return `__q_${toText(type)}`;
}

function queueOf(source: any, type: unknown): unknown[] | undefined {
  const queue: unknown = source?.[queueName(type)];
  return Array.isArray(queue) ? queue : undefined;
}

function removeFrom(queue: unknown[] | undefined, listener: unknown): void {
  const index = queue?.indexOf(listener) ?? -1;
  if (index >= 0) queue!.splice(index, 1);
}

/**
 * Events with listeners by type, for a subclass or for any object.
 * @flash mx.events.EventDispatcher
 */
export class EventDispatcher extends FlashObject {
  /** Gives an object, or a prototype, the methods of this class. */
  static initialize(object: any): void {
    if (!isObject(object)) return;
    const { addEventListener, removeEventListener, dispatchEvent, dispatchQueue } = EventDispatcher.prototype;
    Object.assign(object, { addEventListener, removeEventListener, dispatchEvent, dispatchQueue });
  }

  /** Registers a function, or an object with `handleEvent` or a method named after the type. Each counts once. */
  addEventListener(type: string, listener: any): void {
    if (!queueOf(this, type)) defineHidden(this, queueName(type), []);
    const queue = queueOf(this, type);
    removeFrom(queue, listener);
    queue?.push(listener);
  }

  /** Stops calling a listener for this type. */
  removeEventListener(type: string, listener: any): void {
    removeFrom(queueOf(this, type), listener);
  }

  /** Fills in the event's `target`, calls this object's `TYPEHandler` method, and then the listeners of `event.type`. */
  dispatchEvent(event: any): void {
    if (!isObject(event)) return;
    event.target ??= this;
    invoke(this, `${toText(event.type)}Handler`, event);
    invoke(this, "dispatchQueue", this, event);
  }

  /** Calls the listeners that `source` has for the event's type, newest first. */
  dispatchQueue(source: any, event: any): void {
    const queue = queueOf(source, event?.type) ?? [];
    for (let index = queue.length - 1; index >= 0; index--) {
      const listener = queue[index];
      if (typeof listener === "function") {
        callWith(listener, source, [event]);
      } else if (isObject(listener)) {
        invoke(listener, "handleEvent", event);
        if (!COMPONENT_METHODS.includes(event.type)) invoke(listener, event.type, event);
      }
    }
  }
}
