import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { packageFile } from "../project/package-files.js";
import { isFile } from "../project/paths.js";
import { asBundleError, type Bundle } from "../run/bundle.js";
import { bundleName } from "../run/describe-error.js";
import { findIn } from "./original-site.js";
import type { Site } from "./sealed-server.js";

const plainPage = '<!doctype html><body><script type="module" src="main.js"></script>';

/** `host` is the module that stands in for `#flash/browser`. It needs parts of the runtime that no output has. */
function ownRuntime(host: string): Plugin {
  return {
    name: "runtime of as2ts",
    setup(bundler) {
      bundler.onResolve({ filter: /^#flash(\/|$)/ }, ({ path }) => {
        const name = path.slice("#flash/".length) || "index";
        return { path: name === "browser" ? host : packageFile(`dist/runtime/${name}.js`) };
      });
    },
  };
}

/** Links an output folder as it stands, for a page in which the module `page` of `dist/pages` drives it. */
export async function bundlePort(out: string, page: string): Promise<Bundle> {
  const host = packageFile(`dist/pages/${page}.js`);
  const { outputFiles } = await build({
    absWorkingDir: out,
    stdin: { contents: `import ${JSON.stringify(host)}; import "./main.ts";`, resolveDir: out },
    outfile: "main.js",
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    sourcemap: "external",
    sourcesContent: false,
    footer: { js: `//# sourceURL=${bundleName}` },
    logLevel: "silent",
    plugins: [ownRuntime(host)],
  }).catch(asBundleError);
  const [sourceMap, code] = outputFiles.map(({ text }) => text);
  return { code, sourceMap };
}

/** The port's page, with the files that the original has beside it. */
export function portSite(out: string, { code }: Bundle, movieFolders: string[]): Site {
  const index = join(out, "index.html");
  return (path) => {
    if (path === "/") return { type: "text/html", text: isFile(index) ? readFileSync(index, "utf8") : plainPage };
    if (path === "/main.js") return { type: "text/javascript", text: code };
    return findIn([join(out, "public"), ...movieFolders], path);
  };
}
