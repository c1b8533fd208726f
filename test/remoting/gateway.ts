import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { AMF_CONTENT_TYPE, decodePacket, encodePacket } from "../../runtime/core/amf/index.js";

/** Serves on loopback until the test ends. */
export async function serve(handle) {
  const server = createServer(handle);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(async () => void (await stop()));
  return { url: `http://127.0.0.1:${(server.address() as any).port}/gateway`, stop };
}

/** A gateway for `methods`, by `service.method`. What a method throws becomes a fault. */
export async function startGateway(methods, headers: any[] = []) {
  const requests: any[] = [];
  const answer = ({ target, response, value }) => {
    try {
      return { target: `${response}/onResult`, response: "null", value: methods[target](...value) };
    } catch (error) {
      const fault = { level: "error", code: "Server.Processing", description: (error as Error).message };
      return { target: `${response}/onStatus`, response: "null", value: fault };
    }
  };
  const { url } = await serve(async (request, response) => {
    const packet = decodePacket(await buffer(request));
    requests.push({ ...packet, url: request.url, type: request.headers["content-type"] });
    response.setHeader("Content-Type", AMF_CONTENT_TYPE);
    response.end(encodePacket({ headers, messages: packet.messages.map(answer) }));
  });
  return { url, requests };
}
