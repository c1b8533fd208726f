import type { CompileResult } from "../compile-result.js";
import { fileNotInSite } from "../diagnostics/media.js";
import { editConflict, editSidelined } from "../diagnostics/output.js";
import type { ConvertResult } from "./convert.js";
import { hasErrors } from "./findings/finding.js";
import { linesOf } from "./findings/positions.js";
import { toFindings } from "./findings/to-findings.js";
import { outputFolder, type ProjectOptions } from "./options.js";
import { writeProject, type WriteOptions } from "./output/write-project.js";
import { loadProject, type Project, type LoadOptions } from "./project.js";

export interface Conversion {
  result: ConvertResult;
  compiled: CompileResult;
  /** Every file and folder that it read or looked for. */
  dependencies: string[];
  /** A run on the same files would report the same. It would not, for one, after ffmpeg is installed. */
  isRepeatable: boolean;
}

const lastingCodes = new Set([editConflict, editSidelined, fileNotInSite].map(({ code }) => code));

function isPlayable({ compiled: { entry }, stage, isFinished }: Project): boolean {
  const hasRootScript = entry.scripts.some(({ script: { role } }) => role.kind === "frame" && role.timeline === "root");
  return (
    isFinished ||
    hasRootScript ||
    (entry.main ?? entry.documentClass) !== undefined ||
    stage.library?.root !== undefined
  );
}

export function sizeOfSources({ sources }: Project): ConvertResult["sources"] {
  const lines = sources.map((file) => linesOf(file).texts.length - (file.text.endsWith("\n") ? 1 : 0));
  return { files: sources.length, lines: lines.reduce((sum, count) => sum + count, 0) };
}

/** Reads, converts and writes, with no short cut. */
export async function convertOnce(
  options: ProjectOptions,
  writeOptions: WriteOptions,
  loadOptions?: LoadOptions,
): Promise<Conversion> {
  const out = outputFolder(options);
  writeOptions.onProgress?.({ phase: "Reading" });
  const project = await loadProject(options, { ...loadOptions, force: writeOptions.force });
  const written = await writeProject(project, out, writeOptions);
  const findings = toFindings([...project.diagnostics(), ...written.diagnostics], options);
  return {
    result: {
      ok: !hasErrors(findings),
      out,
      findings,
      files: written.changes,
      sources: sizeOfSources(project),
      playable: isPlayable(project),
    },
    compiled: project.compiled,
    dependencies: [...project.dependencies, ...written.dependencies],
    isRepeatable:
      !project.stage.files.some(({ isStandIn }) => isStandIn) &&
      written.diagnostics.every(({ code }) => lastingCodes.has(code)),
  };
}
