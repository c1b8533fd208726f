/** Recovered code, between the bytecode and its text. */
export type Value = string | number | boolean | null | undefined;

/** `parts` are the operands, so that one walk serves every kind. */
export type Expression =
  | { kind: "literal"; value: Value; parts: [] }
  /** Numbers from `FIRST_TEMPORARY` on hold values that the bytecode keeps on its stack. */
  | { kind: "register"; index: number; parts: [] }
  /** `this`, `_root` and the like, where they cannot change. */
  | { kind: "fixed"; name: string; parts: [] }
  | { kind: "variable"; parts: [name: Expression] }
  | { kind: "member"; parts: [object: Expression, key: Expression] }
  /** The callee, and then the arguments. */
  | { kind: "call" | "new"; parts: Expression[] }
  /** A function that the compiler turns into an action of its own. */
  | { kind: "action"; name: string; parts: Expression[] }
  /** `step` is the operand plus or minus one, as a number. */
  | { kind: "unary" | "step" | "postfix"; operator: string; parts: [Expression] }
  | { kind: "binary"; operator: string; parts: [Expression, Expression] }
  | { kind: "assign"; parts: [target: Expression, value: Expression] }
  | { kind: "conditional"; parts: [test: Expression, then: Expression, otherwise: Expression] }
  | { kind: "cast"; parts: [type: Expression, value: Expression] }
  /** An object's parts are keys and values in turn. */
  | { kind: "array" | "object"; parts: Expression[] }
  | { kind: "function"; code: FunctionCode; parts: [] };

export const FIRST_TEMPORARY = 256;

export interface FunctionCode {
  parameters: { name: string; register: number }[];
  body: Statement[];
}

/** A loop or a `switch`, as the target of a jump. */
export type Exit = object;

export type Statement =
  | { kind: "expression" | "throw"; value: Expression }
  | { kind: "return"; value?: Expression }
  | { kind: "var"; name: Expression; value?: Expression }
  | { kind: "function"; name: string; value: Expression }
  | { kind: "extends"; type: Expression; base: Expression }
  | { kind: "implements"; type: Expression; interfaces: Expression[] }
  /** Aims the actions that follow at a clip, or with no value at their own timeline again. */
  | { kind: "target"; value?: Expression }
  | { kind: "if"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "while"; exit: Exit; test: Expression; body: Statement[]; start?: Statement; update: Expression[] }
  | { kind: "do"; exit: Exit; test: Expression; body: Statement[] }
  | { kind: "forIn"; exit: Exit; key: Expression; declares?: boolean; value: Expression; body: Statement[] }
  | { kind: "switch"; exit: Exit; value: Expression; cases: { test?: Expression; body: Statement[] }[] }
  | { kind: "with" | "tellTarget"; value: Expression; body: Statement[] }
  | { kind: "try"; body: Statement[]; caught?: Expression; handler: Statement[]; finalizer: Statement[] }
  | { kind: "break" | "continue"; exit: Exit };

export const literal = (value: Value): Expression => ({ kind: "literal", value, parts: [] });
export const register = (index: number): Expression => ({ kind: "register", index, parts: [] });
export const fixed = (name: string): Expression => ({ kind: "fixed", name, parts: [] });
export const member = (object: Expression, key: Expression): Expression => ({ kind: "member", parts: [object, key] });
export const action = (name: string, ...parts: Expression[]): Expression => ({ kind: "action", name, parts });
export const assign = (target: Expression, value: Expression): Expression => ({
  kind: "assign",
  parts: [target, value],
});
export const not = (operand: Expression): Expression => ({ kind: "unary", operator: "!", parts: [operand] });
export const perform = (value: Expression): Statement => ({ kind: "expression", value });

export function variable(name: Expression): Expression {
  const text = textOf(name);
  return text === "this" || text === "super" || text === "_global" ? fixed(text) : { kind: "variable", parts: [name] };
}

export function binary(operator: string, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, parts: [left, right] };
}

export function callMethod(object: Expression, name: string, ...args: Expression[]): Expression {
  return { kind: "call", parts: [member(object, literal(name)), ...args] };
}

export function textOf(node: Expression | undefined): string | undefined {
  return node?.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}

export function isLiteral(node: Expression | undefined, value: Value): boolean {
  return node?.kind === "literal" && node.value === value;
}

export function isRegister(node: Expression | undefined, index: number): boolean {
  return node?.kind === "register" && node.index === index;
}

export function isNot(node: Expression): node is Expression & { parts: [Expression] } {
  return node.kind === "unary" && node.operator === "!";
}

/** The same test with no double negation. */
export function asTest(test: Expression): Expression {
  const node = withoutNumber(test);
  return isNot(node) && isNot(node.parts[0]) ? asTest(node.parts[0].parts[0]) : node;
}

export function negated(test: Expression): Expression {
  return asTest(not(test));
}

export function someExpression(node: Expression, holds: (node: Expression) => boolean): boolean {
  return holds(node) || node.parts.some((part) => someExpression(part, holds));
}

const PURE_ACTIONS = /^(?:int|Number|String|(?:mb)?(?:length|substring|ord|chr)|getProperty|targetPath)$/;

export function hasEffects(root: Expression): boolean {
  return someExpression(root, (node) => {
    if (node.kind === "action") return !PURE_ACTIONS.test(node.name);
    if (node.kind === "unary") return node.operator === "delete";
    return node.kind === "call" || node.kind === "new" || node.kind === "assign" || node.kind === "postfix";
  });
}

export function isSame(a: Expression, b: Expression): boolean {
  if (a === b) return true;
  const { parts, ...fields } = a;
  return (
    Object.entries(fields).every(([key, value]) => Object.is(value, b[key as keyof Expression])) &&
    parts.length === b.parts.length &&
    parts.every((part, i) => isSame(part, b.parts[i]))
  );
}

/** `a.b.c` as its names. */
export function pathOf(node: Expression): string[] | undefined {
  if (node.kind === "fixed") return [node.name];
  const name = textOf(node.parts.at(-1));
  if (name === undefined) return undefined;
  if (node.kind === "variable") return name.split(".");
  return node.kind === "member" ? pathOf(node.parts[0])?.concat(name) : undefined;
}

export function blocksOf(statement: Statement): Statement[][] {
  if (statement.kind === "if") return [statement.body, statement.otherwise];
  if (statement.kind === "try") return [statement.body, statement.handler, statement.finalizer];
  if (statement.kind === "switch") return statement.cases.map(({ body }) => body);
  return "body" in statement ? [statement.body] : [];
}

/** Those of the statement itself, not of the statements inside it. */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.kind) {
    case "var":
      return statement.value ? [statement.name, statement.value] : [statement.name];
    case "extends":
      return [statement.type, statement.base];
    case "implements":
      return [statement.type, ...statement.interfaces];
    case "if":
    case "do":
      return [statement.test];
    case "while":
      return [statement.test, ...statement.update];
    case "forIn":
      return [statement.key, statement.value];
    case "switch":
      return [statement.value, ...statement.cases.flatMap(({ test }) => test ?? [])];
    case "try":
      return statement.caught ? [statement.caught] : [];
    default:
      return "value" in statement && statement.value ? [statement.value] : [];
  }
}

/** Visits each statement, but none inside a function. */
export function eachStatement(body: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of body) {
    if (statement.kind === "while" && statement.start) visit(statement.start);
    visit(statement);
    for (const block of blocksOf(statement)) eachStatement(block, visit);
  }
}

/** Visits each expression and operand, but none inside a function. */
export function eachExpression(body: readonly Statement[], visit: (node: Expression) => void): void {
  const walk = (node: Expression): void => {
    visit(node);
    node.parts.forEach(walk);
  };
  eachStatement(body, (statement) => expressionsOf(statement).forEach(walk));
}

export function isBoolean(node: Expression): boolean {
  if (node.kind === "unary") return node.operator === "!";
  if (node.kind !== "binary") return false;
  return /^(?:&&|\|\|)$/.test(node.operator)
    ? node.parts.every(isBoolean)
    : /^(?:===?|<|>|eq|lt|gt)$/.test(node.operator);
}

/** A truth value that Flash 4 has made 1 or 0, as itself. */
export function withoutNumber(node: Expression): Expression {
  return node.kind === "action" && node.name === "Number" && isBoolean(node.parts[0]) ? node.parts[0] : node;
}
