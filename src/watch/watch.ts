import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { CompiledModule } from "../compile-result.js";
import { Formatter } from "../emit/format/formatter.js";
import { convertOnce } from "../project/convert-once.js";
import type { ConvertOptions, ConvertResult } from "../project/convert.js";
import { outputFolder, resolveOptions, type Options, type ProjectOptions } from "../project/options.js";
import type { WriteOptions } from "../project/output/write-project.js";
import { changedSince, isFile } from "../project/paths.js";
import { SourceCache } from "../project/sources/load-sources.js";
import { DependencyWatcher } from "./dependency-watcher.js";
import { Drafts } from "./drafts.js";

/** Lets the several events of one save arrive. */
const settleTime = 10;
/** Longer than the time in which the watcher folds a file's changes into the first, or takes on a new folder. */
const recheckTime = 150;

const outcomeOf = ({ out, findings }: ConvertResult): string => JSON.stringify([out, findings]);

export interface WatchListener {
  /** Hears of each conversion whose outcome differs from the last. */
  onResult(result: ConvertResult, seconds: number): void;
  /** A conversion could not be done at all, as with a broken config. Watching goes on. */
  onFailure(error: unknown): void;
  /** Hears of every conversion. */
  onModules?(modules: CompiledModule[]): void;
}

/** Converts again whenever something that the conversion depends on changes. */
export class Watch {
  private readonly formatter = new Formatter();
  private readonly cache = new SourceCache();
  private readonly drafts = new Drafts(this.formatter);
  private readonly watcher: DependencyWatcher;
  private changed = new Set<string>();
  private dependencies: string[] = [];
  private outputs: string[] = [];
  private lastOutcome?: string;
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private isClosed = false;

  constructor(
    private readonly given: Options,
    private readonly listener: WatchListener,
  ) {
    this.watcher = new DependencyWatcher((path) => this.notice(path), listener.onFailure);
  }

  /** Does the first conversion, to which alone `force` and `merged` apply. */
  async start(first: Pick<ConvertOptions, "force" | "merged" | "onProgress"> = {}): Promise<ConvertResult> {
    const options = await resolveOptions(this.given);
    mkdirSync(outputFolder(options), { recursive: true });
    const started = Date.now();
    const result = await this.convert(options, first);
    this.lastOutcome = outcomeOf(result);
    this.afterConversion(started);
    return result;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.running;
    await Promise.all([this.watcher.close(), this.formatter.close()]);
  }

  private notice(path: string): void {
    this.changed.add(path);
    if (!this.running) this.schedule(settleTime, () => (this.running = this.reconvert()));
  }

  private schedule(delay: number, task: () => void): void {
    clearTimeout(this.timer);
    if (!this.isClosed) this.timer = setTimeout(task, delay);
  }

  private async convert(options: ProjectOptions, more: Omit<WriteOptions, "formatter">): Promise<ConvertResult> {
    const { formatter, cache, drafts } = this;
    const { result, compiled, dependencies } = await convertOnce(
      options,
      { ...more, formatter },
      { cache, beforeAnalysis: ({ program }) => drafts.write(program, options) },
    );
    drafts.settle(compiled, result.files);
    this.listener.onModules?.(compiled.modules);
    this.dependencies = dependencies;
    const { written, unchanged, ported, finished, held } = result.files;
    const modules = [written, unchanged, ported, finished, held]
      .flat()
      .filter((path) => !/^(runtime|library)\//.test(path));
    this.outputs = modules.map((path) => join(result.out, path)).filter(isFile);
    this.watcher.follow(dependencies, this.outputs);
    return result;
  }

  private async reconvert(): Promise<void> {
    const started = Date.now();
    const urgent = this.changed;
    this.changed = new Set();
    try {
      const result = await this.convert(await resolveOptions(this.given), { urgent });
      const outcome = outcomeOf(result);
      const { written, merged, deleted } = result.files;
      if (outcome !== this.lastOutcome || written.length + merged.length + deleted.length > 0) {
        this.listener.onResult(result, (Date.now() - started) / 1000);
      }
      this.lastOutcome = outcome;
    } catch (error) {
      if (String(error) !== this.lastOutcome) this.listener.onFailure(error);
      this.lastOutcome = String(error);
    }
    this.running = undefined;
    this.afterConversion(started);
  }

  /** Takes up what changed during a conversion, whether the watcher saw it or not. */
  private afterConversion(started: number): void {
    const [pending] = this.changed;
    if (pending) return this.notice(pending);
    this.schedule(recheckTime, () => {
      for (const path of this.dependencies) if (changedSince(path, started)) this.notice(path);
      for (const path of this.outputs) if (!isFile(path)) this.notice(path);
    });
  }
}
