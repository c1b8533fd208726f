import type { MovieClip } from "../../../api/display/movie-clip.js";
import type { KeyStroke } from "../../../core/display/node.js";
import { KEY } from "../../../core/text/caret-keys.js";
import { addField, lineBox, placeField, textColorOf, textFormatOf } from "./caption.js";
import { SCROLL_BAR_WIDTH, ScrollBarWidget } from "./scroll-bar.js";
import { drawWell, inset, type Box } from "./shapes.js";
import type { Theme } from "./theme.js";
import { addPart, Widget, type Emit, type WidgetHost } from "./widget.js";

/** A text field in the theme's font. */
export abstract class FieldWidget extends Widget {
  width = 100;
  height = 22;
  readonly field = addField(this.clip, "textField");
  /** The markup as it was given. It is read again when the theme changes, since its own tags must win. */
  private markup: string | undefined = undefined;
  private appliedStyle = "";

  get text(): string {
    return this.field.htmlText;
  }

  set text(text: string) {
    this.markup = text;
    this.field.htmlText = text;
    this.host.invalidate();
  }

  setHtml(html: boolean): void {
    const text = this.markup ?? this.field.text;
    this.field.html = html;
    this.text = text;
  }

  protected edited(): void {
    this.markup = undefined;
    this.emit("change");
  }

  protected applyTheme(theme: Theme): void {
    const { field } = this;
    const format = textFormatOf(theme, textColorOf(theme, this.host.enabled));
    const style = JSON.stringify([format, theme.embedFonts]);
    if (style === this.appliedStyle) return;
    this.appliedStyle = style;
    field.embedFonts = theme.embedFonts;
    field.setNewTextFormat(format);
    if (this.markup === undefined) field.setTextFormat(format);
    else field.htmlText = this.markup;
  }
}

export class LabelWidget extends FieldWidget {
  /** As `TextField.autoSize`. */
  autoSize = "none";

  draw(theme: Theme): void {
    const { field } = this;
    this.applyTheme(theme);
    field.autoSize = "none";
    placeField(field, lineBox(this.box, field.getNewTextFormat()));
    if (this.autoSize === "none") return;
    field.autoSize = this.autoSize;
    this.clip._x += field._x;
    field._x = 0;
    this.width = field._width;
  }
}

/** Emits `change`, and `enter` for that key. */
export class TextInputWidget extends FieldWidget {
  editable = true;

  constructor(host: WidgetHost, clip: MovieClip, emit: Emit) {
    super(host, clip, emit);
    this.field.onChanged = () => this.edited();
    host.delegateFocus(this.field);
  }

  draw(theme: Theme): void {
    const { clip, field } = this;
    this.applyTheme(theme);
    field.selectable = this.host.enabled;
    field.type = this.host.enabled && this.editable ? "input" : "dynamic";
    clip.clear();
    drawWell(clip, this.box, theme, this.look);
    this.arrange(inset(this.box, 2), theme);
  }

  override pressKey({ code }: KeyStroke): boolean {
    if (code !== KEY.enter || this.field.multiline) return false;
    this.emit("enter");
    return true;
  }

  protected arrange(area: Box, _theme: Theme): void {
    placeField(this.field, lineBox(area, this.field.getNewTextFormat()));
  }
}

/** Also emits `scroll`. */
export class TextAreaWidget extends TextInputWidget {
  override height = 44;
  /** "auto", "on" or "off". */
  verticalPolicy = "auto";
  horizontalPolicy = "auto";
  private readonly vertical = this.addScrollBar("vertical");
  private readonly horizontal = this.addScrollBar("horizontal");

  constructor(host: WidgetHost, clip: MovieClip, emit: Emit) {
    super(host, clip, emit);
    this.field.multiline = this.field.wordWrap = true;
  }

  /** It depends on the scroll bars, which only drawing settles. */
  get maxScroll(): number {
    this.draw(this.host.theme());
    return this.field.maxscroll;
  }

  override blur(): void {
    this.vertical.blur();
    this.horizontal.blur();
  }

  override dispose(): void {
    this.blur();
  }

  /** One bar takes room from the text, which may then need the other. */
  protected override arrange(area: Box, theme: Theme): void {
    const { field, vertical, horizontal, width, height } = this;
    const needs = (policy: string, overflows: boolean): number =>
      policy === "on" || (policy === "auto" && overflows) ? SCROLL_BAR_WIDTH : 0;
    let [right, bottom] = [0, 0];
    const place = (): void => placeField(field, { ...area, width: area.width - right, height: area.height - bottom });
    for (let pass = 0; pass < 2; pass++) {
      place();
      [right, bottom] = [
        needs(this.verticalPolicy, field.maxscroll > 1),
        needs(this.horizontalPolicy, field.maxhscroll > 0),
      ];
    }
    place();
    vertical.clip._visible = right > 0;
    horizontal.clip._visible = bottom > 0;
    vertical.drawIn({ x: width - right, y: 0, width: right, height: height - bottom }, theme);
    horizontal.drawIn({ x: 0, y: height - bottom, width: width - right, height: bottom }, theme);
  }

  private addScrollBar(direction: "vertical" | "horizontal"): ScrollBarWidget {
    const bar: ScrollBarWidget = new ScrollBarWidget(this.host, addPart(this.clip, `${direction}Bar`), () =>
      this.emit("scroll", { direction, position: bar.position }),
    );
    bar.setHorizontal(direction === "horizontal");
    bar.attach(this.field);
    return bar;
  }
}
