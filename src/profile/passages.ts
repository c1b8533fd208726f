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

/** The same for all the nodes that the binder made of one piece of source. */
export function spotOf({ sourceFile, start, end }: Span): string {
  return `${start}:${end}:${sourceFile.path}`;
}

/** Code counts as unchanged where only its layout has changed. */
export function withoutSpace(code: string): string {
  return code.replace(/\s+/g, "");
}

const textOf = ({ sourceFile, start, end }: Span): string => sourceFile.text.slice(start, end);

export function quote(node: Span): string {
  const dense = withoutSpace(textOf(node));
  return dense.length > LONGEST_QUOTE
    ? `${dense.slice(0, 60)}…${hashOf(dense).slice(0, 8)}`
    : textOf(node).replace(/\s+/g, " ");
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
