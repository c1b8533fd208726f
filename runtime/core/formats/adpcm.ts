/** One step of IMA ADPCM, which WAV files have with codes of 4 bits and movies with codes of 2 to 5. */

const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];

/** How a code's magnitude moves the step, by the size of the codes. */
const STEP_CHANGES: Record<number, number[]> = {
  2: [-1, 2],
  3: [-1, -1, 2, 4],
  4: [-1, -1, -1, -1, 2, 4, 6, 8],
  5: [-1, -1, -1, -1, -1, -1, -1, -1, 1, 2, 4, 6, 8, 10, 13, 16],
};

export interface ImaChannel {
  sample: number;
  stepIndex: number;
}

export function advanceIma(channel: ImaChannel, code: number, codeBits: number): void {
  const signBit = 1 << (codeBits - 1);
  let step = STEPS[channel.stepIndex];
  let difference = 0;
  for (let bit = signBit >> 1; bit > 0; bit >>= 1, step >>= 1) if (code & bit) difference += step;
  difference += step;
  channel.sample = clamp(channel.sample + (code & signBit ? -difference : difference), -32768, 32767);
  channel.stepIndex = clamp(channel.stepIndex + STEP_CHANGES[codeBits][code & ~signBit], 0, STEPS.length - 1);
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
