import { dirname, join, relative } from "node:path";
import { globSync } from "tinyglobby";
import { publishedMovie } from "../movie-input.js";
import { slashed } from "../paths.js";
import { exportDepth } from "../sources/jpexs-layout.js";
import type { Proposal } from "./propose-config.js";

const LISTED = 8;

/**
 * A config for a FLA that has its SWF, or for a SWF that has no sources. Of several it takes the last by name, which
 * is often the latest version. `sources` are the `.as` files below the folder.
 */
export function proposeMovie(folder: string, sources: readonly string[]): Proposal | undefined {
  const local = (path: string): string => slashed(relative(folder, path)) || ".";
  if (sources.some((path) => exportDepth(local(path).replace(/\.as$/i, "").split("/")) !== undefined)) return undefined;
  const find = (pattern: string): string[] =>
    globSync(pattern, { cwd: folder, caseSensitiveMatch: false, ignore: ["**/node_modules"] })
      .sort(new Intl.Collator("en", { numeric: true }).compare)
      .map((path) => join(folder, path));
  const documents = [...find("**/*.fla"), ...find("**/DOMDocument.xml").map((path) => dirname(path))];
  const choices = [documents.filter(publishedMovie), ...(sources.length > 0 ? [] : [find("**/*.swf"), documents])];
  const others = choices.find((paths) => paths.length > 0)?.map(local);
  const input = others?.pop();
  if (!input) return undefined;
  const note = others!.length > 0 ? `; there are also ${others!.slice(-LISTED).join(", ")}` : "";
  return { config: { version: 1, input: [input], out: "web" }, notes: [`input: ${input}${note}`] };
}
