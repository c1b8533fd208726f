import { hostService } from "../../language/host.js";

export interface SocketListener {
  onOpen(): void;
  onData(bytes: Uint8Array): void;
  /** Also where it never opened. */
  onClose(): void;
}

export interface Socket {
  send(bytes: Uint8Array): void;
  close(): void;
}

export interface SocketService {
  /** Opens a WebSocket. Throws where this host or this URL does not allow one. */
  open(url: string, listener: SocketListener): Socket;
}

declare module "../../language/host.js" {
  interface Host {
    sockets: SocketService;
  }
}

export function sockets(): SocketService {
  return hostService("sockets", () => ({
    open() {
      throw new Error("a headless movie has no sockets");
    },
  }));
}
