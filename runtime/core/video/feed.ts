import type { DisplayNode } from "../display/node.js";
import { privateState } from "../private-state.js";
import { stage } from "../display/stage-state.js";

/** Whatever the host that made it can draw. */
export type Picture = object;

export interface PictureSource {
  /** 0 until a picture is there. */
  readonly width: number;
  readonly height: number;
  picture(): Picture | undefined;
}

/** What a NetStream or a Camera shows, and the nodes that show it. */
export class Feed {
  source: PictureSource | undefined;
  readonly viewers = new Set<DisplayNode>();
  /** Counts the pictures. */
  revision = 0;

  /** Video keeps its own rate, however slow the movie's is. */
  readonly onPicture = (): void => {
    this.revision++;
    for (const viewer of this.viewers) viewer.contentChanged();
    if (this.viewers.size > 0) stage.updateRequested = true;
  };
}

export const feedOf = /* @__PURE__ */ privateState<object, Feed>(() => new Feed());

/** A method of a source that wants to know when a Video takes it. */
export const ON_VIEWED: unique symbol = /* @__PURE__ */ Symbol("onViewed");

/** A method of a source that `MovieClip.attachAudio` can route through a clip, or with no clip take back. */
export const ROUTE_AUDIO: unique symbol = /* @__PURE__ */ Symbol("routeAudio");

interface AudioSource {
  [ROUTE_AUDIO]?(node: DisplayNode | undefined): void;
}

const attached = /* @__PURE__ */ new WeakMap<DisplayNode, AudioSource>();

/** `MovieClip.attachAudio`: a Microphone or a NetStream gets the clip's levels. Anything else detaches the last one. */
export function attachAudio(node: DisplayNode, source: unknown): void {
  attached.get(node)?.[ROUTE_AUDIO]?.(undefined);
  attached.set(node, Object(source));
  attached.get(node)?.[ROUTE_AUDIO]?.(node);
}
