import type { Command } from "commander";
import { plural } from "../emit/plural.js";
import type { LearnOptions } from "../learn/learn.js";
import { displayPath } from "../project/paths.js";
import { examples, givenOptions, projectCommand, repeatable, wholeNumber } from "./project-command.js";
import { colorsFor, printable, tell } from "./terminal.js";

async function act(command: Command): Promise<boolean> {
  const { verbose, play, ...options } = givenOptions<LearnOptions & { play?: string[] }>(command);
  const { learn } = await import("../learn/learn.js");
  const { formatFinding } = await import("./print-findings.js");
  const { ok, profile, findings, exceptions, learned } = await learn({ ...options, plays: play });
  for (const finding of findings.filter(({ severity }) => verbose || severity === "error")) {
    tell(formatFinding(finding, colorsFor(process.stderr)));
  }
  for (const exception of exceptions) tell(printable(exception));
  const name = printable(displayPath(profile));
  const counts = `${plural(learned.helpers, "helper")}, ${plural(learned.types, "type")}, ${plural(learned.present, "value")} never missing, ${plural(learned.scopes, "name")} of one scope`;
  tell(ok ? `Wrote ${name}: ${counts}.` : `Nothing was learned, and ${name} was not written.`);
  return ok;
}

export function learnCommand(program: Command): [Command, typeof act] {
  const command = projectCommand(
    program,
    "learn",
    "play without a browser, and record what the values were in --profile",
  )
    .option("--play <file>", "the input; repeatable (default: the config's plays)", repeatable)
    .option("--frames <n>", "play at least so many frames (default: 1)", wholeNumber(1))
    .option("--helpers-only", "learn no types, and remove no guards")
    .option("--allow-network", "let the movie make HTTP requests")
    .addHelpText("after", examples("learn game.swf --play level-1.json --profile profile.json", "learn --frames 300"));
  return [command, act];
}
