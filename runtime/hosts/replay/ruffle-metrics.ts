import { truncateToTwips } from "../../core/geometry/geometry.js";
import { deviceFonts } from "../../core/text/device-fonts.js";
import { installHost } from "../../language/host.js";

/** Each player fits device fonts to the pixel grid in its own way. This makes the host's fonts fit as Ruffle's do. */
export function fitFontsAsRuffle(): void {
  const fonts = deviceFonts();
  const fit = { height: truncateToTwips, advance: (pixels: number) => Math.round(truncateToTwips(pixels)) };
  installHost({ deviceFonts: { ...fonts, fit } });
}
