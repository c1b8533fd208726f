import { parentPort } from "node:worker_threads";
import { format, type Options } from "prettier";

export interface FormatRequest {
  id: number;
  code: string;
  options: Options;
}

export type FormatResponse = { id: number; code: string } | { id: number; error: string };

async function respond({ id, code, options }: FormatRequest): Promise<FormatResponse> {
  try {
    return { id, code: await format(code, options) };
  } catch (error) {
    return { id, error: String((error as Error).message).split("\n")[0] };
  }
}

// One at a time, so that only one tree is alive and the first answer does not wait for the last.
let queue = Promise.resolve();
parentPort?.on("message", (request: FormatRequest) => {
  queue = queue.then(async () => parentPort?.postMessage(await respond(request)));
});
