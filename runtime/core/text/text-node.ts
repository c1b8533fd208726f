import { ContainerNode } from "../display/container.js";
import { parts, type Face } from "../display/parts.js";
import { contains, roundToTwips, truncateToTwips, type Bounds } from "../geometry/geometry.js";
import type { ButtonEvent, Cursor, FocusCause, KeyStroke } from "../display/node.js";
import type { Movie } from "../library/movie.js";
import { globalMatrix } from "../display/transform.js";
import { settings } from "../settings.js";
import { afterScripts } from "../time/actions.js";
import { VariableBinding } from "./binding.js";
import { TextEditor } from "./editor.js";
import { faceOf } from "./faces.js";
import { InlineImages } from "./inline-images.js";
import { layOut, type Layout, type LayoutOptions } from "./layout.js";
import { isUpright } from "./upright.js";
import { textQuirks } from "./quirks.js";
import { TextPointer } from "./pointer.js";
import { TextDocument } from "./text-document.js";
import { TextView } from "./text-view.js";

/** The properties of a TextField that are stored as scripts see them. */
export interface FieldOptions {
  input: boolean;
  selectable: boolean;
  password: boolean;
  embedFonts: boolean;
  border: boolean;
  borderColor: number;
  background: boolean;
  backgroundColor: number;
  /** 0 is no limit. */
  maxChars: number;
  restrict: string | null;
  mouseWheelEnabled: boolean;
  antiAliasType: string;
  gridFitType: string;
  sharpness: number;
  thickness: number;
}

/** Fields that changed while the scripts ran. */
const unsettled = /* @__PURE__ */ new Set<TextNode>();

function settleAll(): void {
  const nodes = Array.from(unsettled);
  unsettled.clear();
  for (const node of nodes) node.settle();
}

/** A text field in the display list. */
export class TextNode extends ContainerNode {
  readonly kind = "text";
  declare object: Face<"text">;
  readonly options: FieldOptions = {
    input: false,
    selectable: true,
    password: false,
    embedFonts: false,
    border: false,
    borderColor: 0,
    background: false,
    backgroundColor: 0xffffff,
    maxChars: 0,
    restrict: null,
    mouseWheelEnabled: true,
    antiAliasType: "normal",
    gridFitType: "pixel",
    sharpness: 0,
    thickness: 0,
  };
  readonly document: TextDocument = new TextDocument(() => {
    this.images.update();
    this.view.invalidateText();
    this.viewChanged();
  });
  readonly binding: VariableBinding = new VariableBinding(this);
  readonly editor: TextEditor = new TextEditor(this);
  readonly view: TextView;
  private readonly pointer = new TextPointer(this);
  private readonly images = new InlineImages(this);
  private reportedScrolling = "1,1,0,0";

  constructor(movie: Movie, box: Bounds) {
    super(movie);
    this.view = new TextView(
      box,
      (options, earlier) => this.layOut(options, earlier),
      () => this.options.input,
      () => this.stretch(),
    );
    this.represent(new parts.faces.text());
  }

  /** The clip from which its variable and its `asfunction:` links are looked up. A button is no timeline. */
  timeline(): Face<"clip"> | undefined {
    let node = this.parent;
    while (node && node.kind !== "clip") node = node.parent;
    return node?.object as Face<"clip"> | undefined;
  }

  /** Something changed that the layout depends on. */
  invalidate(): void {
    this.view.invalidate();
    this.viewChanged();
  }

  /** The scroll position, the selection or the caret changed. */
  viewChanged(): void {
    this.contentChanged();
    unsettled.add(this);
    afterScripts(settleAll);
  }

  /** Moves the images, and tells listeners of any scrolling. */
  settle(): void {
    if (this.removed) return;
    this.images.arrange();
    const { object, view } = this;
    // Asking the view makes a layout, which a field that nobody listens to can do without.
    if (!object.onScroller && object._listeners?.length === 1) return;
    const scrolling = [view.scroll, view.maxScroll, view.hscroll, view.maxHscroll].join();
    if (scrolling === this.reportedScrolling) return;
    this.reportedScrolling = scrolling;
    object.broadcastMessage("onScroller", object);
  }

  /** A field's position is that of its rectangle's corner, which `autoSize` can move. */
  override get x(): number {
    return roundToTwips(this.matrix.tx + this.view.box.xMin * this.matrix.a);
  }

  override set x(x: number) {
    super.x = x;
    this.matrix.tx -= this.view.box.xMin * this.matrix.a;
  }

  override get y(): number {
    return roundToTwips(this.matrix.ty + this.view.box.yMin * this.matrix.d);
  }

  override set y(y: number) {
    super.y = y;
    this.matrix.ty -= this.view.box.yMin * this.matrix.d;
  }

  override get width(): number {
    return super.width;
  }

  /** Resizes the rectangle, where a clip would scale. */
  override set width(width: number) {
    const { box } = this.view;
    this.view.box = { ...box, xMax: box.xMin + sideLength(width) };
    this.viewChanged();
  }

  override get height(): number {
    return super.height;
  }

  override set height(height: number) {
    const { box } = this.view;
    this.view.box = { ...box, yMax: box.yMin + sideLength(height) };
    this.viewChanged();
  }

  override ownBounds(): Bounds {
    this.binding.read();
    return this.view.box;
  }

  override covers(x: number, y: number): boolean {
    return contains(this.view.box, x, y);
  }

  override onPlaced(): void {
    this.images.update();
    if (textQuirks.stretchWaitsForChange) this.viewChanged();
    else this.invalidate();
    this.binding.connect();
  }

  /** The copy of a field that a script made is empty. */
  override duplicate(): TextNode {
    return new TextNode(this.movie, this.view.box);
  }

  override onRemoved(): void {
    this.binding.disconnect();
    this.editor.blur();
    this.document.useStyleSheet(undefined);
    unsettled.delete(this);
  }

  override takesPointer(): boolean {
    return this.options.selectable || this.pointer.linkUnderPointer() !== undefined;
  }

  override onButtonEvent(event: ButtonEvent): void {
    this.pointer.handle(event);
  }

  override onPointerDrag(): void {
    this.pointer.drag();
  }

  override onWheel(delta: number): boolean {
    const { scroll } = this.view;
    if (this.options.mouseWheelEnabled) this.view.scroll = scroll - delta;
    this.viewChanged();
    return this.view.scroll !== scroll;
  }

  override cursor(): Cursor {
    return this.pointer.hover() ? "pointer" : this.options.selectable ? "text" : "default";
  }

  override takesFocus(cause: FocusCause): boolean {
    return cause !== "pointer" || this.options.selectable;
  }

  override isTabStop(): boolean {
    return this.options.input;
  }

  override onFocusChanged(focused: boolean, cause: FocusCause): void {
    if (focused) this.editor.focus(cause === "keyboard");
    else this.editor.blur();
  }

  override onKeyDown(key: KeyStroke): boolean {
    return this.editor.pressKey(key.code);
  }

  override onTextInput(text: string): void {
    this.editor.type(text);
  }

  /** Flash sizes a device font by the vertical scale alone, and never stretches it. */
  private stretch(): number {
    if (this.options.embedFonts) return 1;
    const matrix = globalMatrix(this);
    return isUpright(matrix) ? matrix.d / matrix.a : 1;
  }

  private layOut(options: Pick<LayoutOptions, "width" | "wordWrap">, earlier?: Layout): Layout {
    const library = this.options.embedFonts ? this.movie.definition.library : undefined;
    const content = this.editor.withComposition(this.pointer.withLinkStyle(this.document.content));
    const allOptions: LayoutOptions = {
      ...options,
      sizeOf: (image) => this.images.sizeOf(image),
      password: this.options.password,
      swfVersion: settings.swfVersion,
      format: this.document.newFormat,
      faceOf: (format) => faceOf(format, library),
    };
    return layOut(content, allOptions, earlier);
  }
}

function sideLength(pixels: number): number {
  return Number.isFinite(pixels) ? Math.abs(truncateToTwips(pixels)) : 0;
}
