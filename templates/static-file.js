// How a development server answers for the files in public/.
import { createReadStream, realpathSync, statSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

const contentTypes = {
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

/** Another site could point its own name at this machine and read the answers. */
export function isForThisMachine(request) {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(request.headers.host ?? "");
}

/** The file that a URL's path names below a folder. Hidden files, and links that lead out of it, are not there. */
export function findStaticFile(folder, urlPath) {
  try {
    const [root, path] = [realpathSync(folder), decodeURIComponent(urlPath)];
    const file = realpathSync(join(root, path));
    const isShown = file.startsWith(root + sep) && !/[/\\]\./.test(path + file.slice(root.length));
    return isShown && statSync(file).isFile() ? join(root, path) : undefined;
  } catch {
    return undefined;
  }
}

/** Answers with a file or, since a browser seeks in media that way, with one range of it. */
export async function sendFile(file, request, response) {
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
