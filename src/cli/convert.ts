import type { Command } from "commander";
import { withProgress } from "./progress-display.js";
import { examples, givenOptions, writingCommand } from "./project-command.js";
import { tell } from "./terminal.js";

async function act(command: Command): Promise<boolean> {
  // A conversion ends within seconds, before the work that V8 puts into inlining has paid off.
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
  const { verbose, ...options } = givenOptions(command);
  const { convert } = await import("../project/convert.js");
  const { nextStep, printConversion } = await import("./print-conversion.js");
  const result = await withProgress((onProgress) => convert({ ...options, onProgress }));
  printConversion(result, process.uptime(), verbose);
  tell(`Next: ${nextStep(result)}`);
  return result.ok;
}

export function convertCommand(program: Command): [Command, typeof act] {
  const command = writingCommand(program, "convert", "write a TypeScript project").addHelpText(
    "after",
    examples(
      "convert src --main com.example.Game --out web",
      "convert scripts --assets game.swf --out web",
      "convert player.as --swf-version 6 --out web",
    ),
  );
  return [command, act];
}
