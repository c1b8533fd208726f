import type { Options } from "prettier";

/** The options under which the two formatters have been compared. Any other, such as a plugin, needs Prettier. */
const sharedOptions = new Set(
  "printWidth tabWidth useTabs semi singleQuote trailingComma bracketSpacing arrowParens endOfLine".split(" "),
);

/** `if (a) b(); // note`, which Prettier alone breaks where the comment makes it too long. */
const commentedOneLiner = /^[ \t]*(?:\} )?(?:if|else|for|while)\b.*[^{ ] \/\/.*/gm;

let oxfmt: Promise<typeof import("oxfmt")> | undefined;

/**
 * Prettier's layout from oxfmt, its port to Rust, which needs a twentieth of the time. Undefined wherever the two could
 * differ, and on a platform that oxfmt has no binary for.
 */
export async function formatNatively(code: string, options: Options): Promise<string | undefined> {
  const { filepath = "", parser = "babel-ts", embeddedLanguageFormatting: _, ...layout } = options;
  if (parser !== "babel-ts" || Object.keys(layout).some((name) => !sharedOptions.has(name))) return undefined;
  const { printWidth = 80, tabWidth = 2, endOfLine } = layout;
  if (endOfLine === "auto") return undefined;
  try {
    const { format } = await (oxfmt ??= import("oxfmt"));
    const result = await format(filepath, code, {
      ...layout,
      printWidth,
      endOfLine,
      embeddedLanguageFormatting: "off",
    });
    const isTooLong = (line: string): boolean => line.replaceAll("\t", " ".repeat(tabWidth)).length > printWidth;
    return result.errors.length > 0 || result.code.match(commentedOneLiner)?.some(isTooLong) ? undefined : result.code;
  } catch {
    return undefined;
  }
}
