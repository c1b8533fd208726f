import { shellWord } from "../emit/shell-word.js";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { configFileName } from "../project/options.js";
import { displayPath, isFile, isFolder } from "../project/paths.js";
import { UsageError } from "../project/usage-error.js";
import { writeAtomically } from "../project/write-atomically.js";
import { examples } from "./project-command.js";
import { printable, tell } from "./terminal.js";

const installedSchema = "./node_modules/as2-to-ts/as2ts.schema.json";

async function act(command: Command): Promise<boolean> {
  const folder = resolve(command.args[0] ?? ".");
  const name = displayPath(folder);
  const path = join(folder, configFileName);
  if (!isFolder(folder)) throw new UsageError(`${name} is not a folder.`);
  if (existsSync(path) && !command.opts().force) {
    throw new UsageError(`${displayPath(path)} exists already. --force replaces it.`);
  }

  const { proposeConfig } = await import("../project/config/propose-config.js");
  const proposal = proposeConfig(folder);
  if (!proposal) {
    tell(`There is no .as, .swf or .fla file below ${name}.`);
    return false;
  }
  const $schema = isFile(join(folder, installedSchema)) ? installedSchema : undefined;
  writeAtomically(path, `${JSON.stringify({ $schema, ...proposal.config }, undefined, 2)}\n`);
  tell(printable([`Wrote ${displayPath(path)}:`, ...proposal.notes].join("\n  ")));
  tell(`Next: as2ts watch ${name === "." ? "" : `${shellWord(name)} `}--serve`);
  return true;
}

export function initCommand(program: Command): [Command, typeof act] {
  const command = program
    .command("init")
    .description(`write ${configFileName} from what a folder holds`)
    .argument("[folder]", "default: this folder")
    .option("--force", "replace an existing config")
    .addHelpText("after", examples("init", "init old-projects/jukebox"));
  return [command, act];
}
