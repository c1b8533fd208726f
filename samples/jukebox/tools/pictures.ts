import { encode } from "jpeg-js";

/** The colour at a point, as 0xrrggbb. Both coordinates run from 0 to 1, and y points down. */
type Picture = (x: number, y: number) => number;

const SIZE = 200;
const SUBPIXELS = 4;

const channels = (color: number): number[] => [color >> 16, (color >> 8) & 255, color & 255];
const fraction = (value: number): number => value - Math.floor(value);
const scatter = (seed: number): number => fraction(Math.sin(seed * 12.9898) * 43758.5453);

function mix(from: number, to: number, amount: number): number {
  const share = Math.max(0, Math.min(1, amount));
  const target = channels(to);
  return channels(from).reduce((color, value, i) => (color << 8) | Math.round(value + (target[i] - value) * share), 0);
}

/** The colour of the nearest layer whose edge is above the point. */
function layers(y: number, colors: number[], edge: (layer: number) => number): number | undefined {
  return colors.findLast((_, layer) => y > edge(layer));
}

const PICTURES: Record<string, Picture> = {
  "neon-harbour"(x, y) {
    if (y > 0.68) {
      const glitters = Math.abs(x - 0.5) < 0.08 + 0.2 * scatter(Math.floor(y * 28)) && fraction(y * 28) < 0.4;
      return glitters ? mix(0xff7a8a, 0x5a2380, (y - 0.68) * 3) : mix(0x34166b, 0x120a33, (y - 0.68) * 3);
    }
    const isSun = Math.hypot(x - 0.5, y - 0.47) < 0.3 && fraction(y * 17) > (y - 0.4) * 1.7;
    return isSun ? mix(0xffe66b, 0xff4f8b, (y - 0.2) * 2.2) : mix(0x1b0f4a, 0xb02f8f, y * 1.3);
  },
  "dune-radio"(x, y) {
    const edge = (layer: number): number => 0.52 + layer * 0.12 + 0.06 * Math.sin(x * 5 + layer * 2.3);
    const sky = Math.hypot(x - 0.68, y - 0.3) < 0.14 ? 0xfff8e1 : mix(0xf9d98a, 0xf6a55c, y * 1.8);
    return layers(y, [0xe8833f, 0xcc5a32, 0x9c3a2c, 0x5e2327], edge) ?? sky;
  },
  "low-tide"(x, y) {
    const edge = (layer: number): number => 0.24 + layer * 0.13 + 0.035 * Math.sin(x * 13 + layer * 1.4);
    return layers(y, [0xbfe6d8, 0x83cfc4, 0x45adb0, 0x22839a, 0x165b7d, 0x10375a], edge) ?? 0xf7efdc;
  },
  "pixel-orchard"(x, y) {
    const colors = [0xf4ecd2, 0xe9503a, 0x1d5c4d, 0xf5b83d, 0x7fb760];
    const tile = Math.floor(x * 4) + 4 * Math.floor(y * 4);
    const corner = Math.floor(scatter(tile + 3) * 4);
    const inside = Math.hypot(fraction(x * 4) - (corner & 1), fraction(y * 4) - (corner >> 1)) < 1;
    return colors[(tile * 2 + (inside ? 1 + (tile % 3) : 0)) % colors.length];
  },
  "last-tram-home"(x, y) {
    if (y > 0.42 + 0.32 * scatter(Math.floor(x * 7) + 2)) {
      const isWindow = Math.abs(fraction(x * 21) - 0.5) < 0.2 && fraction(y * 16) < 0.45;
      return isWindow && scatter(Math.floor(x * 21) * 17 + Math.floor(y * 16)) > 0.62 ? 0xffd36b : 0x141a38;
    }
    return y > 0.34 + 0.3 * scatter(Math.floor(x * 10) + 40) ? 0x3f4684 : mix(0x27408b, 0xf79d84, y * 1.7);
  },
  "signal-fires"(x, y) {
    const colors = [0xfff3c4, 0xffd04d, 0xff9a2e, 0xf4602c, 0xcf2f3c, 0x8f1d45, 0x561545, 0x2a0f36];
    return colors[Math.min(colors.length - 1, Math.floor(Math.hypot(x - 0.5, y - 0.72) * 9.5))];
  },
  "glass-mountains"(x, y) {
    const peaks = [
      [0.3, 0.3, 0x4f8fe0],
      [0.64, 0.2, 0x7a5fd8],
      [0.88, 0.52, 0x1fa9b8],
      [0.1, 0.62, 0x25307c],
      [0.5, 0.66, 0x25307c],
    ];
    return peaks
      .filter(([peakX, peakY]) => y > peakY + Math.abs(x - peakX) * 1.35)
      .reduce((behind, [, , color]) => mix(behind, color, 0.55), mix(0xdff3fb, 0xfbd9e6, y * 1.5));
  },
  "moth-and-moon"(x, y) {
    if (Math.hypot(x - 0.5, y - 0.4) < 0.23 && Math.hypot(x - 0.6, y - 0.34) > 0.2) return 0xfdf0c2;
    const cell = Math.floor(x * 9) + 9 * Math.floor(y * 9);
    const isStar = Math.hypot(fraction(x * 9) - scatter(cell), fraction(y * 9) - scatter(cell + 99)) < 0.045;
    const edge = (layer: number): number => 0.78 + layer * 0.09 + 0.05 * Math.sin(x * 4.5 + layer * 3);
    return layers(y, [0x12414d, 0x0a2531], edge) ?? (isStar ? 0xdfeeee : mix(0x0b1c33, 0x2a7a7b, y));
  },
};

/** A JPEG file. */
export function paintCover(id: string): Uint8Array {
  const sums = new Float32Array(SIZE * SIZE * 4);
  const side = SIZE * SUBPIXELS;
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const pixel = Math.floor(row / SUBPIXELS) * SIZE + Math.floor(column / SUBPIXELS);
      channels(PICTURES[id](column / side, row / side)).forEach((value, i) => (sums[pixel * 4 + i] += value));
    }
  }
  return encode({ width: SIZE, height: SIZE, data: Uint8Array.from(sums, (sum) => sum / SUBPIXELS ** 2) }, 90).data;
}
