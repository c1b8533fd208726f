import type { Host } from "../../../language/host.js";
import { browserFileDialogs } from "./file-dialogs.js";
import { browserNetwork } from "./network.js";
import { browserPage } from "./page.js";
import { browserPeers } from "./peers.js";
import { browserPrinter } from "./printer.js";
import { browserSockets } from "./sockets.js";
import { browserStorage } from "./storage.js";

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
