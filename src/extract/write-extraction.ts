import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Config } from "../project/config/schema.js";
import { hasErrors, type Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import { configFileName, outputFolder, resolveOptions, type Options } from "../project/options.js";
import { displayPath, slashed } from "../project/paths.js";
import { loadStage } from "../project/stage/load-stage.js";
import { UsageError } from "../project/usage-error.js";
import { writeAtomically } from "../project/write-atomically.js";

export interface ExtractResult {
  ok: boolean;
  out: string;
  /** How many `.as` files there are. */
  scripts: number;
  findings: Finding[];
}

const SCRIPTS = "scripts";

/** Writes the scripts of a SWF or FLA as `.as` files, with a config that converts them. */
export async function extract(given: Options & { force?: boolean }): Promise<ExtractResult> {
  const options = await resolveOptions({ ...given, config: false });
  const out = outputFolder(options);
  const diagnostics: Diagnostic[] = [];
  const { extraction } = await loadStage(options, (diagnostic) => diagnostics.push(diagnostic));
  if (!extraction) throw new UsageError(`${displayPath(options.input[0])} is neither a .swf nor a .fla.`);

  const { assets, encoding } = options;
  const { classFiles, symbolNames } = extraction;
  const local = (path: string): string => slashed(relative(out, path)) || ".";
  const config: Config = {
    version: 1,
    input: [SCRIPTS, ...classFiles.map(local)],
    classpath: extraction.folders.length > 0 ? extraction.folders.map(local) : undefined,
    assets: assets && local(assets),
    symbolNames: Object.keys(symbolNames).length > 0 ? symbolNames : undefined,
    encoding,
    out: "web",
  };
  const files = extraction.files.map(({ path, text }) => ({ path: join(out, SCRIPTS, path), text }));
  if (files.length > 0)
    files.push({ path: join(out, configFileName), text: `${JSON.stringify(config, undefined, 2)}\n` });
  const changed = files.find(({ path, text }) => existsSync(path) && readFileSync(path, "utf8") !== text);
  if (changed && !given.force) {
    throw new UsageError(`${displayPath(changed.path)} exists already, with other contents. --force replaces it.`);
  }
  for (const { path, text } of files) writeAtomically(path, text);

  const findings = toFindings(diagnostics, options);
  return { ok: !hasErrors(findings), out, scripts: extraction.files.length, findings };
}
