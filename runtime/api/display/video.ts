import { DisplayObject } from "./display-object.js";
import { NODE } from "../../core/display/node.js";
import { toBoolean } from "../../language/convert.js";
import { isObject } from "../../language/values.js";
import { ON_VIEWED, feedOf } from "../../core/video/feed.js";
import type { VideoNode } from "../../core/video/video-node.js";

function videoNode(video: Video): VideoNode | undefined {
  return video[NODE] as VideoNode | undefined;
}

/**
 * A rectangle on the stage that shows a NetStream, a Camera or embedded video.
 * @flash Video
 */
export class Video extends DisplayObject {
  /** @partial It can be set, but the browser's decoder decides. */
  declare deblocking: number;

  /** The width of the source in its own pixels, or 0 before the first picture. */
  get width(): number {
    return videoNode(this)?.feed?.source?.width ?? 0;
  }
  set width(_ignored: number) {}

  /** The height of the source in its own pixels, or 0 before the first picture. */
  get height(): number {
    return videoNode(this)?.feed?.source?.height ?? 0;
  }
  set height(_ignored: number) {}

  /** Whether a scaled picture is interpolated. */
  get smoothing(): boolean {
    return videoNode(this)?.smoothing ?? false;
  }
  set smoothing(value: boolean) {
    const node = videoNode(this);
    if (!node) return;
    node.smoothing = toBoolean(value);
    node.contentChanged();
  }

  /** Shows a NetStream or a Camera; null shows nothing. A camera asks for the user's permission now. */
  attachVideo(source: any): void {
    videoNode(this)?.show(isObject(source) ? feedOf(source) : undefined);
    if (isObject(source)) source[ON_VIEWED]?.();
  }

  /** Empties the rectangle until the next picture comes. */
  clear(): void {
    videoNode(this)?.clear();
  }
}
