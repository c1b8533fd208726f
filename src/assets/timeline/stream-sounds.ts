import type { StreamSound } from "../../../runtime/core/library/model.js";
import type { Catalog } from "../catalog.js";
import { joinBlocks, readStreamFormat } from "../media/sound.js";

/** The longest MP3 frame lasts about 0.1 s, so a timeline that goes longer than this with no block has fallen silent. */
const LONGEST_GAP_SECONDS = 0.15;

interface Stretch {
  head: Uint8Array;
  start: number;
  end: number;
  blocks: Uint8Array[];
}

/** Gathers the blocks of a timeline's stream into one sound for each stretch of frames that has sound. */
export class StreamSounds {
  /** The body of the SoundStreamHead in force. Most timelines have one and no blocks. */
  head?: Uint8Array;
  private readonly stretches: Stretch[] = [];

  constructor(private readonly catalog: Catalog) {}

  addBlock(frame: number, block: Uint8Array): void {
    if (!this.head) return;
    const last = this.stretches.at(-1);
    if (last?.head === this.head && (frame - last.end - 1) / this.catalog.fps <= LONGEST_GAP_SECONDS) {
      last.end = frame;
      last.blocks.push(block);
    } else this.stretches.push({ head: this.head, start: frame, end: frame, blocks: [block] });
  }

  finish(timelineName: string): StreamSound[] {
    const streams: StreamSound[] = [];
    for (const { head, start, end, blocks } of this.stretches) {
      this.catalog.attempt(
        () => `the stream sound from frame ${start} of ${timelineName}`,
        () => {
          const media = joinBlocks(readStreamFormat(head), blocks, this.catalog.budget);
          if (media.character.duration === 0) return;
          const sound = this.catalog.takeSpareId();
          this.catalog.defineMedia(sound, media);
          streams.push({ sound, start, end });
        },
      );
    }
    return streams;
  }
}
