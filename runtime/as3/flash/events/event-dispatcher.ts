import { defineInterface } from "../../classes.js";
import { getOrCreate } from "../../collections.js";
import type { int } from "../../convert.js";
import { caught } from "../../errors.js";
import { host } from "../../host.js";
import { required } from "../../refusals.js";
import { declareClass } from "../../traits.js";
import type { Event } from "./event.js";

export interface IEventDispatcher {
  addEventListener(
    type: string,
    listener: Function,
    useCapture?: boolean,
    priority?: int,
    useWeakReference?: boolean,
  ): void;
  removeEventListener(type: string, listener: Function, useCapture?: boolean): void;
  dispatchEvent(event: Event): boolean;
  hasEventListener(type: string): boolean;
  willTrigger(type: string): boolean;
}

export const IEventDispatcher = /* @__PURE__ */ defineInterface<IEventDispatcher>("flash.events::IEventDispatcher");

interface Listener {
  run: Function;
  useCapture: boolean;
  priority: number;
}

/** Apart from the dispatchers, so that `constructBase` keeps listeners that were added before it. */
const listenersByDispatcher = /* @__PURE__ */ new WeakMap<object, Map<string, Listener[]>>();
const listenersOf = (dispatcher: object): Map<string, Listener[]> =>
  getOrCreate(listenersByDispatcher, dispatcher, () => new Map());

export class EventDispatcher implements IEventDispatcher {
  private readonly $target: IEventDispatcher | null;

  constructor(target: IEventDispatcher | null = null) {
    this.$target = target;
  }

  addEventListener(
    type: string,
    listener: Function,
    useCapture: boolean = false,
    priority: int = 0,
    _useWeakReference: boolean = false,
  ): void {
    required(listener, "listener");
    const known = listenersOf(this).get(required(type, "type")) ?? [];
    if (known.some((one) => one.run === listener && one.useCapture === useCapture)) return;
    listenersOf(this).set(
      type,
      [...known, { run: listener, useCapture, priority }].sort((a, b) => b.priority - a.priority),
    );
  }

  removeEventListener(type: string, listener: Function, useCapture: boolean = false): void {
    const known = listenersOf(this).get(type) ?? [];
    listenersOf(this).set(
      type,
      known.filter((one) => one.run !== listener || one.useCapture !== useCapture),
    );
  }

  /** An exception in a listener is reported, and reaches neither the other listeners nor the caller. */
  dispatchEvent(event: Event): boolean {
    const sent = required(event, "event").target === null ? event : event.clone();
    const listeners = listenersOf(this).get(sent.type) ?? [];
    if (listeners.length > 0) sent.$state.target = this.$target ?? this;
    for (const { run, useCapture } of listeners) {
      if (sent.$state.isStopped) break;
      try {
        if (!useCapture) run(sent);
      } catch (error) {
        host.reportError(caught(error));
      }
    }
    return !sent.isDefaultPrevented();
  }

  hasEventListener(type: string): boolean {
    return Boolean(listenersOf(this).get(type)?.length);
  }

  willTrigger(type: string): boolean {
    return this.hasEventListener(type);
  }

  static {
    declareClass(this, "flash.events::EventDispatcher", { interfaces: () => [IEventDispatcher] });
  }
}
