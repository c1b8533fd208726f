import { join } from "node:path";
import { portPage } from "../play/bundle-port.js";
import type { Bundle } from "../run/bundle.js";
import { findIn } from "./original-site.js";
import type { Site } from "./sealed-server.js";

/** The port's page, with the files that the original has beside it. */
export function portSite(out: string, { code }: Bundle, movieFolders: string[]): Site {
  return (path) => {
    if (path === "/") return { type: "text/html", body: portPage(out) };
    if (path === "/main.js") return { type: "text/javascript", body: code };
    return findIn([join(out, "public"), ...movieFolders], path);
  };
}
