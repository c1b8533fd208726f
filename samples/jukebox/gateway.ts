// A Flash Remoting gateway with one service, in place of the ColdFusion server that such a movie would have had.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import {
  AMF_CONTENT_TYPE,
  AmfTypedObject,
  decodePacket,
  encodePacket,
  type AmfMessage,
} from "../../runtime/core/amf/index.js";
import catalogue from "./catalogue.json" with { type: "json" };

export interface Gateway {
  url: string;
  close(): void;
}

const COLUMNS = ["id", "title", "genre", "seconds"] as const;
const LOOPBACK_ORIGIN = /^http:\/\/(127\.0\.0\.1|localhost)(:\d+)?$/;

/** The songs whose title or genre has every word of the query, as a RecordSet. */
function search(query: unknown): AmfTypedObject {
  const words = String(query ?? "")
    .toLowerCase()
    .split(/\s+/);
  const rows = catalogue
    .filter(({ title, genre }) => words.every((word) => `${title} ${genre}`.toLowerCase().includes(word)))
    .map((song) => COLUMNS.map((column) => song[column]));
  return new AmfTypedObject("RecordSet", {
    serverInfo: { columnNames: COLUMNS, initialData: rows, totalCount: rows.length },
  });
}

function answer({ target, response, value }: AmfMessage): AmfMessage {
  if (target === "jukebox.catalogue.search" && Array.isArray(value)) {
    return { target: `${response}/onResult`, response: "null", value: search(value[0]) };
  }
  const fault = { level: "error", code: "Server.ResourceNotFound", description: `There is no method ${target}.` };
  return { target: `${response}/onStatus`, response: "null", value: fault };
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  // The page comes from another port, which makes it another origin.
  const { origin = "" } = request.headers;
  if (LOOPBACK_ORIGIN.test(origin)) {
    response.setHeader("Access-Control-Allow-Origin", origin).setHeader("Access-Control-Allow-Headers", "Content-Type");
  }
  if (request.method === "OPTIONS") return void response.writeHead(204).end();
  try {
    const messages = decodePacket(await buffer(request)).messages.map(answer);
    response.writeHead(200, { "Content-Type": AMF_CONTENT_TYPE }).end(encodePacket({ headers: [], messages }));
  } catch (error) {
    response.writeHead(400, { "Content-Type": "text/plain" }).end(`Expected an AMF0 request. ${error}\n`);
  }
}

/** Listens on a free port of the loopback address. */
export async function startGateway(): Promise<Gateway> {
  const server = createServer(respond).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/gateway`,
    close: () => server.close().closeAllConnections(),
  };
}
