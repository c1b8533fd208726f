import { parentPort } from "node:worker_threads";
import { clearConfigCache, format, type Options, resolveConfig, resolveConfigFile } from "prettier";

const tasks = {
  format: (code: string, options: Options) => format(code, options),
  /** `instead` replaces the nearest configuration file where that is `skipped`. */
  configOf: async (path: string, skipped?: string, instead?: string) => {
    const config = skipped && skipped === (await resolveConfigFile(path)) ? instead : undefined;
    return resolveConfig(path, { editorconfig: true, config });
  },
  /** Looks afresh, since a watcher outlives changes to the configuration. */
  configFileOf: (path: string) => clearConfigCache().then(() => resolveConfigFile(path)),
};

export type Tasks = typeof tasks;

export interface Request {
  id: number;
  task: keyof Tasks;
  args: unknown[];
}

export type Response = { id: number; result: unknown } | { id: number; error: string };

async function respond({ id, task, args }: Request): Promise<void> {
  try {
    const result = await (tasks[task] as (...args: unknown[]) => Promise<unknown>)(...args);
    parentPort?.postMessage({ id, result } satisfies Response);
  } catch (error) {
    parentPort?.postMessage({ id, error: String((error as Error).message) } satisfies Response);
  }
}

// One module at a time, so that only one tree is alive and the first answer does not wait for the last.
let queue = Promise.resolve();
parentPort?.on("message", (request: Request) => {
  if (request.task === "format") queue = queue.then(() => respond(request));
  else void respond(request);
});
