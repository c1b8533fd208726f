import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Options } from "prettier";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { UsageError } from "../usage-error.js";

const defaultOptions: Options = { printWidth: 120 };
const defaultConfig = { path: ".prettierrc.json", text: '{ "printWidth": 120 }\n' } satisfies OutputFile;

/** How the files of an output folder are formatted. */
export interface Style {
  /** Where the user has no Prettier configuration: one that keeps their editor in step with the output. */
  files: OutputFile[];
  optionsFor(path: string): Promise<Options>;
}

export async function findStyle(out: string, formatter: Formatter): Promise<Style> {
  const configOf = (path: string): Promise<Options | null> =>
    formatter.configOf(path).catch((error: Error) => {
      throw new UsageError(`Your Prettier configuration cannot be read: ${error.message}`);
    });

  // A configuration that as2ts wrote must not hide one that the user has added further up.
  const nearest = await formatter.configFileOf(join(out, "main.ts"));
  const isOurs =
    nearest === join(out, defaultConfig.path) && readFileSync(nearest, "utf8").trim() === defaultConfig.text.trim();
  const found = await configOf(join(isOurs ? dirname(out) : out, "main.ts"));
  const isConfigured = Object.keys(found ?? {}).length > 0;

  const optionsOf = async (path: string): Promise<Options | null> => {
    if (!isConfigured) return defaultOptions;
    return isOurs ? found : configOf(join(out, path));
  };
  return {
    files: isConfigured ? [] : [defaultConfig],
    optionsFor: async (path) => ({
      // For TypeScript, Babel's parser gives the same layout as the default one in less time. Nothing is embedded in it.
      ...(path.endsWith(".ts") && { parser: "babel-ts", embeddedLanguageFormatting: "off" }),
      ...(await optionsOf(path)),
      filepath: path,
    }),
  };
}
