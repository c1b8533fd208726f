import { Command, CommanderError } from "commander";
import { ownPackage } from "../project/package-files.js";
import { UsageError } from "../project/usage-error.js";
import { checkCommand } from "./check.js";
import { convertCommand } from "./convert.js";
import { extractCommand } from "./extract.js";
import { initCommand } from "./init.js";
import { learnCommand } from "./learn.js";
import { examples } from "./project-command.js";
import { resolveCommand } from "./resolve.js";
import { runCommand } from "./run.js";
import { colorsFor, tell } from "./terminal.js";
import { verifyCommand } from "./verify.js";
import { watchCommand } from "./watch.js";

const exitStatus = { done: 0, failed: 1, wrongUsage: 2 };

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.done : exitStatus.wrongUsage;
  const isSystemError = error instanceof Error && "syscall" in error;
  if (!(error instanceof UsageError) && !isSystemError) throw error;
  tell(`${colorsFor(process.stderr).red("error:")} ${error.message}`);
  return error instanceof UsageError ? exitStatus.wrongUsage : exitStatus.failed;
}

/** Runs the command line and gives its exit status. Each command loads what it needs only when it is run. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // The reader has seen enough, as `head` does.
    if (error.code === "EPIPE") process.exit();
    throw error;
  });

  const program = new Command("as2ts")
    .description("Converts ActionScript 1 and 2 to TypeScript that behaves as it did in Flash.")
    .version(ownPackage().version)
    .showHelpAfterError("(add --help for the options)")
    .exitOverride()
    .addHelpText("after", examples("init", "convert src --main Main --out web", "run hello.as", "watch --serve"));

  let status = exitStatus.done;
  for (const define of [
    convertCommand,
    runCommand,
    checkCommand,
    verifyCommand,
    learnCommand,
    watchCommand,
    resolveCommand,
    initCommand,
    extractCommand,
  ]) {
    const [command, act] = define(program);
    command.action(async () => {
      status = (await act(command)) ? exitStatus.done : exitStatus.failed;
    });
  }
  return program.parseAsync(args, { from: "user" }).then(() => status, reportFailure);
}
