import { MovieClip } from "../../display/movie-clip.js";
import { NODE } from "../../display/node.js";
import { toNumber } from "../../language/convert.js";
import { EventDispatcher } from "../../mx/event-dispatcher.js";
import { privateState } from "../../net/private-state.js";
import { everyFrame } from "../../player/clock.js";

export interface Size {
  width: number;
  height: number;
}

/** What a component does in every frame while it is on the stage, and when it leaves. */
export interface Behaviour {
  update(): void;
  dispose?(): void;
}

const sizeOf = /* @__PURE__ */ privateState<MediaComponent, Size>(() => ({ width: 0, height: 0 }));

/** Turns the size that the component was given on the stage into its own, and hides its symbol's placeholder. */
export function startComponent(component: MediaComponent, natural: Size, create: () => Behaviour): void {
  const node = component[NODE];
  if (!node) return;
  const size = sizeOf(component);
  size.width ||= component._width || (natural.width * component._xscale) / 100;
  size.height ||= component._height || (natural.height * component._yscale) / 100;
  component._xscale = component._yscale = 100;
  for (const child of node.children) child.visible = false;

  const behaviour = create();
  const stop = everyFrame(() => {
    if (!node.removed) return behaviour.update();
    stop();
    behaviour.dispose?.();
  });
}

/** The size and the events that the three media components share. Changes show at the end of the frame. */
export abstract class MediaComponent extends MovieClip {
  /** In pixels. */
  get width(): number {
    return sizeOf(this).width;
  }
  set width(width: number) {
    this.setSize(width, this.height);
  }

  /** In pixels. */
  get height(): number {
    return sizeOf(this).height;
  }
  set height(height: number) {
    this.setSize(this.width, height);
  }

  /** The same as `_x`. */
  get x(): number {
    return this._x;
  }
  set x(x: number) {
    this._x = x;
  }

  /** The same as `_y`. */
  get y(): number {
    return this._y;
  }
  set y(y: number) {
    this._y = y;
  }

  /** The same as `_visible`. */
  get visible(): boolean {
    return this._visible;
  }
  set visible(visible: boolean) {
    this._visible = visible;
  }

  /** Lays it out anew, where `_width` and `_height` would stretch it. */
  setSize(width: number, height: number): void {
    Object.assign(sizeOf(this), { width: toNumber(width) || 0, height: toNumber(height) || 0 });
  }

  /** Sets `_x` and `_y`. */
  move(x: number, y: number): void {
    this._x = x;
    this._y = y;
  }

  /** Registers a function, or an object with `handleEvent` or a method named after the type. */
  addEventListener(type: string, listener: any): void {
    EventDispatcher.prototype.addEventListener.call(this, type, listener);
  }

  /** Stops calling a listener for this type. */
  removeEventListener(type: string, listener: any): void {
    EventDispatcher.prototype.removeEventListener.call(this, type, listener);
  }

  /** Calls the listeners of `event.type`. */
  dispatchEvent(event: any): void {
    EventDispatcher.prototype.dispatchEvent.call(this, event);
  }

  /** @internal */
  dispatchQueue(source: any, event: any): void {
    EventDispatcher.prototype.dispatchQueue.call(this, source, event);
  }
}
