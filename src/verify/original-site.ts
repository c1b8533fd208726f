import { basename } from "node:path";
import { packageFile } from "../project/package-files.js";
import { findStaticFile } from "../../templates/static-file.js";
import { movieForRuffle } from "./movie-for-ruffle.js";
import type { Site } from "./sealed-server.js";

const rufflePath = "/@as2ts/ruffle";
const driverPath = "/@as2ts/driver.js";

const page = `<!doctype html>
<link rel="icon" href="data:," />
<body>
<script type="module" src="${driverPath}"></script>
<script defer src="${rufflePath}/ruffle.js"></script>`;

export const ruffleDriver = (): string => packageFile("dist/pages/ruffle.js");

export function movieUrl(swf: string): string {
  return `/${encodeURIComponent(basename(swf))}`;
}

export function findIn(folders: string[], path: string): { file: string } | undefined {
  const file = folders.map((folder) => findStaticFile(folder, path)).find(Boolean);
  return file === undefined ? undefined : { file };
}

/** Ruffle with the SWF, and the files that the movie may load. `onLoad` hears when it gets one. */
export function originalSite(swf: string, ruffleFolder: string, movieFolders: string[], onLoad: () => void): Site {
  return (path) => {
    if (path === "/") return { type: "text/html", body: page };
    if (path === driverPath) return { file: ruffleDriver() };
    if (path === movieUrl(swf)) return { type: "application/x-shockwave-flash", body: movieForRuffle(swf) };
    if (path.startsWith(`${rufflePath}/`)) return findIn([ruffleFolder], path.slice(rufflePath.length));
    const found = findIn(movieFolders, path);
    if (found) onLoad();
    return found;
  };
}
