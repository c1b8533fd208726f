import { nodeOf, type KeyStroke } from "../../../core/display/node.js";
import { toNumber } from "../../../language/convert.js";
import { addTimer, removeTimer } from "../../../core/time/clock.js";
import { KEY } from "../../../core/text/caret-keys.js";
import type { TextField } from "../../../api/display/text-field.js";
import { trackPointer } from "./pointer-state.js";
import { drawArrow, drawFace, fillBox, inset, type Box } from "./shapes.js";
import { blend, DEFAULT_BORDER, type Theme } from "./theme.js";
import { Widget } from "./widget.js";

export const SCROLL_BAR_WIDTH = 16;
const MIN_THUMB = 14;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 40;
/** Pixels that a text field scrolls sideways for one step. */
const SIDEWAYS_STEP = 8;

type Part = "lineBack" | "pageBack" | "thumb" | "pageOn" | "lineOn";

/** Emits `scroll` when the user has moved it. */
export class ScrollBarWidget extends Widget {
  width = SCROLL_BAR_WIDTH;
  height = 100;
  horizontal = false;
  min = 0;
  max = 0;
  /** How much shows at once, which sizes the thumb. */
  pageSize = 0;
  lineStep = 1;
  /** 0 is a page. */
  pageStep = 0;
  private wanted = 0;
  private target: TextField | undefined = undefined;
  private pressed: Part | undefined = undefined;
  /** How far into the thumb it was grabbed. */
  private grip = 0;
  private timer = 0;
  private readonly fieldListener = { onScroller: (): void => this.host.invalidate() };
  private readonly pointer = trackPointer(this.clip, this.host, {
    press: () => this.press(),
    drag: () => this.drag(),
    release: () => this.blur(),
    releaseOutside: () => this.blur(),
  });

  get position(): number {
    this.readTarget();
    return Math.max(this.min, Math.min(this.wanted, this.max));
  }

  set position(position: number) {
    this.wanted = position || 0;
    if (this.target) this.target[this.horizontal ? "hscroll" : "scroll"] = this.wanted;
    this.host.invalidate();
  }

  get length(): number {
    return this.horizontal ? this.width : this.height;
  }

  /** Moves the thumb for an owner that is already drawing. */
  show(position: number): void {
    this.wanted = position;
  }

  setRange(pageSize: unknown, min: unknown, max: unknown): void {
    [this.pageSize, this.min, this.max] = [pageSize, min, max].map((value) => toNumber(value) || 0);
  }

  setHorizontal(horizontal: boolean): void {
    if (horizontal !== this.horizontal) [this.width, this.height] = [this.height, this.width];
    this.horizontal = horizontal;
  }

  /** Scrolls a text field, and follows it when something else does. */
  attach(field: TextField | undefined): void {
    this.target?.removeListener(this.fieldListener);
    this.target = nodeOf(field)?.kind === "text" ? field : undefined;
    this.target?.addListener(this.fieldListener);
  }

  draw(theme: Theme): void {
    const { clip, horizontal } = this;
    this.readTarget();
    const enabled = this.host.enabled && this.max > this.min;
    const isDown = (part: Part): boolean => this.pressed === part && (part === "thumb" || this.pointer.down);
    clip.clear();
    fillBox(clip, this.box, blend(theme.border ?? DEFAULT_BORDER, theme.track, 0.5));
    fillBox(clip, inset(this.box, 1), theme.track);
    for (const [part, start, direction] of [
      ["lineBack", 0, horizontal ? "left" : "up"],
      ["lineOn", this.length - this.arrowSize, horizontal ? "right" : "down"],
    ] as const) {
      const box = this.span(start, this.arrowSize);
      drawFace(clip, box, theme, { enabled, down: isDown(part) }, 0);
      drawArrow(clip, box, direction, enabled ? theme.arrow : theme.disabledText);
    }
    if (!enabled || this.trackLength < MIN_THUMB) return;
    // It covers the edges of the arrows, so that no line is doubled.
    const thumb = this.span(this.thumbStart - 1, this.thumbLength + 2);
    drawFace(clip, thumb, theme, { enabled, over: this.pointer.over, down: isDown("thumb") }, 0);
  }

  override pressKey({ code }: KeyStroke): boolean {
    if (code === KEY.up || code === KEY.left) this.step("lineBack");
    else if (code === KEY.down || code === KEY.right) this.step("lineOn");
    else if (code === KEY.pageUp || code === KEY.pageDown) this.step(code === KEY.pageUp ? "pageBack" : "pageOn");
    else if (code === KEY.home || code === KEY.end) this.scrollTo(code === KEY.home ? this.min : this.max);
    else return false;
    return true;
  }

  override blur(): void {
    removeTimer(this.timer);
    this.pressed = undefined;
  }

  override dispose(): void {
    this.blur();
    this.attach(undefined);
  }

  private get arrowSize(): number {
    return Math.min(SCROLL_BAR_WIDTH, this.length / 2);
  }

  private get trackLength(): number {
    return this.length - 2 * this.arrowSize;
  }

  private get thumbLength(): number {
    return Math.max(MIN_THUMB, Math.round((this.trackLength * this.pageSize) / (this.max - this.min + this.pageSize)));
  }

  private get thumbStart(): number {
    const fraction = (this.position - this.min) / (this.max - this.min);
    return this.arrowSize + Math.round(fraction * (this.trackLength - this.thumbLength));
  }

  private get pointerOffset(): number {
    return this.horizontal ? this.clip._xmouse : this.clip._ymouse;
  }

  private span(start: number, length: number): Box {
    return this.horizontal ? { ...this.box, x: start, width: length } : { ...this.box, y: start, height: length };
  }

  private partUnderPointer(): Part {
    const offset = this.pointerOffset;
    if (offset < this.arrowSize) return "lineBack";
    if (offset >= this.length - this.arrowSize) return "lineOn";
    return offset < this.thumbStart ? "pageBack" : offset > this.thumbStart + this.thumbLength ? "pageOn" : "thumb";
  }

  private press(): void {
    if (this.max <= this.min) return;
    this.pressed = this.partUnderPointer();
    this.grip = this.pointerOffset - this.thumbStart;
    if (this.pressed !== "thumb") this.repeat(REPEAT_DELAY);
  }

  /** Paging stops once the thumb has reached the pointer. */
  private repeat(delay: number): void {
    this.timer = addTimer(() => this.repeat(REPEAT_INTERVAL), delay);
    if (this.pointer.down && this.pressed === this.partUnderPointer()) this.step(this.pressed);
  }

  private drag(): void {
    if (this.pressed !== "thumb") return;
    const fraction = (this.pointerOffset - this.grip - this.arrowSize) / (this.trackLength - this.thumbLength);
    this.scrollTo(Math.round(this.min + fraction * (this.max - this.min)));
  }

  private step(part: Part): void {
    const distance = part.startsWith("line") ? this.lineStep : this.pageStep || this.pageSize || this.lineStep;
    this.scrollTo(this.position + (part.endsWith("Back") ? -distance : distance));
  }

  private scrollTo(position: number): void {
    const before = this.position;
    this.position = position;
    if (this.position !== before) this.emit("scroll");
  }

  private readTarget(): void {
    const field = this.target;
    if (field?.scroll === undefined) return;
    const { scroll, maxscroll, bottomScroll, hscroll, maxhscroll, _width } = field;
    [this.min, this.max, this.pageSize, this.wanted, this.lineStep] = this.horizontal
      ? [0, maxhscroll, _width, hscroll, SIDEWAYS_STEP]
      : [1, maxscroll, bottomScroll - scroll + 1, scroll, 1];
  }
}
