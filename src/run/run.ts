import { runInContext } from "node:vm";
import type { HeadlessOptions } from "../../runtime/headless.js";
import { hasErrors, type Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import { resolveOptions, type Options } from "../project/options.js";
import { loadProject, mentions, type Project } from "../project/project.js";
import { BundleError, bundleProject, moduleAsScript } from "./bundle.js";
import { bundleName, errorDescriber } from "./describe-error.js";
import { movieFileReader } from "./movie-files.js";
import { createSandbox } from "./sandbox.js";

export interface RunListener {
  /** Before the movie starts. */
  onFindings?(findings: Finding[]): void | Promise<void>;
  onTrace(line: string): void;
  /** An exception that the movie did not catch, or the reason why it cannot start. */
  onError(description: string): void;
  /** Why a file did not load, which the movie is never told. */
  onLoadError?(url: string, reason: string): void;
}

/** Converts in memory and plays the movie on the virtual clock. False where the input has errors or cannot start. */
export async function run(given: Options, listener: RunListener): Promise<boolean> {
  const project = await loadProject(await resolveOptions(given));
  const findings = toFindings(project.diagnostics(), project.options);
  await listener.onFindings?.(findings);
  try {
    return (await play(project, listener)) && !hasErrors(findings);
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    listener.onError(`The converted code is not valid TypeScript, which is a bug in as2ts:\n${error.message}`);
    return false;
  }
}

async function play(project: Project, listener: RunListener): Promise<boolean> {
  const { frameCount, allowNetwork } = project.options;
  const bundle = await bundleProject(project);
  const describe = errorDescriber(project, bundle);
  const reportError = (error: unknown): void => listener.onError(describe(error));
  const readFile = movieFileReader(project);
  const images = mentions(project, /BitmapData/) ? await import("./decode-image.js") : undefined;
  const sandbox = createSandbox();
  const options: HeadlessOptions = {
    console: { trace: listener.onTrace, reportError },
    readFile,
    decodeImage: images && (({ url, bytes }) => images.decodeImage(bytes ?? readFile(url))),
    fetch: allowNetwork ? fetch : undefined,
    onLoadError: listener.onLoadError,
    modules: { import: async (url, bytes) => runInContext(await moduleAsScript(bytes), sandbox, { filename: url }) },
  };

  const { settings, library } = project.stage;
  const host = { settings, library, options, play: undefined as ((frames: number) => Promise<void>) | undefined };
  try {
    runInContext(bundle.code, sandbox, { filename: bundleName })(host);
    await host.play?.(frameCount);
    return true;
  } catch (error) {
    reportError(error);
    return false;
  }
}
