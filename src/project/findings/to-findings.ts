import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { ProjectOptions } from "../options.js";
import { sourceLine, type Finding } from "./finding.js";
import { linesOf, positionAt } from "./positions.js";

const linesAround = 2;

/** Applies the config's severities and the silencing comments, and sorts what is left by place. */
export function toFindings(diagnostics: Diagnostic[], { severity = {} }: Pick<ProjectOptions, "severity">): Finding[] {
  // A file that several scripts include can give the same diagnostic several times.
  const findings = new Map<string, Finding>();
  for (const diagnostic of diagnostics) {
    const chosen = severity[diagnostic.code] ?? diagnostic.severity;
    if (chosen === "off") continue;
    const finding = locate({ ...diagnostic, severity: chosen });
    if (isSilenced(finding)) continue;
    findings.set(JSON.stringify([finding.file, finding.range?.start, finding.code, finding.message]), finding);
  }
  return [...findings.values()].sort(byPlace);
}

function locate({ location, ...rest }: Diagnostic): Finding {
  if (!("sourceFile" in location)) return { ...rest, file: location.path };
  const { sourceFile } = location;
  const start = positionAt(sourceFile, location.start);
  const firstLine = Math.max(1, start.line - linesAround);
  const lines = linesOf(sourceFile).texts.slice(firstLine - 1, start.line + linesAround);
  const range = { start, end: positionAt(sourceFile, location.end), excerpt: { firstLine, lines } };
  return { ...rest, file: sourceFile.path, range };
}

const trailingComment = /\/[/*]\s*as2ts-ignore(?![\w-])(.*)/;
const commentLine = new RegExp(`^\\s*${trailingComment.source}`);

/** `// as2ts-ignore [code, …] [-- reason]` silences its own line or, where it stands alone, the next. */
function isSilenced(finding: Finding): boolean {
  const comments = [trailingComment.exec(sourceLine(finding) ?? ""), commentLine.exec(sourceLine(finding, -1) ?? "")];
  return comments.some((comment) => {
    if (!comment) return false;
    const codes: string[] | null = comment[1].split(/--|\*\//)[0].match(/[\w-]+/g);
    return codes?.includes(finding.code) ?? true;
  });
}

function byPlace(a: Finding, b: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  const [first, second] = [a, b].map(({ range }) => range?.start ?? { line: 0, column: 0 });
  return first.line - second.line || first.column - second.column;
}
