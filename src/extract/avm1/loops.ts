/** Gives each loop the form that it most likely had in the source. */
import type { Step } from "./steps.js";
import { eachStatement, isLiteral, isSame, literal, negated, perform, someExpression } from "./tree.js";
import type { Exit, Expression, Statement } from "./tree.js";

/** A block that `break` can leave. */
export function onceLoop(body: Statement[]): Statement & { kind: "do" } {
  return { kind: "do", exit: {}, test: literal(false), body };
}

function jumpsTo(exit: Exit, kind: "break" | "continue", body: Statement[]): Statement[] {
  const jumps: Statement[] = [];
  eachStatement(body, (each) => void (each.kind === kind && each.exit === exit && jumps.push(each)));
  return jumps;
}

/** Takes a body that repeats for ever, and finds the test at its start and the step at its end. */
export function whileLoop(exit: Exit, statements: Statement[], update: Expression[] = []): Statement {
  const [first] = statements;
  const isTest =
    first?.kind === "if" &&
    first.otherwise.length === 0 &&
    first.body[0]?.kind === "break" &&
    first.body[0].exit === exit;
  const test = isTest ? negated(first.test) : literal(true);
  const body = statements.slice(isTest ? 1 : 0);
  if (jumpsTo(exit, "continue", body).length === 0) {
    if (update.length > 0) return { kind: "while", exit, test, body: [...body, ...update.map(perform)], update: [] };
    // A block that is left for the last few expressions was a body with `continue` in it.
    const at = body.findLastIndex(({ kind }) => kind !== "expression");
    const block = body[at];
    if (
      block?.kind === "do" &&
      isLiteral(block.test, false) &&
      jumpsTo(block.exit, "continue", block.body).length === 0
    ) {
      for (const jump of jumpsTo(block.exit, "break", block.body)) Object.assign(jump, { kind: "continue", exit });
      const steps = body.slice(at + 1).flatMap((each) => (each.kind === "expression" ? each.value : []));
      return { kind: "while", exit, test, body: [...body.slice(0, at), ...block.body], update: steps };
    }
  }
  return { kind: "while", exit, test, body, update };
}

/** The body's first statement copies the key from its register to the loop's variable. */
export function forInLoop(
  exit: Exit,
  next: Step & { kind: "nextKey" },
  value: Expression,
  body: Statement[],
): Statement {
  const [first, ...rest] = body;
  const loop = { kind: "forIn", exit, value } as const;
  if (next.isScratch && first?.kind === "var" && first.value && isSame(first.value, next.key)) {
    return { ...loop, key: { kind: "variable", parts: [first.name] }, declares: true, body: rest };
  }
  const [key, copied] = first?.kind === "expression" && first.value.kind === "assign" ? first.value.parts : [];
  const isCopy =
    next.isScratch && key && isSame(copied!, next.key) && !someExpression(key, (part) => isSame(part, next.key));
  return isCopy ? { ...loop, key, body: rest } : { ...loop, key: next.key, body };
}
