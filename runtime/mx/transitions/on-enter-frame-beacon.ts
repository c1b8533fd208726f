import { MovieClip } from "../../api/display/movie-clip.js";
import { type Broadcaster, asBroadcaster } from "../../language/broadcaster.js";
import { _root } from "../../api/stage/root.js";

const BEACON_NAME = "__OnEnterFrameBeacon";
/** Programs notice it, since `_root.getNextHighestDepth()` jumps past it. */
const BEACON_DEPTH = 9876;

/** The `MovieClip` class as a source of `onEnterFrame`, with the clip that drives it in place. */
export function frameBroadcaster(): Broadcaster {
  const source = Object.hasOwn(MovieClip, "_listeners") ? (MovieClip as never) : asBroadcaster(MovieClip);
  if (!_root[BEACON_NAME]) {
    const beacon = _root.createEmptyMovieClip(BEACON_NAME, BEACON_DEPTH);
    beacon.onEnterFrame = () => source.broadcastMessage("onEnterFrame");
  }
  return source;
}

/**
 * Brings `onEnterFrame` to objects that are no clips.
 * @flash mx.transitions.OnEnterFrameBeacon
 */
export class OnEnterFrameBeacon {
  /** From now on, `MovieClip.addListener(object)` has the object's `onEnterFrame` called in every frame. */
  static init(): void {
    frameBroadcaster();
  }
}
