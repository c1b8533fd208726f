import type { DisplayNode } from "../../core/display/node.js";
import { stage } from "../../core/display/stage-state.js";
import { playheadOf, Reel } from "../../core/video/embedded-video.js";
import type { VideoNode } from "../../core/video/video-node.js";

const POLL_MILLISECONDS = 5;

async function whileTrue(condition: () => boolean): Promise<void> {
  while (condition()) await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
}

function videosIn(node: DisplayNode): VideoNode[] {
  return node.kind === "video" ? [node as VideoNode] : node.children.flatMap(videosIn);
}

/** Waits until each embedded video shows the frame that its timeline is at. They must not be following it themselves. */
export async function seekEmbeddedVideos(): Promise<void> {
  for (const node of stage.levels.flatMap(videosIn)) {
    if (!(node.feed instanceof Reel)) continue;
    const { playback } = node.feed;
    await whileTrue(() => playback.status === "opening");
    playback.seek(playheadOf(node, playback).time);
    await whileTrue(() => playback.status === "ready" && playback.seeking === true);
    node.contentChanged();
  }
}
