import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Options } from "prettier";
import { packageFile } from "../../project/package-files.js";
import type { FormatRequest, FormatResponse } from "./format-worker.js";

/** A thread takes about as long to load Prettier as to format this many characters. */
const backlogWorthAThread = 50_000;
const maxThreads = Math.min(availableParallelism(), 6);

interface Job {
  resolve(code: string): void;
  reject(error: Error): void;
}

class FormatThread {
  /** The number of characters that it has yet to format. */
  backlog = 0;
  private nextId = 0;
  private readonly jobs = new Map<number, Job>();
  private readonly worker = new Worker(packageFile("dist/lib/format-worker.js"), {
    execArgv: [],
    // Prettier's short-lived documents make the default young generation collect constantly.
    resourceLimits: { maxYoungGenerationSizeMb: 96, stackSizeMb: 16 },
  });

  constructor(onCrash: () => void) {
    this.worker.on("message", (response: FormatResponse) => {
      const job = this.jobs.get(response.id);
      this.jobs.delete(response.id);
      if ("error" in response) job?.reject(new Error(response.error));
      else job?.resolve(response.code);
    });
    this.worker.on("error", (error) => {
      onCrash();
      for (const job of this.jobs.values()) job.reject(error);
    });
  }

  format(code: string, options: Options): Promise<string> {
    const request: FormatRequest = { id: this.nextId++, code, options };
    this.backlog += code.length;
    return new Promise<string>((resolve, reject) => {
      this.jobs.set(request.id, { resolve, reject });
      this.worker.postMessage(request);
    }).finally(() => (this.backlog -= code.length));
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Runs Prettier in worker threads, which start as the work calls for them. */
export class Formatter {
  private readonly threads = new Set<FormatThread>();

  format(code: string, options: Options): Promise<string> {
    const [idlest] = [...this.threads].sort((a, b) => a.backlog - b.backlog);
    const isEnough = idlest && (idlest.backlog < backlogWorthAThread || this.threads.size >= maxThreads);
    return (isEnough ? idlest : this.startThread()).format(code, options);
  }

  /** Has a thread load Prettier while the caller is busy with other work. */
  warmUp(): void {
    this.format("class A {}", { parser: "babel-ts" }).catch(() => {});
  }

  private startThread(): FormatThread {
    const thread: FormatThread = new FormatThread(() => this.threads.delete(thread));
    this.threads.add(thread);
    return thread;
  }

  async close(): Promise<void> {
    await Promise.all([...this.threads].map((thread) => thread.close()));
    this.threads.clear();
  }
}
