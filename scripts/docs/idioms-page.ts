import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "prettier";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";

/** An ActionScript block, and the TypeScript block after it, if there is one yet. `swf6` after `as` picks the version. */
const EXAMPLE = /^(```(as|as swf6|as3)\n([^`]*)```\n)(\n```ts\n[^]*?^```\n)?/gm;

/** The page as it stands, with what each example converts to today. */
export async function idiomsPage(path: string): Promise<string> {
  const page = readFileSync(path, "utf8");
  const converted: string[] = [];
  for (const [, , language, source] of page.matchAll(EXAMPLE)) converted.push(await convertExample(source, language));
  return page.replace(EXAMPLE, (_, before: string) => `${before}\n\`\`\`ts\n${converted.shift()}\`\`\`\n`);
}

async function convertExample(source: string, language: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "as2ts-idiom-"));
  try {
    const input = join(folder, `${/^(?: *public )?class (\w+)/m.exec(source)?.[1] ?? "main"}.as`);
    writeFileSync(input, source);
    const [swfVersion, dialect] = [language === "as swf6" ? 6 : 8, language === "as3" ? language : undefined] as const;
    const { compiled } = await loadProject(
      await resolveOptions({ input: [input], config: false, swfVersion, dialect }),
    );
    const modules = compiled.modules.filter(({ sourcePath }) => sourcePath || !dialect);
    const texts = modules.map(({ path, code }) => {
      // Every import stands on a line of its own before formatting.
      const lines = code.split("\n").filter((line) => !line.startsWith("import ") && line !== "export {};");
      return (modules.length > 1 ? `// ${path}\n` : "") + lines.join("\n").trim();
    });
    return await format(texts.join("\n\n"), { parser: "babel-ts", printWidth: 120 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
