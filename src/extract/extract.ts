import { readFileSync } from "node:fs";
import { Refusal } from "../assets/errors.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { ProjectOptions } from "../project/options.js";
import { displayPath } from "../project/paths.js";
import { decompileMovie } from "./decompile-movie.js";
import type { Extraction } from "./extraction.js";

/** The scripts of the SWF or FLA at `root`. */
export function extractScripts(root: string, { encoding }: ProjectOptions, report: Report): Extraction {
  try {
    return { root, files: decompileMovie(readFileSync(root), displayPath(root), encoding, report) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.diagnose({ path: displayPath(root) }));
    return { root, files: [] };
  }
}
