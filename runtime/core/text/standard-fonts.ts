import type { DeviceFontService, FontMetrics } from "./device-fonts.js";
import { genericFamily, STANDARD_FAMILIES } from "./font-families.js";

// The widths of Arial and Times New Roman from the space to the tilde, in thousandths of the font size.
const SANS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
  722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556,
  556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334,
  260, 334, 584,
];
const SANS_BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833,
  722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611,
  556, 333, 611, 611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389,
  280, 389, 584,
];
const SERIF = [
  250, 333, 408, 500, 500, 833, 778, 180, 333, 333, 500, 564, 250, 333, 250, 278, 500, 500, 500, 500, 500, 500, 500,
  500, 500, 500, 278, 278, 564, 564, 564, 444, 921, 722, 667, 667, 722, 611, 556, 722, 722, 333, 389, 722, 611, 889,
  722, 722, 556, 722, 667, 556, 611, 722, 722, 944, 722, 722, 611, 333, 278, 333, 469, 500, 333, 444, 500, 444, 500,
  444, 333, 500, 500, 278, 278, 500, 278, 778, 500, 500, 500, 500, 333, 389, 278, 500, 500, 722, 500, 500, 444, 480,
  200, 480, 541,
];
const SERIF_BOLD = [
  250, 333, 555, 500, 500, 1000, 833, 278, 333, 333, 500, 570, 250, 333, 250, 278, 500, 500, 500, 500, 500, 500, 500,
  500, 500, 500, 333, 333, 570, 570, 570, 500, 930, 722, 667, 722, 722, 667, 611, 778, 778, 389, 500, 778, 667, 944,
  722, 778, 611, 778, 722, 556, 667, 722, 722, 1000, 722, 722, 667, 333, 278, 333, 581, 500, 333, 500, 556, 444, 556,
  444, 333, 500, 556, 278, 333, 556, 278, 833, 556, 500, 556, 556, 444, 389, 333, 556, 500, 722, 500, 500, 444, 394,
  220, 394, 520,
];

const MONOSPACE_WIDTH = 0.6;
const FIRST_WIDE_CHARACTER = 0x2e80;

/** Metrics for a host with no fonts: every font measures as Arial, Times New Roman or Courier New does. */
export function standardFonts(): DeviceFontService {
  return {
    installed: () => Object.values(STANDARD_FAMILIES).sort(),
    metrics({ font, bold }): FontMetrics {
      switch (genericFamily(font)) {
        case "monospace":
          return { ascent: 0.833, descent: 0.3, advance: (character) => (isWide(character) ? 1 : MONOSPACE_WIDTH) };
        case "serif":
          return {
            ascent: 0.891,
            descent: 0.216,
            advance: (character) => widthIn(bold ? SERIF_BOLD : SERIF, character),
          };
        case "sans-serif":
          return { ascent: 0.905, descent: 0.212, advance: (character) => widthIn(bold ? SANS_BOLD : SANS, character) };
      }
    },
  };
}

function isWide(character: string): boolean {
  return character.charCodeAt(0) >= FIRST_WIDE_CHARACTER;
}

/** An accented letter is as wide as its base letter, and anything else unknown as an "n". */
function widthIn(widths: number[], character: string): number {
  if (isWide(character)) return 1;
  const base = character > "~" ? character.normalize("NFKD") : character;
  return widths[(base >= " " && base <= "~" ? base : "n").charCodeAt(0) - 32] / 1000;
}
