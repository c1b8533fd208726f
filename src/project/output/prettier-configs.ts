import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../paths.js";

const configName = /^(\.prettierrc.*|prettier\.config\..*|\.editorconfig|package\.(json|yaml))$/;

/** The files in a folder that Prettier may take options from. Finding them does not load it. */
export function prettierConfigsIn(folder: string): string[] {
  try {
    const paths = readdirSync(folder).flatMap((name) => (configName.test(name) ? join(folder, name) : []));
    const isSilent = (path: string): boolean =>
      /package\.\w+$/.test(path) && !readFileSync(path, "utf8").includes("prettier");
    return paths.filter((path) => isFile(path) && !isSilent(path));
  } catch {
    // Prettier finds nothing in a folder that cannot be listed, either.
    return [];
  }
}
