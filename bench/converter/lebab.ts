import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";
import { globSync } from "tinyglobby";

const lebab = createRequire(import.meta.url)("lebab") as { transform(code: string, transforms: string[]): unknown };
const transforms = ["class", "let", "arrow", "obj-method", "obj-shorthand", "template", "default-param"];

/** The time of Lebab's transforms alone: stripping the types is not counted, and nothing is written. */
export function lebabSeconds(folder: string): number {
  const programs = globSync("**/*.ts", { cwd: folder, absolute: true }).map(
    (path) => transformSync(readFileSync(path, "utf8"), { loader: "ts", target: "es2019" }).code,
  );
  const started = process.cpuUsage();
  const refused = programs.filter((code) => {
    try {
      lebab.transform(code, transforms);
      return false;
    } catch {
      return true;
    }
  });
  if (refused.length > 0) console.log(`Lebab refused ${refused.length} of ${programs.length} modules.`);
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1e6;
}
