/** Ruffle takes many calls of `getTimer` in a row for a busy wait. A comparison with Ruffle turns that on here. */
export const timerQuirks = { hurriesReaders: false };

const READS_BEFORE_HURRY = 15;
const READS_PER_MILLISECOND = 5;

/** Counts the calls during one frame, one tick of the timers or one input. */
export class ReadCounter {
  private reads = 0;

  restart(): void {
    this.reads = 0;
  }

  /** By how many milliseconds the answer to this call is ahead of the clock. */
  readonly lead = (): number =>
    timerQuirks.hurriesReaders ? Math.floor(Math.max(++this.reads - READS_BEFORE_HURRY, 0) / READS_PER_MILLISECOND) : 0;
}
