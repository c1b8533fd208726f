import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { compare, withConverted, type Comparison } from "./project.js";

const ROUNDS = 40;

const convertedEntry = `
  import { installHost, start } from "#flash";
  import { movie } from "./movie.js";
  installHost({ console: { trace, reportError: (error) => { throw error; } } });
  time(() => start(movie));
`;

/** Times a script that is also valid JavaScript. Each run has a new thread, and so an engine that has not seen it. */
export async function measureScript(script: string): Promise<Comparison> {
  const plain = `time(function () {\n${await readFile(script, "utf8")}\n});`;
  const converted = await withConverted(script, async (out) => {
    const stdin = { contents: convertedEntry, resolveDir: out };
    return (await build({ stdin, bundle: true, target: "es2022", write: false })).outputFiles[0].text;
  });

  const outputs = new Set<string>();
  async function run(code: string): Promise<number> {
    const harness = `
      const lines = [];
      const trace = (value) => lines.push(String(value));
      function time(work) {
        const before = performance.now();
        work();
        require("node:worker_threads").parentPort.postMessage([performance.now() - before, lines.join("\\n")]);
      }`;
    const [[duration, output]] = await once(new Worker(`${harness}\n${code}`, { eval: true, execArgv: [] }), "message");
    if (outputs.add(output).size > 1) throw new Error(`The two versions disagree: ${[...outputs].join(" against ")}`);
    return duration;
  }
  return compare(ROUNDS, { converted: () => run(converted), yardstick: () => run(plain) });
}
