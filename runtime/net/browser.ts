import type { Host } from "../host/host.js";
import { browserFileDialogs } from "./browser-file-dialogs.js";
import { browserNetwork } from "./browser-network.js";
import { browserPage } from "./browser-page.js";
import { browserPeers } from "./browser-peers.js";
import { browserPrinter } from "./browser-printer.js";
import { browserSockets } from "./browser-sockets.js";
import { browserStorage } from "./browser-storage.js";

/** `movie` is the element on which the page finds the movie's callbacks and commands. */
export function browserNetServices(movie: HTMLElement): Partial<Host> {
  return {
    network: browserNetwork(),
    page: browserPage(movie),
    storage: browserStorage(),
    peers: browserPeers(),
    sockets: browserSockets(),
    fileDialogs: browserFileDialogs(),
    printer: browserPrinter(),
  };
}
