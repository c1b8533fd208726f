import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";

/**
 * What each floor of the runtime may import besides itself. The entry points stand above them all. No floor has `as3`
 * below it, because only the outputs that use it have it.
 */
const BELOW: Record<string, string[]> = {
  language: [],
  as3: ["language"],
  core: ["language"],
  api: ["language", "core"],
  mx: ["language", "core", "api"],
  hosts: ["language", "core", "api", "mx"],
};

/** Imports, re-exports and augmentations alike. */
const SPECIFIER = /(?:\bfrom|\bimport\(?|\bdeclare module)\s*"(\.[^"]*)"/g;

export interface Fault {
  /** Of the specifier in its file. */
  offset: number;
  message: string;
}

interface Link {
  file: string;
  offset: number;
  target: string;
}

export function readRuntime(folder: string): Map<string, string> {
  return new Map(globSync("**/*.ts", { cwd: folder }).map((file) => [file, readFileSync(`${folder}/${file}`, "utf8")]));
}

/** By file, the imports that go up a floor or lie on a cycle between folders. Paths start inside the runtime. */
export function importFaults(sources: Map<string, string>): Map<string, Fault[]> {
  const links = Array.from(sources, ([file, text]) => linksOf(file, text)).flat();
  const imported = new Map<string, Set<string>>();
  for (const { file, target } of links.filter((link) => !floorFault(link))) {
    const [from, to] = [folderOf(file), folderOf(target)];
    if (from !== to) imported.set(from, (imported.get(from) ?? new Set()).add(to));
  }
  const faults = new Map<string, Fault[]>();
  for (const link of links) {
    const message = floorFault(link) ?? cycleFault(link, imported);
    if (message) faults.set(link.file, [...(faults.get(link.file) ?? []), { offset: link.offset, message }]);
  }
  return faults;
}

function linksOf(file: string, text: string): Link[] {
  return Array.from(text.matchAll(SPECIFIER), (match) => ({
    file,
    offset: match.index + match[0].indexOf('"'),
    target: posix.join(posix.dirname(file), match[1]).replace(/\.js$/, ".ts"),
  }));
}

/** An index lists the files below it, which may in turn use its neighbours. So it counts as a folder of its own. */
function folderOf(file: string): string {
  return posix.basename(file) === "index.ts" ? file : posix.dirname(file);
}

function floorFault({ file, target }: Link): string | undefined {
  const [from, to] = [file, target].map((path) => path.split("/")[0]);
  if (to === "..") return "The runtime imports nothing from outside itself.";
  if (from === file || from === to) return undefined;
  if (!Object.hasOwn(BELOW, from)) return `\`${from}\` is no floor. The floors are ${Object.keys(BELOW).join(", ")}.`;
  return BELOW[from].includes(to) ? undefined : `Imports only go down: \`${from}\` may not import \`${to}\`.`;
}

function cycleFault({ file, target }: Link, imported: Map<string, Set<string>>): string | undefined {
  const [from, to] = [folderOf(file), folderOf(target)];
  if (from === to) return undefined;
  // A map's iterator visits what is added on the way, which makes this a search by breadth.
  const routes = new Map([[to, [from, to]]]);
  for (const [folder, route] of routes) {
    if (folder === from) return `These folders import each other in a cycle: ${route.join(" -> ")}.`;
    for (const next of imported.get(folder) ?? []) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return undefined;
}
