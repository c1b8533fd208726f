import { roundToTwips, type Bounds, type Position } from "../geometry/geometry.js";
import { caretX, lineOfIndex } from "./layout-positions.js";
import { GUTTER, type Layout, type LayoutOptions, type Line } from "./layout.js";
import { textQuirks } from "./quirks.js";

export type AutoSize = "none" | "left" | "center" | "right";

/** What an input field that sizes itself leaves after its text. */
const CARET_ROOM = 2.5;

/** A field's rectangle, and the part of the laid-out text that shows in it. */
export class TextView {
  autoSize: AutoSize = "none";
  wordWrap = false;
  private cached: Layout | undefined = undefined;
  /** The last layout, for as long as only the text has changed since. */
  private earlier: Layout | undefined = undefined;
  private firstLine = 0;
  private shift = 0;
  /** The `stretch` that the layout is for. */
  private fittedStretch = 1;

  constructor(
    private rectangle: Bounds,
    private readonly layOut: (options: Pick<LayoutOptions, "width" | "wordWrap">, earlier?: Layout) => Layout,
    /** An input field has room for the caret on its last line even while that is empty. */
    private readonly isInput: () => boolean,
    /** How many of the field's pixels across make one of the layout's. */
    readonly stretch: () => number,
  ) {}

  invalidate(): void {
    this.earlier = undefined;
    this.invalidateText();
  }

  invalidateText(): void {
    this.cached = undefined;
    this.fitStretch();
    if (textQuirks.losesScrolling) this.firstLine = this.shift = 0;
  }

  /** Made when it is needed, as in Flash: the order in which a script sets `autoSize` and `wordWrap` does not matter. */
  get layout(): Layout {
    if (!textQuirks.stretchWaitsForChange) this.fitStretch();
    return this.cached ?? this.update();
  }

  get box(): Readonly<Bounds> {
    if (this.autoSize !== "none") void this.layout;
    return this.rectangle;
  }

  set box(box: Bounds) {
    this.rectangle = box;
    this.invalidate();
  }

  get textWidth(): number {
    return this.layout.textWidth * this.stretch();
  }

  get textHeight(): number {
    const { lines, textHeight } = this.layout;
    return this.isInput() && lines.length > 1 ? Math.max(textHeight, lines[lines.length - 1].bottom) : textHeight;
  }

  /** Lines count from 1 here, as they do for scripts. */
  get scroll(): number {
    return this.firstLine === 0 ? 1 : Math.min(this.firstLine + 1, this.maxScroll);
  }

  set scroll(line: number) {
    this.firstLine = Math.min(Math.max(line, 1), this.maxScroll) - 1;
  }

  get maxScroll(): number {
    if (this.autoSize !== "none") return 1;
    const { lines, floats } = this.layout;
    return this.scrollToShow(lines.length - 1, Math.max(0, ...floats.map((float) => float.bottom)));
  }

  /** The last line that shows whole. */
  get bottomScroll(): number {
    const { lines } = this.layout;
    const { scroll } = this;
    const limit = lines[scroll - 1].top + this.innerHeight;
    return Math.max(scroll, lines.findLastIndex((line) => line.bottom <= limit) + 1);
  }

  get hscroll(): number {
    return this.shift && Math.min(this.shift, this.maxHscroll);
  }

  set hscroll(pixels: number) {
    this.shift = Math.min(Math.max(pixels, 0), this.maxHscroll);
  }

  get maxHscroll(): number {
    if (this.wordWrap || this.autoSize !== "none") return 0;
    return Math.max(0, Math.ceil(this.layout.extent - this.innerWidth));
  }

  /** Where the layout's corner is in the field's coordinates. */
  get origin(): Position {
    const { top } = this.layout.lines[this.scroll - 1];
    return { x: this.box.xMin + GUTTER - this.hscroll, y: this.box.yMin + GUTTER - top };
  }

  /** The first line shows even where it is cut off, and the last only if its baseline does. */
  visibleLines(): Line[] {
    const lines = this.layout.lines.slice(this.scroll - 1, this.bottomScroll + 1);
    const limit = lines[0].top + this.innerHeight + GUTTER;
    return lines.filter((line, index) => index === 0 || (textQuirks.showsCutLines ? line.top : line.baseline) <= limit);
  }

  /** Scrolls no further than it takes to show the caret at an index. */
  reveal(index: number): void {
    if (textQuirks.losesScrolling) return;
    const lineNumber = lineOfIndex(this.layout, index);
    this.scroll = Math.min(Math.max(this.scroll, this.scrollToShow(lineNumber)), lineNumber + 1);
    const x = caretX(this.layout.lines[lineNumber], index);
    this.hscroll = Math.min(Math.max(this.hscroll, Math.ceil(x - this.innerWidth)), Math.floor(x));
  }

  private get innerWidth(): number {
    return (this.rectangle.xMax - this.rectangle.xMin) / this.fittedStretch - 2 * GUTTER;
  }

  private get innerHeight(): number {
    return this.rectangle.yMax - this.rectangle.yMin - 2 * GUTTER;
  }

  /** The least `scroll` at which a line, counted from 0, shows whole. */
  private scrollToShow(lineNumber: number, alsoDownTo = 0): number {
    const { lines } = this.layout;
    const limit = Math.max(lines[lineNumber].bottom, alsoDownTo) - this.innerHeight;
    let first = lineNumber;
    while (first > 0 && lines[first - 1].top >= limit) first--;
    return first + 1;
  }

  private fitStretch(): void {
    const stretch = this.stretch();
    if (stretch === this.fittedStretch) return;
    this.fittedStretch = stretch;
    this.cached = this.earlier = undefined;
  }

  private update(): Layout {
    const { autoSize, wordWrap } = this;
    const fitsWidth = autoSize !== "none" && !wordWrap;
    const layout = this.layOut({ width: fitsWidth ? undefined : this.innerWidth, wordWrap }, this.earlier);
    this.cached = this.earlier = layout;
    if (autoSize === "none") return layout;

    const { xMin, yMin, xMax } = this.rectangle;
    const caretRoom = this.isInput() ? CARET_ROOM : 0;
    const width = fitsWidth ? roundToTwips(layout.extent * this.fittedStretch + 2 * GUTTER + caretRoom) : xMax - xMin;
    const height = Math.max(layout.textHeight, this.isInput() ? layout.lines[layout.lines.length - 1].bottom : 0);
    const left = xMin + (xMax - xMin - width) * { left: 0, center: 0.5, right: 1 }[autoSize];
    this.rectangle = { xMin: left, yMin, xMax: left + width, yMax: yMin + roundToTwips(height + 2 * GUTTER) };
    return layout;
  }
}
