import { posix } from "node:path";
import { rolldown } from "rolldown";
import { globSync } from "tinyglobby";
import { markPure } from "./mark-pure.js";

/** The AMF codec is documented at this path of an output's runtime. */
const AMF_CODEC = "remoting/amf/index";

/** By the name of a module that an output may import, its source. */
export function runtimeEntries(): Record<string, string> {
  const entries = globSync("runtime/*.ts").map((path) => [posix.basename(path, ".ts"), path]);
  return { ...Object.fromEntries(entries.sort()), [AMF_CODEC]: "runtime/core/amf/index.ts" };
}

/** Joins the runtime's files into one module a floor, with their documentation. A host lies in its entry point. */
export async function bundleRuntime(dir: string): Promise<void> {
  const bundle = await rolldown({
    input: runtimeEntries(),
    tsconfig: "runtime/tsconfig.json",
    plugins: [{ name: "mark pure", renderChunk: markPure }],
    checks: { pluginTimings: false },
    // A constant reads better by its name.
    optimization: { inlineConst: false },
  });
  const shared = { language: "language", amf: "core/amf", core: "core", api: "api", mx: "mx" };
  const groups = Object.entries(shared).map(([name, folder]) => ({
    name,
    test: (id: string) => id.replaceAll("\\", "/").includes(`/runtime/${folder}/`),
  }));
  await bundle.write({
    dir,
    chunkFileNames: "floors/[name].js",
    minifyInternalExports: false,
    codeSplitting: { groups },
  });
  await bundle.close();
}
