import type { MovieClip } from "../../../api/display/movie-clip.js";
import { nodeOf, type KeyStroke } from "../../../core/display/node.js";
import { heldModifiers } from "../../../core/text/caret-keys.js";
import type { TextField } from "../../../api/display/text-field.js";
import { addField, showCaption, textColorOf, textFormatOf } from "./caption.js";
import { rowForKey } from "./list-keys.js";
import { ListModel } from "./list-model.js";
import { trackPointer, type PointerState } from "./pointer-state.js";
import { SCROLL_BAR_WIDTH, ScrollBarWidget } from "./scroll-bar.js";
import { drawWell, fillBox, inset, type Box } from "./shapes.js";
import { blend, type Theme } from "./theme.js";
import { addPart, Widget, type Emit, type WidgetHost } from "./widget.js";

/** The border, and the focus ring inside it. */
const LIST_PADDING = 2;

interface Row {
  clip: MovieClip;
  caption: TextField;
  pointer: PointerState;
}

/**
 * Only the rows that show have clips, so a long list costs no more than a short one.
 * Emits `change`, `scroll`, `itemRollOver`, `itemRollOut` and `itemRelease`.
 */
export class ListWidget extends Widget {
  width = 100;
  height = 100;
  multiple = false;
  selectable = true;
  /** "on", "off", or "auto" for a scroll bar only where the items do not fit. */
  scrollPolicy = "on";
  /** 0 follows from the font. */
  fixedRowHeight = 0;
  readonly model: ListModel;
  private readonly rows: Row[] = [];
  private readonly scrollBar = new ScrollBarWidget(this.host, addPart(this.clip, "scrollBar"), () => this.scrolled());
  private top = 0;
  /** Where a range that Shift selects begins. */
  private anchor = 0;

  constructor(host: WidgetHost, clip: MovieClip, emit: Emit, model?: ListModel) {
    super(host, clip, emit);
    this.model = model ?? new ListModel(() => host.invalidate());
    nodeOf(clip)!.onWheel = (lines) => host.enabled && this.scrollTo(this.firstRow - lines);
  }

  get rowHeight(): number {
    return this.fixedRowHeight || textFormatOf(this.host.theme(), 0).getTextExtent("x").textFieldHeight;
  }

  /** How many rows show whole. */
  get rowCount(): number {
    return Math.max(1, Math.floor((this.height - 2 * LIST_PADDING) / this.rowHeight));
  }

  set rowCount(count: number) {
    this.height = Math.max(1, count || 1) * this.rowHeight + 2 * LIST_PADDING;
  }

  get maxFirstRow(): number {
    return Math.max(0, this.model.length - this.rowCount);
  }

  get firstRow(): number {
    return Math.min(this.top, this.maxFirstRow);
  }

  set firstRow(row: number) {
    this.top = Math.max(0, Math.trunc(row) || 0);
    this.host.invalidate();
  }

  get selectedIndex(): number | undefined {
    return this.model.selectedIndex;
  }

  get selectedIndices(): number[] | undefined {
    return this.model.selection.length > 0 ? this.model.selection.slice() : undefined;
  }

  get value(): unknown {
    return this.model.value;
  }

  select(index: unknown): void {
    this.model.select([index]);
  }

  reveal(index: number): void {
    this.scrollTo(Math.min(Math.max(this.firstRow, index - this.rowCount + 1), index));
  }

  draw(theme: Theme): void {
    const { clip, scrollBar, rowHeight, rowCount, firstRow, maxFirstRow } = this;
    clip.clear();
    drawWell(clip, this.box, theme, this.look);
    const area = inset(this.box, LIST_PADDING);
    scrollBar.clip._visible = this.scrollPolicy === "on" || (this.scrollPolicy === "auto" && maxFirstRow > 0);
    if (scrollBar.clip._visible) area.width -= SCROLL_BAR_WIDTH - 1;
    Object.assign(scrollBar, { max: maxFirstRow, pageSize: rowCount });
    scrollBar.show(firstRow);
    scrollBar.drawIn({ ...this.box, x: this.width - SCROLL_BAR_WIDTH, width: SCROLL_BAR_WIDTH }, theme);

    const shown = Math.min(rowCount, this.model.length - firstRow);
    for (const row of this.rows.splice(shown)) row.clip.removeMovieClip();
    for (let slot = 0; slot < shown; slot++) {
      const box = { ...area, y: area.y + slot * rowHeight, height: rowHeight };
      this.drawRow((this.rows[slot] ??= this.addRow(slot)), firstRow + slot, box, theme);
    }
  }

  override pressKey(key: KeyStroke): boolean {
    const index = rowForKey(key, this.model, this.model.selectedIndex ?? -1, this.rowCount);
    if (index !== undefined) this.choose(index, !key.char && heldModifiers().shift, false);
    return index !== undefined;
  }

  override blur(): void {
    this.scrollBar.blur();
  }

  override dispose(): void {
    this.blur();
    this.model.use(undefined);
  }

  private drawRow({ clip, caption, pointer }: Row, index: number, box: Box, theme: Theme): void {
    const { enabled } = this.host;
    const isSelected = this.model.selection.includes(index);
    const selection = theme.selection ?? blend(theme.background, theme.accent, 0.35);
    let color: number | undefined = theme.rowColors[index % theme.rowColors.length];
    if (isSelected) color = enabled ? selection : blend(selection, theme.disabledBackground, 0.6);
    else if (pointer.over && enabled && this.selectable)
      color = theme.rollOver ?? blend(theme.background, selection, 0.35);
    clip.clear();
    fillBox(clip, box, color ?? 0, 0, color === undefined ? 0 : 100);
    const format = textFormatOf(theme, isSelected && enabled ? theme.selectedText : textColorOf(theme, enabled));
    showCaption(caption, this.model.labelAt(index), { ...box, x: box.x + 1, width: box.width - 1 }, theme, format);
  }

  private addRow(slot: number): Row {
    const clip = addPart(this.clip, `row${slot}`);
    const tell = (type: string) => (): void => this.emit(type, { index: this.firstRow + slot });
    const pointer = trackPointer(clip, this.host, {
      press: () => this.choose(this.firstRow + slot, heldModifiers().shift, heldModifiers().command),
      drag: () => this.dragSelect(),
      rollOver: tell("itemRollOver"),
      rollOut: tell("itemRollOut"),
      release: () => this.emit("itemRelease"),
      releaseOutside: () => this.emit("itemRelease"),
    });
    return { clip, caption: addField(clip, "labelField"), pointer };
  }

  private dragSelect(): void {
    const slot = Math.floor((this.clip._ymouse - LIST_PADDING) / this.rowHeight);
    const index = this.firstRow + Math.max(-1, Math.min(slot, this.rowCount));
    const isNew = index >= 0 && index < this.model.length && index !== this.model.selectedIndex;
    if (isNew && !heldModifiers().command) this.choose(index, true, false);
  }

  private choose(index: number, extend: boolean, toggle: boolean): void {
    if (!this.selectable) return;
    const { model } = this;
    const before = model.selection;
    if (this.multiple && extend && before.length > 0) {
      const from = before.includes(this.anchor) ? this.anchor : before[0];
      const direction = Math.sign(index - from);
      model.select(Array.from({ length: Math.abs(index - from) + 1 }, (_, step) => from + step * direction));
    } else {
      const toggled = before.includes(index) ? before.filter((other) => other !== index) : [...before, index];
      model.select(this.multiple && toggle ? toggled : [index]);
      this.anchor = index;
    }
    this.reveal(index);
    this.emit("change");
  }

  private scrolled(): void {
    this.scrollTo(this.scrollBar.position);
  }

  private scrollTo(row: number): boolean {
    const before = this.firstRow;
    this.firstRow = row;
    if (this.firstRow !== before) this.emit("scroll", { direction: "vertical", position: this.firstRow });
    return this.firstRow !== before;
  }
}
