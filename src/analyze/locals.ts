/** Where each `var` can become a `const` or a `let` without changing anything. */
import type { Identifier, Node, Statement, VariableDeclarator } from "../parse/ast.js";
import { walk } from "../parse/walk.js";
import { append } from "./collections.js";
import type { FunctionInfo, Variable } from "./model.js";
import { isLoop, isWritten, someOwn, variableOf } from "./syntax.js";

export interface LocalsPlan {
  /** The declarators that stay declarations. The others become assignments. */
  inPlace: Map<VariableDeclarator, "const" | "let">;
  /** Variables to declare before a statement of the function's body. */
  before: Map<Statement, Variable[]>;
}

interface Occurrence {
  node: Identifier;
  declarator?: VariableDeclarator;
}

export function planLocals(fn: FunctionInfo): LocalsPlan {
  const plan: LocalsPlan = { inPlace: new Map(), before: new Map() };
  if (fn.variables.length === 0) return plan;
  const occurrences = new Map<Variable, Occurrence[]>();
  const note = (node: Identifier, declarator?: VariableDeclarator): void => {
    const variable = variableOf(node);
    if (variable?.owner === fn && variable.kind === "var") append(occurrences, variable, { node, declarator });
  };
  const enter = (node: Node): boolean | void => {
    if (node.type === "VariableDeclarator") {
      // The initialiser runs first: `var x = x + 1` reads the variable before declaring it.
      if (node.init && node.init.type !== "FunctionExpression") walk(node.init, enter);
      note(node.id, node);
      return node.init?.type === "FunctionExpression";
    }
    if (node.type === "Identifier")
      note(node.ref?.kind === "scoped" && node.ref.fallback.type === "Identifier" ? node.ref.fallback : node);
    if (node.type === "Identifier" && node.ref?.kind === "scoped") {
      for (const place of [...node.ref.candidates, node.ref.fallback])
        if (place.type !== "Identifier") walk(place, enter);
    }
  };
  walk(fn.node!.body, enter);
  for (const [variable, uses] of occurrences) {
    const regions = splitIntoRegions(variable, uses);
    for (const [first, ...rest] of regions ?? []) {
      const isReassigned = rest.some(({ node, declarator }) =>
        declarator ? declarator.init || isLoopKey(declarator) : isAssigned(node),
      );
      const hasValue = first.declarator!.init || isLoopKey(first.declarator!);
      plan.inPlace.set(first.declarator!, hasValue && !isReassigned ? "const" : "let");
    }
    if (!regions) append(plan.before, firstStatement(fn, variable, uses[0]), variable);
  }
  return plan;
}

function isAssigned(node: Identifier): boolean {
  return isWritten(node) || (node.parent!.type === "Identifier" && isWritten(node.parent!));
}

function isLoopKey(declarator: VariableDeclarator): boolean {
  const loop = declarator.parent!.parent!;
  return loop.type === "ForInStatement" && loop.left === declarator.parent;
}

function ancestors(node: Node): Node[] {
  const found: Node[] = [];
  for (let above = node.parent; above; above = above.parent) found.push(above);
  return found;
}

/** Groups the uses under the declarations whose blocks hold them, or gives up where a value would not carry over. */
function splitIntoRegions(variable: Variable, uses: Occurrence[]): Occurrence[][] | undefined {
  const regions: Occurrence[][] = [];
  const blocks: Node[] = [];
  for (const use of uses) {
    const above = ancestors(use.declarator ?? use.node);
    const block = blocks.at(-1);
    if (block && above.includes(block)) {
      const isInLoopHead = block.type === "ForInStatement" && (use.node === block.right || above.includes(block.right));
      if (isInLoopHead || (above.some((node) => isHoistedWithin(node, variable)) && isCalledAbove(regions.at(-1)![0])))
        return undefined;
      regions.at(-1)!.push(use);
      continue;
    }
    const { declarator } = use;
    const holder = declarator?.parent!.parent;
    if (!declarator || !holder || !canHoldDeclaration(holder, declarator)) return undefined;
    const repeats = above.some((node) => isLoop(node) && node.within === variable.owner);
    const hasValue = declarator.init !== null || isLoopKey(declarator);
    if ((repeats || regions.length > 0) && (!hasValue || variable.captured)) return undefined;
    if (blocks.some((other) => ancestors(other).includes(holder))) return undefined;
    regions.push([use]);
    blocks.push(holder);
  }
  return regions;
}

function canHoldDeclaration(holder: Node, declarator: VariableDeclarator): boolean {
  if (holder.type === "ForInStatement") return holder.left === declarator.parent;
  if (holder.type === "ForStatement") return holder.init === declarator.parent;
  return holder.type === "BlockStatement" || holder.type === "SwitchCase";
}

function isHoistedWithin(node: Node, variable: Variable): boolean {
  return node.type === "FunctionDeclaration" && node.within === variable.owner;
}

/** Whether any declared function is referred to before the variable's declaration. */
function isCalledAbove({ declarator }: Occurrence): boolean {
  return someOwn(
    declarator!.within!.node!.body,
    (node) => node.start < declarator!.end && variableOf(node)?.kind === "function",
  );
}

function firstStatement(fn: FunctionInfo, variable: Variable, { node, declarator }: Occurrence): Statement {
  const { body } = fn.node!;
  const usedByHoisted = variable.captured && fn.variables.some((other) => other.kind === "function");
  return usedByHoisted
    ? body.body[0]
    : (ancestors(declarator ?? node).find((above) => above.parent === body) as Statement);
}
