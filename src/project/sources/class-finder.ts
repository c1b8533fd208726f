import { dirname, join, resolve, sep } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { classInWrongFile, duplicateClass } from "../../diagnostics/sources.js";
import type { ClassDeclaration, ImportDeclaration, Program } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import type { ClassUnit } from "../../prepare/program.js";
import { statOf } from "../paths.js";
import { byListingOrder, SOURCE_EXTENSION } from "./folders.js";
import type { IncludeExpander } from "./includes.js";
import { Source, type SourceReader } from "./source-reader.js";
import { usedNames } from "./used-names.js";

export function classesIn(program: Program | undefined): ClassDeclaration[] {
  return program?.body.filter((statement) => statement.type === "ClassDeclaration") ?? [];
}

/** The folder that a class's package starts in, where the file lies as its name says. */
export function packageRoot(path: string, { id }: ClassDeclaration): string | undefined {
  const stem = path.replace(SOURCE_EXTENSION, "");
  const tail = sep + id.name.replaceAll(".", sep);
  if (!stem.normalize().toLowerCase().endsWith(tail.toLowerCase())) return undefined;
  return id.name.split(".").reduce((folder) => dirname(folder), path);
}

/** Gathers the program's classes: those that it is given, and from the search folders those that are used. */
export class ClassFinder {
  private readonly found = new Map<string, { unit: ClassUnit; inPlace: boolean }>();
  private readonly searched = new Set<string>();
  /** The classes that are known from their finished modules. */
  private readonly sketched = new Set<string>();
  private readonly packageFolders = new Map<string, string[]>();
  /** Trees whose names have not been looked up yet. */
  private readonly pending: Program[] = [];

  constructor(
    private readonly reader: SourceReader,
    private readonly includes: IncludeExpander,
    private readonly roots: readonly string[],
    private readonly report: Report,
  ) {}

  get units(): ClassUnit[] {
    const units = [...this.found].flatMap(([name, { unit }]) => (this.sketched.has(name) ? [] : unit));
    // The order names the import cycles, so a finished class goes where its file was.
    for (const name of this.sketched) {
      const { unit } = this.found.get(name)!;
      const next = units.findIndex(({ id }) => byListingOrder(`${unit.id}.as`, `${id}.as`) < 0);
      units.splice(next < 0 ? units.length : next, 0, unit);
    }
    return units;
  }

  /** Takes the classes of a file whose includes are expanded. */
  add(source: Source, program: Program): void {
    const classes = classesIn(program);
    const imports = importsIn(program);
    const inPlace = classes.some((declaration) => packageRoot(source.path, declaration));
    for (const declaration of classes) {
      const { name } = declaration.id;
      // Among other code, the class leaves the file's comments to that code.
      const alone = program.body.length === imports.length + 1;
      const own = alone ? program : { ...program, trivia: undefined, body: [...imports, declaration] };
      const unit = { id: name.replaceAll(".", "/"), declaration, imports, program: own };
      const rival = this.found.get(name);
      const wins = !rival || (inPlace && !rival.inPlace);
      if (wins) this.found.set(name, { unit, inPlace });
      if (!rival) continue;
      const [kept, dropped] = wins ? [declaration, rival.unit.declaration] : [rival.unit.declaration, declaration];
      this.report(duplicateClass(dropped.id, name, kept.sourceFile.path));
    }
  }

  /** Adds the classes that the known ones, the scripts and `names` need, and those that these need in turn. */
  complete(scripts: readonly Program[], names: readonly string[]): void {
    const { finished } = this.reader;
    if (this.roots.length > 0 || finished) {
      this.pending.push(...scripts, ...this.units.map((unit) => unit.program!));
      for (const name of [...names, ...(finished?.classes ?? [])]) this.require(name);
      for (const program of this.pending) this.requireUsed(program);
    }
    for (const { unit, inPlace } of this.found.values()) {
      if (!inPlace) this.report(classInWrongFile(unit.declaration.id, unit.declaration.id.name));
    }
  }

  private requireUsed(program: Program): void {
    const imports = importsIn(program);
    if (classesIn(program).length === 0)
      walk(program, (node) => void (node.type === "ImportDeclaration" && imports.push(node)));
    const imported = new Map(
      imports.filter((node) => !node.wildcard).map(({ name }) => [name.split(".").at(-1), name]),
    );
    const packages = [
      ...classesIn(program).map(({ id }) => id.name.split(".").slice(0, -1).join(".")),
      ...imports.filter((node) => node.wildcard).map((node) => node.name),
    ].filter(Boolean);
    for (const name of usedNames(program)) {
      const [first, ...rest] = name.split(".");
      if (imported.has(first)) this.require(imported.get(first)!);
      else if (!packages.some((each) => this.require(`${each}.${first}`))) {
        let prefix = first;
        while (!this.require(prefix) && rest.length > 0) prefix += `.${rest.shift()}`;
      }
    }
  }

  private require(name: string): boolean {
    if (this.found.has(name)) return true;
    if (this.searched.has(name)) return false;
    this.searched.add(name);
    const dot = name.lastIndexOf(".");
    const simpleName = name.slice(dot + 1);
    for (const folder of this.foldersOf(name.slice(0, Math.max(dot, 0)))) {
      for (const file of this.reader.folders.matches(folder, `${simpleName}.as`)) {
        if (this.load(this.reader.read(join(folder, file)), name, file.startsWith(simpleName))) return true;
      }
    }
    return this.loadSketch(name);
  }

  private loadSketch(name: string): boolean {
    const { finished, sources } = this.reader;
    const file = finished?.sketch(name, (path) => sources.get(path)?.parsed.program !== undefined);
    const source = file && new Source(resolve(file.path), { file, diagnostics: [] });
    const program = source?.parsed.program;
    if (!program) return false;
    this.add(source, program);
    this.pending.push(program);
    this.sketched.add(name);
    return true;
  }

  /** A file of the right name may as well be a script, or another class. */
  private load(source: Source, name: string, sameCase: boolean): boolean {
    const { program } = source.parsed;
    if (!program) {
      const isMeant = sameCase && (!source.file || /\b(?:class|interface)\s/.test(source.file.text));
      if (isMeant) this.reader.use(source);
      return false;
    }
    const classes = classesIn(program);
    if (!classes.some(({ id }) => id.name === name)) {
      const stray =
        sameCase && classes.find((each) => !packageRoot(source.path, each) && !this.found.has(each.id.name));
      if (stray) this.report(classInWrongFile(stray.id, stray.id.name));
      return false;
    }
    this.reader.use(source);
    const expanded = this.includes.expand(source, program);
    this.add(source, expanded);
    this.pending.push(expanded);
    return true;
  }

  private foldersOf(packageName: string): readonly string[] {
    if (!packageName) return this.roots;
    let folders = this.packageFolders.get(packageName);
    if (!folders) {
      const dot = packageName.lastIndexOf(".");
      folders = this.foldersOf(packageName.slice(0, Math.max(dot, 0)))
        .flatMap((parent) =>
          this.reader.folders.matches(parent, packageName.slice(dot + 1)).map((name) => join(parent, name)),
        )
        .filter((path) => statOf(path)?.isDirectory());
      this.packageFolders.set(packageName, folders);
    }
    return folders;
  }
}

function importsIn(program: Program): ImportDeclaration[] {
  return program.body.filter((statement) => statement.type === "ImportDeclaration");
}
