import { InvalidArgumentError, Option, type Command } from "commander";
import type { Options } from "../project/options.js";

export function wholeNumber(min: number, max = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${min}${max < Infinity ? ` to ${max}` : ""}.`);
  };
}

function frameRate(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1000) return Number(text);
  throw new InvalidArgumentError("Expected a number above 0 and up to 1000.");
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function constant(text: string, earlier: Options["define"]): Options["define"] {
  const [, name, value] = /^(\w+::\w+)[=,](.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Expected a name and a value, such as CONFIG::debug=true.");
  const isLiteral = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(value);
  return { ...earlier, [name]: isLiteral ? JSON.parse(value) : value.replace(/^(["'])(.*)\1$/s, "$2") };
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  as2ts ${line}`).join("\n")}`;
}

/** Adds a command with the input and the options that say what to convert. */
export function projectCommand(program: Command, name: string, description: string): Command {
  return withProjectOptions(program.command(name).description(description));
}

export function withProjectOptions(command: Command): Command {
  return command
    .argument("[input...]", "a .swf, a .fla, .as files or folders (default: the config's)")
    .option("--classpath <dir>", "more classes and #include files; repeatable", repeatable)
    .option("--main <Class>", "start by calling Class.main(_root), or in ActionScript 3 by constructing it")
    .addOption(new Option("--dialect <name>", "of the files whose syntax does not tell").choices(["as2", "as3"]))
    .option("--define <CONFIG::name=value>", "a constant of conditional compilation; repeatable", constant)
    .addOption(
      new Option("--compiler <name>", "what built the classes (default: mtasc with --main)").choices([
        "flash",
        "mtasc",
      ]),
    )
    .option("--entry <file>", "start with this script as frame 1 of _root")
    .option("--swf-version <n>", "whose rules apply (default: 8)", wholeNumber(1))
    .option("--exact", "call a helper for every operation not proven identical in JavaScript")
    .option("--profile <file>", "use what `as2ts learn` has seen of the values")
    .option("--fps <n>", "frames a second (default: 24)", frameRate)
    .option("--encoding <name>", "for files that are not Unicode")
    .option("--assets <movie.swf>", "take the library and timelines from the published movie")
    .option("--no-format", "skip Prettier")
    .option("--config <file>", "default: as2ts.config.json beside the input, or in or above this folder")
    .option("--no-config", "read no config file")
    .option("--verbose", "print every diagnostic in full");
}

/** Adds a command that also writes an output folder. */
export function writingCommand(program: Command, name: string, description: string): Command {
  return projectCommand(program, name, description)
    .option("-o, --out <dir>", "the folder to write")
    .option("--source-maps", "write a source map to the ActionScript beside each module")
    .option("--force", "overwrite files that were edited by hand, after copying them aside")
    .option("--merged", "take every conflict between a hand edit and its changed source as settled");
}

/** The flags that the user gave. Commander's defaults are left out, since they would override the config. */
export function givenOptions<Flags extends object>(command: Command): Options & Flags & { verbose?: boolean } {
  const given = Object.entries(command.opts()).filter(([name]) => command.getOptionValueSource(name) === "cli");
  return { input: command.args, ...(Object.fromEntries(given) as Flags) };
}
