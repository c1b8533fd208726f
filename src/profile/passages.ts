/** Names the places of a program by what stands there. */
import { relative } from "node:path";
import type { FunctionInfo, Unit } from "../analyze/model.js";
import { propertyName, walkOwn } from "../analyze/syntax.js";
import { append, getOrCreate } from "../collections.js";
import type { Expression, Node, Span } from "../parse/ast.js";
import { isFunction } from "../parse/nodes.js";
import { hashOf } from "../project/hash.js";
import { slashed } from "../project/paths.js";

const LONGEST_QUOTE = 100;

type Place = Span & { parent?: Node };

/** The binder makes `timeline.a.b` of the path `a:b`, all in one span. How many members are taken of this part. */
function depthInSpan({ parent, start, end }: Place): number {
  const isImplied = parent?.type === "MemberExpression" && parent.start === start && parent.end === end;
  return isImplied ? depthInSpan(parent) + 1 : 0;
}

/** The same for a node and for those that stand in for it. */
export function spotOf(node: Place): string {
  return `${node.start}:${node.end}:${depthInSpan(node)}:${node.sourceFile.path}`;
}

/** Code counts as unchanged where only its layout has changed. */
export function withoutSpace(code: string): string {
  return code.replace(/\s+/g, "");
}

const textOf = ({ sourceFile, start, end }: Span): string => sourceFile.text.slice(start, end);

/** A `^` stands for the object that the code takes its last name from, without writing it. */
export function quote(node: Place): string {
  const dense = withoutSpace(textOf(node));
  const isLong = dense.length > LONGEST_QUOTE;
  const code = isLong ? `${dense.slice(0, 60)}…${hashOf(dense).slice(0, 8)}` : textOf(node).replace(/\s+/g, " ");
  return "^".repeat(depthInSpan(node)) + code;
}

/** An operand with the operation that it belongs to, since `x` alone may stand in many. */
export function quoteInUse(node: Expression): string {
  let use = node.parent;
  while (use && use.start === node.start && use.end === node.end) use = use.parent;
  return use && isExpression(use) ? `${quote(node)} in ${quote(use)}` : quote(node);
}

function isExpression(node: Node): node is Expression {
  return node.type.endsWith("Expression") || node.type === "Identifier" || node.type === "Literal";
}

/** The code of the functions of one name in one file, without the functions inside them. */
export class Passage {
  readonly nodes: Expression[] = [];
  private occurrences?: Map<string, string[]>;

  constructor(
    readonly file: string,
    readonly name: string,
  ) {}

  get hash(): string {
    const roots = this.nodes.filter(({ parent, implied }) => !implied && !(parent && isExpression(parent)));
    const inOrder = new Map(roots.sort((a, b) => a.start - b.start).map((root) => [spotOf(root), root]));
    return hashOf(withoutSpace([...inOrder.values()].map(ownText).join(";"))).slice(0, 8);
  }

  /** Names some of the passage's places: `code`, or `code #1,3` where it has that code several times. */
  list(nodes: Expression[]): string[] {
    const numbers = new Map<string, number[]>();
    for (const node of nodes) append(numbers, quote(node), this.spotsOf(quote(node)).indexOf(spotOf(node)) + 1);
    return [...numbers].map(([code, some]) =>
      this.spotsOf(code).length > 1 ? `${code} #${[...new Set(some)].sort((a, b) => a - b).join(",")}` : code,
    );
  }

  spotsIn(list: string[]): string[] {
    return list.flatMap((entry) => {
      const [, code, numbers = "1"] = /^(.*?)(?: #([\d,]+))?$/s.exec(entry)!;
      return numbers.split(",").flatMap((number) => this.spotsOf(code)[Number(number) - 1] ?? []);
    });
  }

  /** The spots at which this code stands, in their order. */
  spotsOf(code: string): readonly string[] {
    if (!this.occurrences) {
      this.occurrences = new Map();
      const inOrder = new Map(this.nodes.toSorted((a, b) => a.start - b.start).map((node) => [spotOf(node), node]));
      for (const [spot, node] of inOrder) append(this.occurrences, withoutSpace(quote(node)), spot);
    }
    return this.occurrences.get(withoutSpace(code)) ?? [];
  }
}

/** By file, relative to `folder`, and then by name. */
export function findPassages(units: Unit[], folder: string): Map<string, Map<string, Passage>> {
  const files = new Map<string, Map<string, Passage>>();
  const [paths, names] = [new Map<string, string>(), new Map<FunctionInfo, string>()];
  for (const { nodes } of units) {
    for (const node of nodes) {
      if (!isExpression(node) || isFunction(node)) continue;
      const { path } = node.sourceFile;
      const file = getOrCreate(paths, path, () => slashed(relative(folder, path)));
      const name = getOrCreate(names, node.within!, () => nameOf(node.within!));
      const passages = getOrCreate(files, file, () => new Map<string, Passage>());
      getOrCreate(passages, name, () => new Passage(file, name)).nodes.push(node);
    }
  }
  return files;
}

function ownText(root: Expression): string {
  let text = textOf(root);
  walkOwn(root, (node) => void (isFunction(node) && (text = text.replace(textOf(node), ""))));
  return text;
}

/** A method is `Class.name`, whether or not it could be lifted into a class. */
function nameOf(fn: FunctionInfo): string {
  const { kind, unit, parent } = fn;
  if (kind === "arrow") return nameOf(parent!);
  if (kind === "initialiser") return "(fields)";
  if (kind === "script") {
    const handler = unit!.entries.find((entry) => entry.fn === fn)?.handler;
    return handler ? `${handler.kind}(${handler.events.map(({ name }) => name).join(", ")})` : "(script)";
  }
  if (kind !== "function") return kind === "constructor" ? fn.name : `${unit!.info!.name}.${fn.name}`;
  const own = fn.name || holderName(fn.node!.parent!);
  return parent!.kind === "script" ? own : `${nameOf(parent!)} > ${own}`;
}

function holderName(holder: Node): string {
  if (holder.type === "Property") return propertyName(holder);
  if (holder.type === "VariableDeclarator") return holder.id.name;
  return holder.type === "AssignmentExpression"
    ? withoutSpace(quote(holder.left)).replace(".prototype.", ".")
    : "(function)";
}
