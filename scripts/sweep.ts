/** Verifies many movies, and keeps each one's result. docs/verify.md describes the method. */
import { readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { program } from "commander";
import { globSync } from "tinyglobby";
import { wholeNumber } from "../src/cli/project-command.js";
import { isFolder } from "../src/project/paths.js";
import { outcomeLine, readOutcome, saveOutcome, writeSummary, type Movie } from "./sweep/outcomes.js";
import { verifyMovie, type SweepOptions } from "./sweep/verify-movie.js";

interface Flags extends SweepOptions {
  only?: string;
  rerun: string;
  jobs: number;
}

function moviesIn(path: string): string[] {
  if (isFolder(path)) return globSync("**/*.swf", { cwd: path, absolute: true, caseSensitiveMatch: false });
  if (extname(path).toLowerCase() === ".swf") return [resolve(path)];
  const lines = readFileSync(path, "utf8").split(/\r?\n/);
  return lines.filter((line) => line.trim() && !line.startsWith("#")).map((line) => resolve(dirname(path), line));
}

/** Small ones first, since they tell most for their time. */
function findMovies(inputs: string[]): Movie[] {
  const paths = [...new Set(inputs.flatMap(moviesIn))].sort();
  const names = new Set<string>();
  const movies = paths.map((path) => {
    let name = basename(path, extname(path));
    while (names.has(name)) name += "+";
    names.add(name);
    return { name, path };
  });
  return movies.sort((a, b) => statSync(a.path).size - statSync(b.path).size);
}

program
  .name("npm run sweep --")
  .argument("<input...>", "movies, folders of movies, or text files that list movies")
  .requiredOption("--out <dir>", "for each movie's result, report and pictures, and SUMMARY.txt")
  .option("--plays <dir>", "NAME.json there leads the movie NAME.swf through its menus")
  .option("--scripts <dir>", "convert the export NAME/scripts there, where there is one")
  .option("--seconds <n>", "of input for each movie", wholeNumber(1), 30)
  .option("--minutes <n>", "give up on a movie after so long", wholeNumber(1), 15)
  .option("--exact", "convert with --exact")
  .option("--only <pattern>", "verify only the movies whose name or last result matches")
  .option("--rerun <which>", "of the movies that have a result: none, failed or all", "all")
  .option("--jobs <n>", "movies at a time", wholeNumber(1), 1)
  .parse();

const flags = program.opts<Flags>();
const movies = findMovies(program.args);

function isWanted(movie: Movie): boolean {
  const last = readOutcome(flags.out, movie);
  if (flags.only && !new RegExp(flags.only, "i").test(last ? outcomeLine(last) : movie.name)) return false;
  return !last || flags.rerun === "all" || (flags.rerun === "failed" && !["agrees", "skipped"].includes(last.verdict));
}

const queue = movies.filter(isWanted);

async function work(): Promise<void> {
  for (let movie = queue.shift(); movie; movie = queue.shift()) {
    const outcome = await verifyMovie(movie, flags);
    saveOutcome(flags.out, outcome);
    writeSummary(flags.out, movies);
    console.log(outcomeLine(outcome));
  }
}

await Promise.all(Array.from({ length: flags.jobs }, work));
console.log(writeSummary(flags.out, movies));
