import type { Command } from "commander";
import { plural } from "../emit/plural.js";
import { displayPath } from "../project/paths.js";
import type { PlayResult, VerifyOptions } from "../verify/verify.js";
import { examples, givenOptions, projectCommand, repeatable, wholeNumber } from "./project-command.js";
import { colorsFor, printable, tell } from "./terminal.js";

function printPlay({ name, frames, compared, difference }: PlayResult): void {
  const { red, green } = colorsFor(process.stdout);
  const extent = `${plural(compared.pictures, "picture")}, ${plural(compared.traces, "traced line")}`;
  const verdict = difference
    ? `${red(`differs at frame ${difference.frame}`)}\n  ${printable(difference.description)}`
    : `${green("agrees")} for ${plural(frames, "frame")} (${extent})`;
  process.stdout.write(`${printable(name)}: ${verdict}\n`);
}

async function act(command: Command): Promise<boolean> {
  const { verbose, play, json, ...options } = givenOptions<VerifyOptions & { play?: string[]; json?: boolean }>(
    command,
  );
  const { verify } = await import("../verify/verify.js");
  const { formatFinding } = await import("./print-findings.js");
  const result = await verify({ ...options, plays: play, onPlayed: json ? undefined : printPlay });
  const { ok, out, findings, obstacle } = result;
  if (json) {
    process.stdout.write(`${JSON.stringify({ version: 1, ...result })}\n`);
    return ok;
  }
  for (const finding of findings.filter(({ severity }) => verbose || severity === "error")) {
    tell(formatFinding(finding, colorsFor(process.stderr)));
  }
  if (obstacle) tell(printable(obstacle));
  else tell(`The port was ${out === undefined ? "a fresh conversion" : `${displayPath(out)}, as it stands`}.`);
  if (options.report) tell(`The report is in ${options.report}.`);
  return ok;
}

export function verifyCommand(program: Command): [Command, typeof act] {
  const command = projectCommand(program, "verify", "play the port beside the original SWF, and say where they part")
    .option("--play <file>", "the input; repeatable (default: the config's plays, or else made up)", repeatable)
    .option("-o, --out <dir>", "verify this folder as it stands, and not a fresh conversion")
    .option("--report <file.html>", "write a page with both pictures and their difference")
    .option("--seconds <n>", "make up input until then (default: 30 without a play)", wholeNumber(1))
    .option("--frames <n>", "play at least so many frames", wholeNumber(1))
    .option("--seed <n>", "of the input that is made up (default: 1)", wholeNumber(0, 2 ** 31))
    .option("--every <n>", "compare pictures every so many frames (default: twice a second)", wholeNumber(1))
    .option("--effects", "also compare filters, which is slow (default: where code draws into a BitmapData)")
    .option("--no-effects", "never do so")
    .option("--keep-going", "play to the end after a difference")
    .option("--cache <dir>", "keep what Ruffle showed there, for the next run")
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      examples(
        "verify game.swf --report verify.html",
        "verify scripts --assets game.swf --out web --play level-1.json",
      ),
    );
  return [command, act];
}
