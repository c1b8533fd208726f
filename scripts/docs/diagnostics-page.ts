import { readdirSync } from "node:fs";
import type { DiagnosticKind } from "../../src/diagnostics/diagnostic.js";

const folder = new URL("../../src/diagnostics/", import.meta.url);

const isKind = (value: unknown): value is DiagnosticKind => typeof value === "function" && "explanation" in value;

/** Every diagnostic that src/diagnostics defines, sorted by code. */
export async function diagnosticKinds(): Promise<DiagnosticKind[]> {
  const modules: object[] = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));
  const kinds = new Set(modules.flatMap((module) => Object.values(module).filter(isKind)));
  return [...kinds].sort((a, b) => (a.code < b.code ? -1 : 1));
}

const introduction = `# Diagnostics

<!-- Written by \`npm run docs\` from src/diagnostics. -->

Each diagnostic has a stable code, a place, and a suggested fix. An error makes a command exit with status 1; the other
files are still converted. The config's [\`severity\`](configuration.md#options) changes the severity of a code, and an
[\`as2ts-ignore\` comment](porting-workflow.md#silencing-a-finding) silences one line.
`;

const headings = { error: "Errors", warning: "Warnings", info: "Notes" };

export async function diagnosticsPage(): Promise<string> {
  const kinds = await diagnosticKinds();
  const sections = Object.entries(headings).flatMap(([severity, heading]) => [
    `## ${heading}\n`,
    ...kinds.filter((kind) => kind.severity === severity).map((kind) => `### ${kind.code}\n\n${kind.explanation}\n`),
  ]);
  return [introduction, ...sections].join("\n");
}
