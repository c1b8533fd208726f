import { guarded } from "../../language/host.js";
import { everyFrame } from "../time/clock.js";
import { audio, type Passage, type Sample, type Voice } from "./audio.js";
import { mixOf, outputs, type Mix, type Output, type SoundOwner } from "./mix.js";

/** Flash Player 8 starts no sound while this many play. */
const channelCount = 32;

const playing = /* @__PURE__ */ new Set<Channel>();
let stopWatching: (() => void) | undefined;

/** A sound that is playing, or that was. */
export class Channel implements Output {
  private readonly voice: Voice;
  private finalPosition: number | undefined;

  constructor(
    readonly sample: Sample,
    passage: Passage,
    readonly owner: SoundOwner | undefined,
    private readonly onComplete?: () => void,
  ) {
    this.voice = audio().play(sample, passage, mixOf(owner));
  }

  get isPlaying(): boolean {
    return playing.has(this);
  }

  get position(): number {
    return this.finalPosition ?? this.voice.progress().position;
  }

  setMix(mix: Mix): void {
    this.voice.setMix(mix);
  }

  stop(): void {
    if (!playing.delete(this)) return;
    this.finalPosition = this.position;
    this.voice.stop();
    outputs.delete(this);
  }

  completeIfFinished(): void {
    if (!this.isPlaying || !this.voice.progress().finished) return;
    this.stop();
    if (this.onComplete) guarded(this.onComplete);
  }
}

/** Undefined if every channel is taken. */
export function startChannel(...args: ConstructorParameters<typeof Channel>): Channel | undefined {
  if (playing.size >= channelCount) return undefined;
  const channel = new Channel(...args);
  playing.add(channel);
  outputs.add(channel);
  stopWatching ??= everyFrame(completeFinished);
  return channel;
}

function completeFinished(): void {
  for (const channel of Array.from(playing)) channel.completeIfFinished();
  if (playing.size > 0) return;
  stopWatching?.();
  stopWatching = undefined;
}

export function isPlaying(sample: Sample): boolean {
  return Array.from(playing).some((channel) => channel.sample === sample);
}

export function stopChannels(matches: (channel: Channel) => boolean): void {
  for (const channel of playing) if (matches(channel)) channel.stop();
}

/**
 * Stops every sound that is playing. Video plays on.
 * @flash stopAllSounds
 */
export function stopAllSounds(): void {
  stopChannels(() => true);
}
