import { headlessGraphics, type HeadlessGraphicsOptions } from "./core/graphics/service.js";
import { installHost, type Host } from "./language/host.js";
import { headlessNetwork, type HeadlessNetworkOptions } from "./core/net/network.js";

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
