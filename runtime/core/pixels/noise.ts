import type { Surface } from "./surface.js";
import { createRandom } from "./random.js";
import { OPAQUE, pack, toByte } from "./raster.js";
import { createTurbulence, type TurbulenceOptions } from "./turbulence.js";

/** Which channels get noise: the sum of 1 for red, 2 for green, 4 for blue and 8 for alpha. */
export interface NoiseChannels {
  channels: number;
  grayScale: boolean;
}

/** No sum of more octaves differs in eight bits. */
const MOST_OCTAVES = 16;

export function fillWithNoise(target: Surface, seed: number, low: number, high: number, options: NoiseChannels): void {
  const random = createRandom(seed);
  const range = Math.max(high - low, 0) + 1;
  fillChannels(target, options, () => low + (random() % range));
}

export function fillWithPerlinNoise(target: Surface, options: TurbulenceOptions & NoiseChannels): void {
  const turbulence = createTurbulence({ ...options, octaves: Math.min(options.octaves, MOST_OCTAVES) });
  fillChannels(target, options, (channel, x, y) => {
    const value = turbulence(channel, x, y) * 255;
    return toByte(options.fractal ? (value + 255.5) / 2 : value + 0.5);
  });
}

/** `valueOf` is asked once for each channel in use, and is told its place among those. */
function fillChannels(
  { width, height, pixels, transparent }: Surface,
  { channels, grayScale }: NoiseChannels,
  valueOf: (channel: number, x: number, y: number) => number,
): void {
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      let used = 0;
      const red = grayScale || channels & 1 ? valueOf(used++, x, y) : 0;
      const green = grayScale ? red : channels & 2 ? valueOf(used++, x, y) : 0;
      const blue = grayScale ? red : channels & 4 ? valueOf(used++, x, y) : 0;
      const alpha = channels & 8 ? valueOf(used, x, y) : 255;
      // Flash stores noise as if it were premultiplied already, so colour saturates where it exceeds alpha.
      pixels[index] = transparent
        ? pack(alpha, Math.min(red, alpha), Math.min(green, alpha), Math.min(blue, alpha))
        : pack(0, red, green, blue) | OPAQUE;
    }
  }
}
