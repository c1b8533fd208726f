import type { ClipNode } from "./clip-node.js";
import type { DisplayNode } from "./node.js";
import type { SoundCue, StreamSound } from "../library/model.js";
import { everyFrame } from "../time/clock.js";
import { settings } from "../settings.js";
import { audio } from "../sound/audio.js";
import { isPlaying, startChannel, stopChannels, type Channel } from "../sound/channels.js";
import { sampleOf } from "../sound/library-samples.js";

/** A sound shorter than this marks a moment, and is of no use once the moment has passed. */
const longestEffect = 3000;

/** How far a stream may be from the playhead before it is moved there. */
const greatestDrift = 250;

/** Plays the sound of a frame or of a button. */
export function playSoundCue(node: DisplayNode, cue: SoundCue): void {
  const sample = sampleOf(node.movie, node.movie.character(cue.sound));
  if (!sample) return;
  if (cue.sync === "stop") return stopChannels((channel) => channel.sample === sample);

  const loops = Math.max(cue.loops ?? 1, 1);
  const mustWait = audio().isLocked();
  if (mustWait && sample.duration * loops < longestEffect) return;
  if ((cue.sync === "start" || mustWait) && isPlaying(sample)) return;
  startChannel(sample, { start: cue.inPoint ?? 0, end: cue.outPoint, loops, envelope: cue.envelope }, node);
}

/** Call it whenever a clip enters a frame. */
export function playFrameSounds(clip: ClipNode): void {
  const { frames, streams } = clip.timeline;
  for (const cue of frames[clip.currentFrame - 1]?.sounds ?? []) playSoundCue(clip, cue);
  if (streams.length > 0) followStreams(clip, streams);
}

const followed = /* @__PURE__ */ new WeakMap<ClipNode, readonly StreamSound[]>();

/** From now on keeps a clip's stream sounds in step with its playhead. They are silent while it stands still. */
function followStreams(node: ClipNode, streams: readonly StreamSound[]): void {
  if (followed.get(node) === streams) return;
  followed.set(node, streams);
  let current: StreamSound | undefined;
  let channel: Channel | undefined;
  let lastFrame = 0;

  const stopFollowing = everyFrame(() => {
    const frame = node.currentFrame;
    const isGone = node.removed || node.timeline.streams !== streams;
    const isMoving = node.playing && frame !== lastFrame && !isGone;
    const stream = isMoving ? streams.find(({ start, end }) => start <= frame && frame <= end) : undefined;
    const time = stream ? ((frame - stream.start) * 1000) / settings.fps : 0;
    const hasDrifted = channel?.isPlaying && Math.abs(channel.position - time) > greatestDrift;

    if (stream !== current || frame !== lastFrame + 1 || hasDrifted) {
      channel?.stop();
      const sample = stream && sampleOf(node.movie, node.movie.character(stream.sound));
      channel = sample && startChannel(sample, { start: time, loops: 1 }, node);
    }
    current = stream;
    lastFrame = frame;
    if (!isGone) return;
    stopFollowing();
    if (followed.get(node) === streams) followed.delete(node);
  });
}
