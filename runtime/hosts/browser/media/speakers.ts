import type { Mix } from "../../../core/sound/mix.js";

/** The time constant, in seconds, over which a level changes. A sudden step would click. */
const smoothing = 0.004;

/** The milliseconds that an audio context may take to start. */
const startingTime = 500;

/** The events after which browsers let a page make sound. */
const gestures = ["pointerdown", "pointerup", "touchend", "keydown"];

/** The page's audio context, made on first use and resumed at the user's first gesture. */
export class Speakers {
  private existing: AudioContext | undefined;
  private madeAt = 0;
  private hadGesture = false;
  private readonly waiting = new Set<() => void>();

  constructor() {
    for (const type of gestures) window.addEventListener(type, () => this.onGesture(), { capture: true });
  }

  get context(): AudioContext {
    if (!this.existing) [this.existing, this.madeAt] = [new AudioContext(), performance.now()];
    return this.existing;
  }

  /** A context takes a moment to start even where it may, so the gesture itself counts. */
  isAllowed(): boolean {
    return this.context.state === "running" || this.hadGesture || navigator.userActivation?.hasBeenActive === true;
  }

  /** Not the opposite of `isAllowed`: a context that was just made may yet start without a gesture. */
  isLocked(): boolean {
    return !this.isAllowed() && performance.now() > this.madeAt + startingTime;
  }

  /** Calls back once, at the next gesture. */
  atGesture(listener: () => void): void {
    this.waiting.add(listener);
  }

  private onGesture(): void {
    // A touch counts only when it lifts, and Escape not at all.
    if (navigator.userActivation?.isActive === false) return;
    this.hadGesture = true;
    if (this.existing && this.existing.state !== "running") void this.existing.resume();
    const listeners = Array.from(this.waiting);
    this.waiting.clear();
    for (const listener of listeners) listener();
  }
}

/** Plays a mono sound in both channels. */
export function stereoGain(context: AudioContext): GainNode {
  return new GainNode(context, { channelCount: 2, channelCountMode: "explicit" });
}

/** A volume, and then a gain for each way from an input channel to a speaker. */
export class MixGraph {
  readonly input: GainNode;
  private readonly gains: Record<keyof Mix, GainNode>;
  private readonly merger: ChannelMergerNode;
  private readonly startTime: number;

  constructor(
    private readonly context: AudioContext,
    mix: Mix,
  ) {
    this.input = stereoGain(context);
    this.input.gain.value = mix.volume;
    this.merger = context.createChannelMerger(2);
    const splitter = this.input.connect(context.createChannelSplitter(2));
    const route = (gain: number, channel: number, speaker: number): GainNode => {
      const node = new GainNode(context, { gain });
      splitter.connect(node, channel).connect(this.merger, 0, speaker);
      return node;
    };
    this.gains = {
      volume: this.input,
      ll: route(mix.ll, 0, 0),
      lr: route(mix.lr, 1, 0),
      rl: route(mix.rl, 0, 1),
      rr: route(mix.rr, 1, 1),
    };
    this.merger.connect(context.destination);
    this.startTime = context.currentTime;
  }

  setMix(mix: Mix): void {
    const { currentTime } = this.context;
    for (const [name, { gain }] of Object.entries(this.gains)) {
      const level = mix[name as keyof Mix];
      // `start(); setVolume(0)` must be silent from the first sample.
      if (currentTime === this.startTime) gain.value = level;
      else gain.setTargetAtTime(level, currentTime, smoothing);
    }
  }

  disconnect(): void {
    this.merger.disconnect();
  }
}
