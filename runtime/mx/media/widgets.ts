import type { MovieClip } from "../../api/display/movie-clip.js";
import { changeDetector } from "./change-detector.js";
import { fillBox, fillIcon, palette, square, type Icon } from "./shapes.js";

/** An icon around the clip's origin. */
export class IconButton {
  private readonly whenChanged = changeDetector();
  private isHovered = false;

  constructor(
    readonly clip: MovieClip,
    onClick: () => void,
  ) {
    clip.onRelease = onClick;
    clip.onRollOver = () => (this.isHovered = true);
    clip.onRollOut = clip.onReleaseOutside = () => (this.isHovered = false);
  }

  show(icon: Icon): void {
    this.whenChanged([icon, this.isHovered], () => {
      this.clip.clear();
      fillBox(this.clip, square(12), palette.track, 6, this.isHovered ? 100 : 0);
      fillIcon(this.clip, icon, palette.icon);
    });
  }
}

export interface SliderListener {
  /** From 0 to 1. */
  onMove(fraction: number): void;
  onGrab?(isHeld: boolean): void;
}

/** A track that runs right from the clip's origin. */
export class Slider {
  isHeld = false;
  private length = 1;
  private readonly whenChanged = changeDetector();

  constructor(
    readonly clip: MovieClip,
    listener: SliderListener,
  ) {
    const follow = (): void => listener.onMove(Math.min(Math.max(clip._xmouse / this.length, 0), 1));
    clip.tabEnabled = false;
    clip.onPress = () => {
      listener.onGrab?.((this.isHeld = true));
      clip.onMouseMove = follow;
      follow();
    };
    clip.onRelease = clip.onReleaseOutside = () => {
      delete clip.onMouseMove;
      listener.onGrab?.((this.isHeld = false));
    };
  }

  show(length: number, fraction: number, available = 0): void {
    this.length = length;
    const [filled, loaded] = [fraction, available].map((part) => Math.round(2 * length * Math.min(part, 1)) / 2);
    const track = (width: number, color: number): void =>
      fillBox(this.clip, { x: 0, y: -2, width, height: 4 }, color, 2);
    this.whenChanged([length, filled, loaded], () => {
      this.clip.clear();
      fillBox(this.clip, { x: -6, y: -10, width: length + 12, height: 20 }, palette.panel, 0, 0);
      track(length, palette.track);
      track(loaded, palette.loaded);
      track(filled, palette.accent);
      fillBox(this.clip, square(5.5, filled), palette.icon, 5.5);
    });
  }
}
