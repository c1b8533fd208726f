import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

type Handler = (request: IncomingMessage & { body: string }, response: ServerResponse) => unknown;

/** Serves on loopback, to any origin, until the test ends. Gives the URL without a slash at its end. */
export async function serve(handle: Handler): Promise<string> {
  const server = createServer(async (request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    handle(Object.assign(request, { body: await text(request) }), response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
