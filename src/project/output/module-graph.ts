import { posix } from "node:path";

/** Captures what is imported, where the statement says, and the relative path that it comes from. */
const relativeImport = /\b(?:(?:import|export)\b([^;"'`]*?)\bfrom|import\s*\(?)\s*["'](\.[^"']*)["']/g;

/** The path below the output folder of the module that `importer` means by a relative specifier. */
export function importedPath(importer: string, specifier: string): string {
  return `${posix.join(posix.dirname(importer), specifier).replace(/\.[jt]s$/, "")}.ts`;
}

/** What a module imports from others in the output folder. The name `*` stands for a module as a whole. */
export function importsOf(path: string, text: string): { path: string; names: string[] }[] {
  return [...text.matchAll(relativeImport)].map(([, clause = "", specifier]) => {
    const items = /\{(.*)\}/s.exec(clause)?.[1].split(",");
    const names = items?.flatMap((item) => /^\s*(?:type\s+)?(\S+)/.exec(item)?.[1] ?? []) ?? ["*"];
    return { path: importedPath(path, specifier), names };
  });
}

/** `roots` and all that they import, directly or not. */
export function reachedFrom(roots: Iterable<string>, textOf: (path: string) => string | undefined): Set<string> {
  const reached = new Set(roots);
  for (const path of reached) for (const imported of importsOf(path, textOf(path) ?? "")) reached.add(imported.path);
  return reached;
}
