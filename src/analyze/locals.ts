/** Where each `var` can become a `const` or a `let` without changing anything. */
import type { Identifier, Node, Statement } from "../parse/ast.js";
import { walk } from "../parse/walk.js";
import { append, getOrCreate } from "../collections.js";
import type { FunctionInfo, Variable } from "./model.js";
import { isLoop, isWritten, variableOf, walkOwn } from "./syntax.js";

export interface LocalsPlan {
  /** The names, in declarators and in assignments, at which a variable is declared. Other declarators only assign. */
  declaredAt: Map<Identifier, "const" | "let">;
  /** Variables to declare before a statement of the function's body. */
  before: Map<Statement, Variable[]>;
}

interface Occurrence {
  name: Identifier;
  /** The name itself, or its declarator: a node that has a parent. */
  node: Node;
  writes: boolean;
  /** The block or loop that would hold a declaration at this place. */
  holder?: Node;
}

export function planLocals(fn: FunctionInfo): LocalsPlan {
  const plan: LocalsPlan = { declaredAt: new Map(), before: new Map() };
  const declaresFunctions = fn.variables.some(({ kind }) => kind === "function");
  for (const [variable, all] of fn.variables.length > 0 ? occurrencesIn(fn) : []) {
    // A bare `var x;` at the top is better declared where it gets its value, unless a comment describes it.
    const uses = all.filter((use) => !isBare(use.node));
    const isDescribed = all.some(({ node }) => isBare(node) && hasComments(node.parent!));
    const regions =
      (!isDescribed && uses.length > 0 && splitIntoRegions(variable, uses)) || splitIntoRegions(variable, all);
    for (const [first, ...rest] of regions ?? []) {
      plan.declaredAt.set(first.name, first.writes && !rest.some((use) => use.writes) ? "const" : "let");
    }
    if (!regions) append(plan.before, firstStatement(fn, variable.captured && declaresFunctions, all[0]), variable);
  }
  return plan;
}

function hasComments({ trivia }: Node): boolean {
  return Boolean(trivia?.leading?.length || trivia?.trailing?.length);
}

function isBare(node: Node): boolean {
  return node.type === "VariableDeclarator" && !node.init && node.parent!.parent!.type !== "ForInStatement";
}

/** In the order in which they run: `var x = x + 1` reads the variable before it declares it. */
function occurrencesIn(fn: FunctionInfo): Map<Variable, Occurrence[]> {
  const occurrences = new Map<Variable, Occurrence[]>();
  const note = (name: Identifier, node: Node, writes: boolean): void => {
    const variable = variableOf(name);
    if (variable?.owner === fn && variable.kind === "var")
      append(occurrences, variable, { name, node, writes, holder: holderOf(node) });
  };
  const noteWrite = (name: Identifier, node: Node, value: Node | null): false => {
    const runsLater = value?.type === "FunctionExpression";
    if (value && !runsLater) walk(value, enter);
    note(name, node, !isBare(node));
    if (runsLater) walk(value, enter);
    return false;
  };
  const enter = (node: Node): boolean | void => {
    if (node.type === "VariableDeclarator") return noteWrite(node.id, node, node.init);
    if (node.type === "AssignmentExpression" && node.left.type === "Identifier" && variableOf(node.left)) {
      return noteWrite(node.left, node.left, node.right);
    }
    if (node.type !== "Identifier") return;
    if (node.ref?.kind !== "scoped")
      return note(node, node, isWritten(node) || (node.parent!.type === "Identifier" && isWritten(node.parent!)));
    for (const place of [...node.ref.candidates, node.ref.fallback]) walk(place, enter);
  };
  walk(fn.node!.body, enter);
  return occurrences;
}

function holderOf(node: Node): Node | undefined {
  const parent = node.parent!;
  if (parent.type === "ForInStatement") return parent.left === node ? parent : undefined;
  const isAssigned = parent.type === "AssignmentExpression" && parent.operator === "=" && parent.left === node;
  if (!isAssigned && node.type !== "VariableDeclarator") return undefined;
  const statement = isAssigned && parent.parent!.type === "ExpressionStatement" ? parent.parent! : parent;
  const holder = statement.parent!;
  if (holder.type === "ForStatement") return holder.init === statement ? holder : undefined;
  if (holder.type === "ForInStatement") return holder.left === statement ? holder : undefined;
  const isInList = holder.type === "BlockStatement" || (holder.type === "SwitchCase" && holder.test !== statement);
  return isInList ? holder : undefined;
}

function ancestors(node: Node): Node[] {
  const found: Node[] = [];
  for (let above = node.parent; above; above = above.parent) found.push(above);
  return found;
}

/** Groups the uses under the declarations whose blocks hold them, or gives up where a value would not carry over. */
function splitIntoRegions(variable: Variable, uses: Occurrence[]): Occurrence[][] | undefined {
  const regions: Occurrence[][] = [];
  for (const use of uses) {
    const above = ancestors(use.node);
    const region = regions.at(-1);
    const block = region?.[0].holder;
    if (block && above.includes(block)) {
      const isInLoopHead = block.type === "ForInStatement" && (use.node === block.right || above.includes(block.right));
      const isHoisted = above.some((node) => node.type === "FunctionDeclaration" && node.within === variable.owner);
      if (isInLoopHead || (isHoisted && isCalledAbove(region[0].node))) return undefined;
      region.push(use);
      continue;
    }
    const { holder } = use;
    if (!holder || use.node.within !== variable.owner) return undefined;
    const isFresh = regions.length === 0 && !above.some(isLoopOf(variable));
    if (!isFresh && (!use.writes || variable.captured)) return undefined;
    // A declaration hides the variable from the start of its block, so an earlier region must not lie inside it.
    if (
      regions.some(
        ([first]) =>
          first.holder!.type !== "ForStatement" &&
          first.holder!.type !== "ForInStatement" &&
          ancestors(first.holder!).includes(holder),
      )
    ) {
      return undefined;
    }
    regions.push([use]);
  }
  return regions;
}

function isLoopOf(variable: Variable): (node: Node) => boolean {
  return (node) => isLoop(node) && node.within === variable.owner;
}

const firstMentions = new WeakMap<Node, number>();

/** Where a function's body first refers to a function that it declares. */
function firstMentionOfFunction(body: Node): number {
  return getOrCreate(firstMentions, body, () => {
    let first = Infinity;
    walkOwn(body, (node) => {
      if (variableOf(node)?.kind === "function") first = Math.min(first, node.start);
    });
    return first;
  });
}

/** Whether any declared function is referred to before the variable's declaration. */
function isCalledAbove(declaration: Node): boolean {
  return firstMentionOfFunction(declaration.within!.node!.body) < declaration.parent!.end;
}

function firstStatement(fn: FunctionInfo, usedByHoisted: boolean, { node }: Occurrence): Statement {
  const { body } = fn.node!;
  return usedByHoisted ? body.body[0] : (ancestors(node).find((above) => above.parent === body) as Statement);
}
