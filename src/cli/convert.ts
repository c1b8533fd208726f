import type { Command } from "commander";
import { withProgress } from "./progress-display.js";
import { examples, givenOptions, writingCommand } from "./project-command.js";
import { tell } from "./terminal.js";

/** A conversion ends within seconds, before most of the work of V8's optimiser has paid off. */
async function tuneForShortRun(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  // The budget is a flag of V8 11, which Node 20 has. V8 complains of a flag that it does not know.
  setFlagsFromString(process.versions.v8.startsWith("11.") ? "--interrupt-budget=700000" : "--no-turbo-inlining");
}

async function act(command: Command): Promise<boolean> {
  await tuneForShortRun();
  const { verbose, ...options } = givenOptions<{ dryRun?: boolean }>(command);
  const { convert } = await import("../project/convert.js");
  const { nextStep, printConversion, printPlan } = await import("./print-conversion.js");
  const result = await withProgress((onProgress) => convert({ ...options, onProgress }));
  if (options.dryRun) printPlan(result, verbose);
  else {
    printConversion(result, process.uptime(), verbose);
    tell(`Next: ${nextStep(result)}`);
  }
  return result.ok;
}

export function convertCommand(program: Command): [Command, typeof act] {
  const command = writingCommand(program, "convert", "write a TypeScript project")
    .option("--dry-run", "list what would be written, merged and deleted, and change nothing")
    .addHelpText(
      "after",
      examples(
        "convert src --main com.example.Game --out web",
        "convert game.swf --out web",
        "convert player.as --swf-version 6 --out web",
      ),
    );
  return [command, act];
}
