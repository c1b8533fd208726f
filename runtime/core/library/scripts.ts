import type { CharacterId } from "./model.js";

/** A frame script or a handler. Each timeline has a type of its own, which only the script knows. */
export type TimelineScript = (timeline: any) => void;

/** An `on (…)` or `onClipEvent (…)` block. */
export interface Handler {
  /** In Flash's spelling: `release`, `enterFrame`, `initialize`, `construct`, `keyPress <Left>`, `keyPress a`. */
  events: string[];
  run: TimelineScript;
}

/** The handlers of one placed instance, which is known by its depth (as in the library) or else by its name. */
export interface InstanceScripts {
  /** The frame that places it. Default: any. */
  frame?: number;
  depth?: number;
  name?: string;
  handlers: Handler[];
}

export interface TimelineScripts {
  /** The class whose methods its scripts are. */
  class?: Function;
  /** By frame number. */
  frames?: Record<number, TimelineScript | TimelineScript[]>;
  /** Frame numbers by label, besides the labels in the library. */
  labels?: Record<string, number>;
  instances?: InstanceScripts[];
}

export interface SymbolScripts extends TimelineScripts {
  /** Of a button symbol. They run on the timeline that holds the button. */
  handlers?: Handler[];
}

export interface InitScript {
  symbol?: CharacterId;
  run: TimelineScript;
}

/** The code of a movie, by where it belongs. */
export interface Scripts {
  /** Each runs once, on the movie's root, in this order. */
  init?: InitScript[];
  root?: TimelineScripts;
  /** By character id or linkage name. A name that the library lacks becomes a clip with empty frames. */
  symbols?: Record<string, SymbolScripts>;
}
