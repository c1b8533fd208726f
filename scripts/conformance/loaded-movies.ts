/** Converts the other movies in a test's folder into the form that `loadMovie` asks for. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { bundleLoadable } from "../../src/run/bundle.js";

/** Writes `NAME/movie.js` below `site` for each `NAME.swf`. One that does not convert stays missing. */
export async function convertLoadedMovies(folder: string, site: string, exact: boolean): Promise<void> {
  for (const path of globSync("**/*.swf", { cwd: folder, ignore: "test.swf" })) {
    const code = await resolveOptions({ config: false, input: join(folder, path), exact })
      .then(loadProject)
      .then(bundleLoadable)
      .catch(() => undefined);
    if (code === undefined) continue;
    const target = join(site, path.slice(0, -".swf".length));
    mkdirSync(target, { recursive: true });
    writeFileSync(join(target, "movie.js"), code);
  }
}
