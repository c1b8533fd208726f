import { blendModeFrom } from "../../core/pixels/blend-modes.js";
import type { BitmapFilter } from "../graphics/bitmap-filter.js";
import { filtersFromData, filtersToData } from "../graphics/convert.js";
import { int, toBoolean } from "../../language/convert.js";
import { defineHidden, isObject } from "../../language/values.js";
import type { ContextMenu } from "../input/context-menu.js";
import { Rectangle } from "../geom/rectangle.js";
import { LOWEST_DEPTH } from "../../core/display/depths.js";
import { DisplayObject } from "./display-object.js";
import type { Bounds } from "../../core/geometry/geometry.js";
import { NODE } from "../../core/display/node.js";

export function rectangleOf(bounds: Bounds | undefined): Rectangle | undefined {
  return bounds && new Rectangle(bounds.xMin, bounds.yMin, bounds.xMax - bounds.xMin, bounds.yMax - bounds.yMin);
}

export function boundsOfRectangle(value: unknown): Bounds | undefined {
  if (!isObject(value)) return undefined;
  const [x, y, width, height] = [value.x, value.y, value.width, value.height].map(int);
  return { xMin: x, yMin: y, xMax: x + width, yMax: y + height };
}

/** Scripts change these for all instances by writing to `MovieClip.prototype`, so they are plain inherited values. */
function withDefaults(base: typeof DisplayObject): typeof DisplayObject {
  abstract class Defaults extends base {}
  defineHidden(Defaults.prototype, "enabled", true);
  defineHidden(Defaults.prototype, "useHandCursor", true);
  return Defaults;
}

export interface SymbolInstance {
  /** While false, it gets no button events. */
  enabled: boolean;
  /** Whether the pointer becomes a hand over it while it acts as a button. */
  useHandCursor: boolean;
  /** Lets it take a release whose press began on something else. */
  trackAsMenu: boolean | undefined;
  /** Whether Tab stops at it. Unset, Tab stops at what acts as a button. */
  tabEnabled: boolean | undefined;
  /** Once anything has one, Tab visits only what has one, in rising order. */
  tabIndex: number | undefined;
  /** What a right click on it shows. */
  menu: ContextMenu | undefined;

  /** The mouse button went down over it. */
  onPress?(): void;
  /** The mouse button came up over it, after a press. */
  onRelease?(): void;
  /** The mouse button came up elsewhere, after a press. */
  onReleaseOutside?(): void;
  /** The pointer or the keyboard's focus came to it. */
  onRollOver?(): void;
  /** The pointer or the keyboard's focus left it. */
  onRollOut?(): void;
  /** The pointer came back to it during a press. */
  onDragOver?(): void;
  /** The pointer left it during a press. */
  onDragOut?(): void;
  /** A key went down while it has the focus, or while it listens to `Key`. */
  onKeyDown?(): void;
  /** A key came up while it has the focus, or while it listens to `Key`. */
  onKeyUp?(): void;
  /** It got the focus, from `oldFocus` or from nothing. */
  onSetFocus?(oldFocus: any): void;
  /** It lost the focus, to `newFocus` or to nothing. */
  onKillFocus?(newFocus: any): void;
}

/** What clips and buttons share. */
// oxlint-disable-next-line no-unsafe-declaration-merging
export abstract class SymbolInstance extends /* @__PURE__ */ withDefaults(DisplayObject) {
  /** How its colours mix with what is behind it. It can be set by name or by number. */
  get blendMode(): string {
    return this[NODE]?.blendMode as string;
  }

  set blendMode(value: string | number) {
    const node = this[NODE];
    if (!node) return;
    if (value == null) node.blendMode = "normal";
    else if (typeof value === "number") node.blendMode = blendModeFrom(int(value) & 255 || 1) ?? node.blendMode;
    else node.blendMode = blendModeFrom(value) ?? node.blendMode;
    node.changed();
  }

  /** Reading gives copies, so a change counts once the array is assigned. */
  get filters(): any[] {
    return (this[NODE] && filtersFromData(this[NODE].filters)) as BitmapFilter[];
  }

  set filters(value: BitmapFilter[] | null | undefined) {
    if (!this[NODE]) return;
    this[NODE].filters = filtersToData(value);
    this[NODE].changed();
  }

  /** Asks the renderer to keep its picture. It is true while there are filters. */
  get cacheAsBitmap(): boolean {
    return (this[NODE] && (this[NODE].cacheAsBitmap || this[NODE].filters.length > 0)) as boolean;
  }

  set cacheAsBitmap(value: boolean) {
    if (!this[NODE]) return;
    this[NODE].cacheAsBitmap = toBoolean(value);
    this[NODE].changed();
  }

  /** The middle of a 3 by 3 grid whose corners keep their size as it scales. */
  get scale9Grid(): Rectangle | undefined {
    return rectangleOf(this[NODE]?.scale9Grid);
  }

  set scale9Grid(value: Rectangle | null | undefined) {
    if (!this[NODE]) return;
    this[NODE].scale9Grid = boundsOfRectangle(value);
    this[NODE].contentChanged();
  }

  /** Its depth in its parent. What a timeline placed has a negative one. */
  getDepth(): number {
    const node = this[NODE];
    return (node && (node.parent ? node.depth : node.depth + LOWEST_DEPTH)) as number;
  }
}
