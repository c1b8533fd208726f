/** Writes `generated/flash-api.json`, and with `--docs` also `docs/api.md`. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { ApiTable } from "../src/analyze/api-table.js";
import { apiMarkdown } from "./api-table/markdown.js";
import { readApiTable } from "./api-table/read.js";

function inProject(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

function write(path: string, text: string): void {
  mkdirSync(dirname(inProject(path)), { recursive: true });
  writeFileSync(inProject(path), text);
}

export function writeApiTable(): ApiTable {
  const table = readApiTable(inProject("runtime/index.ts"));
  write("generated/flash-api.json", JSON.stringify(table));
  return table;
}

export function writeApiDocs(): void {
  write("docs/api.md", apiMarkdown(writeApiTable()));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.argv.includes("--docs")) writeApiDocs();
  else writeApiTable();
}
