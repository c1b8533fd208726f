import { basename, dirname, resolve } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { includeCycle, includeNotFound, includeTooLarge, misplacedInclude } from "../../diagnostics/sources.js";
import type { ClassDeclaration, IncludeDirective, Node, Program, Statement } from "../../parse/ast.js";
import { parseMembers } from "../../parse/parse.js";
import { cloneTree, forEachChild, rewriteChildren, walk } from "../../parse/walk.js";
import { isStockInclude } from "../../prepare/built-ins.js";
import { itemsOf, replaceItems, type ListOwner } from "../../prepare/comments.js";
import { displayPath } from "../paths.js";
import { MAX_FILE_BYTES, type Source, type SourceReader } from "./source-reader.js";

const MAX_DEPTH = 32;
const MAX_INCLUDES = 2000;

/** The statements that one `#include` at the top level of a script, or of its `#initclip` block, became. */
export interface Inclusion {
  source: Source;
  directive: IncludeDirective;
  statements: Statement[];
}

/** What is known while one file is expanded. */
interface Expansion {
  /** The file, then the includes that are open. */
  chain: Source[];
  count: number;
  size: number;
  overLimit: boolean;
}

/** Puts a fresh copy of the included code in the place of each `#include`. */
export class IncludeExpander {
  readonly included = new Set<Source>();
  /** Inner ones before those that hold them. */
  readonly inclusions: Inclusion[] = [];

  constructor(
    private readonly reader: SourceReader,
    private readonly searchFolders: readonly string[],
    private readonly standIns: readonly string[],
    private readonly report: Report,
  ) {}

  /** The files that a file includes itself. */
  targetsOf(source: Source): Source[] {
    return directivesIn(source.parsed.program).flatMap((directive) => this.find(directive, [source]) ?? []);
  }

  /** The file's own tree where it includes nothing, and else a copy. */
  expand(source: Source, program: Program): Program {
    const directives = directivesIn(program);
    if (directives.length === 0) return program;
    const expansion = { chain: [source], count: 0, size: 0, overLimit: false };
    const classes = program.body.filter((statement) => statement.type === "ClassDeclaration");
    if (!directives.every((directive) => classes.some(({ body }) => body.includes(directive)))) {
      const copy = cloneTree(program);
      this.expandIn(copy, expansion, true);
      return copy;
    }
    // Components include a line or two into a long class, which is not worth copying for that.
    const body = program.body.map((statement) => {
      if (statement.type !== "ClassDeclaration") return statement;
      const copy = { ...statement, body: statement.body.map((member) => ({ ...member })) };
      this.expandItems(copy, expansion, false);
      return copy;
    });
    return { ...program, body };
  }

  private expandIn(node: Node, expansion: Expansion, topLevel: boolean): void {
    const holdsTopLevel = topLevel && (node.type === "Program" || node.type === "InitClipBlock");
    forEachChild(node, (child) => this.expandIn(child, expansion, holdsTopLevel));
    if (!hasDirectiveChild(node)) return;
    if (isListOwner(node)) return this.expandItems(node, expansion, holdsTopLevel);
    // The directive is the whole body of an `if` or a loop.
    rewriteChildren(node, (child) => {
      if (child.type !== "IncludeDirective") return child;
      const { sourceFile, start, end } = child;
      const block: Statement = { type: "BlockStatement", sourceFile, start, end, body: [child] };
      this.expandIn(block, expansion, false);
      return block;
    });
  }

  private expandItems(owner: ListOwner, expansion: Expansion, topLevel: boolean): void {
    replaceItems(owner, (item) =>
      item.type === "IncludeDirective" ? this.contentOf(item, owner, expansion, topLevel) : [item],
    );
  }

  private contentOf(directive: IncludeDirective, owner: ListOwner, expansion: Expansion, topLevel: boolean): Node[] {
    const source = this.find(directive, expansion.chain);
    if (!source) {
      if (!isStockInclude(fileName(directive))) this.report(includeNotFound(directive, directive.path));
      return [];
    }
    this.included.add(source);
    const tree = this.admits(source, directive, expansion) ? this.treeOf(source, owner) : undefined;
    if (!tree) return [];
    if (!(topLevel && owner.type === "Program") && tree.body.some(needsTopLevel)) {
      this.report(misplacedInclude(directive, directive.path));
      return [];
    }
    expansion.chain.push(source);
    this.expandIn(tree, expansion, topLevel);
    expansion.chain.pop();
    if (topLevel && tree.type === "Program") this.inclusions.push({ source, directive, statements: tree.body });
    return itemsOf(tree);
  }

  private treeOf(source: Source, owner: ListOwner): Program | ClassDeclaration | undefined {
    if (owner.type === "ClassDeclaration" && source.file) {
      const members = parseMembers(source.file, owner);
      this.reader.use(source, members);
      return members.tree;
    }
    this.reader.use(source);
    return source.parsed.program && cloneTree(source.parsed.program);
  }

  private admits(source: Source, directive: IncludeDirective, expansion: Expansion): boolean {
    const { chain } = expansion;
    if (expansion.overLimit) return false;
    if (chain.includes(source)) {
      const cycle = [...chain.slice(chain.indexOf(source)), source];
      this.report(
        includeCycle(
          directive,
          cycle.map(({ path }) => displayPath(path)),
        ),
      );
      return false;
    }
    expansion.count++;
    expansion.size += source.file?.text.length ?? 0;
    const limit = exceededLimit(expansion);
    if (limit) this.report(includeTooLarge(directive, limit));
    expansion.overLimit = limit !== undefined;
    return !limit;
  }

  /** Flash looked beside the including file, then beside the document, then in its own Include folder. */
  private find(directive: IncludeDirective, chain: readonly Source[]): Source | undefined {
    const bases = new Set([...chain.map(({ path }) => dirname(path)).reverse(), ...this.searchFolders]);
    for (const base of bases) {
      const path = this.reader.folders.findFile(base, directive.path);
      if (path) return this.reader.read(path);
      const exact = resolve(base, directive.path.replaceAll("\\", "/"));
      if (this.reader.finished?.scripts.has(exact)) return this.reader.read(exact);
      this.reader.missing.add(exact);
    }
    const standIn = this.standIns.find((path) => basename(path).toLowerCase() === fileName(directive).toLowerCase());
    return standIn ? this.reader.read(standIn) : undefined;
  }
}

function exceededLimit({ chain, count, size }: Expansion): string | undefined {
  if (chain.length > MAX_DEPTH) return `${MAX_DEPTH} levels`;
  if (count > MAX_INCLUDES) return `${MAX_INCLUDES} includes`;
  return size > MAX_FILE_BYTES ? `${MAX_FILE_BYTES / 2 ** 20} MB` : undefined;
}

const directivesByTree = new WeakMap<Program, IncludeDirective[]>();

function directivesIn(program: Program | undefined): IncludeDirective[] {
  if (!program || !/#include/i.test(program.sourceFile.text)) return [];
  if (!directivesByTree.has(program)) {
    const found: IncludeDirective[] = [];
    walk(program, (node) => void (node.type === "IncludeDirective" && found.push(node)));
    directivesByTree.set(program, found);
  }
  return directivesByTree.get(program)!;
}

function hasDirectiveChild(node: Node): boolean {
  let found = false;
  forEachChild(node, (child) => (found ||= child.type === "IncludeDirective"));
  return found;
}

function isListOwner(node: Node): node is ListOwner {
  return node.type === "SwitchCase" || ("body" in node && Array.isArray(node.body));
}

function needsTopLevel(node: Node): boolean {
  return node.type === "ClassDeclaration" || node.type === "InitClipBlock";
}

function fileName({ path }: IncludeDirective): string {
  return path.split(/[\\/]/).at(-1)!;
}

/** In either dialect. */
export const hasInclude = (text: string): boolean => /#include|^\s*include\s*["']/m.test(text);
