import { isWithin } from "../../core/display/addresses.js";
import { DisplayObject } from "../display/display-object.js";
import { nodeOf, type DisplayNode } from "../../core/display/node.js";
import { resolveNode } from "../../core/display/targets.js";
import { guarded } from "../../language/host.js";
import { toBoolean, toNumber, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";
import { invoke } from "../../language/invoke.js";
import { defineVisible, isObject } from "../../language/values.js";
import { privateState } from "../../core/private-state.js";
import { audio, type Sample } from "../../core/sound/audio.js";
import { startChannel, stopChannels, type Channel } from "../../core/sound/channels.js";
import { sampleOf } from "../../core/sound/library-samples.js";
import { changeLevels, levelsOf, notALevel, type Levels, type SoundTransform } from "../../core/sound/mix.js";
import { rootNode } from "../display/root-node.js";
import { SoundDownload } from "./sound-download.js";

interface SoundState {
  /** A clip or a path, looked up at every use. With neither, the whole player. */
  target?: object | string;
  sample?: Sample;
  download?: SoundDownload;
  /** The last one started. */
  channel?: Channel;
  tags?: Record<string, any>;
}

const stateOf = /* @__PURE__ */ privateState<Sound, SoundState>(() => ({}));

function ownerOf(sound: Sound): DisplayNode | undefined {
  const { target } = stateOf(sound);
  return typeof target === "string" ? resolveNode(rootNode(), target) : nodeOf(target);
}

/** Undefined while the target is missing. */
function levels(sound: Sound): Levels | undefined {
  const owner = ownerOf(sound);
  return owner || stateOf(sound).target === undefined ? levelsOf(owner) : undefined;
}

function setLevels(sound: Sound, changes: Partial<Levels>): void {
  if (levels(sound)) changeLevels(ownerOf(sound), changes);
}

function toLevel(value: unknown): number {
  const level = Math.trunc(value === undefined ? 0 : toNumber(value));
  return Math.abs(level) < 2 ** 31 ? level | 0 : notALevel;
}

function linkedSample(sound: Sound, linkageName: unknown): Sample | undefined {
  const { movie } = ownerOf(sound) ?? rootNode();
  return sampleOf(movie, movie.linked(toText(linkageName)));
}

function replaceSample(sound: Sound, sample: Sample, download?: SoundDownload): void {
  const state = stateOf(sound);
  if (state.download) {
    state.download.cancel();
    stopChannels((channel) => channel.sample === state.sample);
  }
  Object.assign(state, { sample, download, channel: undefined, tags: undefined });
}

function play(sound: Sound, start: number, loops: number): void {
  const state = stateOf(sound);
  if (!state.sample) return;
  // A stream has one playhead. And starts that wait for the first gesture should not all sound at once.
  if (state.download?.isStreaming || audio().isLocked()) state.channel?.stop();
  const onComplete = (): void => invoke(sound, "onSoundComplete");
  state.channel = startChannel(state.sample, { start, loops }, ownerOf(sound), onComplete);
}

function durationOf(sound: Sound): number | undefined {
  const { sample } = stateOf(sound);
  return sample && Math.round(sample.duration);
}

function positionOf(sound: Sound): number | undefined {
  const { sample, channel } = stateOf(sound);
  return sample && Math.round(channel?.position ?? 0);
}

/** Until it has a sound, Flash's object lacks these properties, so a script can make its own. */
function writeReadOnly(sound: Sound, name: string, value: unknown): void {
  if (!stateOf(sound).sample) defineVisible(sound, name, value);
}

export interface Sound {
  /** A load has ended. */
  onLoad?(success: boolean): void;
  /** The sound has played to its end, with all its loops. */
  onSoundComplete?(): void;
  /** `id3` has been filled. */
  onID3?(): void;
}

/**
 * Plays a sound of the library or a loaded one, and sets the levels of a clip and all that is in it.
 * @flash Sound
 */
export class Sound extends FlashObject {
  /** `target` is a clip or its path. Without one, the levels are those of the whole player. */
  constructor(target?: unknown) {
    super();
    if (target != null) stateOf(this).target = target instanceof DisplayObject ? target : toText(target);
  }

  /** In milliseconds. While a sound loads, of what has arrived. */
  get duration(): number | undefined {
    return durationOf(this);
  }
  set duration(value: number | undefined) {
    writeReadOnly(this, "duration", value);
  }

  /** The playhead in milliseconds. It starts again with each loop, and stays where the sound stopped. */
  get position(): number | undefined {
    return positionOf(this);
  }
  set position(value: number | undefined) {
    writeReadOnly(this, "position", value);
  }

  /** The tags of a loaded MP3 file, by frame (`TIT2`) and by their ID3v1 names (`songname`, `artist`). */
  get id3(): any {
    return stateOf(this).tags;
  }
  set id3(value: any) {
    writeReadOnly(this, "id3", value);
  }

  /** What the first Flash Player 6 called `id3`. */
  get ID3(): any {
    return this.id3;
  }
  set ID3(value: any) {
    writeReadOnly(this, "ID3", value);
  }

  /** Takes the sound that has this linkage name. */
  attachSound(linkageName: string): void {
    const sample = linkedSample(this, linkageName);
    if (sample) replaceSample(this, sample);
  }

  /** Loads an MP3 or WAV file. A streamed one starts by itself, once `_soundbuftime` seconds have arrived. */
  loadSound(url: string, isStreaming?: boolean): void {
    if (url == null) return;
    const download = new SoundDownload(toText(url), toBoolean(isStreaming), {
      onTags: (entries) => {
        stateOf(this).tags = Object.assign(dictionary(), Object.fromEntries(entries));
        guarded(() => invoke(this, "onID3", true));
      },
      onDone: (success) => {
        if (!success) stopChannels((channel) => channel.sample === download.sample);
        if (stateOf(this).download === download) invoke(this, "onLoad", success);
      },
    });
    replaceSample(this, download.sample, download);
    if (download.isStreaming) play(this, 0, 1);
  }

  /** Plays `loops` times, each from `secondOffset`. A streamed sound does not loop. */
  start(secondOffset?: number, loops?: number): void {
    const count = stateOf(this).download?.isStreaming ? 1 : Math.trunc(toNumber(loops)) || 1;
    play(this, Math.max(toNumber(secondOffset) * 1000 || 0, 0), Math.max(count, 1));
  }

  /** Stops the sound with this linkage name, or else all those of the target, or with no target all sounds. */
  stop(linkageName?: string): void {
    const state = stateOf(this);
    const owner = ownerOf(this);
    const inScope = (channel: Channel): boolean =>
      state.target === undefined ||
      channel === state.channel ||
      (owner !== undefined && isWithin(channel.owner, owner));
    const sample = linkageName === undefined ? undefined : linkedSample(this, linkageName);
    stopChannels((channel) => (linkageName === undefined ? inScope(channel) : channel.sample === sample));
  }

  /** In percent. */
  getVolume(): number {
    return levels(this)?.volume as number;
  }

  /** In percent. Above 100 amplifies. */
  setVolume(volume?: number): void {
    setLevels(this, { volume: toLevel(volume) });
  }

  /** From -100, left, to 100, right. */
  getPan(): number {
    const current = levels(this);
    if (!current) return undefined as never;
    return (current.ll === 100 ? Math.abs(current.rr) - 100 : 100 - Math.abs(current.ll)) | 0;
  }

  /** Turns one speaker down: -100 leaves only the left, and 100 only the right. */
  setPan(pan?: number): void {
    const level = toLevel(pan);
    setLevels(this, { ll: (100 - Math.max(level, 0)) | 0, lr: 0, rr: (100 + Math.min(level, 0)) | 0, rl: 0 });
  }

  /** A copy of the transform, or undefined while the target is missing. */
  getTransform(): SoundTransform | undefined {
    const current = levels(this);
    return current && Object.assign(dictionary(), { ll: current.ll, lr: current.lr, rr: current.rr, rl: current.rl });
  }

  /** Changes those of `ll`, `lr`, `rr` and `rl` that the object has. */
  setTransform(transform: any): void {
    if (!isObject(transform)) return;
    const given = ["ll", "lr", "rr", "rl"].filter((name) => Object.hasOwn(transform, name));
    setLevels(this, Object.fromEntries(given.map((name) => [name, toNumber(Reflect.get(transform, name)) | 0])));
  }

  /** Undefined before `loadSound`. */
  getBytesLoaded(): number | undefined {
    return stateOf(this).download?.bytesLoaded;
  }

  /** Undefined until the server has said it. */
  getBytesTotal(): number | undefined {
    return stateOf(this).download?.bytesTotal;
  }

  /** The same as `duration`. */
  getDuration(): number | undefined {
    return durationOf(this);
  }

  /** Does nothing, as in Flash. */
  setDuration(_ignored?: number): void {}

  /** The same as `position`. */
  getPosition(): number | undefined {
    return positionOf(this);
  }

  /** Does nothing, as in Flash: use `start` with an offset. */
  setPosition(_ignored?: number): void {}
}
