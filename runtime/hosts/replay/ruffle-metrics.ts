import { truncateToTwips } from "../../core/geometry/geometry.js";
import { deviceFonts } from "../../core/text/device-fonts.js";
import { installHost } from "../../language/host.js";

/** Ruffle measures a font once, in twips at this size. */
const MEASURED_SIZE = 64;

function scaled(pixels: number, size: number): number {
  const scale = size / MEASURED_SIZE;
  return truncateToTwips(truncateToTwips(pixels / scale) * scale);
}

/** Each player fits device fonts to the pixel grid in its own way. This makes the host's fonts fit as Ruffle's do. */
export function fitFontsAsRuffle(): void {
  const fonts = deviceFonts();
  const fit = { height: scaled, advance: (pixels: number, size: number) => Math.round(scaled(pixels, size)) };
  installHost({ deviceFonts: { ...fonts, fit } });
}
