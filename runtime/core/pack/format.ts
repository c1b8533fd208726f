/**
 * A library as a built site delivers it: in parts, in the order in which the main timeline needs them. A part is a zlib
 * stream of the lengths of its sections, as 32-bit numbers, and then those sections: `Part` as JSON, and the columns.
 */
import type { Character, Library } from "../library/model.js";

export const PACK_VERSION = 1;

/** What a site's script knows of its library. */
export interface PackIndex {
  version: number;
  /** `bytes` counts the part's file and its images. */
  parts: { url: string; bytes: number }[];
  /** How many parts must have arrived before the movie starts. */
  needed: number;
}

export function totalBytes({ parts }: PackIndex): number {
  return parts.reduce((sum, { bytes }) => sum + bytes, 0);
}

export interface Part {
  /** In the first part: the library with only the type and linkage of each character, and the frames' labels and `init`. */
  outline?: Library;
  characters: [id: string, plain: Partial<Character>, bulky: Record<string, PackedValue>][];
  /** The next frames of the main timeline, which need nothing of a later part. */
  frames: PackedValue;
}

/** Data with `IN_COLUMNS` in place of its paths and matrices, and how many bytes it takes of each column. */
export type PackedValue = [data: unknown, ...lengths: number[]];

export const IN_COLUMNS = 0;

/**
 * Like bytes side by side compress best. A number is zigzagged and cut into groups of seven bits, lowest first, of which
 * all but the last have the top bit set. Its first group lies in the column of its kind, and the others in `REST`.
 */
export const Column = { STEPS: 0, DISTANCES: 1, COPIES: 2, MATRICES: 3, REST: 4 } as const;
export const COLUMN_COUNT = 5;

/**
 * The steps of a path. Each point is given by its distance from the one before. An edge between two fills is in both
 * outlines, and in a stroke too, so `COPY` and `COPY_REVERSED` repeat a run of earlier edges: how far back, and how many.
 */
export const Step = {
  END: 0,
  MOVE: 1,
  LINE: 2,
  CURVE: 3,
  ACROSS: 4,
  DOWN: 5,
  CLOSE: 6,
  COPY: 7,
  COPY_REVERSED: 8,
} as const;

/** The coordinates of a line's two points or of a curve's three. */
export type Edge = number[];

export function reversed(edge: Edge): Edge {
  return [...edge.slice(-2), ...edge.slice(2, -2), edge[0], edge[1]];
}

/** What makes whole numbers of a SWF's matrix. */
export const MATRIX_UNITS = [65536, 65536, 65536, 65536, 20, 20];

/** What makes whole numbers of a path's coordinates, by the object that has it. A glyph's are whole already. */
export function pathUnit(holder: object): number {
  return "advance" in holder ? 1 : 20;
}

/** A matrix is given by its difference from the last one at its depth. */
export class LastMatrices {
  private readonly byDepth = new Map<unknown, number[]>();

  of(holder: { depth?: unknown }): number[] {
    if (!this.byDepth.has(holder.depth)) this.byDepth.set(holder.depth, [65536, 0, 0, 65536, 0, 0]);
    return this.byDepth.get(holder.depth)!;
  }
}
