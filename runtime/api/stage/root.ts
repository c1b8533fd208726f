import type { MovieClip } from "../display/movie-clip.js";
import { rootNode } from "../display/root-node.js";

/** A converted project adds the variables and children of its main timeline to this. */
export interface RootTimeline extends MovieClip {}

function rootTimeline(): RootTimeline {
  return rootNode().object;
}

/** The main timeline. */
export const _root: RootTimeline = /* @__PURE__ */ rootTimeline();
