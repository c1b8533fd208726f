import { dropFocus } from "../../core/display/focus.js";
import { toBoolean, toNumber, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { AS_TEXT } from "../../language/hooks.js";
import { prototypeOf } from "../../language/prototype-chain.js";
import { isObject } from "../../language/values.js";
import { network } from "../../core/net/network.js";
import { highQuality, setHighQuality, setQuality } from "../../core/display/quality.js";
import { settings } from "../../core/settings.js";
import { stage } from "../../core/display/stage-state.js";
import { dotPath, isWithin, rootOf, slashPath } from "../../core/display/addresses.js";
import type { MovieClip } from "./movie-clip.js";
import { NODE, type DisplayNode } from "../../core/display/node.js";
import { changePrototype } from "./prototypes.js";
import { scriptedPointer, poseOf, setPose } from "../../core/display/transform.js";
import { viewMatrix } from "../../core/display/viewport.js";

/** NaN stands for a value that a display property refuses. */
function propertyNumber(value: unknown): number {
  return typeof value === "number" ? value : value == null ? NaN : toNumber(value);
}

// TypeScript lets the class of a symbol narrow `_parent` only if an interface declares it.
export interface DisplayObject {
  /** Undefined for the root of a level. */
  _parent: MovieClip | undefined;
}

/** The properties that clips, buttons, text fields and videos share. Off the stage they are all undefined. */
// oxlint-disable-next-line no-unsafe-declaration-merging
export abstract class DisplayObject extends FlashObject {
  /** @internal */
  declare [NODE]: DisplayNode | undefined;

  /** The position in the parent, in steps of a twentieth of a pixel. */
  get _x(): number {
    return this[NODE]?.x as number;
  }

  set _x(value: number) {
    const node = this[NODE];
    const x = propertyNumber(value);
    if (node && !Number.isNaN(x)) node.x = x;
  }

  /** The position in the parent, in steps of a twentieth of a pixel. */
  get _y(): number {
    return this[NODE]?.y as number;
  }

  set _y(value: number) {
    const node = this[NODE];
    const y = propertyNumber(value);
    if (node && !Number.isNaN(y)) node.y = y;
  }

  /** Percent. A negative scale mirrors. */
  get _xscale(): number {
    return (this[NODE] && poseOf(this[NODE]).xScale) as number;
  }

  set _xscale(value: number) {
    const scale = propertyNumber(value);
    if (this[NODE] && !Number.isNaN(scale)) setPose(this[NODE], "xScale", scale);
  }

  /** Percent. A negative scale mirrors. */
  get _yscale(): number {
    return (this[NODE] && poseOf(this[NODE]).yScale) as number;
  }

  set _yscale(value: number) {
    const scale = propertyNumber(value);
    if (this[NODE] && !Number.isNaN(scale)) setPose(this[NODE], "yScale", scale);
  }

  /** Degrees clockwise, from -180 to 180. */
  get _rotation(): number {
    return (this[NODE] && poseOf(this[NODE]).rotation) as number;
  }

  set _rotation(value: number) {
    const degrees = propertyNumber(value);
    if (!this[NODE] || Number.isNaN(degrees)) return;
    const turn = degrees % 360;
    setPose(this[NODE], "rotation", turn > 180 ? turn - 360 : turn < -180 ? turn + 360 : turn);
  }

  /** The width of the bounds in the parent. */
  get _width(): number {
    return this[NODE]?.width as number;
  }

  set _width(value: number) {
    const width = propertyNumber(value);
    if (this[NODE] && !Number.isNaN(width)) this[NODE].width = width;
  }

  /** The height of the bounds in the parent. */
  get _height(): number {
    return this[NODE]?.height as number;
  }

  set _height(value: number) {
    const height = propertyNumber(value);
    if (this[NODE] && !Number.isNaN(height)) this[NODE].height = height;
  }

  /** Percent, kept in 256ths: 33 reads back as 32.8125. */
  get _alpha(): number {
    return (this[NODE] && this[NODE].tint.alphaMultiplier * 100) as number;
  }

  set _alpha(value: number) {
    const node = this[NODE];
    const percent = propertyNumber(value);
    if (!node || Number.isNaN(percent)) return;
    node.tint = { ...node.tint, alphaMultiplier: ((((percent * 256) / 100) << 16) >> 16) / 256 };
    node.scripted = true;
    node.changed();
  }

  /** What is not visible takes no pointer events either. */
  get _visible(): boolean {
    return this[NODE]?.visible as boolean;
  }

  set _visible(value: boolean | number) {
    const node = this[NODE];
    const number = propertyNumber(value);
    if (!node || Number.isNaN(number) || node.visible === (number !== 0)) return;
    node.visible = number !== 0;
    node.changed();
    if (!node.visible && isWithin(stage.focus, node)) dropFocus();
  }

  /** The name by which its parent knows it. */
  get _name(): string {
    return this[NODE]?.name as string;
  }

  set _name(value: string) {
    const node = this[NODE];
    // From SWF 7 on, Flash makes this one value something other than its text.
    const name = Number.isNaN(value) && settings.swfVersion > 6 ? "0" : toText(value);
    if (node?.parent) node.parent.renameChild(node, name);
    else if (node) node.name = name;
  }

  static {
    Object.defineProperty(this.prototype, "_parent", {
      get(this: DisplayObject): unknown {
        return this[NODE]?.parent?.object;
      },
      set(): void {},
      configurable: true,
    });
  }

  /** The root of its level, or the nearest clip above it with `_lockroot`. */
  get _root(): MovieClip {
    return (this[NODE] && rootOf(this[NODE]).object) as MovieClip;
  }

  set _root(_: MovieClip) {}

  /** Its path with slashes: `/menu/knob`. */
  get _target(): string {
    return (this[NODE] && slashPath(this[NODE])) as string;
  }

  set _target(_: string) {}

  /** Where its movie or image was loaded from. */
  get _url(): string {
    return (this[NODE] && (this[NODE].movie.origin?.url ?? network().resolveUrl(""))) as string;
  }

  set _url(_: string) {}

  /** The pointer in its own coordinates. */
  get _xmouse(): number {
    return (this[NODE] && scriptedPointer(this[NODE], viewMatrix().a).x) as number;
  }

  set _xmouse(_: number) {}

  /** The pointer in its own coordinates. */
  get _ymouse(): number {
    return (this[NODE] && scriptedPointer(this[NODE], viewMatrix().a).y) as number;
  }

  set _ymouse(_: number) {}

  /** `LOW`, `MEDIUM`, `HIGH` or `BEST`, for the whole player. */
  get _quality(): string {
    return (this[NODE] && stage.quality) as string;
  }

  set _quality(value: string) {
    setQuality(toText(value));
  }

  /** `_quality` as 0, 1 or 2. */
  get _highquality(): number {
    return (this[NODE] && highQuality()) as number;
  }

  set _highquality(value: number) {
    setHighQuality(propertyNumber(value));
  }

  /** Seconds of a streamed sound to load before it starts, for the whole player. */
  get _soundbuftime(): number {
    return (this[NODE] && stage.soundBufferTime) as number;
  }

  set _soundbuftime(value: number) {
    const seconds = propertyNumber(value);
    if (!Number.isNaN(seconds)) stage.soundBufferTime = Math.abs(seconds) < 2 ** 31 ? Math.trunc(seconds) : -(2 ** 31);
  }

  /** Whether a yellow rectangle shows the keyboard's focus. On a root it is the default, to which `null` defers. */
  get _focusrect(): boolean | null {
    const node = this[NODE];
    if (!node) return undefined as never;
    if (settings.swfVersion < 6) return Number(stage.focusRect) as never;
    return node.parent ? (node.focusRect ?? null) : stage.focusRect;
  }

  set _focusrect(value: boolean | number | null) {
    const node = this[NODE];
    if (!node) return;
    if (node.parent && settings.swfVersion > 5) node.focusRect = value == null ? undefined : toBoolean(value);
    else if (isObject(value)) stage.focusRect = false;
    else if (!Number.isNaN(propertyNumber(value))) stage.focusRect = propertyNumber(value) !== 0;
    node.changed();
  }

  /** @internal */
  get __proto__(): any {
    return prototypeOf(this);
  }

  set __proto__(prototype: any) {
    if (Object.hasOwn(this, NODE)) changePrototype(this, prototype, DisplayObject.prototype);
    else if (isObject(prototype)) Reflect.setPrototypeOf(this, prototype);
  }

  /** @internal */
  [AS_TEXT](): string {
    return this[NODE] ? dotPath(this[NODE]) : this.toString();
  }

  /** @internal */
  [Symbol.toPrimitive](): string {
    return this[AS_TEXT]();
  }
}
