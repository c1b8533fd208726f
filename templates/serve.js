// The server of `npm start`. It answers this machine only, with the page, its bundle and the files in public/.
import { once } from "node:events";
import { createServer } from "node:http";
import { basename } from "node:path";
import { context } from "esbuild";
import { findStaticFile, isForThisMachine, sendFile } from "./static-file.js";

const liveReload = 'new EventSource("/@reload").onmessage = () => location.reload();';
const builtTypes = { html: "text/html", js: "text/javascript", css: "text/css" };

/** Builds the page with these options of esbuild, again on every change, and gives its URL. */
export async function servePage(page, port) {
  const listeners = new Set();
  let built;
  let lastBuild;
  const announce = ({ errors, outputFiles = [] }) => {
    const build = outputFiles.map(({ hash }) => hash).join();
    if (build === lastBuild) return;
    lastBuild = build;
    built =
      errors.length === 0 ? new Map(outputFiles.map((file) => [`/${basename(file.path)}`, file.contents])) : undefined;
    for (const listener of listeners) listener.write("data: changed\n\n");
  };
  const bundler = await context({
    ...page,
    outdir: "dist",
    write: false,
    sourcemap: true,
    banner: { js: liveReload },
    plugins: [...(page.plugins ?? []), { name: "reload", setup: ({ onEnd }) => onEnd(announce) }],
  });
  await bundler.rebuild().catch(() => {});
  await bundler.watch();

  async function respond(request, response) {
    const answer = (status, type, body) => response.writeHead(status, { "Content-Type": type }).end(body);
    if (!isForThisMachine(request)) return answer(403, "text/plain", "Unknown host\n");
    response.setHeader("Cache-Control", "no-store");
    const path = request.url.replace(/\?.*/s, "").replace(/^\/$/, "/index.html");
    if (path === "/@reload") {
      response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
      return listeners.add(response.on("close", () => listeners.delete(response)));
    }
    if (built?.has(path)) return answer(200, builtTypes[path.split(".").at(-1)] ?? "text/plain", built.get(path));
    if (!built && path === "/index.html") {
      return answer(503, "text/html", `The build failed: see the terminal.<script>${liveReload}</script>`);
    }
    const file = findStaticFile("public", path);
    return file ? sendFile(file, request, response) : answer(404, "text/plain", "Not found\n");
  }

  const server = createServer((request, response) => respond(request, response).catch(() => response.destroy()));
  await once(server.listen(port, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}
