import { once } from "node:events";
import picocolors from "picocolors";
import type { ConvertOptions, ConvertResult } from "../project/convert.js";
import type { Finding } from "../project/findings/finding.js";
import { outputFolder, resolveOptions } from "../project/options.js";
import { UsageError } from "../project/usage-error.js";
import { DevServer } from "../watch/dev-server.js";
import { watchOutput } from "../watch/output-watcher.js";
import { Watch } from "../watch/watch.js";
import { printConversion } from "./print-conversion.js";
import { formatFinding } from "./print-findings.js";
import { withProgress } from "./progress-display.js";
import { colorsFor, tell } from "./terminal.js";

export interface WatchFlags extends ConvertOptions {
  port?: number;
  verbose?: boolean;
}

const identityOf = ({ file, code, message }: Finding): string => [file, code, message].join("\n");

/** Watches, and serves where there is a port, until the process is told to stop. */
export async function watchUntilStopped({ port, verbose, force, merged, ...options }: WatchFlags): Promise<void> {
  let out = outputFolder(await resolveOptions(options));
  const server = port === undefined ? undefined : new DevServer(out, true);
  const colors = colorsFor(process.stderr);
  /** Warnings and notes are printed once, errors for as long as they last. */
  let known = new Set<string>();
  let outputWatcher: { close(): Promise<void> } | undefined;

  /** The config may come to name another output folder. */
  async function showOutput(folder: string): Promise<void> {
    if (!server || (outputWatcher && folder === out)) return;
    const previous = outputWatcher;
    const warn = (error: unknown): void => tell(`${colors.yellow("warning:")} ${(error as Error).message}`);
    outputWatcher = watchOutput((out = folder), () => server.reload(), warn);
    await Promise.all([previous?.close(), server.show(folder)]);
  }

  function onResult(result: ConvertResult, seconds: number): void {
    showOutput(result.out).catch(onFailure);
    const news = result.findings.filter((finding) => finding.severity === "error" || !known.has(identityOf(finding)));
    known = new Set(result.findings.map(identityOf));
    printConversion(result, seconds, verbose, news);
    const errors = result.findings.filter(({ severity }) => severity === "error");
    server?.showErrors(errors.map((finding) => formatFinding(finding, picocolors.createColors(false))));
  }

  function onFailure(error: unknown): void {
    const isExpected = error instanceof UsageError || (error instanceof Error && "syscall" in error);
    const text = isExpected ? error.message : String((error as Error).stack ?? error);
    tell(`${colors.red("error:")} ${text}`);
    server?.showErrors([text]);
  }

  const watch = new Watch(options, {
    onResult,
    onFailure,
    onModules: (modules) => server && (server.modules = modules),
  });
  try {
    const url = await server?.listen(port ?? 0);
    onResult(await withProgress((onProgress) => watch.start({ force, merged, onProgress })), process.uptime());
    if (url) tell(`The movie is at ${colors.cyan(url)}`);
    tell("Watching for changes. Press Ctrl-C to stop.");
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  } finally {
    await Promise.all([watch, server, outputWatcher].flatMap((resource) => resource?.close() ?? []));
  }
}
