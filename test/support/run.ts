import { placeOf, type Finding } from "../../src/project/findings/finding.js";
import { run, type RunOptions as Options } from "../../src/run/run.js";
import { projectOf, type Files, type Program } from "./folders.js";

export interface Playback {
  /** One entry a line of output. */
  trace: string[];
  findings: Finding[];
  /** Exceptions that the movie did not catch. */
  errors: string[];
}

export function describeErrors(findings: Finding[]): string[] {
  const errors = findings.filter(({ severity }) => severity === "error");
  return errors.map((finding) => `${placeOf(finding)} ${finding.code}: ${finding.message}`);
}

/** Converts a program and plays it on a fresh runtime, as `as2ts run` does. */
export async function play(program: Program, options: Options = {}): Promise<Playback> {
  const playback: Playback = { trace: [], findings: [], errors: [] };
  await run(projectOf(program, options), {
    onFindings: (findings) => void playback.findings.push(...findings),
    onTrace: (text) => playback.trace.push(...text.split(/\r\n?|\n/)),
    onError: (description) => playback.errors.push(description),
  });
  return playback;
}

/** The lines that a program traces. Throws where it has errors, or throws itself. */
export async function runFiles(program: Files | { folder: string }, options: Options = {}): Promise<string[]> {
  const { trace, findings, errors } = await play(program, options);
  const problems = [...describeErrors(findings), ...errors];
  if (problems.length > 0) throw new Error([...problems, "after tracing:", ...trace].join("\n"));
  return trace;
}

export function runScript(source: string, options: Options = {}): Promise<string[]> {
  return runFiles({ "main.as": source }, options);
}
