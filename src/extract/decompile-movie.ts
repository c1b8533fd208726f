/** Every script of a movie, as text. */
import { describePlace } from "../assets/missing-scripts.js";
import { linkedClass } from "../assets/swf/bytecode.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { inexactScript, unrecoverableScript, unstructuredScript } from "../diagnostics/extract.js";
import { recoverClasses, type RecoveredClass } from "./avm1/classes.js";
import { decompile } from "./avm1/decompile.js";
import { Unrecoverable } from "./avm1/failure.js";
import type { Statement } from "./avm1/tree.js";
import type { ExtractedFile } from "./extraction.js";
import { readMovieCode, type CompiledScript, type MovieCode } from "./movie-code.js";
import { printClass } from "./print/classes.js";
import { braced, printScript, type Surroundings } from "./print/statements.js";
import { classPath, PACKAGES, ScriptPaths } from "./script-paths.js";

/** The built-in classes that code casts to, and whose names do not convert when they are called. */
const BUILT_IN_CASTS =
  /^(?:MovieClip|Button|TextField|TextFormat|Sound|Video|XML|XMLNode|LoadVars|Color|flash\.\w+\.\w+)$/;

interface Recovered {
  script: CompiledScript;
  bodies: Statement[][];
  classes: RecoveredClass[];
}

/** `path` locates the diagnostics. Throws a `Refusal` for what is no movie. */
export function decompileMovie(
  bytes: Uint8Array,
  path: string,
  encoding: string | undefined,
  report: Report,
): ExtractedFile[] {
  const code = readMovieCode(bytes, encoding);
  const attempt = <T>(script: CompiledScript, work: () => T[]): T[] => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Unrecoverable || error instanceof RangeError)) throw error;
      const cause = error instanceof Unrecoverable ? error.message : "it is nested too deeply";
      report(unrecoverableScript({ path }, describe(script), cause));
      return [];
    }
  };
  const recovered = code.scripts.flatMap((script) =>
    attempt(script, () => [recover(script, code, () => report(unstructuredScript({ path }, describe(script))))]),
  );

  const bases = new Map(recovered.flatMap(({ classes }) => classes.map(({ name, base }) => [name, base])));
  const paths = new ScriptPaths();
  const files = recovered.flatMap((each) => {
    if (linksClipClass(each.script, bases)) return [];
    const losses = new Set<string>();
    const isClass = (name: string): boolean => bases.has(name) || BUILT_IN_CASTS.test(name);
    const printed = attempt(each.script, () => filesOf(each, paths, { isClass, onLoss: (loss) => losses.add(loss) }));
    for (const loss of losses) report(inexactScript({ path }, describe(each.script), loss));
    return printed;
  });
  // The first definition of a class stands.
  const seen = new Set<string>();
  return files.filter((file) => seen.size < seen.add(file.path).size);
}

/** Flash wrote such a script from the symbol's properties, and the library itself links the two. */
function linksClipClass({ place, blocks }: CompiledScript, bases: Map<string, string | undefined>): boolean {
  const link = place.kind === "init" && linkedClass(blocks[0].actions);
  if (!link || link.linkage !== place.symbol.name || !bases.has(link.className)) return false;
  let name: string | undefined = link.className;
  for (let count = bases.size; count > 0 && bases.has(name!); count--) name = bases.get(name!);
  return name === "MovieClip";
}

function packagedName({ place }: CompiledScript): string | undefined {
  const name = place.kind === "init" ? place.symbol.name : undefined;
  return name?.startsWith(`${PACKAGES}.`) ? name.slice(PACKAGES.length + 1) : undefined;
}

function describe(script: CompiledScript): string {
  const name = packagedName(script);
  return describePlace(name ? { kind: "class", name } : script.place);
}

function recover(script: CompiledScript, code: MovieCode, onStateMachine: () => void): Recovered {
  const results = script.blocks.map(({ actions }) => {
    const start = actions.byteOffset - code.bytes.byteOffset;
    return decompile(code, start, start + actions.length);
  });
  if (results.some(({ hasStateMachine }) => hasStateMachine)) onStateMachine();
  const bodies = results.map(({ body }) => body);
  if (!packagedName(script)) return { script, bodies, classes: [] };
  const { classes, rest } = recoverClasses(bodies[0]);
  return { script, bodies: [rest], classes };
}

function filesOf(
  { script, bodies, classes }: Recovered,
  paths: ScriptPaths,
  surroundings: Surroundings,
): ExtractedFile[] {
  const { place, blocks } = script;
  const files: ExtractedFile[] = classes.map((each) => ({
    path: classPath(each.name),
    text: `${printClass(each, surroundings)}\n`,
    className: each.name,
  }));
  if (classes.length > 0 && bodies[0].length === 0) return files;

  const lines = blocks.flatMap(({ head }, i) => {
    const body = printScript(bodies[i], surroundings);
    return head ? `${head} ${braced(body)}` : body;
  });
  return [...files, { path: paths.claim(place), text: `${lines.join("\n")}\n`, place }];
}
