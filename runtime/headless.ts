import { installHost, type Host } from "./host/host.js";

/** Any service that is left out gets its headless implementation on first use. */
export type HeadlessOptions = Partial<Host>;

/** Prepares the player to run with no page, on the virtual clock that `advanceFrames` drives. */
export function installHeadlessHost(options: HeadlessOptions = {}): void {
  installHost(options);
}
