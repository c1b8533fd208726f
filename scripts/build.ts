import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { API_FILE } from "../src/as3/model/api.js";
import { runStep, type Step } from "./build/step.js";

function node(...args: string[]): void {
  execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, process.stderr] });
}

/** Emits only: `npm run typecheck` does the checking. */
function tsc(project: string): void {
  node("node_modules/typescript/bin/tsc", "--project", project, "--noCheck");
}

const builtRuntime: Plugin = {
  name: "built runtime",
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/runtime\/\w+\.js$/ }, ({ path }) => ({
      path: `../runtime/${basename(path)}`,
      external: true,
    })),
};

const steps: Step[] = [
  {
    name: "runtime-declarations",
    inputs: ["runtime/**"],
    output: "generated/runtime",
    run: () => tsc("runtime"),
  },
  {
    name: "runtime",
    inputs: ["runtime/**", "scripts/build/**"],
    output: "dist/runtime",
    run: async () => {
      await (await import("./build/runtime-modules.js")).bundleRuntime("dist/runtime");
      (await import("./build/runtime-declarations.js")).bundleDeclarations("generated/runtime", "dist/runtime");
    },
  },
  {
    // `as2ts run` links against one file, since reading the runtime's many modules would dominate a short run.
    name: "headless-runtime",
    inputs: ["runtime/**"],
    output: "dist/headless-runtime.js",
    run: () =>
      build({
        stdin: {
          contents: ["index", "headless", "replay"].map((name) => `export * from "./${name}.js";`).join(""),
          resolveDir: "runtime",
        },
        outfile: "dist/headless-runtime.js",
        bundle: true,
        format: "esm",
        target: "es2022",
      }),
  },
  {
    name: "api-table",
    inputs: ["dist/runtime/declarations.d.ts", "dist/runtime/index.d.ts", "scripts/api-table*", "scripts/api-table/**"],
    output: "generated/flash-api.json",
    run: () => node("--import", "tsx", "scripts/api-table.ts"),
  },
  {
    name: "as3-api",
    inputs: ["runtime/as3/**", "scripts/build/as3-api.ts"],
    output: API_FILE,
    run: async () => writeFileSync(API_FILE, JSON.stringify((await import("./build/as3-api.js")).readAs3Api())),
  },
  {
    name: "converter",
    inputs: ["src/**", "runtime/**", "generated/flash-api.json"],
    output: "dist/lib",
    run: () =>
      build({
        entryPoints: {
          cli: "src/cli/main.ts",
          index: "src/index.ts",
          "format-worker": "src/emit/format/format-worker.ts",
        },
        outdir: "dist/lib",
        bundle: true,
        splitting: true,
        packages: "external",
        platform: "node",
        format: "esm",
        target: "node20",
      }),
  },
  {
    // What drives a play in a browser. A port's page shares the modules of the runtime, so they stay outside.
    name: "pages",
    inputs: ["src/*/page/**", "src/play/**", "runtime/**"],
    output: "dist/pages",
    run: () =>
      build({
        entryPoints: {
          port: "src/verify/page/port.ts",
          ruffle: "src/verify/page/ruffle.ts",
          recorder: "src/play/page/recorder.ts",
        },
        outdir: "dist/pages",
        bundle: true,
        format: "esm",
        target: "es2022",
        plugins: [builtRuntime],
      }),
  },
  {
    name: "declarations",
    inputs: ["src/**"],
    output: "dist/types",
    run: () => tsc("tsconfig.types.json"),
  },
];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
for (const step of steps) await runStep(step);
