/** `if (!_global.A) { … }` around a class, which kept an included file from defining it twice. */
import type { BlockStatement, Expression, Node, Span, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { isNative } from "../built-ins.js";
import { itemsOf, replaceItems } from "../comments.js";
import { callIn, dottedName, isName, isString, lastName } from "../match.js";
import type { Script, SourceProgram } from "../program.js";
import { chainIn } from "./assignments.js";
import { isRegistration } from "./candidates.js";
import type { NameIndex } from "./name-index.js";

export interface Guard {
  script: Script;
  statement: Statement;
  block: BlockStatement;
  /** What the test finds missing. */
  subject: Expression;
}

/** The statements that have the shape of a guard, in an order that is the same for a copy of the program. */
export function findGuards(scripts: readonly Script[]): Guard[] {
  return scripts.flatMap((script) =>
    script.program.body.flatMap((statement, _, body) => {
      if (statement.type !== "IfStatement" || statement.alternate) return [];
      if (body.find((other) => isWithin(other, statement)) !== statement) return [];
      const block = statement.consequent;
      const subject = missingIn(statement.test);
      return subject && block.type === "BlockStatement" && block.body.some(definesFunction)
        ? { script, statement, block, subject }
        : [];
    }),
  );
}

/** The `a` of `!a`, `a == undefined`, `a == null`, `typeof a == "undefined"` and `typeof a != "function"`. */
function missingIn(test: Expression): Expression | undefined {
  if (test.type === "UnaryExpression") return test.operator === "!" ? test.argument : undefined;
  if (test.type !== "BinaryExpression") return undefined;
  const { left, operator, right } = test;
  if (left.type === "UnaryExpression" && left.operator === "typeof" && isString(right)) {
    const isAbsence = right.value === "undefined" ? /^===?$/ : right.value === "function" ? /^!==?$/ : undefined;
    return isAbsence?.test(operator) ? left.argument : undefined;
  }
  if (isName(right, "undefined")) return /^===?$/.test(operator) ? left : undefined;
  return operator === "==" && right.type === "Literal" && right.value === null ? left : undefined;
}

function definesFunction(statement: Statement): boolean {
  return isFunction(chainIn(statement)?.value ?? statement);
}

/** Whether the test holds the first time, because only the guarded code gives its subject a value. */
export function passesAtFirst({ script, statement, block, subject }: Guard, index: NameIndex): boolean {
  const path = index.pathOf(subject);
  if (!path || isNative(path.split(".")[0]) || index.isInClassFile(lastName(subject)!)) return false;
  const writes = index.named(lastName(subject)!).filter(({ written }) => written);
  if (writes.length === 0 || writes.some((write) => write.script !== script || !isWithin(write.node, statement)))
    return false;
  // FlashVars or a parent clip may set a variable of a timeline, but hardly one that is named as a function.
  const setsSubject = (inner: Statement): boolean => writes.some(({ node }) => isWithin(node, inner));
  return dottedName(subject)?.startsWith("_global.") || block.body.filter(definesFunction).some(setsSubject);
}

/** Puts the guarded statements in the guard's place. Where the script includes the file again, that copy never ran. */
export function openGuard({ script, statement, block }: Guard): void {
  replaceItems(script.program, (item) => {
    if (item === statement) return itemsOf(block);
    return isWithin(item, statement) ? [] : [item];
  });
}

/** Whether lifting made a class of the opened code, and left nothing that would do harm if its script ran again. */
export function isNeedless(guard: Guard, runsOnce: boolean, lifted: SourceProgram, index: NameIndex): boolean {
  const isGuarded = (node: Node): boolean => guard.block.body.some((inner) => isWithin(node, inner));
  const classes = lifted.classes.map(({ declaration }) => declaration).filter(isGuarded);
  const isRepeatable = (statement: Statement): boolean => {
    const [call, value] = [callIn(statement), chainIn(statement)?.value];
    if (call) return isRegistration(call, index);
    return value !== undefined && classes.some(({ id }) => id.name === dottedName(value));
  };
  return classes.length > 0 && (runsOnce || guard.script.program.body.filter(isGuarded).every(isRepeatable));
}

function isWithin(inner: Span, outer: Span): boolean {
  return inner.sourceFile === outer.sourceFile && inner.start >= outer.start && inner.end <= outer.end;
}
