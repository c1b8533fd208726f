/** Has the port depart from Flash where Ruffle does, so that only the port's own faults show. docs/verify.md lists them. */
import { installHost, MovieClip } from "../../../runtime/index.js";
import { fitFontsAsRuffle, pointerQuirks, refinements, textQuirks, timerQuirks } from "../../../runtime/replay.js";

const RUFFLE_VERSION = "LNX 32,0,0,0";

function setAll(switches: Record<string, boolean>, value: boolean): void {
  for (const name of Object.keys(switches)) switches[name] = value;
}

/** Flash draws no line after `lineStyle(undefined)`, and Ruffle a hairline. */
function drawUndefinedLines(): void {
  const { lineStyle } = MovieClip.prototype;
  Object.defineProperty(MovieClip.prototype, "lineStyle", {
    writable: true,
    configurable: true,
    value(this: MovieClip, ...style: Parameters<typeof lineStyle>) {
      if (style.length > 0) style[0] ??= 0;
      lineStyle.apply(this, style);
    },
  });
}

/** Call it once the host is installed, and before the movie starts. */
export function behaveAsRuffle(root: MovieClip): void {
  installHost({ playerVersion: RUFFLE_VERSION });
  Object.assign(root, { $version: RUFFLE_VERSION });
  fitFontsAsRuffle();
  for (const quirks of [pointerQuirks, textQuirks, timerQuirks]) setAll(quirks, true);
  setAll(refinements, false);
  // Ruffle's WebGL renderer has these.
  if (window.as2tsSetup.effects) {
    for (const name of ["blendedLayers", "unitedMasks", "extendedEdges", "sealedSeams"] as const)
      refinements[name] = true;
  }
  drawUndefinedLines();
}
