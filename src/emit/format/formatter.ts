import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Options } from "prettier";
import { packageFile } from "../../project/package-files.js";
import type { Request, Response, Tasks } from "./format-worker.js";
import { formatNatively } from "./native-format.js";

/** A thread takes about as long to load Prettier as to format this many characters. */
const backlogWorthAThread = 50_000;
/** One core is left to the conversion. Each thread compiles Prettier anew, which costs more than sharing a core gains. */
const maxThreads = Math.max(1, Math.min(availableParallelism() - 1, 6));

interface Job {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

class PrettierThread {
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
    this.worker.on("message", (response: Response) => {
      const job = this.jobs.get(response.id);
      this.jobs.delete(response.id);
      if ("error" in response) job?.reject(new Error(response.error));
      else job?.resolve(response.result);
    });
    this.worker.on("error", (error) => {
      onCrash();
      for (const job of this.jobs.values()) job.reject(error);
    });
  }

  run<Task extends keyof Tasks>(task: Task, ...args: Parameters<Tasks[Task]>): ReturnType<Tasks[Task]> {
    const request: Request = { id: this.nextId++, task, args };
    return new Promise((resolve, reject) => {
      this.jobs.set(request.id, { resolve, reject });
      this.worker.postMessage(request);
    }) as ReturnType<Tasks[Task]>;
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Lays code out as Prettier does. Prettier itself runs in worker threads, which start as the work calls for them. */
export class Formatter {
  private readonly threads = new Set<PrettierThread>();

  async format(code: string, options: Options): Promise<string> {
    return (await formatNatively(code, options)) ?? this.runPrettier(code, options);
  }

  private runPrettier(code: string, options: Options): Promise<string> {
    const [idlest] = [...this.threads].sort((a, b) => a.backlog - b.backlog);
    const isEnough = idlest && (idlest.backlog < backlogWorthAThread || this.threads.size >= maxThreads);
    const thread = isEnough ? idlest : this.startThread();
    thread.backlog += code.length;
    return thread.run("format", code, options).finally(() => (thread.backlog -= code.length));
  }

  configOf(path: string, skipped?: string, instead?: string): Promise<Options | null> {
    return this.firstThread.run("configOf", path, skipped, instead);
  }

  configFileOf(path: string): Promise<string | null> {
    return this.firstThread.run("configFileOf", path);
  }

  private get firstThread(): PrettierThread {
    const [first] = this.threads;
    return first ?? this.startThread();
  }

  private startThread(): PrettierThread {
    const thread: PrettierThread = new PrettierThread(() => this.threads.delete(thread));
    this.threads.add(thread);
    return thread;
  }

  async close(): Promise<void> {
    await Promise.all([...this.threads].map((thread) => thread.close()));
    this.threads.clear();
  }
}
