/** Small rewrites that bring recovered statements closer to their source. */
import { getOrCreate } from "../../collections.js";
import {
  blocksOf,
  eachExpression,
  eachStatement,
  hasEffects,
  isLiteral,
  isRegister,
  negated,
  perform,
  someExpression,
  FIRST_TEMPORARY,
} from "./tree.js";
import type { Expression, Statement } from "./tree.js";

export function tidy(body: Statement[]): Statement[] {
  const uses = new Map<number, Expression[]>();
  eachExpression(body, (node) => void (node.kind === "register" && getOrCreate(uses, node.index, () => []).push(node)));
  const stores = new Map<number, number>();
  eachStatement(body, (statement) => {
    const index = storedTemporary(statement)?.index;
    if (index !== undefined) stores.set(index, (stores.get(index) ?? 0) + 1);
  });
  const isUnread = (index: number): boolean => uses.get(index)!.length === stores.get(index);
  const result = tidyBlock(body, isUnread);
  const last = result.at(-1);
  return last?.kind === "return" && !last.value ? result.slice(0, -1) : result;
}

function storedTemporary(statement: Statement): { index: number; value: Expression } | undefined {
  if (statement.kind !== "expression" || statement.value.kind !== "assign") return undefined;
  const [target, value] = statement.value.parts;
  return target.kind === "register" && target.index >= FIRST_TEMPORARY ? { index: target.index, value } : undefined;
}

function tidyBlock(block: Statement[], isUnread: (temporary: number) => boolean): Statement[] {
  const result: Statement[] = [];
  for (let statement of block) {
    for (const inner of blocksOf(statement)) replaceAll(inner, tidyBlock(inner, isUnread));
    const stored = storedTemporary(statement);
    if (stored && isUnread(stored.index)) {
      if (!hasEffects(stored.value) && !someExpression(stored.value, ({ kind }) => kind === "member")) continue;
      statement = perform(stored.value);
    }
    if (statement.kind === "if" && statement.body.length === 0 && statement.otherwise.length > 0) {
      statement = { kind: "if", test: negated(statement.test), body: statement.otherwise, otherwise: [] };
    }
    if (statement.kind === "while" && statement.update.length > 0 && startsLoop(result.at(-1)))
      statement.start = result.pop();
    const returned = statement.kind === "return" && statement.value && scratchValue(result.at(-1), statement.value);
    if (returned)
      result.splice(-1, 1, { kind: "return", value: isLiteral(returned, undefined) ? undefined : returned });
    else result.push(statement);
    if (/^(?:return|throw|break|continue)$/.test(statement.kind)) break;
  }
  return withTellTargets(result);
}

/** What a statement stores in register 0, if `read` is that register. */
function scratchValue(statement: Statement | undefined, read: Expression): Expression | undefined {
  const [target, value] =
    statement?.kind === "expression" && statement.value.kind === "assign" ? statement.value.parts : [];
  return isRegister(target, 0) && isRegister(read, 0) ? value : undefined;
}

function replaceAll(block: Statement[], statements: Statement[]): void {
  block.length = 0;
  for (const statement of statements) block.push(statement);
}

function startsLoop(statement: Statement | undefined): boolean {
  return statement?.kind === "var" || (statement?.kind === "expression" && statement.value.kind === "assign");
}

/** A target holds until the next one is set. */
function withTellTargets(block: Statement[]): Statement[] {
  const result: Statement[] = [];
  let current = result;
  for (const statement of block) {
    if (statement.kind !== "target") current.push(statement);
    else if (!statement.value) current = result;
    else result.push({ kind: "tellTarget", value: statement.value, body: (current = []) });
  }
  return result.filter((each) => each.kind !== "tellTarget" || each.body.length > 0 || hasEffects(each.value));
}
