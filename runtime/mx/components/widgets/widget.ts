import type { MovieClip } from "../../../api/display/movie-clip.js";
import type { KeyStroke } from "../../../core/display/node.js";
import type { TextField } from "../../../api/display/text-field.js";
import type { Box, Look } from "./shapes.js";
import type { Theme } from "./theme.js";

/** What the widgets of one component share. */
export interface WidgetHost {
  readonly enabled: boolean;
  readonly focused: boolean;
  theme(): Theme;
  /** Draws again once the running scripts are done. */
  invalidate(): void;
  takeFocus(): void;
  /** Lets a text field have the focus in the component's place, or with `undefined` no longer. */
  delegateFocus(field: TextField | undefined): void;
}

export type Emit = (type: string, details?: object) => void;

/** The look and behaviour of a control, which the Flash MX components and `mx.controls` share. */
export abstract class Widget {
  abstract width: number;
  abstract height: number;

  constructor(
    protected readonly host: WidgetHost,
    readonly clip: MovieClip,
    protected readonly emit: Emit,
  ) {}

  protected get box(): Box {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  protected get look(): Look {
    return { enabled: this.host.enabled, focused: this.host.focused };
  }

  /** Draws a widget that is part of another. */
  drawIn({ x, y, width, height }: Box, theme: Theme): void {
    Object.assign(this.clip, { _x: x, _y: y });
    Object.assign(this, { width, height });
    this.draw(theme);
  }

  abstract draw(theme: Theme): void;

  /** Returns whether it used the key. */
  pressKey?(key: KeyStroke): boolean;
  /** The component lost the focus, or was disabled. */
  blur?(): void;
  /** The component is leaving the stage. */
  dispose?(): void;
}

/** Makes an empty clip above the others in a widget's. Tab stops at the component, and not at its parts. */
export function addPart(parent: MovieClip, name: string): MovieClip {
  const part = parent.createEmptyMovieClip(name, parent.getNextHighestDepth());
  part.tabEnabled = false;
  return part;
}
