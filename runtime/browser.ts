import { fullScreenServices } from "./hosts/browser/full-screen.js";
import { BrowserPlayer } from "./hosts/browser/player.js";
import { RealClock } from "./hosts/browser/real-clock.js";
import { Screen } from "./hosts/browser/screen.js";
import { installHost } from "./language/host.js";
import { browserLanguageServices } from "./hosts/browser/calendar.js";
import { browserMediaServices } from "./hosts/browser/media/services.js";
import { browserNetServices } from "./hosts/browser/net/services.js";
import { configure, settings } from "./core/settings.js";
import { browserGraphicsServices } from "./hosts/browser/render/services.js";
import { browserTextServices } from "./hosts/browser/text/services.js";

export type { BrowserPlayer };

export interface BrowserOptions {
  /** The element that the movie fills. Default: the one with the id `stage`, or else the window. */
  container?: HTMLElement;
  /** The id of the canvas, on which the page finds the movie's ExternalInterface callbacks. Default: `movie`. */
  id?: string;
  /** Variables of `_root`, which win over the configured ones. Default: those of the page's query string. */
  flashVars?: Record<string, string>;
}

/** Shows the player in the page and starts its clock. Call it after `configure`, and before any converted module loads. */
export function installBrowserHost(options: BrowserOptions = {}): BrowserPlayer {
  const flashVars = options.flashVars ?? Object.fromEntries(new URLSearchParams(location.search));
  configure({ flashVars: { ...settings.flashVars, ...flashVars } });

  const clock = new RealClock();
  installHost({ clock, ...browserLanguageServices(), ...browserGraphicsServices(), ...browserMediaServices() });
  const screen = new Screen(options.container ?? document.getElementById("stage") ?? undefined);
  const { frame, canvas } = screen;
  canvas.id = options.id ?? "movie";
  installHost({ ...fullScreenServices(frame), ...browserNetServices(canvas), ...browserTextServices(canvas) });

  const player = new BrowserPlayer(screen, clock);
  Object.assign(canvas, { player });
  return player;
}
