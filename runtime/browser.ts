import { fullScreenServices } from "./host/browser/full-screen.js";
import { BrowserPlayer } from "./host/browser/player.js";
import { RealClock } from "./host/browser/real-clock.js";
import { Screen } from "./host/browser/screen.js";
import { installHost } from "./host/host.js";
import { browserLanguageServices } from "./language/browser.js";
import { browserMediaServices } from "./media/browser.js";
import { browserNetServices } from "./net/browser.js";
import { configure, settings } from "./player/settings.js";
import { browserGraphicsServices } from "./render/browser.js";
import { browserTextServices } from "./text/browser.js";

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
