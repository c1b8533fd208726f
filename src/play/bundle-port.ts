import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { packageFile } from "../project/package-files.js";
import { isFile } from "../project/paths.js";
import { asBundleError, type Bundle } from "../run/bundle.js";
import { bundleName } from "../run/describe-error.js";

const plainPage = '<!doctype html><body><script type="module" src="main.js"></script>';

export function portPage(out: string): string {
  const index = join(out, "index.html");
  return isFile(index) ? readFileSync(index, "utf8") : plainPage;
}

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
