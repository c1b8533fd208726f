import { resolve } from "node:path";
import type { Span } from "../parse/ast.js";

export type Severity = "error" | "warning" | "info";

/** A place in a file, or a whole file such as a movie or the config. */
export type Location = Span | { path: string };

export interface Diagnostic {
  code: string;
  severity: Severity;
  message: string;
  fix: string;
  location: Location;
}

/** As an absolute path. */
export function fileOf({ location }: Diagnostic): string {
  return resolve("path" in location ? location.path : location.sourceFile.path);
}

export interface DiagnosticKind {
  /** Stable, in kebab case: users name it in configs, baselines and comments. */
  code: string;
  severity: Severity;
  /** The entry in the docs, in Markdown. */
  explanation: string;
}

export type DiagnosticFactory<Args extends unknown[]> = DiagnosticKind &
  ((location: Location, ...args: Args) => Diagnostic);

export type Report = (diagnostic: Diagnostic) => void;

const explanations = new Map<string, string>();

/** Known for every code that has been reported. */
export function explanationOf(code: string): string | undefined {
  return explanations.get(code);
}

export function defineDiagnostic<Args extends unknown[]>(
  kind: DiagnosticKind,
  describe: (...args: Args) => { message: string; fix: string },
): DiagnosticFactory<Args> {
  explanations.set(kind.code, kind.explanation);
  const create = (at: Location, ...args: Args): Diagnostic => ({
    code: kind.code,
    severity: kind.severity,
    ...describe(...args),
    // Callers pass whole nodes; a diagnostic should not keep their subtrees alive.
    location: "sourceFile" in at ? { sourceFile: at.sourceFile, start: at.start, end: at.end } : at,
  });
  return Object.assign(create, kind);
}
