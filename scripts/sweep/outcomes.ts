import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../../src/project/paths.js";
import { writeAtomically } from "../../src/project/write-atomically.js";

export interface Movie {
  name: string;
  path: string;
}

export interface Outcome extends Movie {
  version: 1;
  /** `errors`: it agrees, but its conversion reports errors. `failed`: no comparison was made. `skipped`: it is AS3. */
  verdict: "agrees" | "differs" | "errors" | "failed" | "skipped";
  /** The first that differs, or else the last that was played. */
  frame?: number;
  detail: string;
  seconds: number;
}

const resultFile = (out: string, { name }: Movie): string => join(out, "movies", name, "result.json");

export function readOutcome(out: string, movie: Movie): Outcome | undefined {
  const file = resultFile(out, movie);
  return isFile(file) ? (JSON.parse(readFileSync(file, "utf8")) as Outcome) : undefined;
}

export function saveOutcome(out: string, outcome: Outcome): void {
  writeAtomically(resultFile(out, outcome), `${JSON.stringify(outcome, undefined, 2)}\n`);
}

export function outcomeLine({ name, verdict, frame, detail }: Outcome, cause?: string): string {
  const explanation = ((cause ? `[${cause}] ` : "") + detail).replace(/\s+/g, " ").slice(0, 240);
  return `${name.padEnd(38)} ${verdict.padEnd(7)} ${String(frame ?? "").padStart(5)}  ${explanation}`.trimEnd();
}

/** `causes.txt` is written by whoever looks into the results: a movie's name and its cause on each line. */
function readCauses(out: string): Map<string, string> {
  const file = join(out, "causes.txt");
  const text = isFile(file) ? readFileSync(file, "utf8") : "";
  return new Map(Array.from(text.matchAll(/^(\S+)[ \t]+(.+)$/gm), ([, name, cause]) => [name, cause]));
}

/** Returns its first line. */
export function writeSummary(out: string, movies: Movie[]): string {
  const causes = readCauses(out);
  const outcomes = movies.flatMap((movie) => readOutcome(out, movie) ?? []);
  outcomes.sort((a, b) => a.verdict.localeCompare(b.verdict) || a.name.localeCompare(b.name));
  const count = (verdict: Outcome["verdict"]): number =>
    outcomes.filter((outcome) => outcome.verdict === verdict).length;
  const headline =
    `${count("agrees")} of ${outcomes.length - count("skipped")} agree ` +
    `(${count("skipped")} skipped, ${movies.length - outcomes.length} not run)`;
  const lines = outcomes.map((outcome) =>
    outcomeLine(outcome, outcome.verdict === "agrees" ? undefined : causes.get(outcome.name)),
  );
  writeAtomically(join(out, "SUMMARY.txt"), `${[headline, "", ...lines].join("\n")}\n`);
  return headline;
}
