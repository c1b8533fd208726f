import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import type { CompiledModule } from "../compile-result.js";
import { Formatter } from "../emit/format/formatter.js";
import type { Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import type { ProjectOptions } from "../project/options.js";
import { writeProject } from "../project/output/write-project.js";
import { displayPath, isFile } from "../project/paths.js";
import { loadProject } from "../project/project.js";
import { loadStage } from "../project/stage/load-stage.js";
import type { Stage } from "../project/stage/stage.js";
import { UsageError } from "../project/usage-error.js";

export interface PortFolder extends Pick<Stage, "settings"> {
  path: string;
  findings: Finding[];
  /** Lead from the folder's code back to the ActionScript. A folder as it stands has none. */
  modules: CompiledModule[];
  close(): void;
}

export function isPortFolder(path: string): boolean {
  return isFile(join(path, "main.ts"));
}

export async function standingFolder(path: string, options: ProjectOptions): Promise<PortFolder> {
  if (!isPortFolder(path)) throw new UsageError(`${displayPath(path)} holds no port. Run "as2ts convert" first.`);
  const { settings } = await loadStage(options, () => {});
  return { path, settings, findings: [], modules: [], close() {} };
}

/** Converts into a temporary folder. */
export async function freshFolder(options: ProjectOptions): Promise<PortFolder> {
  const project = await loadProject({ ...options, out: undefined, format: false });
  const path = mkdtempSync(join(tmpdir(), "as2ts-verify-"));
  const close = (): void => rmSync(path, { recursive: true, force: true });
  try {
    const written = await writeProject(project, path, { formatter: new Formatter() });
    const findings = toFindings([...project.diagnostics(), ...written.diagnostics], options);
    return { path, settings: project.stage.settings, findings, modules: project.compiled.modules, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** Ruffle's canvas renderer cannot do this, and what a script draws that way may be the whole game. */
export function drawsIntoBitmaps({ path }: PortFolder): boolean {
  const code = globSync("src/**/*.ts", { cwd: path, absolute: true }).map((file) => readFileSync(file, "utf8"));
  return code.some((text) => /\bBitmapData\b/.test(text)) && code.some((text) => /\.(draw|applyFilter)\b/.test(text));
}
