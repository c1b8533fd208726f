import { hostService } from "../../language/host.js";
import { now } from "../../language/now.js";
import type { SoundCue } from "../library/model.js";
import type { Mix } from "./mix.js";

/** A sound of the library, which has a `url`, or a loaded one, which gets `bytes`. Times are milliseconds. */
export interface Sample {
  url?: string;
  bytes?: Uint8Array;
  /** Of what is there so far. */
  duration: number;
  /** Silence at the start of the file, which is no part of the sound. */
  skip?: number;
  /** More bytes are to come. */
  loading?: boolean;
}

/** The part of a sample to play, and how often. */
export interface Passage {
  start: number;
  end?: number;
  loops: number;
  envelope?: SoundCue["envelope"];
}

/** One playing of a sample. It waits while the sample has nothing for it, or the browser allows no sound. */
export interface Voice {
  progress(): Progress;
  setMix(mix: Mix): void;
  stop(): void;
}

export interface Progress {
  /** In the sample. */
  position: number;
  finished: boolean;
}

export interface AudioService {
  /** Gets a sample ready to play. Call it again whenever its bytes change. */
  prepare(sample: Sample): void;
  play(sample: Sample, passage: Passage, mix: Mix): Voice;
  /** The browser still waits for the user's first gesture. */
  isLocked(): boolean;
}

declare module "../../language/host.js" {
  interface Host {
    audio: AudioService;
  }
}

/** Where a passage is after it has sounded for `elapsed`. Every loop begins at the passage's start. */
export function progressAfter(elapsed: number, { start, end, loops }: Passage, duration: number): Progress {
  const last = Math.min(end ?? duration, duration);
  const length = last - start;
  if (elapsed >= length * loops) return { position: last, finished: true };
  return { position: start + (elapsed % length), finished: false };
}

/** Plays nothing, for as long as the sound would take on the player's clock. */
export function silentAudio(): AudioService {
  return {
    prepare() {},
    play(sample, passage) {
      let startTime = sample.loading ? undefined : now();
      return {
        progress() {
          if (sample.loading) return { position: passage.start, finished: false };
          return progressAfter(now() - (startTime ??= now()), passage, sample.duration);
        },
        setMix() {},
        stop() {},
      };
    },
    isLocked: () => false,
  };
}

export function audio(): AudioService {
  return hostService("audio", silentAudio);
}
