import type { Finding } from "../../project/findings/finding.js";

const percentEncoded = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);

/** A workflow command, which GitHub Actions shows as an annotation. */
export function githubAnnotation({ severity, code, message, fix, file, range }: Finding): string {
  const isOneLine = range?.start.line === range?.end.line;
  const properties = Object.entries({
    file,
    line: range?.start.line,
    endLine: range?.end.line,
    // GitHub takes columns only within one line.
    col: isOneLine ? range?.start.column : undefined,
    endColumn: isOneLine ? range?.end.column : undefined,
    title: code,
  }).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${percentEncoded(String(value), /[%\r\n:,]/g)}`));
  const command = severity === "info" ? "notice" : severity;
  return `::${command} ${properties.join(",")}::${percentEncoded(`${message}\n${fix}`, /[%\r\n]/g)}`;
}
