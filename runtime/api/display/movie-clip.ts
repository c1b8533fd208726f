import type { Rectangle } from "../geom/rectangle.js";
import { ensureLevel } from "./root-node.js";
import { Transform } from "./transform.js";
import { beginDrag, stopDrag } from "../../core/input/drag.js";
import { int, toBoolean, toText } from "../../language/convert.js";
import { OWN_KEYS, TYPE_NAME } from "../../language/hooks.js";
import { attachAudio } from "../../core/video/feed.js";
import { navigate } from "../../core/net/get-url.js";
import { loadClipVariables } from "./load-variables.js";
import { loadContent, unloadContent } from "../../core/player/load-content.js";
import { swapLevel } from "../../core/player/levels.js";
import { createTextNode } from "../../core/text/create.js";
import type { TextField } from "./text-field.js";
import { TextSnapshot } from "../text/text-snapshot.js";
import { nextHighestDepth, swapToDepth, usableDepth } from "../../core/display/depths.js";
import { setMask } from "../../core/display/masks.js";
import { boundsIn, convertPoint, coversPoint, fromGlobal, overlapsTarget } from "./measuring.js";
import { NODE } from "../../core/display/node.js";
import { PlayableClip } from "./playable-clip.js";
import {
  attachClass,
  attachPixels,
  attachSymbol,
  createEmptyClip,
  duplicate,
  removeByScript,
} from "../../core/display/scripted-children.js";
import { boundsOfRectangle, rectangleOf } from "./symbol-instance.js";
import { resolveNode } from "../../core/display/targets.js";
import { globalMatrix } from "../../core/display/transform.js";

/** What `getBounds` and `getRect` give. */
export interface ClipBounds {
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
}

export interface MovieClip {
  /** Lets `Selection.setFocus` give it the focus although it is no button. */
  focusEnabled: boolean | undefined;
  /** While false, Tab skips everything inside it. */
  tabChildren: boolean | undefined;
  /** Another clip whose shape stands in for its own when it acts as a button. */
  hitArea: MovieClip | null | undefined;

  /** A frame begins. It comes before the frame's script, and goes to the newest clip first. */
  onEnterFrame?(): void;
  /** It has appeared. */
  onLoad?(): void;
  /** It was removed. It lasts until the next frame. */
  onUnload?(): void;
  /** What `loadVariables` or `loadMovie` asked for has arrived. */
  onData?(): void;
  /** The mouse button went down, anywhere. */
  onMouseDown?(): void;
  /** The mouse button came up, anywhere. */
  onMouseUp?(): void;
  /** The pointer moved, anywhere. */
  onMouseMove?(): void;
}

/**
 * A timeline with children, variables and a drawing of its own. `new MovieClip()` is not on the stage: it serves as a
 * prototype.
 * @flash MovieClip
 */
// oxlint-disable-next-line no-unsafe-declaration-merging
export class MovieClip extends PlayableClip {
  [key: string]: any;

  /** Makes it the `_root` of everything inside it. */
  get _lockroot(): boolean {
    return this[NODE]?.lockRoot as boolean;
  }

  set _lockroot(value: boolean) {
    if (this[NODE]) this[NODE].lockRoot = toBoolean(value);
  }

  /** The slash path of the clip that it was last dragged over. */
  get _droptarget(): string {
    return this[NODE]?.dropTarget as string;
  }

  set _droptarget(_: string) {}

  /** A colour that fills its bounds, behind it. */
  get opaqueBackground(): number | undefined {
    return this[NODE]?.opaqueBackground;
  }

  set opaqueBackground(value: number | null | undefined) {
    if (!this[NODE]) return;
    this[NODE].opaqueBackground = value == null ? undefined : int(value) & 0xffffff;
    this[NODE].contentChanged();
  }

  /** The part that shows, with its corner at the clip's position. Reading gives a copy. */
  get scrollRect(): Rectangle | undefined {
    return rectangleOf(this[NODE]?.scrollRect);
  }

  set scrollRect(value: { x: number; y: number; width: number; height: number } | null | undefined) {
    if (!this[NODE]) return;
    this[NODE].scrollRect = boundsOfRectangle(value);
    this[NODE].contentChanged();
  }

  /** Its matrix and colours. Assigning another clip's copies both. */
  get transform(): Transform {
    return (this[NODE] && new Transform(this)) as Transform;
  }

  set transform(value: Transform) {
    if (!(value instanceof Transform)) return;
    Object.assign(new Transform(this), { matrix: value.matrix, colorTransform: value.colorTransform });
  }

  /** Makes an empty child, in place of whatever is at that depth. */
  createEmptyMovieClip(name: string, depth: number): MovieClip {
    return (this[NODE] && createEmptyClip(this[NODE], toText(name), int(depth)).object) as MovieClip;
  }

  /** Makes an empty text field, in place of whatever is at that depth. Its position and size are whole pixels. */
  createTextField(name: string, depth: number, x: number, y: number, width: number, height: number): TextField {
    const parent = this[NODE];
    return (parent &&
      createTextNode(parent, toText(name), int(depth), [x, y, width, height].map(int)).object) as TextField;
  }

  /** Its static text. */
  getTextSnapshot(): TextSnapshot {
    return new TextSnapshot(this);
  }

  /**
   * Makes a child from a symbol of the library. The members of `initObject` are copied to it before its constructor
   * runs. Undefined if there is no such symbol.
   */
  attachMovie(linkage: string, name: string, depth: number, initObject?: object | null): MovieClip | undefined {
    const child = this[NODE] && attachSymbol(this[NODE], toText(linkage), toText(name), depth, initObject);
    return child?.object as MovieClip | undefined;
  }

  /** Makes a child of a component's class. Flash's components added this method to every clip. */
  createClassObject(constructor: unknown, name: string, depth: number, initObject?: object | null): any {
    return (this[NODE] && attachClass(this[NODE], constructor, toText(name), depth, initObject))?.object;
  }

  /** The components' name for `attachMovie`. */
  createObject(linkage: string, name: string, depth: number, initObject?: object | null): any {
    return this.attachMovie(linkage, name, depth, initObject);
  }

  /** Removes the child of this name. */
  destroyObject(name: string): void {
    removeByScript(this[NODE]?.childNamed(toText(name)));
  }

  /** Makes a sibling from the same symbol, with the same placement and drawing. A root cannot be copied. */
  duplicateMovieClip(name: string, depth: number, initObject?: object | null): MovieClip {
    return (this[NODE] && duplicate(this[NODE], toText(name), depth, initObject))?.object as MovieClip;
  }

  /** Shows a BitmapData as a child. `pixelSnapping` is `auto`, `always` or `never`. */
  attachBitmap(bitmap: object, depth: number, pixelSnapping?: string, smoothing?: boolean): void {
    if (this[NODE]) attachPixels(this[NODE], bitmap, depth, pixelSnapping, smoothing);
  }

  /** Removes it, if its depth is not negative. */
  removeMovieClip(): void {
    removeByScript(this[NODE]);
  }

  /** The depth above all of its children, and at least 0. */
  getNextHighestDepth(): number {
    return (this[NODE] && nextHighestDepth(this[NODE])) as number;
  }

  /** The child at a depth. For a shape, which scripts cannot hold, it gives this clip. */
  getInstanceAtDepth(depth: number): MovieClip | undefined {
    const child = depth === undefined ? undefined : this[NODE]?.childAt(int(depth));
    return child && ((child.object ?? this) as MovieClip);
  }

  /** Trades depths with a sibling, or with whatever is at a depth. Its parent's timeline then no longer moves it. */
  swapDepths(target: number | string | object): void {
    const node = this[NODE];
    if (!node) return;
    const other = typeof target === "number" ? undefined : resolveNode(node, target);
    const isSibling = other !== undefined && other.parent === node.parent && !other.unloading;
    const depth = typeof target === "number" ? usableDepth(target) : isSibling ? other.depth : undefined;
    if (depth === undefined) return;
    if (node.parent) swapToDepth(node, depth);
    else swapLevel(node, depth);
  }

  /** Shows it only where the fills of `mask` are. `null` takes the mask away. */
  setMask(mask: object | string | null | undefined): boolean {
    const node = this[NODE];
    const maskNode = resolveNode(node, mask);
    if (!node || (!maskNode && mask != null)) return false;
    setMask(node, maskNode);
    return true;
  }

  /** Its bounds with strokes, in the coordinates of a clip: by default its own. */
  getBounds(space?: object | string): ClipBounds {
    return (this[NODE] && boundsIn(this[NODE], space, true)) as ClipBounds;
  }

  /** Its bounds without strokes, in the coordinates of a clip: by default its own. */
  getRect(space?: object | string): ClipBounds {
    return (this[NODE] && boundsIn(this[NODE], space, false)) as ClipBounds;
  }

  /** Whether its bounds meet those of another, or hold a point of the root. With `shapeFlag` its shape must hold it. */
  hitTest(targetOrX: object | string | number | undefined, y?: number, shapeFlag?: boolean | number): boolean {
    const node = this[NODE];
    if (!node) return false;
    return arguments.length > 1 ? coversPoint(node, targetOrX, y, shapeFlag) : overlapsTarget(node, targetOrX);
  }

  /** Changes a point from its coordinates to the stage's. */
  localToGlobal(point: object): void {
    if (this[NODE]) convertPoint(point, globalMatrix(this[NODE]));
  }

  /** Changes a point from the stage's coordinates to its own. */
  globalToLocal(point: object): void {
    if (this[NODE]) convertPoint(point, fromGlobal(this[NODE]));
  }

  /** Makes it follow the pointer, within limits in its parent's coordinates. One clip is dragged at a time. */
  startDrag(lockCenter?: boolean | number, left?: number, top?: number, right?: number, bottom?: number): void {
    if (this[NODE])
      beginDrag(this[NODE], toBoolean(lockCenter), left === undefined ? undefined : [left, top, right, bottom]);
  }

  /** Ends the drag of whichever clip is dragged. */
  stopDrag(): void {
    stopDrag();
  }

  /**
   * Replaces its content and variables with a JPEG, PNG or GIF, or with a movie.
   * @partial A SWF must have been converted, and be served from the same origin.
   */
  loadMovie(url: string, method?: string): void {
    if (this[NODE]) loadContent(this[NODE], toText(url), { variables: this, method });
  }

  /** Empties it of content and variables, once the current scripts are done. */
  unloadMovie(): void {
    if (this[NODE]) unloadContent(this[NODE]);
  }

  /** Loads URL-encoded variables into it, and then calls `onData`. With GET or POST it sends its own. */
  loadVariables(url: string, method?: string): void {
    if (this[NODE]) loadClipVariables(this[NODE], url, this, method);
  }

  /**
   * Opens a URL in a browser window. With GET or POST it sends its variables.
   * @partial A `javascript:` URL runs only with `allowJavaScriptUrls`.
   */
  getURL(url: string, window?: string, method?: string): void {
    const level = /^_level(\d+)$/i.exec(toText(window));
    if (level) loadContent(ensureLevel(Number(level[1])), toText(url), { variables: this, method });
    else navigate(url, window, this, method);
  }

  /** Plays a Microphone or a NetStream with this clip's sound levels. False detaches it. */
  attachAudio(source: any): void {
    if (this[NODE]) attachAudio(this[NODE], source);
  }

  /** @internal */
  get [TYPE_NAME](): string | undefined {
    return this[NODE] && "movieclip";
  }

  /**
   * `for..in` visits its variables, then its children from front to back. A name that is both comes twice.
   * @internal
   */
  [OWN_KEYS](names: string[]): string[] {
    const children = this[NODE]?.children.filter((child) => child.object).map((child) => child.name) ?? [];
    const childNames = new Set(children);
    const isVariable = (name: string): boolean =>
      !childNames.has(name) || !Object.getOwnPropertyDescriptor(this, name)?.get;
    const visible = new Set(names);
    return [...names.filter(isVariable), ...children.reverse().filter((name) => visible.has(name))];
  }
}
