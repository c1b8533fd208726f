import { headlessGraphics, type HeadlessGraphicsOptions } from "./hosts/headless/graphics.js";
import { headlessNetwork, type HeadlessNetworkOptions } from "./hosts/headless/network.js";
import { installHost, type Host } from "./language/host.js";

/** Any service that is left out gets its headless implementation on first use. */
export interface HeadlessOptions extends Partial<Host>, HeadlessNetworkOptions, HeadlessGraphicsOptions {}

/** Prepares the player to run with no page, on the virtual clock that `advanceFrames` drives. */
export function installHeadlessHost(options: HeadlessOptions = {}): void {
  const { readFile, fetch, onLoadError, decodeImage, ...services } = options;
  installHost({
    network: headlessNetwork({ readFile, fetch, onLoadError }),
    graphics: headlessGraphics({ decodeImage }),
    ...services,
  });
}
