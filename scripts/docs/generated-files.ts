import { format, resolveConfig } from "prettier";
import { z } from "zod";
import { configSchema } from "../../src/project/config/schema.js";
import { diagnosticsPage } from "./diagnostics-page.js";
import { idiomsPage } from "./idioms-page.js";

const generators: Record<string, () => string | Promise<string>> = {
  "docs/diagnostics.md": diagnosticsPage,
  "docs/idioms.md": () => idiomsPage("docs/idioms.md"),
  "docs/as3.md": () => idiomsPage("docs/as3.md"),
  "as2ts.schema.json": () => JSON.stringify(z.toJSONSchema(configSchema, { target: "draft-7" })),
};

export const generatedPaths = Object.keys(generators);

export async function generate(path: string): Promise<string> {
  return format(await generators[path](), { ...(await resolveConfig(path)), filepath: path });
}
