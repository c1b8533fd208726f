import type { BlendMode, Character, FilterData } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import type { Handler } from "../library/scripts.js";
import type { Face } from "./parts.js";
import { stage } from "./stage-state.js";
import type { ContainerNode } from "./container.js";
import type { Drawing } from "../geometry/drawing.js";
import {
  identity,
  NO_TINT,
  truncateToTwips,
  type Affine,
  type Bounds,
  type Position,
  type Tint,
} from "../geometry/geometry.js";
import { drawingContains } from "../geometry/hit-drawing.js";
import { heightOf, resize, widthOf, type Pose } from "./transform.js";

/** The key under which a script's object holds its node. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol("node");

/** The node of a clip, button, text field or video that is on the stage. */
export function nodeOf(value: unknown): DisplayNode | undefined {
  return (value as Face<"any"> | null | undefined)?.[NODE];
}

export type NodeKind = "clip" | "button" | "shape" | "image" | "text" | "video";

export type ButtonEvent = "rollOver" | "rollOut" | "press" | "release" | "releaseOutside" | "dragOver" | "dragOut";

export type Cursor = "default" | "pointer" | "text" | "none";

export type FocusCause = "script" | "pointer" | "keyboard";

export interface KeyStroke {
  /** Flash's key code, which is the browser's `keyCode`. */
  code: number;
  /** The character that the key types, if any. */
  char?: string;
}

const none: readonly never[] = [];

/** An entry of the display list. Scripts never see it: they hold its `object`. */
export abstract class DisplayNode {
  abstract readonly kind: NodeKind;
  object: Face<"any"> | undefined = undefined;
  parent: ContainerNode | undefined = undefined;
  /** As scripts see it: a timeline's depths start at -16383. */
  depth = 0;
  name = "";
  removed = false;
  /** It was removed, and lingers at a depth out of reach until the next frame so that `onUnload` can run. */
  unloading = false;
  /** Its `on (…)` and `onClipEvent (…)` blocks. */
  handlers: readonly Handler[] = none;

  /** After changing any of this group, call `changed`. For the matrix, use `setMatrix` of transform.ts. */
  readonly matrix: Affine = identity();
  tint: Tint = NO_TINT;
  visible = true;
  filters: readonly FilterData[] = none;
  blendMode: BlendMode = "normal";
  cacheAsBitmap = false;
  opaqueBackground: number | undefined = undefined;
  /** Only this part shows, with its corner at the node's origin. */
  scrollRect: Bounds | undefined = undefined;
  scale9Grid: Bounds | undefined = undefined;
  /** Set on a mask layer. It is not drawn, and clips the siblings above it up to and including this depth. */
  clipDepth: number | undefined = undefined;
  /** From `setMask`. It can be anywhere in the display list. */
  mask: DisplayNode | undefined = undefined;
  /** The node whose `mask` this is. A mask is not drawn. */
  masked: DisplayNode | undefined = undefined;

  drawing: Drawing | undefined = undefined;
  /** Counts changes to the node's content and to anything below it, but not to its own placement. */
  revision = 0;

  character: Character | undefined = undefined;
  ratio = 0;
  /** The frame of its parent's timeline that placed it, or 0 if a script did. */
  placedFrame = 0;
  /** A script moved it, so its parent's timeline no longer does. */
  scripted = false;
  pose: Pose | undefined = undefined;
  /** Its own `_focusrect`. */
  focusRect: boolean | undefined = undefined;

  /** `movie` is where its symbols come from. */
  constructor(public movie: Movie) {}

  /** Makes `object` what scripts see of this node. */
  represent(object: Face<"any">): void {
    this.object = object;
    object[NODE] = this;
  }

  /** Its placement changed: where, whether or in what colours it shows. */
  changed(): void {
    stage.revision++;
    for (let node = this.parent; node; node = node.parent) node.revision++;
  }

  contentChanged(): void {
    this.revision++;
    this.changed();
  }

  get x(): number {
    return this.matrix.tx;
  }

  set x(x: number) {
    this.matrix.tx = truncateToTwips(x);
    this.scripted = true;
    this.changed();
  }

  get y(): number {
    return this.matrix.ty;
  }

  set y(y: number) {
    this.matrix.ty = truncateToTwips(y);
    this.scripted = true;
    this.changed();
  }

  get width(): number {
    return widthOf(this);
  }

  set width(width: number) {
    resize(this, "x", width);
  }

  get height(): number {
    return heightOf(this);
  }

  set height(height: number) {
    resize(this, "y", height);
  }

  /** From back to front, and in front of the node's own content. */
  get children(): readonly DisplayNode[] {
    return none;
  }

  /** Of its own content, without children, in its own coordinates. */
  ownBounds(withStrokes: boolean): Bounds | undefined {
    return withStrokes ? this.drawing?.bounds : this.drawing?.edgeBounds;
  }

  /** What scripts are told in place of `ownBounds`. */
  measuredBounds(withStrokes: boolean): Bounds | undefined {
    return this.ownBounds(withStrokes);
  }

  /** Whether its own content covers a point in its own coordinates. `pixel` is a stage pixel's size there. */
  covers(x: number, y: number, pixel: number): boolean {
    return this.drawing !== undefined && drawingContains(this.drawing, x, y, pixel);
  }

  /** It has its parent, depth, name and placement. */
  onPlaced?(): void;
  /** It is leaving the stage for good. Its object still works during the call. */
  onRemoved?(): void;
  onRatioChanged?(): void;
  /** What `duplicateMovieClip` puts at the new depth, before it copies the placement. */
  duplicate?(): DisplayNode;

  /** Whether it takes the pointer's events where it is under the pointer. */
  takesPointer?(): boolean;
  /** For a point of the stage. Default: its shape covers the point. */
  isUnderPointer?(point: Position): boolean;
  /** The pointer's position is in `stage`; `localPointer` of transform.ts converts it. */
  onButtonEvent?(event: ButtonEvent): void;
  /** The pointer was on a node that has been removed, and takes this one for it. */
  takeOver?(former: DisplayNode): void;
  /** The pointer moved after a press on this node. */
  onPointerDrag?(): void;
  /** In lines; positive is up. Returns whether it scrolled. */
  onWheel?(delta: number): boolean;
  cursor?(): Cursor;

  takesFocus?(cause: FocusCause): boolean;
  /** Whether Tab stops here while `tabEnabled` is not set. */
  isTabStop?(): boolean;
  /** Called before the script's `onSetFocus` or `onKillFocus`. */
  onFocusChanged?(focused: boolean, cause: FocusCause): void;
  /** While it has the focus. `isKeyDown` of input/keyboard-state.ts tells the modifiers. Returns whether it used the key. */
  onKeyDown?(key: KeyStroke): boolean;
  /** Typed or pasted while it has the focus. */
  onTextInput?(text: string): void;
}
