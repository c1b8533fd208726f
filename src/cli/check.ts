import { Option, type Command } from "commander";
import type { ReportFormat } from "./print-check.js";
import { withProgress } from "./progress-display.js";
import { examples, givenOptions, projectCommand, wholeNumber } from "./project-command.js";
import { tell } from "./terminal.js";

/** Commander would keep `--format <kind>` and `--no-format` under one name. */
class ReportFormatOption extends Option {
  override attributeName(): string {
    return "reportFormat";
  }
}

async function act(command: Command): Promise<boolean> {
  const flags = givenOptions<{ reportFormat?: ReportFormat; report?: string }>(command);
  const { verbose, reportFormat = "text", ...options } = flags;
  const { check } = await import("../check/check.js");
  const { formatCheck } = await import("./print-check.js");
  const result = await withProgress((onProgress) => check({ ...options, onProgress }));
  process.stdout.write(`${formatCheck(result, reportFormat, verbose).join("\n")}\n`);
  if (options.report) tell(`The report is in ${options.report}.`);
  return result.ok;
}

export function checkCommand(program: Command): [Command, typeof act] {
  const formats: ReportFormat[] = ["text", "json", "sarif", "github"];
  const command = projectCommand(program, "check", "report what stands between this code and a finished port")
    .addOption(new ReportFormatOption("--format <kind>", "of the report on stdout").choices(formats))
    .option("-o, --out <dir>", "also fail where this committed output is stale")
    .option("--baseline <file>", "fail only on findings that this file does not list")
    .option("--update-baseline", "make the baseline list today's findings")
    .option("--max-warnings <n>", "fail with more warnings than this", wholeNumber(0))
    .option("--report <file.html>", "write a page with progress, findings, and source beside output")
    .addHelpText(
      "after",
      examples(
        "check src --report port.html",
        "check src --baseline as2ts.baseline.json --update-baseline",
        "check src --baseline as2ts.baseline.json --out web --format github",
      ),
    );
  return [command, act];
}
