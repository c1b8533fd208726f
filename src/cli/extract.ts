import type { Command } from "commander";
import { plural } from "../emit/plural.js";
import { shellWord } from "../emit/shell-word.js";
import { displayPath } from "../project/paths.js";
import { examples, givenOptions } from "./project-command.js";
import { colorsFor, printable, tell } from "./terminal.js";

async function act(command: Command): Promise<boolean> {
  const { verbose, ...options } = givenOptions(command);
  const { extract } = await import("../extract/write-extraction.js");
  const { formatDigest, formatFinding } = await import("./print-findings.js");
  const { ok, out, scripts, findings } = await extract(options);
  const colors = colorsFor(process.stderr);
  for (const line of verbose
    ? findings.map((finding) => formatFinding(finding, colors))
    : formatDigest(findings, colors))
    tell(line);
  tell(printable(`Extracted ${plural(scripts, "script")} to ${displayPath(out)}.`));
  if (scripts > 0) tell(`Next: as2ts convert ${shellWord(displayPath(out))}`);
  return ok;
}

export function extractCommand(program: Command): [Command, typeof act] {
  const command = program
    .command("extract")
    .description("write the scripts of a movie as .as files, with a config")
    .argument("<movie>", "a .swf or a .fla")
    .requiredOption("-o, --out <dir>", "the folder to write")
    .option("--assets <movie.swf>", "the movie that the .fla published (default: the one beside it)")
    .option("--encoding <name>", "for text from before Flash MX")
    .option("--force", "replace files that differ")
    .option("--verbose", "print every diagnostic in full")
    .addHelpText("after", examples("extract game.swf --out game", "extract game.fla --out game"));
  return [command, act];
}
