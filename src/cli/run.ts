import type { Command } from "commander";
import { plural } from "../emit/plural.js";
import type { Finding } from "../project/findings/finding.js";
import { examples, givenOptions, projectCommand, wholeNumber } from "./project-command.js";
import { colorsFor, printable, tell } from "./terminal.js";

const maxWarnings = 5;

/** The trace is what the user came for: errors stand in full, the first warnings get a line each, notes nothing. */
async function printFindings(findings: Finding[], verbose: boolean | undefined): Promise<void> {
  const inFull = findings.filter(({ severity }) => verbose || severity === "error");
  const warnings = verbose ? [] : findings.filter(({ severity }) => severity === "warning");
  if (inFull.length + warnings.length === 0) return;

  const { formatFinding, headline } = await import("./print-findings.js");
  const colors = colorsFor(process.stderr);
  for (const finding of inFull) tell(formatFinding(finding, colors));
  for (const finding of warnings.slice(0, maxWarnings)) tell(headline(finding, colors));
  const more = warnings.length - maxWarnings;
  if (more > 0) tell(colors.dim(`${plural(more, "more warning")}. Use --verbose to see them.`));
}

async function act(command: Command): Promise<boolean> {
  const { verbose, ...options } = givenOptions<{ play?: string }>(command);
  const { run } = await import("../run/run.js");
  const reported = new Set<string>();
  // A fault in an onEnterFrame would otherwise repeat for every frame.
  const tellOnce = (text: string): void => {
    if (verbose || !reported.has(text)) tell(printable(text));
    reported.add(text);
  };
  return run(options, {
    onFindings: (findings) => printFindings(findings, verbose),
    onTrace: (line) => process.stdout.write(`${line}\n`),
    onError: tellOnce,
    onLoadError(url, reason) {
      const hint = reason === "network access is off" ? " (--allow-network turns it on)" : "";
      tellOnce(`Could not load ${url}: ${reason}${hint}`);
    },
  });
}

export function runCommand(program: Command): [Command, typeof act] {
  const command = projectCommand(program, "run", "convert and run without a browser; trace() goes to stdout")
    .option("--frames <n>", "how many frames to play, on a virtual clock (default: 1)", wholeNumber(1))
    .option("--play <file>", "give the movie this input, and play until its end")
    .option("--allow-network", "let the movie make HTTP requests")
    .addHelpText(
      "after",
      examples("run hello.as", "run src --main Main --classpath lib --frames 100", "run --play level-1.json"),
    );
  return [command, act];
}
