import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { listSourceFiles } from "../../src/project/sources/folders.js";

/** Copies a project several times, each copy with its own top-level packages, so that no class is a duplicate. */
export function multiplyProject(folder: string, target: string, copies: number): void {
  const files = listSourceFiles([folder]).map((path) => ({ path, text: readFileSync(path, "latin1") }));
  const declared = files.flatMap(({ text }) => /^[ \t\w]*\b(?:class|interface)\s+(\w+)\./m.exec(text)?.[1] ?? []);
  const packages = [...new Set(declared)].filter((name) => name !== "flash");
  const qualifier = new RegExp(`(?<![\\w.])(?:${packages.join("|") || "(?!)"})(?=[./][A-Za-z*])`, "g");

  for (let copy = 0; copy < copies; copy++) {
    const suffix = copy === 0 ? "" : String(copy);
    for (const { path, text } of files) {
      const parts = relative(folder, path).split(sep);
      const copied = join(target, ...parts.map((part) => (packages.includes(part) ? part + suffix : part)));
      mkdirSync(dirname(copied), { recursive: true });
      writeFileSync(copied, text.replace(qualifier, `$&${suffix}`), "latin1");
    }
  }
}
