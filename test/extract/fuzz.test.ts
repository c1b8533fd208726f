/** Damaged movies and documents must give text that parses, or a diagnostic. AS2TS_FUZZ_RUNS makes the runs longer. */
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { Refusal } from "../../src/assets/errors.js";
import { decompileMovie } from "../../src/extract/decompile-movie.js";
import { IncludedFiles, unplacedScripts, withAuthoredText } from "../../src/extract/fla/index.js";
import { parseFla } from "../../src/extract/fla/read-fla.js";
import { parse } from "../../src/parse/parse.js";
import { seededRandom } from "../../src/run/seeded-random.js";
import { movie } from "../assets/swf-writer.js";
import { binaryFla, everyStatement, published, xflFiles, zippedFla } from "./movies.js";

const RUNS = Number(process.env.AS2TS_FUZZ_RUNS ?? 200);
const random = seededRandom();
const below = (count) => Math.floor(random() * count);

/** `span` keeps the changes to the first bytes. */
function mutated(original, span = original.length) {
  const copy = Buffer.from(original);
  for (let count = 1 + below(4); count > 0; count--) {
    const [at, other] = [below(span - 4), below(span - 4)];
    const kind = below(5);
    if (kind === 0) copy[at] ^= 1 << below(8);
    else if (kind === 1) copy.writeInt32LE([0, -1, -2, 2 ** 31 - 1, below(20)][below(5)], at & ~3);
    else if (kind === 2) copy.copy(copy, at, other, other + below(16));
    else copy[at] = below(kind === 3 ? 256 : 0xa0);
  }
  return below(20) === 0 ? copy.subarray(0, below(copy.length)) : copy;
}

/** How many of the runs were refused. */
function fuzz(read) {
  let refused = 0;
  for (let i = 0; i < RUNS; i++) {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused++;
    }
  }
  return refused;
}

test.each([
  ["classes and handlers", published],
  ["statements", movie([everyStatement])],
])(
  "a damaged movie of %s gives text that parses",
  (_, original) => {
    const refused = fuzz(() => {
      for (const file of decompileMovie(mutated(original), "game.swf", undefined, () => {})) {
        expect({ file, problems: parse(file).diagnostics.map(({ message }) => message) }).toEqual({
          file,
          problems: [],
        });
      }
    });
    expect(refused).toBeLessThan(RUNS / 2);
  },
  3_600_000,
);

const [zipped, wide, narrow] = [zippedFla(), binaryFla(true), binaryFla(false)];
const { "DOMDocument.xml": xml } = xflFiles();
const scripts = decompileMovie(published, "game.swf", undefined, () => {});

test.each([
  ["zip", () => mutated(zipped)],
  ["XML", () => Buffer.from(zipSync({ "DOMDocument.xml": mutated(strToU8(xml)) }, { level: 0 }))],
  ["compound file's tables", () => mutated(wide, 2560)],
  ["compound file's strings", () => mutated(below(2) ? wide : narrow)],
])(
  "a damaged %s is read or refused",
  (_, damage) => {
    const refused = fuzz(() => {
      const document = parseFla(damage());
      unplacedScripts(document);
      expect(withAuthoredText(scripts, document, [], new IncludedFiles([], undefined)).files).toHaveLength(
        scripts.length,
      );
    });
    expect(refused).toBeLessThan(RUNS);
  },
  3_600_000,
);
