import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "prettier";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { packageFile } from "../package-files.js";
import { foldersUpFrom } from "../paths.js";
import { UsageError } from "../usage-error.js";
import { prettierConfigsIn } from "./prettier-configs.js";

const defaultOptions: Options = { printWidth: 120 };
const defaultConfig = { path: ".prettierrc.json", text: '{ "printWidth": 120 }\n' } satisfies OutputFile;

type OptionsFor = (path: string) => Promise<Options | null>;

/** How the files of an output folder are formatted. */
export interface Style {
  /** Where the user has no Prettier configuration: one that keeps their editor in step with the output. */
  files: OutputFile[];
  optionsFor(path: string): Promise<Options>;
}

/** The options for each file, where the user has configured any. */
async function usersOptions(out: string, formatter: Formatter): Promise<OptionsFor | undefined> {
  const ours = join(out, defaultConfig.path);
  const isOurs = (path: string | null): boolean =>
    path === ours && readFileSync(path, "utf8").trim() === defaultConfig.text.trim();
  if (foldersUpFrom(out).flatMap(prettierConfigsIn).every(isOurs)) return undefined;

  // A configuration that as2ts wrote must not hide one that the user has added further up.
  const nearest = await formatter.configFileOf(join(out, "main.ts"));
  const skipped = isOurs(nearest) ? ours : undefined;
  const usersFile = skipped ? await formatter.configFileOf(out) : nearest;
  const instead = usersFile ?? packageFile("templates/empty.prettierrc.json");
  const optionsFor: OptionsFor = (path) =>
    formatter.configOf(join(out, path), skipped, instead).catch((error: Error) => {
      throw new UsageError(`Your Prettier configuration cannot be read: ${error.message}`);
    });
  return usersFile !== null || Object.keys((await optionsFor("main.ts")) ?? {}).length > 0 ? optionsFor : undefined;
}

export async function findStyle(out: string, formatter: Formatter): Promise<Style> {
  const configured = await usersOptions(out, formatter);
  return {
    files: configured ? [] : [defaultConfig],
    optionsFor: async (path) => ({
      // For TypeScript, Babel's parser gives the same layout as the default one in less time. Nothing is embedded in it.
      ...(path.endsWith(".ts") && { parser: "babel-ts", embeddedLanguageFormatting: "off" }),
      ...(configured ? await configured(path) : defaultOptions),
      filepath: path,
    }),
  };
}
