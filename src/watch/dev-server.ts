import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { context, formatMessages, type BuildContext, type BuildFailure } from "esbuild";
import { findStaticFile, isForThisMachine, sendFile } from "../../templates/static-file.js";
import { recordButton, recordingFile } from "../play/record-page.js";
import type { CompiledModule } from "../compile-result.js";
import { packageFile } from "../project/package-files.js";
import { isFile } from "../project/paths.js";
import { UsageError } from "../project/usage-error.js";
import { describeStack } from "./exceptions.js";

const clientTag = '<script type="module" src="/@as2ts/client.js"></script>';

/** Shows an output folder in a browser: its page, its code as one bundle, and what lies in `public/`. */
export class DevServer {
  private readonly server = createServer((request, response) => {
    this.respond(request, response).catch(() => response.destroy());
  });
  private readonly pages = new Set<ServerResponse>();
  private bundler?: Promise<BuildContext<{ write: false }>>;
  private conversionErrors: string[] = [];
  private bundleErrors: string[] = [];
  private lastBundle = "";
  /** Those of the latest conversion, by which an exception is traced to its ActionScript. */
  modules: CompiledModule[] = [];

  /** With `records`, the page has a button that records a play. */
  constructor(
    private out: string,
    private readonly records = false,
  ) {}

  /** Shows another output folder from now on. */
  async show(out: string): Promise<void> {
    const { bundler } = this;
    [this.out, this.bundler] = [out, undefined];
    this.reload();
    await (await bundler)?.dispose();
  }

  /** Gives the page's URL. Port 0 takes any that is free. */
  async listen(port: number): Promise<string> {
    await once(this.server.listen(port, "127.0.0.1"), "listening").catch((error: NodeJS.ErrnoException) => {
      throw error.code === "EADDRINUSE" ? new UsageError(`Port ${port} is in use. Give another to --serve.`) : error;
    });
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`;
  }

  /** Lays errors over every open page, or takes them away. */
  showErrors(errors: string[]): void {
    this.conversionErrors = errors;
    this.sendErrors();
  }

  reload(): void {
    this.send("reload", null);
  }

  async close(): Promise<void> {
    this.server.close().closeAllConnections();
    await (await this.bundler)?.dispose();
  }

  private sendErrors(): void {
    this.send("errors", [...this.conversionErrors, ...this.bundleErrors]);
  }

  private send(event: string, data: unknown): void {
    for (const page of this.pages) page.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const answer = (status: number, type: string, body: string): void => {
      response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
    };
    if (!isForThisMachine(request)) return answer(403, "text/plain", "Unknown host\n");
    response.setHeader("Cache-Control", "no-store");

    const path = (request.url ?? "/").replace(/\?.*/s, "");
    if (path === "/" || path === "/index.html")
      return answer(200, "text/html", this.page() + (this.records ? recordButton : ""));
    if (path === "/main.js") return answer(200, "text/javascript", await this.bundle());
    if (path === "/@as2ts/client.js") return sendFile(packageFile("templates/watch-client.js"), request, response);
    if (path === "/@as2ts/stack") {
      const stack = new URL(request.url!, "http://localhost").searchParams.get("frames") ?? "";
      const frames = describeStack(stack, { out: this.out, bundle: this.lastBundle, modules: this.modules });
      return answer(200, "text/plain", frames.join("\n"));
    }
    if (path === "/@as2ts/events") return this.subscribe(response);
    const recording = await recordingFile(path, this.out);
    if (recording) return answer(200, ...recording);
    const file = findStaticFile(join(this.out, "public"), path);
    return file ? sendFile(file, request, response) : answer(404, "text/plain", "Not found\n");
  }

  private page(): string {
    const path = join(this.out, "index.html");
    const html = isFile(path) ? readFileSync(path, "utf8") : "<!doctype html>";
    // It comes first, to hear of an exception as the movie starts.
    const at = html.search(/<script\b/i);
    return at < 0 ? html + clientTag : html.slice(0, at) + clientTag + html.slice(at);
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, { "Content-Type": "text/event-stream" });
    this.pages.add(response.on("close", () => this.pages.delete(response)));
    this.sendErrors();
  }

  private async bundle(): Promise<string> {
    this.bundler ??= context({
      absWorkingDir: this.out,
      entryPoints: ["main.ts"],
      bundle: true,
      write: false,
      format: "esm",
      target: "es2022",
      sourcemap: "inline",
      logLevel: "silent",
    });
    this.bundleErrors = [];
    try {
      return (this.lastBundle = (await (await this.bundler).rebuild()).outputFiles[0].text);
    } catch (error) {
      this.bundleErrors = await formatMessages((error as BuildFailure).errors, { kind: "error", color: false });
      return "";
    } finally {
      this.sendErrors();
    }
  }
}
