import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";
import { findStaticFile, sendFile } from "../../templates/static-file.js";

/** Serves the files of a folder on loopback until the test ends, and gives the folder's URL. */
export async function serveFolder(folder: string): Promise<string> {
  const server = createServer((request, response) => {
    const file = findStaticFile(folder, request.url.replace(/\?.*/, ""));
    if (file) sendFile(file, request, response).catch(() => response.destroy());
    else response.writeHead(404).end();
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
