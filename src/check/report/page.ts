import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { plural } from "../../emit/plural.js";
import type { SourceFile } from "../../parse/ast.js";
import { countBySeverity, placeOf, type Finding } from "../../project/findings/finding.js";
import { packageFile } from "../../project/package-files.js";
import type { ModuleStatus } from "../module-status.js";
import { html, Markup } from "./markup.js";

export interface FileReport {
  source: SourceFile;
  findings: Finding[];
  modules: (ModuleStatus & { text: string })[];
}

interface Report {
  title: string;
  files: FileReport[];
  findings: Finding[];
  anyShare: number;
  progress: { finished: number; total: number };
}

const states = {
  finished: "finished",
  ported: "ported by hand",
  clean: "clean",
  warning: "with warnings",
  error: "with errors",
};
type State = keyof typeof states;

const isFinished = (modules: ModuleStatus[]): boolean => modules.some(({ finished }) => finished);

function stateOf({ findings, modules }: FileReport): State {
  const { error, warning } = countBySeverity(findings);
  if (error + warning > 0) return error > 0 ? "error" : "warning";
  if (isFinished(modules)) return "finished";
  return modules.length > 0 && modules.every(({ ported }) => ported) ? "ported" : "clean";
}

const isDone = (file: FileReport): boolean => ["finished", "ported", "clean"].includes(stateOf(file));

const percent = (part: number, whole: number): string => `${((100 * part) / (whole || 1)).toFixed(1)}%`;

const anchor = (file: string, line?: number): string => encodeURIComponent(file) + (line ? `-L${line}` : "");

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups];
}

function progressBar(files: FileReport[]): Markup {
  const parts = Object.entries(states).map(([state, label]) => {
    const count = files.filter((file) => stateOf(file) === state).length;
    return count > 0 && html`<i class="${state}" style="flex: ${count}" title="${count} ${label}"></i>`;
  });
  return html`<div class="bar">${parts}</div>`;
}

function overview({ files, findings, anyShare, progress }: Report): Markup {
  const { error, warning } = countBySeverity(findings);
  const cards = [
    [percent(files.filter(isDone).length, files.length), `of ${plural(files.length, "file")} clean or ported`],
    [percent(progress.finished, progress.total), `of ${plural(progress.total, "module")} finished`],
    [error, error === 1 ? "error" : "errors"],
    [warning, warning === 1 ? "warning" : "warnings"],
    [percent(anyShare, 1), "of names are any"],
  ];
  const legend = Object.entries(states).map(([state, label]) => html`<span><i class="${state}"></i>${label}</span>`);
  return html`<div class="cards">${cards.map(([figure, label]) => html`<p><b>${figure}</b>${label}</p>`)}</div>
    ${progressBar(files)}
    <p class="legend">${legend}</p>`;
}

function folderRow([folder, files]: [string, FileReport[]]): Markup {
  const { error, warning } = countBySeverity(files.flatMap(({ findings }) => findings));
  const sum = (key: "any" | "names"): number =>
    files.flatMap(({ modules }) => modules).reduce((total, module) => total + module[key], 0);
  const cells = [`${files.filter(isDone).length} / ${files.length}`, error, warning, percent(sum("any"), sum("names"))];
  return html`<tr>
    <td><a href="#${anchor(files[0].source.path)}">${folder}</a></td>
    <td>${progressBar(files)}</td>
    ${cells.map((cell) => html`<td class="number">${cell || "–"}</td>`)}
  </tr>`;
}

function findingList(findings: Finding[]): Markup {
  const items = findings.map(
    (finding) =>
      html`<li>
        <i class="${finding.severity}"></i>
        <a href="#${anchor(finding.file, finding.range?.start.line)}">${placeOf(finding)}</a> ${finding.message}
        <small>${finding.fix}</small>
      </li>`,
  );
  return html`<ul>
    ${items}
  </ul>`;
}

function kindSections(findings: Finding[]): Markup[] {
  const rank = ([, [{ severity }]]: [string, Finding[]]): number => ["error", "warning", "info"].indexOf(severity);
  const kinds = groupBy(findings, ({ code }) => code).sort((a, b) => rank(a) - rank(b) || b[1].length - a[1].length);
  return kinds.map(
    ([code, group]) =>
      html`<details>
        <summary><i class="${group[0].severity}"></i><code>${code}</code><span>${group.length}</span></summary>
        ${findingList(group)}
      </details>`,
  );
}

function listing(path: string, text: string, findings: Finding[]): Markup {
  const marks = new Map(findings.map((finding) => [finding.range?.start.line, finding]));
  const lines = text.replace(/\n$/, "").split("\n");
  const code = lines.map((line, index) => {
    const mark = marks.get(index + 1);
    return [mark ? html`<mark id="${anchor(path, index + 1)}" title="${mark.message}">${line}</mark>` : line, "\n"];
  });
  return html`<h3>${path}</h3>
    <div class="listing">
      <pre>${lines.map((_, index) => `${index + 1}\n`)}</pre>
      <pre><code>${code}</code></pre>
    </div>`;
}

function fileSection(file: FileReport): Markup {
  const { source, findings, modules } = file;
  const output = modules.map(({ path, text }) => listing(path, text, []));
  return html`<details id="${anchor(source.path)}">
    <summary>
      <i class="${stateOf(file)}"></i><code>${source.path}</code>
      <span>${findings.length > 0 ? plural(findings.length, "finding") : states[stateOf(file)]}</span>
    </summary>
    ${findings.length > 0 && findingList(findings)}
    <div class="pair">
      <div>
        ${isFinished(modules) ? html`<h3>The source is deleted</h3>` : listing(source.path, source.text, findings)}
      </div>
      <div>${output.length > 0 ? output : html`<h3>No module of its own</h3>`}</div>
    </div>
  </details>`;
}

/** One page with no script and nothing to fetch. */
export function reportPage(report: Report): string {
  const { title, files, findings } = report;
  const style = new Markup(`<style>${readFileSync(packageFile("templates/report.css"), "utf8")}</style>`);
  const headings = ["Done", "Errors", "Warnings", "any"].map((name) => html`<th class="number">${name}</th>`);
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
      <title>${title}: port report</title>
      ${style}
      <h1>${title} <span>port report</span></h1>
      ${overview(report)}
      <h2>Progress by folder</h2>
      <table>
        <tr>
          <th>Folder</th>
          <th>Files</th>
          ${headings}
        </tr>
        ${groupBy(files, ({ source }) => posix.dirname(source.path)).map(folderRow)}
      </table>
      <h2>Findings by kind</h2>
      ${findings.length > 0 ? kindSections(findings) : html`<p>There are none.</p>`}
      <h2>Source beside output</h2>
      ${files.map(fileSection)}
    </html>`.text;
}
