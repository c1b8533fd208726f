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

export function defineDiagnostic<Args extends unknown[]>(
  kind: DiagnosticKind,
  describe: (...args: Args) => { message: string; fix: string },
): DiagnosticFactory<Args> {
  const create = (at: Location, ...args: Args): Diagnostic => ({
    code: kind.code,
    severity: kind.severity,
    ...describe(...args),
    // Callers pass whole nodes; a diagnostic should not keep their subtrees alive.
    location: "sourceFile" in at ? { sourceFile: at.sourceFile, start: at.start, end: at.end } : at,
  });
  return Object.assign(create, kind);
}
