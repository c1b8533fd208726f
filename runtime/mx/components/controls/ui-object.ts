import { runBlocks } from "../../../core/display/events.js";
import { nodeOf } from "../../../core/display/node.js";
import { toBoolean, toNumber } from "../../../language/convert.js";
import { invoke } from "../../../language/invoke.js";
import { EventDispatcher } from "../../events/event-dispatcher.js";
import { addTimer } from "../../../core/time/clock.js";
import { Component, coreOf, resizeWidget } from "../common/component.js";
import { invalidateAll, type Family } from "../common/core.js";
import { controlTheme, installGlobalStyles, lookUpStyle } from "./styles.js";

const FAMILY: Family = {
  theme: controlTheme,
  emit: (component, type, details) => component.dispatchEvent({ type, ...details }),
};

const awaitingDraw = /* @__PURE__ */ new WeakSet<object>();

/**
 * The base of `mx.controls`, and of components of one's own. A subclass overrides `init`, `createChildren`, `size` and
 * `draw`.
 * @flash mx.core.UIObject
 * @linkage UIObject
 * @partial it has no skins, and of the events only `draw`, `move`, `resize`, `reveal` and `hide`
 */
export class UIObject extends Component {
  /** The name of its styles in `_global.styles`. */
  declare className: string | undefined;
  /** A CSSStyleDeclaration, or the name of one in `_global.styles`. */
  declare styleName: any;
  /** The size of a component of one's own, which its `size` method reads. */
  declare __width: number;
  /** The size of a component of one's own, which its `size` method reads. */
  declare __height: number;

  constructor() {
    super();
    const core = coreOf(this);
    if (!core) return;
    installGlobalStyles();
    core.start(FAMILY);
    this.init();
    this.createChildren();
    this.invalidate();
  }

  /** As `setSize` set it. */
  get width(): number {
    return coreOf(this)?.widget?.width ?? this.__width;
  }

  set width(_: number) {}

  /** As `setSize` set it. */
  get height(): number {
    return coreOf(this)?.widget?.height ?? this.__height;
  }

  set height(_: number) {}

  /** The left edge. `move` changes it. */
  get x(): number {
    return this._x;
  }

  set x(_: number) {}

  /** The top edge. `move` changes it. */
  get y(): number {
    return this._y;
  }

  set y(_: number) {}

  /** The same as `x`. */
  get left(): number {
    return this._x;
  }

  set left(_: number) {}

  /** The same as `y`. */
  get top(): number {
    return this._y;
  }

  set top(_: number) {}

  /** Percent. */
  get scaleX(): number {
    return this._xscale;
  }

  set scaleX(value: number) {
    this._xscale = value;
  }

  /** Percent. */
  get scaleY(): number {
    return this._yscale;
  }

  set scaleY(value: number) {
    this._yscale = value;
  }

  /** A change sends `reveal` or `hide`. */
  get visible(): boolean {
    return this._visible;
  }

  set visible(value: boolean) {
    if (toBoolean(value) === this._visible) return;
    this._visible = toBoolean(value);
    this.dispatchEvent({ type: this._visible ? "reveal" : "hide" });
  }

  /** The first step of construction. It takes the size from the clip's artwork, and the scale off the clip. */
  init(): void {
    this.__width = this._width;
    this.__height = this._height;
    if (this.__width > 0) this._xscale = this._yscale = 100;
  }

  /** The second step of construction, in which a subclass makes its parts. */
  createChildren(): void {}

  /** Called after `setSize`, for a subclass to arrange its parts. */
  size(): void {
    this.invalidate();
  }

  /** Called after `invalidate`, for a subclass to draw itself. */
  draw(): void {
    coreOf(this)?.draw();
  }

  /** Has `draw` called soon, once for any number of changes. */
  invalidate(): void {
    if (awaitingDraw.has(this)) return;
    awaitingDraw.add(this);
    this.doLater(this, "redraw");
  }

  /** Calls `draw` now if it is due, or `always`. */
  redraw(always?: boolean): void {
    if (!awaitingDraw.delete(this) && !always) return;
    this.draw();
    this.dispatchEvent({ type: "draw" });
  }

  /** Calls a method once the running scripts are done and the player has had a moment. */
  doLater(target: any, method: string): void {
    addTimer(() => invoke(target, method), 0);
  }

  /** Moves it and, unless `silent`, sends `move`. */
  move(x: number, y: number, silent?: boolean): void {
    const event = { type: "move", oldX: this._x, oldY: this._y };
    this._x = x;
    this._y = y;
    if (!silent) this.dispatchEvent(event);
  }

  /** Resizes it without stretching and, unless `silent`, sends `resize`. */
  setSize(width?: number, height?: number, silent?: boolean): void {
    const event = { type: "resize", oldWidth: this.width, oldHeight: this.height };
    this.__width = toNumber(width ?? this.width);
    this.__height = toNumber(height ?? this.height);
    if (coreOf(this)?.widget) resizeWidget(this, width, height);
    this.size();
    if (!silent) this.dispatchEvent(event);
  }

  /** The style that applies to it, wherever that was set. */
  getStyle(name: string): any {
    return lookUpStyle(this, name);
  }

  /** Sets a style for it and the components inside it. */
  setStyle(name: string, value: any): void {
    this[name] = value;
    invalidateAll();
    this.invalidate();
  }

  /** Registers a function, or an object with `handleEvent` or a method named after the type. */
  addEventListener(type: string, listener: any): void {
    EventDispatcher.prototype.addEventListener.call(this, type, listener);
  }

  /** Stops calling a listener for this type. */
  removeEventListener(type: string, listener: any): void {
    EventDispatcher.prototype.removeEventListener.call(this, type, listener);
  }

  /** Runs its `on (type)` blocks and its `typeHandler` method, and calls the listeners. */
  dispatchEvent(event: any): void {
    const node = nodeOf(this);
    if (node) runBlocks(node, event?.type);
    EventDispatcher.prototype.dispatchEvent.call(this, event);
  }

  /** Calls the listeners that `source` has for the event's type. */
  dispatchQueue(source: any, event: any): void {
    EventDispatcher.prototype.dispatchQueue.call(this, source, event);
  }
}
