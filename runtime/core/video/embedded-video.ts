import type { Character, VideoCharacter } from "../library/model.js";
import { everyFrame } from "../time/clock.js";
import { settings } from "../settings.js";
import { Feed, type Picture } from "./feed.js";
import { videoService, type Playback } from "./playback.js";
import type { VideoNode } from "./video-node.js";

/** In frames: how far a running video may be from the playhead before it is moved there. */
const greatestDrift = 4;

/** A tool that needs exact frames turns this off and seeks by itself, since a video that has run may show one late. */
export const embeddedVideo = { followsPlayhead: true };

/** An open video file. Opening one takes several frames, so they are opened ahead and used again. */
export class Reel extends Feed {
  readonly playback: Playback;

  constructor(url: string) {
    super();
    this.playback = this.source = videoService().open(url, this.onPicture);
  }
}

/** For each video: the reels that no node shows, rewound. The first stays there, as the picture of its first frame. */
const shelves = /* @__PURE__ */ new WeakMap<VideoCharacter, Reel[]>();

function shelfOf(video: VideoCharacter, url: string): Reel[] {
  if (!shelves.has(video)) shelves.set(video, [new Reel(url), new Reel(url)]);
  return shelves.get(video)!;
}

/** Opens the embedded videos among these characters. The result tells whether that is still under way. */
export function preloadVideos(characters: Iterable<Character>, resolveUrl: (url: string) => string): () => boolean {
  const reels = [...characters].flatMap((character) =>
    character.type === "video" && character.url ? shelfOf(character, resolveUrl(character.url)) : [],
  );
  return () => reels.some(({ playback }) => playback.status === "opening");
}

/** What stands in for a video that has no picture yet. */
export function firstPictureOf(video: VideoCharacter): Picture | undefined {
  return shelves.get(video)?.[0].playback.picture();
}

/** Follows the node's `ratio`, which is a frame number. Seeking is slow, so the video runs while the playhead does. */
export function playEmbeddedVideo(node: VideoNode, url: string): Feed {
  const shelf = shelfOf(node.character, url);
  const reel = shelf.length > 1 ? shelf.splice(1, 1)[0] : new Reel(url);
  // A clip that is removed and placed again at once needs a second reel, while the first is rewound.
  if (shelf.length === 1) shelf.push(new Reel(url));
  const { playback } = reel;
  let shownFrame = 0;
  let running = false;

  const stopFollowing = everyFrame(() => {
    if (node.removed || playback.status === "failed") {
      putBack(reel, shelf);
      return stopFollowing();
    }
    if (playback.status === "opening" || !embeddedVideo.followsPlayhead) return;
    const { time, frameTime } = playheadOf(node, playback);
    const runs = node.ratio === shownFrame + 1;
    const mustSeek = runs
      ? Math.abs(playback.time - time) > greatestDrift * frameTime
      : running || node.ratio !== shownFrame;
    if (runs !== running) playback.setPlaying(runs);
    if (mustSeek) playback.seek(time);
    shownFrame = node.ratio;
    running = runs;
  });
  return reel;
}

/** In seconds: the middle of the frame that a node should show, and that frame's length. */
export function playheadOf({ character, ratio }: VideoNode, playback: Playback): { time: number; frameTime: number } {
  const frameTime = character.frameCount ? playback.duration / character.frameCount : 1 / settings.fps;
  return { time: (ratio + 0.5) * frameTime, frameTime };
}

/** A browser allows a page only so many open videos. */
const mostShelved = 5;

function putBack(reel: Reel, shelf: Reel[]): void {
  const { playback } = reel;
  if (playback.status !== "ready" || shelf.length >= mostShelved) return playback.close();
  playback.setPlaying(false);
  playback.seek(0);
  shelf.push(reel);
}
