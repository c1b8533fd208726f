const RANGE = 2 ** 31;
const FEEDBACK_TAPS = 0x48000000;

function spread(bits: number): number {
  return (((bits << 13) ^ bits) - (bits >> 21)) | 0;
}

/** A cubic in 32-bit arithmetic, between two spreadings of the bits. */
function scramble(bits: number): number {
  const x = spread(bits);
  const cubic = Math.imul(Math.imul(Math.imul(x, x), 15731) + 789221, x) + 1376312589;
  return spread(((cubic & (RANGE - 1)) + x) | 0) & (RANGE - 1);
}

export interface FlashRandom {
  fraction(): number;
  below(limit: number): number;
}

/** Flash Player's generator: a scrambled shift register, seeded at first use with the date in microseconds. */
export function flashRandom(date: () => number): FlashRandom {
  let register = 0;
  function next(): number {
    register ||= (date() * 1000) >>> 0;
    register = (register >>> 1) ^ (register & 1 ? FEEDBACK_TAPS : 0);
    return scramble(Math.imul(register, 71));
  }
  return { fraction: () => next() / RANGE, below: (limit) => (limit > 0 ? next() % limit : 0) };
}
