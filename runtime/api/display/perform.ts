import { NODE } from "../../core/display/node.js";
import type { AnyFunction } from "../../language/values.js";
import { MovieClip } from "./movie-clip.js";

const ACTIONS =
  "play stop nextFrame prevFrame gotoAndPlay gotoAndStop duplicateMovieClip removeMovieClip startDrag loadMovie unloadMovie loadVariables";

/** As they are before any script can replace them. */
const methods = /* @__PURE__ */ (() =>
  new Map<string, AnyFunction>(ACTIONS.split(" ").map((name) => [name, MovieClip.prototype[name]])))();

/** Runs an action such as `play()` on a clip, which may have a variable, a child or a method of that name. */
export function perform(clip: any, action: string, ...args: unknown[]): any {
  return clip?.[NODE] ? methods.get(action)?.apply(clip, args) : undefined;
}
