import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "prettier";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { packageFile } from "../package-files.js";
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
  // A configuration that as2ts wrote must not hide one that the user has added further up.
  const nearest = await formatter.configFileOf(join(out, "main.ts"));
  const isOurs =
    nearest === join(out, defaultConfig.path) && readFileSync(nearest, "utf8").trim() === defaultConfig.text.trim();
  const usersFile = isOurs ? await formatter.configFileOf(out) : nearest;
  const configOf = (path: string): Promise<Options | null> =>
    formatter
      .configOf(
        join(out, path),
        isOurs ? nearest : undefined,
        usersFile ?? packageFile("templates/empty.prettierrc.json"),
      )
      .catch((error: Error) => {
        throw new UsageError(`Your Prettier configuration cannot be read: ${error.message}`);
      });
  const isConfigured = usersFile !== null || Object.keys((await configOf("main.ts")) ?? {}).length > 0;

  return {
    files: isConfigured ? [] : [defaultConfig],
    optionsFor: async (path) => ({
      // For TypeScript, Babel's parser gives the same layout as the default one in less time. Nothing is embedded in it.
      ...(path.endsWith(".ts") && { parser: "babel-ts", embeddedLanguageFormatting: "off" }),
      ...(isConfigured ? await configOf(path) : defaultOptions),
      filepath: path,
    }),
  };
}
