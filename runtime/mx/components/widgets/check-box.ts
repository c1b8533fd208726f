import { PressableWidget } from "./button.js";
import { drawWell, fillBox, fillPolygon, type Box } from "./shapes.js";
import type { Theme } from "./theme.js";

const MARK_SIZE = 14;

/** A label beside a small well that shows whether it is selected. */
export abstract class MarkedWidget extends PressableWidget {
  protected abstract readonly radius: number;

  draw(theme: Theme): void {
    const { clip } = this;
    const place = this.arrange(this.box, MARK_SIZE, MARK_SIZE, theme, false);
    clip.clear();
    // Unseen, so that the whole box takes the pointer.
    fillBox(clip, this.box, 0, 0, 0);
    drawWell(clip, place, theme, { ...this.look, ...this.pointer }, this.radius);
    if (this.selected) this.drawMark(place, theme);
  }

  protected abstract drawMark(place: Box, theme: Theme): void;
}

const TICK = [
  [2.6, 7.4],
  [4, 6],
  [6, 8],
  [10.2, 3.4],
  [11.6, 4.8],
  [6, 11],
];

export class CheckBoxWidget extends MarkedWidget {
  protected readonly radius = 2;

  protected click(): void {
    this.selected = !this.selected;
    this.host.invalidate();
    this.emit("click");
  }

  protected drawMark(place: Box, theme: Theme): void {
    const color = this.host.enabled ? theme.check : theme.disabledText;
    fillPolygon(
      this.clip,
      TICK.map(([x, y]) => [place.x + x, place.y + y]),
      color,
    );
  }
}
