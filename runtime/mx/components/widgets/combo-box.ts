import { concat, identity, invert } from "../../../core/geometry/geometry.js";
import { addressOf, levelNode } from "../../../core/display/addresses.js";
import { nodeOf, type KeyStroke } from "../../../core/display/node.js";
import { globalMatrix, setMatrix } from "../../../core/display/transform.js";
import { Mouse } from "../../../api/input/mouse.js";
import { Stage } from "../../../api/stage/stage.js";
import { stage } from "../../../core/display/stage-state.js";
import { heldModifiers, KEY } from "../../../core/text/caret-keys.js";
import { addField, showCaption, textColorOf, textFormatOf } from "./caption.js";
import { rowForKey } from "./list-keys.js";
import { ListModel } from "./list-model.js";
import { ListWidget } from "./list.js";
import { trackPointer } from "./pointer-state.js";
import { drawArrow, drawFace, drawWell, fillBox, inset } from "./shapes.js";
import type { Theme } from "./theme.js";
import { addPart, Widget } from "./widget.js";

const BUTTON_WIDTH = 20;
/** The highest depth from which a clip can still be removed. */
const POPUP_DEPTH = 1048575;

/** Emits `change`, `open`, `close` and `enter`, and passes on the scrolling and rolling of its list. */
export class ComboBoxWidget extends Widget {
  width = 100;
  height = 22;
  rowCount = 5;
  /** 0 is the width of the box. */
  dropdownWidth = 0;
  editable = false;
  readonly model: ListModel = new ListModel(() => this.host.invalidate());
  readonly field = addField(this.clip, "textField");
  /** What the user typed, until an item is selected. */
  private typed: string | undefined = undefined;
  private popup: ListWidget | undefined = undefined;
  private indexWhenOpened: number | undefined = undefined;
  private readonly button = addPart(this.clip, "button");
  private readonly pointer = trackPointer(this.button, this.host, {
    press: () => (this.popup ? this.close() : this.open()),
  });
  private readonly mouseListener = { onMouseDown: (): void => this.closeIfPressedOutside() };

  /** Unless the user can type, there is always one while there are items. */
  get selectedIndex(): number | undefined {
    return this.model.selectedIndex ?? (this.editable || this.model.length === 0 ? undefined : 0);
  }

  get text(): string {
    return this.typed ?? (this.selectedIndex === undefined ? "" : this.model.labelAt(this.selectedIndex));
  }

  set text(text: string) {
    this.typed = text;
    if (this.editable) this.model.select([]);
    this.host.invalidate();
  }

  /** The text where the user can type. Otherwise the selected item's data, or its label where it has none. */
  get value(): unknown {
    if (this.editable) return this.text;
    return this.selectedIndex === undefined ? undefined : (this.model.itemAt(this.selectedIndex)?.data ?? this.text);
  }

  get firstRow(): number {
    return this.popup?.firstRow ?? this.selectedIndex ?? 0;
  }

  set firstRow(row: number) {
    if (this.popup) this.popup.firstRow = row;
  }

  select(index: unknown): void {
    this.typed = undefined;
    this.model.select([index]);
  }

  setEditable(editable: boolean): void {
    this.editable = editable;
    this.field.onChanged = () => {
      this.text = this.field.text;
      this.emit("change");
    };
    this.host.delegateFocus(editable ? this.field : undefined);
    this.host.invalidate();
  }

  draw(theme: Theme): void {
    const { clip, button, field, editable, box } = this;
    const { enabled } = this.host;
    const look = { ...this.look, over: this.pointer.over, down: this.popup !== undefined };
    const arrow = { ...box, x: this.width - BUTTON_WIDTH, width: BUTTON_WIDTH };
    clip.clear();
    button.clear();
    if (editable) drawWell(clip, box, theme, this.look);
    drawFace(clip, editable ? arrow : box, theme, look, editable ? 0 : undefined);
    drawArrow(clip, arrow, "down", enabled ? theme.arrow : theme.disabledText);
    fillBox(button, editable ? arrow : box, 0, 0, 0);

    field.selectable = editable && enabled;
    field.type = field.selectable ? "input" : "dynamic";
    const area = { ...inset(box, 1), x: 3, width: arrow.x - 3 };
    showCaption(field, this.text, area, theme, textFormatOf(theme, textColorOf(theme, enabled)));
    if (this.popup) this.drawPopup(this.popup, theme);
  }

  open(): void {
    const root = levelNode(addressOf(nodeOf(this.clip)!)[0])?.object;
    if (this.popup || !root || this.model.length === 0) return;
    let depth = POPUP_DEPTH;
    while (root.getInstanceAtDepth(depth)) depth--;
    const clip = root.createEmptyMovieClip(`dropdown${depth}`, depth);
    clip.tabChildren = false;
    const popup = (this.popup = new ListWidget(this.host, clip, (...event) => this.hearList(...event), this.model));
    this.indexWhenOpened = this.selectedIndex;
    this.model.select([this.selectedIndex]);
    popup.scrollPolicy = "auto";
    popup.rowCount = Math.min(this.rowCount, this.model.length);
    popup.firstRow = this.selectedIndex ?? 0;
    Mouse.addListener(this.mouseListener);
    this.emit("open");
  }

  /** Keeps what was chosen while the list was open. */
  close(): void {
    if (!this.removePopup()) return;
    this.emit("close");
    if (this.selectedIndex !== this.indexWhenOpened) this.emit("change");
  }

  override pressKey(key: KeyStroke): boolean {
    const { code } = key;
    const { popup, editable } = this;
    if (code === KEY.escape && popup) this.select(this.indexWhenOpened);
    const toggles =
      (code === KEY.space && !editable) || ((code === KEY.down || code === KEY.up) && heldModifiers().word);
    if (popup && (toggles || code === KEY.enter || code === KEY.escape)) this.close();
    else if (toggles) this.open();
    else if (code === KEY.enter) this.emit("enter");
    else return (!editable || code === KEY.up || code === KEY.down) && this.moveSelection(key);
    return true;
  }

  override blur(): void {
    this.close();
  }

  override dispose(): void {
    this.removePopup();
    this.model.use(undefined);
  }

  private moveSelection(key: KeyStroke): boolean {
    const before = this.selectedIndex;
    const index = rowForKey(key, this.model, before ?? -1, this.rowCount);
    if (index === undefined) return false;
    this.select(index);
    if (this.popup) this.popup.reveal(index);
    else if (index !== before) this.emit("change");
    return true;
  }

  /** The list hangs from the root so that nothing covers it, and opens upwards where the stage ends. */
  private drawPopup(popup: ListWidget, theme: Theme): void {
    const node = nodeOf(popup.clip);
    if (!node?.parent) return;
    popup.width = this.dropdownWidth || this.width;
    popup.rowCount = Math.min(this.rowCount, this.model.length);
    const matrix = globalMatrix(nodeOf(this.clip)!);
    const isAbove =
      matrix.ty + (this.height + popup.height) * matrix.d > Stage.height && matrix.ty > popup.height * matrix.d;
    const placed = concat(matrix, { ...identity(), ty: isAbove ? 1 - popup.height : this.height - 1 });
    setMatrix(node, concat(invert(globalMatrix(node.parent)) ?? identity(), placed));
    popup.draw(theme);
  }

  private hearList(type: string, details?: object): void {
    if (type === "change") this.typed = undefined;
    else if (type === "itemRelease") this.close();
    else this.emit(type, details);
  }

  private closeIfPressedOutside(): void {
    if (![this.clip, this.popup?.clip].some((clip) => clip?.hitTest(stage.mouseX, stage.mouseY, false))) this.close();
  }

  private removePopup(): boolean {
    const { popup } = this;
    if (!popup) return false;
    this.popup = undefined;
    popup.blur();
    popup.clip.removeMovieClip();
    Mouse.removeListener(this.mouseListener);
    this.host.invalidate();
    return true;
  }
}
