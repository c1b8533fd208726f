/** `npm run bench:ports -- movie.swf...`: each movie's port against Ruffle. docs/rendering.md gives the method. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { readPlay } from "../src/play/read-play.js";
import { resolveOptions } from "../src/project/options.js";
import { asFailure, PlayerFailure } from "../src/verify/page-player.js";
import { toPng } from "../src/verify/picture.js";
import { freshFolder, type PortFolder } from "../src/verify/port-folder.js";
import { findTools } from "../src/verify/tools.js";
import { measure, type Figures, type Pair } from "./ports/measure.js";
import { watchOpening } from "./ports/real-clock.js";

const PICTURES = "generated/bench-ports";
const MEASURES = ["bytes", "firstFrame", "frame"] as const;

const { values: flags, positionals: movies } = parseArgs({
  allowPositionals: true,
  options: { plays: { type: "string" }, "real-clock": { type: "boolean" } },
});
if (movies.length === 0) {
  console.error("Usage: npm run bench:ports -- <movie.swf...> [--plays FOLDER | --real-clock]");
  process.exit(2);
}

const ratio = ({ port, ruffle }: Pair): number => port / ruffle;
const median = (sorted: number[]): number => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const cell = (pair: Pair, unit: number, digits: number): string =>
  `${ratio(pair).toFixed(2)} (${(pair.port / unit).toFixed(digits)} / ${(pair.ruffle / unit).toFixed(digits)})`;

/** Prints a row for each movie. */
async function tabulate(cellsOf: (swf: string, port: PortFolder, name: string) => Promise<string[]>): Promise<void> {
  for (const swf of movies.map((path) => resolve(path))) {
    const name = basename(swf, ".swf");
    const port = await freshFolder(await resolveOptions({ input: swf }));
    const cells = await cellsOf(swf, port, name).catch(asFailure).finally(port.close);
    row(name, ...(cells instanceof PlayerFailure ? [`A player failed: ${cells.message}`] : cells));
  }
}

async function againstRuffle(): Promise<void> {
  const results: Figures[] = [];
  mkdirSync(PICTURES, { recursive: true });
  row("Movie", "Site / SWF, KB", "First frame, ms", "A frame, ms");
  await tabulate(async (swf, port, name) => {
    const playFile = flags.plays && join(flags.plays, `${name}.json`);
    const play = playFile && existsSync(playFile) ? readPlay(playFile) : undefined;
    const figures = await measure(browser, ruffleFolder, swf, port, play);
    results.push(figures);
    writeFileSync(`${PICTURES}/${name}.png`, toPng(figures.picture));
    return [cell(figures.bytes, 1000, 0), cell(figures.firstFrame, 1, 0), cell(figures.frame, 1, 1)];
  });
  if (results.length === 0) return;
  const sorted = MEASURES.map((name) => results.map((figures) => ratio(figures[name])).sort((a, b) => a - b));
  row("Median", ...sorted.map((values) => median(values).toFixed(2)));
  row("Worst", ...sorted.map((values) => values.at(-1)!.toFixed(2)));
  console.log(`The last frames, Ruffle's on the left, are in ${PICTURES}/.`);
}

async function onRealClock(): Promise<void> {
  row("Movie", "Its rate", "Frames a second", "Drawings a second", "Processor time for a frame, ms");
  await tabulate(async (swf, port) => {
    const { frames, drawings, work } = await watchOpening(browser, swf, port);
    return [port.settings.fps, frames, drawings, work / frames].map((figure) => figure.toFixed(1));
  });
}

const { ruffleFolder, launch } = findTools();
const browser = await launch();
await (flags["real-clock"] ? onRealClock() : againstRuffle()).finally(() => browser.close());
