import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { sendFile } from "../../templates/static-file.js";
import { picturePath } from "./page/protocol.js";

/** What a path leads to: contents with their type, a file, or nothing. */
export type Site = (path: string) => { type: string; body: string | Uint8Array } | { file: string } | undefined;

/** Where a page believes that it is. It is the same in every run, since movies can read it. */
export const origin = "http://localhost";

const contentPolicy = "default-src 'self' blob: data: 'unsafe-inline' 'unsafe-eval'; form-action 'none'";

/** A page's proxy, and so all that it can reach. It answers for `origin` itself, and passes nothing on. */
export class SealedServer {
  /** The last that the page posted. */
  picture: Uint8Array = new Uint8Array();
  private readonly server = createServer((request, response) => {
    this.respond(request, response).catch(() => response.destroy());
  });

  constructor(private readonly site: Site) {}

  /** Gives the proxy's address. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Only a request to a proxy holds a whole URL, and another site's page cannot make one.
    if (!request.url?.startsWith(`${origin}/`)) return void response.destroy();
    const { pathname } = new URL(request.url);
    if (pathname === picturePath) {
      this.picture = await buffer(request);
      return void response.writeHead(204).end();
    }
    const answer = this.site(pathname);
    response.setHeader("Content-Security-Policy", contentPolicy);
    if (!answer) response.writeHead(404).end();
    else if ("file" in answer) await sendFile(answer.file, request, response);
    else response.writeHead(200, { "Content-Type": `${answer.type}; charset=utf-8` }).end(answer.body);
  }
}
