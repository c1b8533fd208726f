// Writes songs/ and covers/ for every entry of the catalogue. It needs ffmpeg.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import catalogue from "../catalogue.json" with { type: "json" };
import { SAMPLE_RATE, synthesize } from "./music.js";
import { paintCover } from "./pictures.js";

const inSample = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const toMp3 = `-y -loglevel error -f f32le -ar ${SAMPLE_RATE} -i - -b:a 24k -bitexact`.split(" ");

for (const { id, seconds } of catalogue) {
  execFileSync("ffmpeg", [...toMp3, inSample(`songs/${id}.mp3`)], { input: synthesize(id, seconds) });
  writeFileSync(inSample(`covers/${id}.jpg`), paintCover(id));
}
