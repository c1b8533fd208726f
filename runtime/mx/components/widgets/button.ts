import type { MovieClip } from "../../../api/display/movie-clip.js";
import type { KeyStroke } from "../../../core/display/node.js";
import { KEY } from "../../../core/text/caret-keys.js";
import { addField, showCaption, textColorOf, textFormatOf } from "./caption.js";
import { trackPointer } from "./pointer-state.js";
import { drawFace, inset, type Box } from "./shapes.js";
import type { Theme } from "./theme.js";
import { Widget } from "./widget.js";

const GAP = 2;
const ICON_DEPTH = 100;

/** What buttons, check boxes and radio buttons share. Emits `click`. */
export abstract class PressableWidget extends Widget {
  width = 100;
  height = 22;
  label = "";
  /** Where the label is, seen from the icon: "right", "left", "top" or "bottom". */
  labelPlacement = "right";
  selected = false;
  protected readonly caption = addField(this.clip, "labelField");
  protected readonly pointer = trackPointer(this.clip, this.host, { release: () => this.click() });

  override pressKey({ code }: KeyStroke): boolean {
    if (code !== KEY.space && code !== KEY.enter) return false;
    this.click();
    return true;
  }

  setSelected(selected: boolean): void {
    this.selected = selected;
  }

  protected abstract click(): void;

  /** Draws the label beside a picture of the given size, and returns the picture's place. */
  protected arrange(area: Box, width: number, height: number, theme: Theme, centered: boolean): Box {
    const { label, labelPlacement: side } = this;
    const format = textFormatOf(theme, textColorOf(theme, this.host.enabled), "left");
    const extent = format.getTextExtent(label);
    const gap = label && width ? GAP : 0;
    const isStacked = side === "top" || side === "bottom";
    const textWidth = label ? Math.min(extent.textFieldWidth, area.width - (isStacked ? 0 : width + gap)) : 0;
    const textHeight = label ? extent.textFieldHeight : 0;
    const middle = (room: number, size: number): number => Math.round((room - size) / 2);

    const picture = { x: area.x + middle(area.width, width), y: area.y + middle(area.height, height), width, height };
    const text = { ...area, x: area.x + middle(area.width, textWidth), width: textWidth };
    if (isStacked) {
      const top = area.y + middle(area.height, height + textHeight);
      picture.y = side === "top" ? top + textHeight : top;
      Object.assign(text, { y: side === "top" ? top : top + height, height: textHeight });
    } else {
      const spare = area.width - width - gap - textWidth;
      const left = area.x + (centered ? Math.round(spare / 2) : side === "left" ? spare : 0);
      picture.x = side === "left" ? left + textWidth + gap : left;
      text.x = side === "left" ? left : left + width + gap;
    }
    showCaption(this.caption, label, text, theme, format);
    return picture;
  }
}

export class ButtonWidget extends PressableWidget {
  /** A linkage name, or "". */
  icon = "";
  /** A click switches `selected`. */
  toggle = false;
  private shownIcon = "";
  private iconClip: MovieClip | undefined = undefined;

  draw(theme: Theme): void {
    const { over, down } = this.pointer;
    this.clip.clear();
    drawFace(this.clip, this.box, theme, { ...this.look, over, down: down || this.selected });
    const icon = this.attachIcon();
    const place = this.arrange(inset(this.box, 1), icon?._width ?? 0, icon?._height ?? 0, theme, true);
    if (!icon) return;
    icon._alpha = this.host.enabled ? 100 : 40;
    if (icon._width === 0) return;
    const { xMin, yMin } = icon.getBounds(this.clip);
    icon._x += place.x - xMin;
    icon._y += place.y - yMin;
  }

  protected click(): void {
    if (this.toggle) this.selected = !this.selected;
    this.host.invalidate();
    this.emit("click");
  }

  private attachIcon(): MovieClip | undefined {
    if (this.icon !== this.shownIcon) {
      this.iconClip?.removeMovieClip();
      this.iconClip = this.icon ? this.clip.attachMovie(this.icon, "iconClip", ICON_DEPTH) : undefined;
      this.shownIcon = this.icon;
      // An icon that draws itself does so in its first frame's script, which is still to run.
      this.host.invalidate();
    }
    return this.iconClip;
  }
}
