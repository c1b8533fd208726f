/** `npm run bench:ports -- movie.swf...`: each movie's port against Ruffle. docs/rendering.md gives the method. */
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { resolveOptions } from "../src/project/options.js";
import { asFailure, PlayerFailure } from "../src/verify/page-player.js";
import { toPng } from "../src/verify/picture.js";
import { freshFolder } from "../src/verify/port-folder.js";
import { findTools } from "../src/verify/tools.js";
import { measure, type Figures, type Pair } from "./ports/measure.js";

const PICTURES = "generated/bench-ports";
const MEASURES = ["bytes", "firstFrame", "frame"] as const;

const movies = process.argv.slice(2).map((path) => resolve(path));
if (movies.length === 0) throw new Error("Give one or more SWF files.");

const ratio = ({ port, ruffle }: Pair): number => port / ruffle;
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const cell = (pair: Pair, unit: number, digits: number): string =>
  `${ratio(pair).toFixed(2)} (${(pair.port / unit).toFixed(digits)} / ${(pair.ruffle / unit).toFixed(digits)})`;

const { ruffleFolder, launch } = findTools();
const browser = await launch();
const results: Figures[] = [];
mkdirSync(PICTURES, { recursive: true });
row("Movie", "Site / SWF, KB", "First frame, ms", "A frame, ms");
try {
  for (const swf of movies) {
    const name = basename(swf, ".swf");
    const port = await freshFolder(await resolveOptions({ input: swf }));
    const figures = await measure(browser, ruffleFolder, swf, port).catch(asFailure).finally(port.close);
    if (figures instanceof PlayerFailure) {
      row(name, `A player failed: ${figures.message}`);
      continue;
    }
    results.push(figures);
    writeFileSync(`${PICTURES}/${name}.png`, toPng(figures.picture));
    row(name, cell(figures.bytes, 1000, 0), cell(figures.firstFrame, 1, 0), cell(figures.frame, 1, 1));
  }
} finally {
  await browser.close();
}

const sorted = MEASURES.map((name) => results.map((figures) => ratio(figures[name])).sort((a, b) => a - b));
const median = (values: number[]): number => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
row("Median", ...sorted.map((values) => median(values).toFixed(2)));
row("Worst", ...sorted.map((values) => values.at(-1)!.toFixed(2)));
console.log(`The last frames, Ruffle's on the left, are in ${PICTURES}/.`);
