import type { Options } from "prettier";

/** The options under which the two formatters have been compared. Any other, such as a plugin, needs Prettier. */
const sharedOptions = new Set(
  "printWidth tabWidth useTabs semi singleQuote trailingComma bracketSpacing arrowParens endOfLine".split(" "),
);

/** A line comment just before the `else` of an `if` without braces, or before `catch`: the two place it differently. */
const commentBeforeClause = /\S \/\/.*\r?\n\s*else\b|\/\/.*\r?\n\s*(catch|finally) [({]/;

let oxfmt: Promise<typeof import("oxfmt")> | undefined;

/**
 * Prettier's layout from oxfmt, its port to Rust, which needs a twentieth of the time. Undefined wherever the two could
 * differ, and on a platform that oxfmt has no binary for.
 */
export async function formatNatively(code: string, options: Options): Promise<string | undefined> {
  const { filepath = "", parser = "babel-ts", embeddedLanguageFormatting: _, ...layout } = options;
  if (parser !== "babel-ts" || Object.keys(layout).some((name) => !sharedOptions.has(name))) return undefined;
  const { printWidth = 80, endOfLine } = layout;
  if (endOfLine === "auto") return undefined;
  try {
    const { format } = await (oxfmt ??= import("oxfmt"));
    const result = await format(filepath, code, {
      ...layout,
      printWidth,
      endOfLine,
      embeddedLanguageFormatting: "off",
    });
    return result.errors.length > 0 || commentBeforeClause.test(result.code) ? undefined : result.code;
  } catch {
    return undefined;
  }
}
