import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";

export interface Step {
  name: string;
  /** Globs of the files that the result depends on. */
  inputs: string[];
  /** The file or folder that the step makes. It is removed first, so that nothing stale remains. */
  output: string;
  run(): unknown;
}

const stampFolder = "generated/stamps";
const sharedInputs = ["package.json", "package-lock.json", "tsconfig*.json", "scripts/build.ts"];

function fingerprint(globs: string[]): string {
  const hash = createHash("sha256");
  for (const file of globSync(globs).sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Runs a step unless its output was made from the same inputs. */
export async function runStep(step: Step): Promise<void> {
  const stampFile = `${stampFolder}/${step.name}`;
  const stamp = fingerprint([...sharedInputs, ...step.inputs]);
  if (existsSync(step.output) && existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  const started = performance.now();
  mkdirSync(stampFolder, { recursive: true });
  for (const path of [stampFile, step.output]) rmSync(path, { recursive: true, force: true });
  await step.run();
  writeFileSync(stampFile, stamp);
  // `npm pack` runs the build and owns stdout.
  console.error(`built ${step.name} in ${Math.round(performance.now() - started)} ms`);
}
