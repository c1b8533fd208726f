const MODULUS = 0x7fffffff;

/** The Park-Miller generator, from which Flash makes both kinds of noise. */
export function createRandom(seed: number): () => number {
  let state = seed > 0 ? Math.min(seed, MODULUS - 1) : (-seed % (MODULUS - 1)) + 1;
  return () => (state = (state * 16807) % MODULUS);
}
