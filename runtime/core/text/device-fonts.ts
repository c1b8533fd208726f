import { hostService } from "../../language/host.js";
import { standardFonts } from "./standard-fonts.js";

export interface DeviceFont {
  /** One name, or several separated by commas. */
  font: string;
  bold: boolean;
  italic: boolean;
}

/** The measures of a font at size 1. */
export interface FontMetrics {
  ascent: number;
  descent: number;
  advance(character: string): number;
}

/** The fonts of the machine that the movie runs on. */
export interface DeviceFontService {
  metrics(font: DeviceFont): FontMetrics;
  /** The names that `TextField.getFontList` gives. */
  installed(): string[];
  /** Rounds measures in pixels, at a font size. Default: heights to whole ones, and advances not at all. */
  fit?: Record<"height" | "advance", (pixels: number, size: number) => number>;
}

declare module "../../language/host.js" {
  interface Host {
    deviceFonts: DeviceFontService;
  }
}

export function deviceFonts(): DeviceFontService {
  return hostService("deviceFonts", standardFonts);
}
