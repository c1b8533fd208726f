import { expect, it } from "vitest";
import type { SocketListener } from "../../runtime/core/net/sockets.js";
import { freshPlayer } from "../support/fresh-player.js";

async function connect(socketBridge?: string) {
  const log: string[] = [];
  let server!: SocketListener;
  const flash = await freshPlayer({
    sockets: {
      open(url, listener) {
        log.push(`open ${url}`);
        server = listener;
        return { send: (bytes) => log.push(`sent ${Buffer.from(bytes)}`), close: () => listener.onClose() };
      },
    },
  });
  flash.configure({ socketBridge });
  const socket = new flash.XMLSocket();
  socket.onConnect = (success) => void log.push(`connect ${success}`);
  socket.onXML = (document) => void log.push(`xml ${document.toString()}`);
  socket.onClose = () => void log.push("close");
  socket.connect("chat/room", 1024);
  return { ...flash, socket, server, log };
}

it("cuts the stream into messages at zero bytes, wherever the packets end", async () => {
  const { socket, server, log, advanceFrames } = await connect("ws://bridge.test/{host}/{port}");
  expect(socket.send("early")).toBe(false);
  server.onOpen();
  socket.send("<hi/>");
  const stream = Buffer.from("<a>é</a>\0<b />\0<c");
  for (const packet of [stream.subarray(0, 4), stream.subarray(4)]) server.onData(packet);
  server.onClose();
  await advanceFrames(1);
  expect(log).toEqual([
    "open ws://bridge.test/chat%2Froom/1024",
    "sent <hi/>\0",
    "connect true",
    "xml <a>é</a>",
    "xml <b />",
    "close",
  ]);
});

it("hears nothing after its own close", async () => {
  const { socket, server, log, advanceFrames } = await connect("ws://bridge.test/");
  socket.onData = (text) => void (log.push(text), socket.close());
  server.onOpen();
  server.onData(Buffer.from("one\0two\0"));
  await advanceFrames(1);
  expect(log.slice(1)).toEqual(["connect true", "one"]);
});

it("fails, and names the setting, where there is no bridge", async () => {
  const { log, errors, advanceFrames } = await connect();
  await advanceFrames(1);
  expect(log).toEqual(["connect false"]);
  expect(errors[0]).toContain("socketBridge");
});
