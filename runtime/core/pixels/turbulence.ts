import { createRandom } from "./random.js";

const LATTICE_SIZE = 256;
const CHANNEL_COUNT = 4;
/** Added to coordinates so that they stay positive. */
const ORIGIN = 4096;

export interface TurbulenceOptions {
  /** The size of a lattice cell of the first octave, in pixels. */
  baseX: number;
  baseY: number;
  octaves: number;
  seed: number;
  /** Smooth noise from -1 to 1, where turbulence is creased and runs from 0 to 1. */
  fractal: boolean;
  /** The size at which the noise repeats, if it is to tile. */
  tile?: { width: number; height: number };
  /** A shift for each octave. */
  offsets: readonly { x: number; y: number }[];
}

interface Lattice {
  shuffled: Uint8Array;
  /** For each channel, a unit vector for each lattice point. */
  gradients: Float64Array[];
}

/** Perlin noise in four independent channels. Flash's agrees with SVG's `feTurbulence`, seed for seed. */
export function createTurbulence(options: TurbulenceOptions): (channel: number, x: number, y: number) => number {
  const { octaves, fractal, tile, offsets } = options;
  const lattice = createLattice(options.seed);
  const frequencyX = frequencyOf(options.baseX, tile?.width);
  const frequencyY = frequencyOf(options.baseY, tile?.height);
  const cellsX = tile ? Math.round(tile.width * frequencyX) : Infinity;
  const cellsY = tile ? Math.round(tile.height * frequencyY) : Infinity;

  return (channel, x, y) => {
    let sum = 0;
    for (let octave = 0, detail = 1; octave < octaves; octave++, detail *= 2) {
      const atX = (x + (offsets[octave]?.x ?? 0)) * frequencyX * detail;
      const atY = (y + (offsets[octave]?.y ?? 0)) * frequencyY * detail;
      const value = sample(lattice, channel, atX, atY, cellsX * detail, cellsY * detail);
      sum += (fractal ? value : Math.abs(value)) / detail;
    }
    return sum;
  };
}

/** A tile needs a whole number of cells, so the frequency moves to the nearest one that gives it. */
function frequencyOf(base: number, tileSize: number | undefined): number {
  const frequency = base ? 1 / base : 0;
  if (!tileSize || !frequency) return frequency;
  const lower = Math.floor(tileSize * frequency) / tileSize;
  const higher = Math.ceil(tileSize * frequency) / tileSize;
  return frequency / lower < higher / frequency ? lower : higher;
}

function createLattice(seed: number): Lattice {
  const random = createRandom(seed);
  const component = (): number => (random() % (2 * LATTICE_SIZE)) - LATTICE_SIZE;
  const gradients = Array.from({ length: CHANNEL_COUNT }, () => {
    const vectors = new Float64Array(2 * LATTICE_SIZE);
    for (let index = 0; index < vectors.length; index += 2) {
      const [x, y] = [component(), component()];
      const length = Math.hypot(x, y) || 1;
      vectors.set([x / length, y / length], index);
    }
    return vectors;
  });
  const shuffled = Uint8Array.from({ length: LATTICE_SIZE }, (_, index) => index);
  for (let index = LATTICE_SIZE - 1; index > 0; index--) {
    const other = random() % LATTICE_SIZE;
    [shuffled[index], shuffled[other]] = [shuffled[other], shuffled[index]];
  }
  return { shuffled, gradients };
}

function sample(lattice: Lattice, channel: number, x: number, y: number, cellsX: number, cellsY: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const dx = x - column;
  const dy = y - row;
  const left = lattice.shuffled[wrap(column, cellsX)];
  const right = lattice.shuffled[wrap(column + 1, cellsX)];
  const top = wrap(row, cellsY);
  const bottom = wrap(row + 1, cellsY);
  const upper = ease(dx, slope(lattice, channel, left + top, dx, dy), slope(lattice, channel, right + top, dx - 1, dy));
  const lower = ease(
    dx,
    slope(lattice, channel, left + bottom, dx, dy - 1),
    slope(lattice, channel, right + bottom, dx - 1, dy - 1),
  );
  return ease(dy, upper, lower);
}

function wrap(cell: number, period: number): number {
  return (ORIGIN + (cell >= period ? cell - period : cell)) & (LATTICE_SIZE - 1);
}

function slope({ shuffled, gradients }: Lattice, channel: number, point: number, dx: number, dy: number): number {
  const index = 2 * shuffled[point & (LATTICE_SIZE - 1)];
  return gradients[channel][index] * dx + gradients[channel][index + 1] * dy;
}

function ease(progress: number, from: number, to: number): number {
  return from + progress * progress * (3 - 2 * progress) * (to - from);
}
