import type { SocketService } from "../../../core/net/sockets.js";

export function browserSockets(): SocketService {
  return {
    open(url, listener) {
      const address = new URL(url, document.baseURI);
      address.protocol = address.protocol.replace("http", "ws");
      const socket = new WebSocket(address);
      socket.binaryType = "arraybuffer";
      socket.addEventListener("open", () => listener.onOpen());
      socket.addEventListener("close", () => listener.onClose());
      socket.addEventListener("message", ({ data }: MessageEvent<string | ArrayBuffer>) =>
        listener.onData(typeof data === "string" ? new TextEncoder().encode(data) : new Uint8Array(data)),
      );
      return { send: (bytes) => socket.send(bytes as Uint8Array<ArrayBuffer>), close: () => socket.close() };
    },
  };
}
