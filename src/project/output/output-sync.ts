import { relative } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { formatFailed, unwritablePath } from "../../diagnostics/output.js";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { hashOf } from "../hash.js";
import { slashed } from "../paths.js";
import { generatedHash, type ManifestEntry } from "./manifest.js";
import { contentHash } from "./output-folder.js";
import type { OutputUpdate } from "./output-update.js";
import { reconcile, removeConflictFiles, type Settlement } from "./ported-file.js";
import type { Style } from "./style.js";

export interface SyncOptions extends Settlement {
  /** Absent where formatting is off. */
  formatting?: { style: Style; formatter: Formatter };
  /** Changes whenever one of the sources, or what they include, does. */
  sourceHash(sources: string[]): string;
  report: Report;
  /** Overwrites hand edits. */
  force?: boolean;
}

/** A file that is ready to be compared and, if need be, formatted. */
interface Candidate {
  path: string;
  entry: ManifestEntry & { generated: string };
  finish(): Promise<string | Uint8Array>;
}

/** Puts generated files into an output folder, around what a person wrote there. */
export class OutputSync {
  private readonly pathsInLowerCase = new Map<string, string>();

  constructor(
    private readonly update: OutputUpdate,
    private readonly options: SyncOptions,
  ) {}

  async add(file: OutputFile): Promise<void> {
    const { update, options } = this;
    const { folder } = update;
    const twin = this.pathsInLowerCase.get(file.path.toLowerCase());
    const obstacle = twin ? `it collides with ${twin}` : folder.obstacle(file.path);
    if (obstacle) return options.report(unwritablePath(folder.locate("."), file.path, obstacle));
    this.pathsInLowerCase.set(file.path.toLowerCase(), file.path);

    const { path, entry, finish } = await this.prepare(file);
    const previous = folder.manifest.get(path);
    const isSameInput = generatedHash(previous) === entry.generated && previous?.style === entry.style;
    if (isSameInput && previous?.written && folder.hashOnDisk(path) === previous.written) {
      update.changes.unchanged.push(path);
      return this.record(path, entry, previous.written);
    }

    // Formatting takes a while, and the user may save the file meanwhile. So the disk is looked at afterwards.
    const contents = await finish();
    const hash = entry.style ? contentHash(contents) : entry.generated;
    const onDisk = folder.hashOnDisk(path);
    if (onDisk === hash) update.changes.unchanged.push(path);
    else if (onDisk === undefined || folder.wrote(path, onDisk) || options.force) update.write(path, contents, hash);
    else return reconcile(update, { path, entry, contents }, options, options.report);
    this.record(path, entry, hash);
  }

  private async prepare(file: OutputFile): Promise<Candidate> {
    const { path } = file;
    const { folder } = this.update;
    const contents = "text" in file ? file.text : file.bytes;
    const candidate: Candidate = { path, entry: { generated: contentHash(contents) }, finish: async () => contents };
    if (!("text" in file)) return { ...candidate, entry: { ...candidate.entry, sourceHash: file.sourceHash } };

    const { formatting, sourceHash, report } = this.options;
    if (file.sources?.length) {
      const [source, ...more] = file.sources.map((one) => slashed(relative(folder.root, one)));
      Object.assign(candidate.entry, { source }, more.length > 0 && { moreSources: more });
      candidate.entry.sourceHash = sourceHash(file.sources);
    }
    if (file.format && formatting) {
      const options = await formatting.style.optionsFor(path);
      candidate.entry.style = hashOf(JSON.stringify(options));
      candidate.finish = () =>
        formatting.formatter.format(file.text, options).catch((error: Error) => {
          report(formatFailed(folder.locate(path), error.message.split("\n")[0]));
          delete candidate.entry.style;
          return file.text;
        });
    }
    return candidate;
  }

  private record(path: string, { generated, ...rest }: Candidate["entry"], written: string): void {
    this.update.manifest.set(path, { written, ...(generated !== written && { generated }), ...rest });
    removeConflictFiles(this.update, path);
  }
}
