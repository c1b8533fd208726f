import type { MovieClip } from "../../api/display/movie-clip.js";
import type { TextField } from "../../api/display/text-field.js";
import { TextFormat } from "../../api/text/text-format.js";
import { changeDetector } from "./change-detector.js";
import { addClip, fillBox, palette, type Area } from "./shapes.js";
import { IconButton, Slider, type SliderListener } from "./widgets.js";

export const barThickness = 36;
const closedThickness = 3;

export interface BarState {
  playing: boolean;
  /** In seconds. */
  time: number;
  duration: number;
  /** From 0 to 1. */
  loaded: number;
  volume: number;
}

export interface BarLayout {
  area: Area;
  vertical: boolean;
  /** Closed, it is a thin line of progress. */
  open: boolean;
  /** Whether that line is at the area's top or left, not its bottom or right. */
  closesToStart: boolean;
  /** In percent. */
  panelAlpha: number;
  enabled: boolean;
}

export interface BarListener extends SliderListener {
  onToggle(): void;
  onVolume(volume: number): void;
}

function clockText(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

/** The buttons, sliders and clock of a MediaController or a MediaPlayback. */
export class ControlBar {
  private readonly controls: MovieClip;
  private readonly buttons: Record<"toStart" | "toggle" | "toEnd" | "mute", IconButton>;
  private readonly sliders: Record<"playhead" | "volume", Slider>;
  private readonly clock: TextField;
  private readonly whenPanelChanged = changeDetector();
  private readonly whenLayoutChanged = changeDetector();
  private lengths = { playhead: 0, volume: 0 };
  private volume = 0;
  private unmutedVolume = 75;

  constructor(
    private readonly clip: MovieClip,
    listener: BarListener,
  ) {
    const controls = (this.controls = addClip(clip, "controls"));
    this.buttons = {
      toStart: new IconButton(addClip(controls, "toStart"), () => listener.onMove(0)),
      toggle: new IconButton(addClip(controls, "toggle"), () => listener.onToggle()),
      toEnd: new IconButton(addClip(controls, "toEnd"), () => listener.onMove(1)),
      mute: new IconButton(addClip(controls, "mute"), () =>
        listener.onVolume(this.volume > 0 ? 0 : this.unmutedVolume),
      ),
    };
    this.sliders = {
      playhead: new Slider(addClip(controls, "playhead"), listener),
      volume: new Slider(addClip(controls, "volume"), { onMove: (part) => listener.onVolume(Math.round(100 * part)) }),
    };
    controls.createTextField("clock", controls.getNextHighestDepth(), 0, 0, 80, 18);
    this.clock = controls.clock;
    this.clock.selectable = false;
    this.clock.setNewTextFormat(Object.assign(new TextFormat("_sans", 11, palette.label), { align: "center" }));
  }

  get isHeld(): boolean {
    return this.sliders.playhead.isHeld || this.sliders.volume.isHeld;
  }

  update(layout: BarLayout, state: BarState): void {
    const played = Math.min(state.time / state.duration, 1) || 0;
    const progress = state.duration > 0 ? played : 0;
    this.volume = state.volume;
    if (state.volume > 0) this.unmutedVolume = state.volume;
    this.whenLayoutChanged(layout, () => this.arrange(layout));
    this.whenPanelChanged([layout, layout.open || progress], () => this.drawPanel(layout, progress));
    if (!layout.open) return;

    this.buttons.toStart.show("toStart");
    this.buttons.toggle.show(state.playing ? "pause" : "play");
    this.buttons.toEnd.show("toEnd");
    this.buttons.mute.show(state.volume > 0 ? "sounding" : "muted");
    this.sliders.playhead.show(this.lengths.playhead, progress, state.loaded);
    this.sliders.volume.show(this.lengths.volume, state.volume / 100);
    const text = `${clockText(state.time)} / ${clockText(Math.max(state.duration, state.time))}`;
    if (this.clock.text !== text) this.clock.text = text;
  }

  private drawPanel({ area, vertical, open, closesToStart, panelAlpha }: BarLayout, progress: number): void {
    this.clip.clear();
    if (open) return fillBox(this.clip, area, palette.panel, 0, panelAlpha);
    const inset = closesToStart ? 0 : (vertical ? area.width : area.height) - closedThickness;
    const line = (part: number): Area =>
      vertical
        ? {
            x: area.x + inset,
            y: area.y + area.height * (1 - part),
            width: closedThickness,
            height: area.height * part,
          }
        : { x: area.x, y: area.y + inset, width: area.width * part, height: closedThickness };
    fillBox(this.clip, line(1), palette.track);
    fillBox(this.clip, line(progress), palette.accent);
  }

  /** Lines the controls up from the left, or from the bottom. A short bar leaves out the lesser ones. */
  private arrange({ area, vertical, open, enabled }: BarLayout): void {
    const { buttons, sliders, clock } = this;
    const length = vertical ? area.height : area.width;
    const [hasSkip, hasVolume, hasClock] = [length >= 240, length >= 180, length >= 340 && !vertical];
    const [buttonSpan, sliderMargin] = [26, 10];
    const fixedSpans = { skip: hasSkip ? buttonSpan : 0, clock: hasClock ? 80 : 0, volume: hasVolume ? 60 : 0 };
    const rest = length - 12 - 2 * buttonSpan - 2 * fixedSpans.skip - fixedSpans.clock - fixedSpans.volume;
    this.lengths = { playhead: Math.max(rest - 2 * sliderMargin, 1), volume: fixedSpans.volume - 2 * sliderMargin };

    let along = 6;
    const place = (part: MovieClip | TextField, span: number, origin: number): void => {
      part._visible = span > 0;
      part._x = area.x + (vertical ? area.width / 2 : along + origin);
      part._y = area.y + (vertical ? length - along - origin : area.height / 2);
      along += span;
    };
    place(buttons.toStart.clip, fixedSpans.skip, buttonSpan / 2);
    place(buttons.toggle.clip, buttonSpan, buttonSpan / 2);
    place(buttons.toEnd.clip, fixedSpans.skip, buttonSpan / 2);
    place(sliders.playhead.clip, rest, sliderMargin);
    place(clock, fixedSpans.clock, 0);
    place(buttons.mute.clip, buttonSpan, buttonSpan / 2);
    place(sliders.volume.clip, fixedSpans.volume, sliderMargin);
    clock._y -= 8;

    for (const { clip } of Object.values(sliders)) clip._rotation = vertical ? -90 : 0;
    for (const { clip } of [...Object.values(buttons), ...Object.values(sliders)]) clip.enabled = enabled;
    this.controls._visible = open;
    this.controls._alpha = enabled ? 100 : 40;
  }
}
