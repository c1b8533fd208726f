import { posix } from "node:path";
import { build, transform, type Message, type Plugin } from "esbuild";
import { compilerOptions } from "../emit/project/scaffolding.js";
import { packageFile } from "../project/package-files.js";
import { loadsMovies, type Project, usesAs3 } from "../project/project.js";

export interface Bundle {
  /** An expression: a function that takes a `BundleHost`. */
  code: string;
  sourceMap: string;
  /** Its modules are formatted and may be edited, so no line of theirs leads back to the ActionScript. */
  isFromFolder?: true;
  /** What the code of `learn` calls. */
  probes?: object;
}

export class BundleError extends Error {
  get description(): string {
    return `The converted code is not valid TypeScript, which is a bug in as2ts:\n${this.message}`;
  }
}

const namespace = "converted";

/** Stand-ins for the output's entry modules. */
function entryModules(project: Project): Record<string, string> {
  return {
    "main.ts": `
      import "./setup.js";
      import { advanceFrames, finishLoads, outlineStage, start } from "#flash";
      import { movie } from "./movie.js";
      as2tsHost.movie = { start: () => start(movie), advanceFrames, finishLoads, outlineStage };`,
    "setup.ts": `
      import * as flash from "#flash";
      flash.configure(as2tsHost.settings);
      flash.installHeadlessHost(as2tsHost.options);
      if (as2tsHost.replays) as2tsHost.conductor = flash.installReplay();
      ${loadsMovies(project) ? "flash.shareRuntime(flash);" : ""}`,
    "library.ts": "export const library = as2tsHost.library;",
  };
}

/** With `out`, all but the entry modules come from that folder. */
function inMemory(project: Project, out: string | undefined): Plugin {
  const modules = new Map<string, () => string>([
    ...Object.entries(entryModules(project)).map(([path, code]) => [path, () => code] as const),
    ...project.codeFiles.map((file) => [file.path, () => file.text] as const),
    ...[...project.portFiles].map(([path, text]) => [path, () => text] as const),
  ]);
  if (out) for (const path of modules.keys()) if (path !== "main.ts" && path !== "setup.ts") modules.delete(path);
  return {
    name: "converted modules",
    setup(bundler) {
      bundler.onResolve({ filter: /^#flash$/ }, () => ({ path: packageFile("dist/headless-runtime.js") }));
      bundler.onResolve({ filter: /^#flash\/as3$/ }, () => ({ path: packageFile("dist/runtime/as3.js") }));
      bundler.onResolve({ filter: /^\./ }, ({ path, importer }) => {
        const module = posix.join(posix.dirname(importer), path).replace(/\.js$/, ".ts");
        return modules.has(module) ? { path: module, namespace } : undefined;
      });
      bundler.onLoad({ filter: /^/, namespace }, ({ path }) => ({
        contents: modules.get(path)?.(),
        loader: "ts",
        resolveDir: out,
      }));
    },
  };
}

function describe({ text, location }: Message): string {
  if (!location) return text;
  return `${location.file.replace(`${namespace}:`, "")}:${location.line}: ${text}\n  ${location.lineText.trim()}`;
}

export function asBundleError(error: Error & { errors?: Message[] }): never {
  throw error.errors ? new BundleError(error.errors.map(describe).join("\n")) : error;
}

/** Strips the types and links the converted modules with the parts of the runtime that they use. With `out`, those of that folder. */
export async function bundleProject(project: Project, out?: string): Promise<Bundle> {
  const { outputFiles } = await build({
    absWorkingDir: out,
    entryPoints: ["./main.js"],
    outfile: "movie.js",
    bundle: true,
    // ActionScript 3 prints the names of classes.
    keepNames: usesAs3(project),
    write: false,
    format: "esm",
    target: "es2022",
    sourcemap: "external",
    sourcesContent: false,
    banner: { js: '(function (as2tsHost) { "use strict";' },
    footer: { js: "})" },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: compilerOptions.useDefineForClassFields } },
    logLevel: "silent",
    plugins: [inMemory(project, out)],
  }).catch(asBundleError);
  const textOf = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  return { code: textOf(".js"), sourceMap: textOf(".map"), ...(out && { isFromFolder: true }) };
}

/** The module that another movie's `loadMovie` fetches, with the library in it. */
export async function bundleLoadable(project: Project): Promise<string> {
  const library = `export const library = ${JSON.stringify(project.stage.library)};`;
  const { outputFiles } = await build({
    entryPoints: ["./movie.js"],
    bundle: true,
    write: false,
    format: "cjs",
    target: "es2022",
    banner: { js: "export default (flash) => { const module = { exports: {} }, require = () => flash;" },
    footer: { js: "return module.exports.movie; };" },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: compilerOptions.useDefineForClassFields } },
    logLevel: "silent",
    plugins: [
      {
        name: "loadable movie",
        setup(bundler) {
          bundler.onResolve({ filter: /^#flash$/ }, () => ({ external: true }));
          bundler.onLoad({ filter: /^library\.ts$/, namespace }, () => ({ contents: library }));
        },
      },
      inMemory(project, undefined),
    ],
  }).catch(asBundleError);
  return outputFiles[0].text;
}

/** The output path that a source map's entry stands for. */
export function modulePathOf(mappedSource: string): string {
  return mappedSource.replace(`${namespace}:`, "");
}

/** Turns a module with no imports into a script whose value is the module's exports. */
export async function moduleAsScript(bytes: Uint8Array): Promise<string> {
  const { code } = await transform(bytes, { format: "iife", globalName: "loaded", logLevel: "silent" });
  return `(() => { "use strict"; ${code}; return loaded; })()`;
}
