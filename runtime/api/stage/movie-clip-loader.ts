import type { MovieClip } from "../display/movie-clip.js";
import { addListener, broadcastMessage, removeListener, type Broadcaster } from "../../language/broadcaster.js";
import { FlashObject } from "../../language/flash-object.js";
import { defineHidden } from "../../language/values.js";
import { loadContent, unloadContent } from "../../core/player/load-content.js";
import { loadTarget } from "../display/load-targets.js";

export interface LoadProgress {
  bytesLoaded: number;
  bytesTotal: number;
}

export interface MovieClipLoader {
  /** Data began to arrive. */
  onLoadStart?(target: MovieClip): void;
  /** More data arrived. */
  onLoadProgress?(target: MovieClip, bytesLoaded: number, bytesTotal: number): void;
  /** The whole file arrived. */
  onLoadComplete?(target: MovieClip, httpStatus: number): void;
  /** The scripts of the content's first frame have run, and the clip has its size. */
  onLoadInit?(target: MovieClip): void;
  /** `errorCode` is `URLNotFound` or `LoadNeverCompleted`. */
  onLoadError?(target: MovieClip, errorCode: string, httpStatus: number): void;
}

/**
 * Loads images and movies into clips, and tells its listeners how that goes. It is its own first listener.
 * @flash MovieClipLoader
 */
// oxlint-disable-next-line no-unsafe-declaration-merging
export class MovieClipLoader extends FlashObject implements Broadcaster {
  /** The registered listeners, oldest first. */
  declare _listeners: any[];

  constructor() {
    super();
    defineHidden(this, "_listeners", [this]);
  }

  /**
   * Starts a load into a clip, a path or a level's number. Returns whether there is such a target.
   * @partial A SWF must have been converted, and be served from the same origin.
   */
  loadClip(url: string, target: object | string | number | undefined): boolean {
    const clip = typeof url === "string" ? loadTarget(target, true) : undefined;
    if (clip)
      loadContent(clip, url, { notify: (event, ...args) => this.broadcastMessage(event, clip.object, ...args) });
    return clip !== undefined;
  }

  /** Cancels a load or removes what it brought. Returns whether there is such a target. */
  unloadClip(target: object | string | number | undefined): boolean {
    const clip = loadTarget(target, false);
    if (clip) unloadContent(clip);
    return clip !== undefined;
  }

  /** How far the load into a target has come. */
  getProgress(target: object | string | number | undefined): LoadProgress {
    const clip = loadTarget(target, false)?.object;
    return { bytesLoaded: clip?.getBytesLoaded(), bytesTotal: clip?.getBytesTotal() } as LoadProgress;
  }

  /** Registers an object whose methods receive the events. */
  addListener(listener?: any): boolean {
    return addListener.call(this, listener);
  }

  /** Returns whether the listener was registered. */
  removeListener(listener?: any): boolean {
    return removeListener.call(this, listener);
  }

  /** Calls the method of this name on every listener. */
  broadcastMessage(event?: string, ...args: any[]): any {
    return broadcastMessage.call(this, event, ...args);
  }
}
