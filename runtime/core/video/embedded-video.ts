import { everyFrame } from "../time/clock.js";
import { settings } from "../settings.js";
import { Feed } from "./feed.js";
import { videoService } from "./playback.js";
import type { VideoNode } from "./video-node.js";

/** In frames: how far a running video may be from the playhead before it is moved there. */
const greatestDrift = 4;

/** Follows the node's `ratio`, which is a frame number. Seeking is slow, so the video runs while the playhead does. */
export function playEmbeddedVideo(node: VideoNode, url: string): Feed {
  const feed = new Feed();
  const playback = (feed.source = videoService().open(url, feed.onPicture));
  let shownFrame = 0;
  let running = false;

  const stopFollowing = everyFrame(() => {
    if (node.removed || playback.status === "failed") {
      playback.close();
      return stopFollowing();
    }
    if (playback.status === "opening") return;
    const { frameCount } = node.character;
    const frameTime = frameCount ? playback.duration / frameCount : 1 / settings.fps;
    const time = (node.ratio + 0.5) * frameTime;
    const runs = node.ratio === shownFrame + 1;
    const mustSeek = runs
      ? Math.abs(playback.time - time) > greatestDrift * frameTime
      : running || node.ratio !== shownFrame;
    if (runs !== running) playback.setPlaying(runs);
    if (mustSeek) playback.seek(time);
    shownFrame = node.ratio;
    running = runs;
  });
  return feed;
}
