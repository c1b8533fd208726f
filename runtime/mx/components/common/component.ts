import { MovieClip } from "../../../api/display/movie-clip.js";
import { nodeOf, type DisplayNode } from "../../../core/display/node.js";
import { toBoolean, toNumber } from "../../../language/convert.js";
import { ComponentCore } from "./core.js";
import type { Widget } from "../widgets/widget.js";

const cores = /* @__PURE__ */ new WeakMap<DisplayNode, ComponentCore>();

/** Undefined for an instance that is not on the stage, such as one that serves as a prototype. */
export function coreOf(component: unknown): ComponentCore | undefined {
  const node = nodeOf(component);
  if (node && !cores.has(node)) cores.set(node, new ComponentCore(node));
  return node && cores.get(node);
}

/** Asks a component's widget. Gives undefined while there is none. */
export function ask<Own extends Widget, Value>(component: MovieClip, get: (widget: Own) => Value): Value {
  const widget = coreOf(component)?.widget;
  return (widget && get(widget as Own)) as Value;
}

/** Changes a component's widget, now or as soon as there is one. */
export function change<Own extends Widget>(component: MovieClip, apply: (widget: Own) => void, isLate = false): void {
  coreOf(component)?.change(apply, isLate);
}

/** Draws at once, since scripts that lay components out read `_width` next. A size that is no number is kept. */
export function resizeWidget(component: MovieClip, width: unknown, height: unknown): void {
  const orKept = (size: unknown, kept: number): number => (size != null && toNumber(size) >= 0 ? toNumber(size) : kept);
  change(component, (widget) => {
    widget.width = orKept(width, widget.width);
    widget.height = orKept(height, widget.height);
  });
  coreOf(component)?.draw();
}

/** While its init object is applied, a built-in component has neither its widget nor any artwork. */
function isStretchable(component: MovieClip): boolean {
  return !coreOf(component)?.widget && component._width > 0;
}

/** What the two families of components share. */
export abstract class Component extends MovieClip {
  override get _width(): number {
    return super._width;
  }

  /** A built-in component is resized, as by `setSize`, and not stretched. */
  override set _width(width: number) {
    if (isStretchable(this)) super._width = width;
    else resizeWidget(this, width, undefined);
  }

  override get _height(): number {
    return super._height;
  }

  /** A built-in component is resized, as by `setSize`, and not stretched. */
  override set _height(height: number) {
    if (isStretchable(this)) super._height = height;
    else resizeWidget(this, undefined, height);
  }

  /** A component that is not enabled is dimmed, and ignores the mouse and the keyboard. */
  override get enabled(): boolean {
    return coreOf(this)?.enabled ?? true;
  }

  override set enabled(value: boolean) {
    const core = coreOf(this);
    if (core) core.enabled = toBoolean(value);
  }
}
