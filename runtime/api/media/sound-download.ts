import { concatenate } from "../../core/net/fetch-response.js";
import { load, type Load, type LoadResult } from "../../core/net/load.js";
import { stage } from "../../core/display/stage-state.js";
import { audio, type Sample } from "../../core/sound/audio.js";
import { readId3v1, readId3v2, type Id3Entry } from "../../core/formats/id3.js";
import { soundDuration } from "../../core/formats/sound-duration.js";

export interface SoundDownloadListener {
  onTags(entries: Id3Entry[]): void;
  onDone(success: boolean): void;
}

/** Each look at a partial file reads all of it again, so looks come at sizes that grow by this factor. */
const growthBetweenLooks = 1.4;

/** Loads a sound file into a sample. A streamed one becomes playable as it arrives. */
export class SoundDownload {
  readonly sample: Sample = { duration: 0, loading: true };
  bytesLoaded = 0;
  bytesTotal: number | undefined;
  private readonly request: Load;
  private chunks: Uint8Array[] = [];
  private nextLook = 0;
  private hasTags = false;

  constructor(
    url: string,
    readonly isStreaming: boolean,
    private readonly listener: SoundDownloadListener,
  ) {
    this.request = load(
      { url },
      {
        onChunk: (chunk) => this.chunks.push(chunk),
        onProgress: (loaded, total) => this.onProgress(loaded, total),
        onDone: (result) => this.onDone(result),
      },
    );
  }

  cancel(): void {
    this.request.cancel();
  }

  private onProgress(loaded: number, total: number | undefined): void {
    this.bytesLoaded = loaded;
    this.bytesTotal = total;
    if (loaded === total || loaded < this.nextLook) return;
    this.nextLook = loaded * growthBetweenLooks;
    const bytes = concatenate(this.chunks);
    this.sample.duration = soundDuration(bytes);
    if (this.isStreaming && this.sample.duration > stage.soundBufferTime * 1000) {
      this.sample.bytes = bytes;
      audio().prepare(this.sample);
    }
    this.reportTags(readId3v2(bytes));
  }

  private onDone(result: LoadResult): void {
    const bytes = result.ok ? result.bytes : new Uint8Array();
    this.chunks = [];
    Object.assign(this.sample, { bytes, duration: soundDuration(bytes), loading: false });
    const success = this.sample.duration > 0;
    if (success) audio().prepare(this.sample);
    this.reportTags(readId3v2(bytes) ?? readId3v1(bytes));
    this.listener.onDone(success);
  }

  private reportTags(entries: Id3Entry[] | undefined): void {
    if (!entries || this.hasTags) return;
    this.hasTags = true;
    this.listener.onTags(entries);
  }
}
