/** Finds the ActionScript 3 files of a program, and expands their includes and their conditional code. */
import { dirname, join, resolve } from "node:path";
import { freeName, getOrCreate } from "../collections.js";
import { undefinedConstant } from "../diagnostics/as3.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { laterDialect } from "../diagnostics/parse.js";
import { includeCycle, includeNotFound, includeTooLarge } from "../diagnostics/sources.js";
import type { SourceFile } from "../parse/ast.js";
import { displayPath } from "../project/paths.js";
import { FIRST_FRAME, type InputFile } from "../project/sources/inputs.js";
import type { Source, SourceReader } from "../project/sources/source-reader.js";
import { candidatesFor, type CodeFile, splitName } from "./model/model.js";
import type { As3Options } from "./model/program.js";
import type { IncludeDirective, Node, Program, Statement } from "./parse/ast.js";
import { parse, type ParseResult } from "./parse/parse.js";
import { markInPackage } from "./parse/statement-parser.js";
import { dottedName, isDeclaration, isFunction, walk } from "./parse/walk.js";

const MAX_INCLUDES = 2000;
const PACKAGE_BLOCK = /^[^\S\n]*package\b[\s\w.$]*(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)*\{|\*\/\s*package\b[\s\w.$]*\{/m;
const TIMELINE_NAMES = /\b(_root|_global|_parent|_level\d+|attachMovie|onEnterFrame\s*=)/;
const REWRITTEN = /\binclude\s*["']|::/;

/** Trees that expanding leaves alone, which `watch` can therefore keep. */
const parsed = new WeakMap<SourceFile, ParseResult>();

export class As3Sources {
  readonly files: CodeFile[] = [];
  /** The scripts that start the program. */
  readonly entries: CodeFile[] = [];
  /** Every file that turned out to be ActionScript 3, includes among them. */
  readonly claimed = new Set<Source>();
  private readonly roots = new Set<string>();
  private readonly searched = new Set<string>();
  private includeCount = 0;

  constructor(
    private readonly reader: SourceReader,
    private readonly options: As3Options,
    private readonly report: Report,
  ) {}

  /** `prefersAs3` settles the files that would do as either dialect. */
  load(inputs: InputFile[], folders: string[], prefersAs3: boolean): void {
    for (const folder of folders) this.roots.add(folder);
    const own = inputs.filter((input) => this.isAs3(input, prefersAs3));
    const included = new Set(own.flatMap(({ source }) => this.includesOf(source)));
    const scripts: [CodeFile, InputFile][] = [];
    for (const input of own.filter(({ source }) => !included.has(source))) {
      const file = this.add(input.source, input.id);
      if (file && file.packageName === undefined) scripts.push([file, input]);
    }
    const isOnlyOne = scripts.length === 1 && !this.options.main;
    this.entries.push(...scripts.filter(([, { lone, role }]) => lone || role || isOnlyOne).map(([file]) => file));
    if (this.options.main) this.require(this.options.main);
    for (const file of this.files) this.requireUsed(file);
  }

  private isAs3({ source, role }: InputFile, prefersAs3: boolean): boolean {
    if (!source.file) return false;
    const { program, diagnostics } = source.parsed;
    if (program) return prefersAs3 && this.parse(source.file).program !== undefined;
    if (prefersAs3 || PACKAGE_BLOCK.test(source.file.text)) return true;
    // A class outside any package, or a script of a timeline, is one of ActionScript 2 with a mistake in it.
    const isOfTimeline = (role !== undefined && role !== FIRST_FRAME) || TIMELINE_NAMES.test(source.file.text);
    const body = diagnostics.some(({ code }) => code === laterDialect.code) && this.parse(source.file).program?.body;
    return Boolean(
      body && (body.some(isPackageHead) || (!isOfTimeline && !body.some(({ type }) => type === "ClassDeclaration"))),
    );
  }

  private parse(file: SourceFile): ParseResult {
    return REWRITTEN.test(file.text)
      ? parse(file)
      : getOrCreate(parsed as Map<SourceFile, ParseResult>, file, () => parse(file));
  }

  private includesOf(source: Source): Source[] {
    const found: Source[] = [];
    const program = /\binclude\b/.test(source.file!.text) && this.parse(source.file!).program;
    if (program)
      walk(program, (node) => void (node.type === "IncludeDirective" && found.push(...this.find(node, source))));
    return found.filter((target) => target !== source);
  }

  private find({ path }: IncludeDirective, from: Source): Source[] {
    const found = this.reader.folders.findFile(dirname(from.path), path);
    if (!found) this.reader.missing.add(resolve(dirname(from.path), path));
    return found ? [this.reader.read(found)] : [];
  }

  private treeOf(chain: Source[], fresh = false): Program | undefined {
    const source = chain.at(-1)!;
    const result = source.file ? (fresh ? parse(source.file) : this.parse(source.file)) : { diagnostics: [] };
    this.claimed.add(source);
    this.reader.use(source, result);
    if (result.program && REWRITTEN.test(source.file!.text)) this.expand(result.program, chain);
    return result.program;
  }

  private add(source: Source, scriptId: string): CodeFile | undefined {
    this.includeCount = 0;
    const program = this.treeOf([source]);
    if (!program) return undefined;
    const packageName = program.body.find(isPackageHead)?.name;
    const folders = packageName?.split(".").filter(Boolean);
    if (folders) this.roots.add(folders.reduce((folder) => dirname(folder), dirname(source.path)));
    const imports: string[] = [];
    walk(program, (node) => void (node.type === "ImportDirective" && imports.push(node.name)));
    const wanted = folders ? [...folders, scriptId.split("/").at(-1)].join("/") : scriptId;
    const id = freeName(wanted, (name) => this.files.some((other) => other.id === name));
    this.files.push({ id, program, packageName, imports, definitions: new Map() });
    return this.files.at(-1);
  }

  /** Inside a function, conditional code stays and becomes an `if`. */
  private expand(program: Program, chain: Source[]): void {
    const expanded = new Set<Node>();
    const replace = (list: Statement[], selects: boolean): Statement[] =>
      list.flatMap((node) => {
        if (node.type === "IncludeDirective") {
          const content = this.contentOf(node, chain);
          for (const one of content) expanded.add(one);
          return content;
        }
        if (node.type !== "ConditionalCode" || !selects) return [node];
        if (!Object.hasOwn(this.options.constants, node.constant)) this.report(undefinedConstant(node, node.constant));
        if (!this.options.constants[node.constant]) return [];
        return replace(
          node.code.type === "BlockStatement" ? node.code.body : [{ ...node.code, trivia: node.trivia }],
          true,
        );
      });
    walk(program, (node) => {
      if (expanded.has(node)) return false;
      if (node.type === "SwitchCase") node.consequent = replace(node.consequent, false);
      else if (!isFunction(node) && "body" in node && Array.isArray(node.body)) {
        node.body = replace(node.body, node.type !== "BlockStatement");
      }
      return true;
    });
  }

  private contentOf(directive: IncludeDirective, chain: Source[]): Statement[] {
    const [source] = this.find(directive, chain.at(-1)!);
    if (!source) this.report(includeNotFound(directive, directive.path));
    else if (chain.includes(source)) {
      this.report(
        includeCycle(
          directive,
          [...chain, source].map(({ path }) => displayPath(path)),
        ),
      );
    } else if (++this.includeCount > MAX_INCLUDES) this.report(includeTooLarge(directive, `${MAX_INCLUDES} includes`));
    else {
      const body = this.treeOf([...chain, source], true)?.body ?? [];
      if (directive.inPackage) body.forEach(markInPackage);
      return body;
    }
    return [];
  }

  /** Like Flash's compiler, it loads the file of each name that the code may mean. */
  private requireUsed(file: CodeFile): void {
    const names = new Set<string>();
    walk(file.program, (node) => {
      const name = node.type === "TypeName" ? node.name : dottedName(node);
      if (name) names.add(name);
      if (isDeclaration(node)) for (const modifier of node.modifiers) names.add(modifier);
    });
    for (const name of names)
      for (const one of name.includes(".") ? [name] : candidatesFor(name, file)) this.require(one);
  }

  private require(qualifiedName: string): void {
    if (this.searched.has(qualifiedName)) return;
    this.searched.add(qualifiedName);
    const [packageName, name] = splitName(qualifiedName);
    if (this.files.some(({ id }) => id === qualifiedName.replaceAll(".", "/"))) return;
    for (const root of this.roots) {
      const path = [...packageName.split(".").filter(Boolean), `${name}.as`].reduce<string | undefined>(
        (folder, step) =>
          folder && this.reader.folders.matches(folder, step).includes(step) ? join(folder, step) : undefined,
        root,
      );
      const source = path && this.reader.read(path);
      if (!source || this.claimed.has(source) || !/\bpackage\b/.test(source.file?.text ?? "") || source.parsed.program)
        continue;
      this.add(source, name);
      return;
    }
  }
}

function isPackageHead(node: Statement): node is Extract<Statement, { type: "PackageHead" }> {
  return node.type === "PackageHead";
}
