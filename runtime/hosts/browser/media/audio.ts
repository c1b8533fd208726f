import { decodeAdpcmFile } from "../../../core/formats/movie-adpcm.js";
import { decodeAdpcmWav } from "../../../core/formats/wav-adpcm.js";
import { hostConsole } from "../../../language/host.js";
import { network } from "../../../core/net/network.js";
import {
  progressAfter,
  type AudioService,
  type Passage,
  type Progress,
  type Sample,
  type Voice,
} from "../../../core/sound/audio.js";
import { MixGraph, stereoGain, type Speakers } from "./speakers.js";
import type { Mix } from "../../../core/sound/mix.js";

/** A sample as far as it has been decoded. */
class Decoding {
  buffer: AudioBuffer | undefined;
  /** No longer buffer will follow. With no buffer, the sample cannot be played. */
  isFinal = false;
  readonly listeners = new Set<() => void>();
  private queue = Promise.resolve();

  constructor(
    private readonly sample: Sample,
    private readonly context: AudioContext,
  ) {}

  update(): void {
    const { bytes, loading } = this.sample;
    this.queue = this.queue.then(async () => {
      if (this.isFinal || bytes !== this.sample.bytes) return;
      try {
        this.buffer = await this.decode(bytes ?? new Uint8Array(await this.fetchFile()));
      } catch (error) {
        const name = this.sample.url ?? "a loaded sound";
        if (!loading) hostConsole().reportError(new Error(`Cannot play ${name}: ${(error as Error).message}`));
      }
      this.isFinal = !loading;
      for (const listener of this.listeners) listener();
    });
  }

  private async decode(bytes: Uint8Array): Promise<AudioBuffer> {
    const adpcm = decodeAdpcmFile(bytes) ?? decodeAdpcmWav(bytes);
    // Decoding takes the memory that it is given.
    if (!adpcm) return this.context.decodeAudioData(bytes.slice().buffer);
    const { channels, sampleRate } = adpcm;
    const buffer = new AudioBuffer({ numberOfChannels: channels.length, length: channels[0].length, sampleRate });
    channels.forEach((samples, index) => buffer.getChannelData(index).set(samples));
    return buffer;
  }

  private async fetchFile(): Promise<ArrayBuffer> {
    const response = await fetch(network().resolveUrl(this.sample.url ?? ""));
    if (!response.ok) throw new Error(`HTTP status ${response.status}`);
    return response.arrayBuffer();
  }
}

/** Time is the audio context's, which stands still until the browser allows sound. */
class BufferVoice implements Voice {
  private readonly graph: MixGraph;
  private source: AudioBufferSourceNode | undefined;
  private startTime = 0;
  /** What is left of the passage, of which `playable` milliseconds have been decoded. */
  private passage: Passage;
  private playable = 0;

  constructor(
    private readonly context: AudioContext,
    private readonly sample: Sample,
    private readonly decoding: Decoding,
    passage: Passage,
    mix: Mix,
  ) {
    this.passage = passage;
    this.graph = new MixGraph(context, mix);
    decoding.listeners.add(this.playDecoded);
    this.playDecoded();
  }

  progress(): Progress {
    const { isFinal } = this.decoding;
    if (!this.source) return { position: this.passage.start, finished: isFinal };
    const elapsed = (this.context.currentTime - this.startTime) * 1000;
    const { position, finished } = progressAfter(elapsed, this.passage, this.playable);
    if (!finished || !isFinal) return { position, finished: false };
    // Decoders drop an encoder's padding, but scripts expect to end at `duration`.
    return progressAfter(Infinity, this.passage, this.sample.duration);
  }

  setMix(mix: Mix): void {
    this.graph.setMix(mix);
  }

  stop(): void {
    this.decoding.listeners.delete(this.playDecoded);
    this.source?.stop();
    this.graph.disconnect();
  }

  /** Starts, or moves over to a longer buffer of a sound that is still arriving. */
  private readonly playDecoded = (): void => {
    const { buffer } = this.decoding;
    if (!buffer) return;
    const { currentTime } = this.context;
    if (this.source) {
      const { position } = progressAfter((currentTime - this.startTime) * 1000, this.passage, this.playable);
      this.passage = { ...this.passage, start: position };
    }
    const skip = this.sample.skip ?? 0;
    this.playable = Math.min(buffer.duration * 1000 - skip, this.sample.duration || Infinity);
    const { start, end = Infinity, loops } = this.passage;
    const loopStart = (skip + start) / 1000;
    const loopEnd = (skip + Math.min(end, this.playable)) / 1000;

    this.source?.stop(currentTime);
    this.source = undefined;
    if (loopEnd <= loopStart) return;
    this.source = new AudioBufferSourceNode(this.context, { buffer, loop: loops > 1, loopStart, loopEnd });
    this.withEnvelope(this.source).connect(this.graph.input);
    this.source.start(currentTime, loopStart);
    if (Number.isFinite(loops)) this.source.stop(currentTime + (loopEnd - loopStart) * loops);
    this.startTime = currentTime;
  };

  private withEnvelope(source: AudioNode): AudioNode {
    const { context } = this;
    const { envelope } = this.passage;
    if (!envelope?.length) return source;
    const splitter = source.connect(stereoGain(context)).connect(context.createChannelSplitter(2));
    const merger = context.createChannelMerger(2);
    for (const [channel, side] of (["left", "right"] as const).entries()) {
      const node = context.createGain();
      node.gain.setValueAtTime(envelope[0][side], context.currentTime);
      for (const point of envelope)
        node.gain.linearRampToValueAtTime(point[side], context.currentTime + point.time / 1000);
      splitter.connect(node, channel).connect(merger, 0, channel);
    }
    return merger;
  }
}

export function browserAudio(speakers: Speakers): AudioService {
  const decodings = new WeakMap<Sample, Decoding>();

  function decodingOf(sample: Sample): Decoding {
    if (!decodings.has(sample)) decodings.set(sample, new Decoding(sample, speakers.context));
    return decodings.get(sample)!;
  }

  return {
    prepare: (sample) => decodingOf(sample).update(),
    play: (sample, passage, mix) => new BufferVoice(speakers.context, sample, decodingOf(sample), passage, mix),
    isLocked: () => speakers.isLocked(),
  };
}
