import { oversizedMovie } from "../diagnostics/assets.js";
import { Refusal } from "./errors.js";

const LIMITS = {
  bytes: { most: 256e6, text: "256 MB once it is decompressed" },
  vectorBytes: { most: 32e6, text: "32 MB of shapes, fonts, text and placements" },
  tags: { most: 2e6, text: "2 million tags" },
  pixels: { most: 250e6, text: "250 million pixels in images that must be decoded" },
};

/** Counts what a movie asks for before it is allocated, so that a small file cannot take all time or memory. */
export class Budget {
  private readonly spent = { bytes: 0, vectorBytes: 0, tags: 0, pixels: 0 };

  spend(resource: keyof typeof LIMITS, amount: number): void {
    const { most, text } = LIMITS[resource];
    this.spent[resource] += amount;
    if (this.spent[resource] > most) throw new Refusal((movie) => oversizedMovie(movie, text));
  }
}
