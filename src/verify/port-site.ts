import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../project/paths.js";
import type { Bundle } from "../run/bundle.js";
import { findIn } from "./original-site.js";
import type { Site } from "./sealed-server.js";

const plainPage = '<!doctype html><body><script type="module" src="main.js"></script>';

/** The port's page, with the files that the original has beside it. */
export function portSite(out: string, { code }: Bundle, movieFolders: string[]): Site {
  const index = join(out, "index.html");
  return (path) => {
    if (path === "/") return { type: "text/html", text: isFile(index) ? readFileSync(index, "utf8") : plainPage };
    if (path === "/main.js") return { type: "text/javascript", text: code };
    return findIn([join(out, "public"), ...movieFolders], path);
  };
}
