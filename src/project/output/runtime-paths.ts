import { globSync } from "tinyglobby";
import { packageFile } from "../package-files.js";

/** The package has further entry points, which only its tools or some outputs need. */
const ALWAYS = ["index", "browser", "headless", "pack", "remoting/amf/index"];

/** The files of the runtime that an output gets, as paths below it and below the package's `dist`. */
export function runtimePaths(furtherEntries: string[] = []): string[] {
  const entries = [...ALWAYS, ...furtherEntries].map((name) => `runtime/${name}.{js,d.ts}`);
  return globSync([...entries, "runtime/declarations.d.ts", "runtime/floors/*"], { cwd: packageFile("dist") }).sort();
}
