import { dirname, resolve } from "node:path";
import type { IncludeDirective, Statement } from "../../parse/ast.js";
import { SourceCache, SourceReader, type Source } from "../../project/sources/source-reader.js";

/** More than this are a cycle, or a file that doubles at each level. */
const MOST_INCLUSIONS = 20_000;

/** The files that a FLA's scripts include, for comparing those scripts with the movie's. */
export class IncludedFiles {
  private readonly reader: SourceReader;
  private readonly open: Source[] = [];
  private count = 0;

  constructor(
    private readonly folders: readonly string[],
    encoding: string | undefined,
  ) {
    this.reader = new SourceReader(encoding, new SourceCache(), () => {});
  }

  /** Every file that was read or looked for. */
  get dependencies(): string[] {
    return [...this.reader.sources.keys(), ...this.reader.missing];
  }

  textOf(directive: IncludeDirective): string | undefined {
    return this.find(directive)?.file?.text;
  }

  /** With the includes at its top level expanded. */
  statementsOf(directive: IncludeDirective): Statement[] {
    const source = this.find(directive);
    if (!source || this.open.includes(source) || ++this.count > MOST_INCLUSIONS) return [];
    this.open.push(source);
    const body = source.parsed.program?.body.flatMap((node) =>
      node.type === "IncludeDirective" ? this.statementsOf(node) : node,
    );
    this.open.pop();
    return body ?? [];
  }

  private find({ path, sourceFile }: IncludeDirective): Source | undefined {
    const { reader } = this;
    for (const folder of [...(sourceFile.path ? [dirname(resolve(sourceFile.path))] : []), ...this.folders]) {
      const found = reader.folders.findFile(folder, path);
      if (found) return reader.read(found);
      reader.missing.add(resolve(folder, path));
    }
    return undefined;
  }
}
