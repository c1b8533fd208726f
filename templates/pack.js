// Packs the modules of the library into a few small files, which a page loads in the order in which it needs them.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { build } from "esbuild";
import { packLibrary } from "../runtime/pack.js";
import { useOriginal } from "./originals.js";

/** A library of fewer bytes stays in the script. */
const WORTH_PACKING = 20_000;

const inMemory = { bundle: true, format: "esm", write: false, metafile: true, logLevel: "silent" };
const isLibraryModule = (path) => /^library(\.ts$|\/)/.test(path);

/** An esbuild plugin that puts other code in place of library.ts. */
export function libraryAs(contents) {
  const library = resolve("library.ts");
  const load = ({ path }) => (path === library ? { contents, resolveDir: "." } : undefined);
  return { name: "library", setup: (bundler) => bundler.onLoad({ filter: /library\.ts$/ }, load) };
}

/** Writes the parts below `folder`, which has the files of public/, and gives their index. Gives nothing where the library must stay in the script. */
export async function packInto(folder) {
  if (!existsSync("library.ts")) return undefined;
  // The build that follows reports what does not compile.
  const [program, library] = await Promise.all([readProgram(), readLibrary()]).catch(() => []);
  if (!program) return undefined;
  if (!library || program.usesLibrary) {
    console.log(
      "The library is not packed, because it is not plain data that only movie.ts imports and main.ts preloads.",
    );
    return undefined;
  }
  const sizeOf = (url) => statSync(join(folder, url), { throwIfNoEntry: false })?.size ?? 0;
  const media = Object.values(library.characters).filter(({ type }) => type === "image" || type === "sound");
  if (media.reduce((sum, { url }) => sum + sizeOf(url), JSON.stringify(library).length) < WORTH_PACKING)
    return undefined;

  for (const character of media) character.url = useOriginal(folder, character.url, program.code);
  mkdirSync(join(folder, "library"), { recursive: true });
  function save(part, sections) {
    const packed = deflateInSections(part, sections);
    // A browser that has cached the parts of an earlier build must not mix them with these.
    const url = `library/${createHash("sha256").update(packed).digest("hex").slice(0, 12)}.bin`;
    writeFileSync(join(folder, url), packed);
    return { url, bytes: packed.length };
  }
  return packLibrary(library, { save, sizeOf, streams: program.canStream });
}

/** One zlib stream, in which each section has its own codes and the strategy that suits it. */
function deflateInSections(whole, sections) {
  const strategies = [constants.Z_DEFAULT_STRATEGY, constants.Z_FILTERED, constants.Z_HUFFMAN_ONLY];
  const blocks = sections.map((section, index) => {
    const finishFlush = index < sections.length - 1 ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
    const attempts = strategies.map((strategy) => deflateRawSync(section, { level: 9, strategy, finishFlush }));
    return attempts.reduce((best, attempt) => (attempt.length < best.length ? attempt : best));
  });
  // For its header and its checksum.
  const stored = deflateSync(whole, { level: 0 });
  return Buffer.concat([stored.subarray(0, 2), ...blocks, stored.subarray(-4)]);
}

async function readProgram() {
  const { metafile } = await build({
    ...inMemory,
    entryPoints: ["main.ts"],
    external: ["#flash*"],
    plugins: [libraryAs("export let library;")],
  });
  const modules = Object.entries(metafile.inputs);
  const code = modules.map(([path]) => (isLibraryModule(path) ? "" : readFileSync(path, "utf8"))).join("\n");
  const importsLibrary = ([module, { imports }]) =>
    imports.some(({ path }) => isLibraryModule(path) && !(module === "movie.ts" && path === "library.ts"));
  return {
    code,
    usesLibrary: modules.some(importsLibrary) || !readFileSync("main.ts", "utf8").includes(".preload("),
    // A movie that jumps about and never asks what has arrived takes it that everything has.
    canStream:
      /getBytesLoaded|_framesloaded/i.test(code) || !/gotoAnd|nextFrame|attach(Movie|Sound)|loadBitmap/i.test(code),
  };
}

/** Undefined if it is more than data. */
async function readLibrary() {
  const { metafile, outputFiles } = await build({ ...inMemory, entryPoints: ["library.ts"], minify: true });
  if (!Object.keys(metafile.inputs).every(isLibraryModule)) return undefined;
  const { library, ...others } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  return Object.keys(others).length === 0 && isData(library) ? library : undefined;
}

function isData(value) {
  if (typeof value === "object") return value === null || Object.values(value).every(isData);
  return typeof value === "number" ? Number.isFinite(value) : typeof value !== "function";
}
