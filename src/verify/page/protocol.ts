import type { Area } from "../../../runtime/core/pixels/raster.js";
import type { Control } from "../../../runtime/hosts/replay/controls.js";
import type { TimedInput } from "../../../runtime/hosts/replay/schedule.js";
import type { Message } from "../../play/compare-messages.js";

/** What a user could do now. */
export interface Affordances {
  controls: Control[];
  /** The key codes that scripts have lately asked about, and the names of the keys that buttons wait for. */
  keys: (number | string)[];
}

export interface PageSetup {
  width: number;
  height: number;
  fps: number;
  /** Whether filters and cached bitmaps are drawn, for which Ruffle needs WebGL. */
  effects: boolean;
  /** While frames are timed, they are rasterised but not copied. */
  isTimed?: boolean;
  /** The URL of the SWF. */
  movie: string;
  flashVars?: Record<string, string>;
}

/** What each of the two pages offers as `window.as2ts`. */
export interface PageDriver {
  /** Runs and draws the first frame. */
  start(): Promise<void>;
  /** Plays up to and including a frame. Gives the messages since the last call. */
  advance(frame: number, inputs: TimedInput[], draw: boolean): Promise<Message[]>;
  /** Posts the pixels that were last drawn to `picturePath`. */
  sendPicture(): Promise<void>;
  /** Where the text field with the caret is. */
  editedField?(): Area | undefined;
  affordances?(): Affordances;
}

export const picturePath = "/@as2ts/picture";

declare global {
  interface Window {
    as2tsSetup: PageSetup;
    as2ts: PageDriver;
  }
}
