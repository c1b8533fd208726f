import type { DeviceFont, DeviceFontService, FontMetrics } from "../../../core/text/device-fonts.js";
import { cssFontFamily } from "../../../core/text/font-families.js";

/** Large enough that hinting does not round the widths. */
const MEASURING_SIZE = 1000;

const COMMON_FONTS = [
  "Arial",
  "Arial Black",
  "Calibri",
  "Comic Sans MS",
  "Consolas",
  "Courier New",
  "DejaVu Sans",
  "Georgia",
  "Helvetica",
  "Impact",
  "Lucida Console",
  "Lucida Grande",
  "Monaco",
  "Noto Sans",
  "Palatino Linotype",
  "Roboto",
  "Segoe UI",
  "Tahoma",
  "Times New Roman",
  "Trebuchet MS",
  "Verdana",
];

export function cssFont({ font, bold, italic }: DeviceFont, size: number): string {
  return `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${cssFontFamily(font)}`;
}

/** Measures the page's fonts on a canvas. */
export function browserFonts(): DeviceFontService {
  const context = document.createElement("canvas").getContext("2d")!;
  const known = new Map<string, FontMetrics>();
  // A web font that arrives changes what its name means.
  document.fonts.addEventListener("loadingdone", () => known.clear());

  function measure(font: string, text: string): TextMetrics {
    context.font = font;
    return context.measureText(text);
  }

  function measureFont(font: string): FontMetrics {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = measure(font, "x");
    const advances = new Map<string, number>();
    return {
      ascent: fontBoundingBoxAscent / MEASURING_SIZE,
      descent: fontBoundingBoxDescent / MEASURING_SIZE,
      advance(character) {
        if (!advances.has(character)) advances.set(character, measure(font, character).width / MEASURING_SIZE);
        return advances.get(character)!;
      },
    };
  }

  /** A font is there if naming it changes the width of some text. */
  function isInstalled(name: string): boolean {
    const width = (family: string): number => measure(`${MEASURING_SIZE}px ${family}`, "mWil1").width;
    return ["serif", "monospace"].some((fallback) => width(`"${name}", ${fallback}`) !== width(fallback));
  }

  return {
    installed: () => COMMON_FONTS.filter(isInstalled),
    metrics(font) {
      const key = `${font.bold} ${font.italic} ${font.font}`;
      if (!known.has(key)) known.set(key, measureFont(cssFont(font, MEASURING_SIZE)));
      return known.get(key)!;
    },
  };
}
