import { createReadStream, realpathSync, statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { isFile, isInside } from "../project/paths.js";

const contentTypes: Record<string, string> = {
  ".css": "text/css",
  ".gif": "image/gif",
  ".html": "text/html",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mp3": "audio/mpeg",
  ".mp4": "video/mp4",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wav": "audio/wav",
  ".webm": "video/webm",
  ".webp": "image/webp",
  ".xml": "application/xml",
};

/** The file that a URL's path names below a folder. Hidden files, and links that lead out of it, are not there. */
export function findStaticFile(folder: string, urlPath: string): string | undefined {
  let path: string;
  try {
    path = decodeURIComponent(urlPath);
  } catch {
    return undefined;
  }
  const file = join(folder, path);
  if (/[/\\]\./.test(path) || !isFile(file)) return undefined;
  return isInside(realpathSync(folder), realpathSync(file)) ? file : undefined;
}

/** Answers with a file or, since a browser seeks in media that way, with one range of it. */
export async function sendFile(file: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { size } = statSync(file);
  const [range, first, last] = /^bytes=(?=-?\d)(\d*)-(\d*)$/.exec(request.headers.range ?? "") ?? [];
  const start = range && first === "" ? Math.max(0, size - Number(last)) : Number(first ?? 0);
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  if (range && start > end) {
    response.writeHead(416, { "Content-Range": `bytes */${size}` }).end();
    return;
  }

  response.writeHead(range ? 206 : 200, {
    "Content-Type": contentTypes[extname(file).toLowerCase()] ?? "application/octet-stream",
    "Content-Length": end - start + 1,
    "Accept-Ranges": "bytes",
    ...(range && { "Content-Range": `bytes ${start}-${end}/${size}` }),
  });
  if (request.method === "HEAD" || size === 0) response.end();
  else await pipeline(createReadStream(file, { start, end }), response);
}
