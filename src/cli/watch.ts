import { Option, type Command } from "commander";
import { examples, givenOptions, wholeNumber, writingCommand } from "./project-command.js";

async function act(command: Command): Promise<boolean> {
  const { serve, ...options } = givenOptions<{ serve?: number }>(command);
  const { watchUntilStopped } = await import("./watch-session.js");
  await watchUntilStopped({ ...options, port: serve });
  return true;
}

export function watchCommand(program: Command): [Command, typeof act] {
  const serve = new Option("--serve [port]", "show the movie in a browser, on this machine only");
  const command = writingCommand(program, "watch", "convert on every change")
    .addOption(serve.preset("5173").argParser(wholeNumber(0, 65535)))
    .addHelpText("after", examples("watch src --main Main --out web --serve", "watch --serve 8080"));
  return [command, act];
}
