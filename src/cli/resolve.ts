import { Option, type Command } from "commander";
import { UsageError } from "../project/usage-error.js";
import { withProgress } from "./progress-display.js";
import { examples, givenOptions, withProjectOptions } from "./project-command.js";
import { printable, tell } from "./terminal.js";

async function act(command: Command): Promise<boolean> {
  const { verbose, keep, regenerate, ...options } = givenOptions<{ keep?: true; regenerate?: true }>(command);
  if (!keep && !regenerate) throw new UsageError("Say --keep or --regenerate.");
  const [file, ...input] = command.args;
  const { resolve } = await import("../project/resolve.js");
  const { printBackups, printConversion } = await import("./print-conversion.js");
  const action = keep ? "keep" : "regenerate";
  const { out, files, conversion } = await withProgress((onProgress) =>
    resolve({ ...options, input, file, action, onProgress }),
  );
  tell(printable(`${file} is ${keep ? "kept as it is" : "rid of its edits"}.`));
  printBackups(files, out);
  if (conversion) printConversion(conversion, process.uptime(), verbose);
  else tell("Next: convert again, with your inputs and options.");
  return conversion?.ok ?? true;
}

export function resolveCommand(program: Command): [Command, typeof act] {
  const command = program
    .command("resolve")
    .description("settle one ported file")
    .argument("<file>", "a file in the output folder")
    .addOption(new Option("--keep", "take the file as it is now, and end its conflict").conflicts("regenerate"))
    .option("--regenerate", "copy the file aside, and replace it with a fresh conversion");
  withProjectOptions(command)
    .option("-o, --out <dir>", "the output folder (default: the one that holds the file)")
    .addHelpText("after", examples("resolve web/src/Price.ts --keep", "resolve web/src/Price.ts --regenerate"));
  return [command, act];
}
