import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Builtins } from "../../analyze/classes/builtins.js";
import type { SourceFile } from "../../parse/ast.js";
import type { HandWrittenCode } from "../../prepare/program.js";
import type { ProjectOptions } from "../options.js";
import { describeHandWritten, handWrittenFiles, moduleId, modulesIn } from "../output/hand-written.js";
import { renameThreshold, similarity } from "../output/merge.js";
import { importsOf } from "../output/module-graph.js";
import { OutputFolder } from "../output/output-folder.js";
import { displayPath, isFile, isFolder, isGone } from "../paths.js";
import { listSourceFiles } from "../sources/folders.js";
import type { FinishedCode } from "../sources/request.js";
import { readLastScripts, withIncludes, type Scripts } from "./last-scripts.js";
import { sketchClass } from "./sketch/sketch-class.js";

const classPath = (name: string): string => `src/${name.replaceAll(".", "/")}.ts`;

/** What a conversion takes from its own output folder: the code that a person wrote, and modules that outlived their sources. */
export class Port implements FinishedCode {
  readonly folder: OutputFolder;
  /** The text of each module that was edited or added, by its path below the output folder. */
  readonly handWritten: Map<string, string>;
  readonly scripts: Scripts = new Map();
  readonly deletedSources: string[];
  readonly classes: string[];
  /** The modules that have stood in for a class so far, by the path of their sketch. */
  private readonly sketched = new Map<string, string>();
  /** The modules whose sources are all gone. */
  private readonly sourceless = new Set<string>();

  /** With `force`, edits that are about to be overwritten do not count. */
  constructor(out: string, options: ProjectOptions, force = false) {
    const folder = (this.folder = new OutputFolder(out));
    this.deletedSources = options.deletedSources;
    const bereft = [...folder.manifest.keys()].filter(
      (path) => moduleId(path) && this.sourcesOf(path).some(isGone) && folder.read(path),
    );
    for (const path of bereft) if (this.sourcesOf(path).every(isGone)) this.sourceless.add(path);
    this.handWritten = handWrittenFiles(folder);
    for (const path of force ? this.handWritten.keys() : []) {
      if (this.sourcesOf(path).length > 0 && !this.sourceless.has(path)) this.handWritten.delete(path);
    }
    if (bereft.length > 0) this.scripts = this.finishedScripts(bereft, options);
    this.classes = [...this.sourceless]
      .filter((path) => this.handWritten.has(path))
      .map((path) => moduleId(path)!.replaceAll("/", "."));
  }

  /** Nothing in the folder could stand in for a source. */
  get isAllGenerated(): boolean {
    return this.handWritten.size + this.deletedSources.length === 0;
  }

  /**
   * Every source that the output was made from has been deleted, and no other is among those that were `read`. The
   * folder needs no more conversion, unless it was last written without starting `main`.
   */
  isFinished(read: string[], main: string | undefined): boolean {
    const { folder } = this;
    const sources = [...folder.manifest.keys()].flatMap((path) => this.sourcesOf(path));
    if (this.sourceless.size === 0 || ![...read, ...sources].every(isGone)) return false;
    const movie = folder.read("movie.ts")?.toString();
    if (movie === undefined) return false;
    const startsMain = main === undefined || importsOf("movie.ts", movie).some(({ path }) => path === classPath(main));
    return startsMain || folder.isEdited("movie.ts");
  }

  /** Whether an absolute path is that of a sketch or a deleted script, which nobody can mend. */
  isStandIn(source: string): boolean {
    return this.sketched.has(displayPath(source)) || this.scripts.has(source);
  }

  /** If any module `outlivesSource`: those on disk that are hand-written or not among `generated`. */
  filesBeside(generated: { path: string }[], outlivesSource: (path: string) => boolean): Map<string, string> {
    const paths = this.isAllGenerated ? [] : modulesIn(this.folder).filter((path) => /^(src\/|movie\.ts$)/.test(path));
    const fresh = new Set(generated.map(({ path }) => path).filter((path) => !this.handWritten.has(path)));
    const own = paths.some(outlivesSource) ? paths.filter((path) => !fresh.has(path)) : [];
    return new Map(own.map((path) => [path, this.folder.read(path)?.toString() ?? ""]));
  }

  /** Whether a module exists only in the output folder, and the program has been given its past or its sketch. */
  standsIn(path: string): boolean {
    const sources = this.sourcesOf(path);
    return (
      [...this.sketched.values()].includes(path) ||
      (sources.length > 0 && sources.every((source) => this.scripts.has(source)))
    );
  }

  /** A finished module keeps its form as an edited one does. */
  describe(): HandWrittenCode {
    const finished = [...this.sourceless].filter((path) => this.standsIn(path));
    const texts = finished.map((path) => [path, this.folder.read(path)!.toString()] as const);
    return describeHandWritten(new Map([...this.handWritten, ...texts]), this.folder);
  }

  sketch(name: string, isConverted: (source: string) => boolean): SourceFile | undefined {
    const path = classPath(name);
    if (!this.handWritten.has(path) && !this.sourceless.has(path)) return undefined;
    // Such as a class that is lifted out of a script later on.
    if (this.sourcesOf(path).some((source) => isConverted(source) || this.scripts.has(source))) return undefined;
    // A helper that a person has added does not replace a class of Flash's.
    if (!this.folder.manifest.has(path) && new Builtins().classFor(name)) return undefined;

    const sketchPath = displayPath(join(this.folder.root, path.replace(/ts$/, "as")));
    const sketch = sketchClass(name, path, this.folder.read(path)!.toString(), sketchPath);
    if (sketch) this.sketched.set(sketchPath, path);
    return sketch;
  }

  private sourcesOf(path: string): string[] {
    return this.folder.sourcesOf(this.folder.manifest.get(path));
  }

  /** The deleted scripts that are to go on running: those whose modules were edited, or that the options still name. */
  private finishedScripts(bereft: string[], options: ProjectOptions): Scripts {
    const last = readLastScripts(this.folder);
    const placements = JSON.stringify([options.library, options.children, options.frames]).replaceAll("\\\\", "/");
    const isNamed = (source: string): boolean =>
      source === options.entry ||
      options.input.includes(source) ||
      placements.includes(`${source.split(/[/\\]/).at(-1)}"`);
    const known = new Set([...this.folder.manifest.keys()].flatMap((path) => this.sourcesOf(path)));
    const present = [...listSourceFiles(options.input.filter(isFolder)), ...options.input.filter(isFile)];
    const added = present
      .filter((path) => !known.has(path) && !last.has(path))
      .map((path) => readFileSync(path, "utf8"));
    const wasRenamed = (source: string): boolean =>
      added.some((text) => similarity(text, last.get(source) ?? "") >= renameThreshold);

    const wanted = new Set(
      bereft.flatMap((path) =>
        this.sourcesOf(path).filter((source) =>
          isNamed(source)
            ? this.handWritten.has(path) || this.sourceless.has(path)
            : this.handWritten.has(path) && !wasRenamed(source),
        ),
      ),
    );
    const deleted = new Map([...last].filter(([path]) => isGone(path)));
    return withIncludes(deleted, (path) => wanted.has(path));
  }
}
