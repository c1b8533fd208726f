/** A process that plays the tests that it is sent, and answers each with its first difference. */
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { bundleProject } from "../../src/run/bundle.js";
import { playHeadless } from "../../src/run/headless-movie.js";
import { convertLoadedMovies } from "./loaded-movies.js";
import { linesOf, RuffleTest } from "./ruffle-test.js";

export interface Trial {
  folder: string;
  /** A JPEXS export to use in place of the movie's bytecode. */
  scripts?: string;
  exact: boolean;
  verbose?: boolean;
}

async function mismatch({ folder, scripts, exact, verbose }: Trial): Promise<string> {
  if (scripts && !existsSync(scripts)) return "it has no export";
  const test = new RuffleTest(folder);
  const assets = join(folder, "test.swf");
  const project = await loadProject(
    await resolveOptions({ config: false, input: scripts ?? assets, assets, frames: test.frames, exact }),
  );
  const site = mkdtempSync(join(tmpdir(), "as2ts-loaded-"));
  await convertLoadedMovies(folder, site, exact);
  project.options.movieFolders.push(site);
  const errors = project.diagnostics().flatMap(({ severity, message }) => (severity === "error" ? message : []));
  const traced: string[] = [];
  const listener = { onTrace: (line: string) => traced.push(line), onError: (error: string) => errors.push(error) };
  await playHeadless(project, await bundleProject(project), listener, test.score(project.stage.settings.fps));
  rmSync(site, { recursive: true });

  const { expected } = test;
  const actual = linesOf(traced.join("\n"));
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, index) => !test.agrees(expected[index], actual[index]));
  if (at < 0) return "";
  const difference = `line ${at + 1} is ${JSON.stringify(actual[at])}, not ${JSON.stringify(expected[at])}`;
  if (verbose) return [difference, ...errors, ...actual].join("\n");
  return errors.length > 0 ? `${difference} (${errors[0].split("\n")[0]})` : difference;
}

process.on("message", async (trial: Trial) => {
  process.send!(
    await mismatch(trial).catch((error: Error) => `it does not convert: ${error.message.split("\n", 2).join(" ")}`),
  );
});
