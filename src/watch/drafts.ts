import type { CompileResult } from "../compile-result.js";
import type { Formatter } from "../emit/format/formatter.js";
import type { SourceProgram } from "../prepare/program.js";
import { outputFolder, type ProjectOptions } from "../project/options.js";
import { claimFolder } from "../project/output/claim-folder.js";
import { contentHash, OutputFolder } from "../project/output/output-folder.js";
import type { FileChanges } from "../project/output/file-changes.js";
import { findStyle } from "../project/output/style.js";
import { modulePath } from "../project/project.js";

/** Puts an edited class on disk from the last analysis, ahead of the new one, which has the last word. */
export class Drafts {
  private last?: CompileResult;
  private written?: string;

  constructor(private readonly formatter: Formatter) {}

  async write(program: SourceProgram, options: ProjectOptions): Promise<void> {
    const { last } = this;
    this.last = this.written = undefined;
    // A failure here is the conversion's to report, which follows and does all of this properly.
    const draft = last && (await this.draft(last, program, options).catch(() => undefined));
    if (!draft) return;
    const { path, text } = draft;
    claimFolder(outputFolder(options));
    const folder = new OutputFolder(outputFolder(options));
    const [onDisk, hash] = [folder.hashOnDisk(path), contentHash(text)];
    if (onDisk === undefined || onDisk === hash || !folder.wrote(path, onDisk)) return;
    folder.write(path, text, hash);
    this.written = path;
  }

  private async draft(
    last: CompileResult,
    program: SourceProgram,
    options: ProjectOptions,
  ): Promise<{ path: string; text: string } | undefined> {
    const module = last.draft(program);
    if (!module) return undefined;
    const path = modulePath(module);
    if (options.format === false) return { path, text: module.code };
    const style = await findStyle(outputFolder(options), this.formatter);
    return { path, text: await this.formatter.format(module.code, await style.optionsFor(path)) };
  }

  /** Takes the conversion that followed. It found a good draft unchanged, which to the user is a file written. */
  settle(compiled: CompileResult, files: FileChanges): void {
    this.last = compiled;
    const index = files.unchanged.findIndex((path) => path === this.written);
    if (index >= 0) files.written = [...files.written, ...files.unchanged.splice(index, 1)].sort();
  }
}
