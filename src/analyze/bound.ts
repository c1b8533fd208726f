/**
 * The bound tree is a copy of the parsed one in which nothing is implicit: `score` has become `this.score` or
 * `timeline.score`, and each remaining name says what it refers to. Later passes note their findings on its nodes.
 */
import type {
  AssignmentExpression,
  CallExpression,
  Expression,
  ExpressionStatement,
  Identifier,
  Literal,
  MemberExpression,
  Span,
} from "../parse/ast.js";
import type { ClassInfo, FunctionInfo, Variable } from "./model.js";
import type { Presence } from "./presence.js";
import type { Type } from "./types/type.js";

export type Reference =
  | { kind: "local"; variable: Variable }
  | { kind: "class"; info: ClassInfo }
  /** An export of the runtime that is no class. */
  | { kind: "runtime"; name: string }
  /** `undefined`, `NaN`, `Infinity`. */
  | { kind: "constant" }
  | { kind: "arguments"; fn: FunctionInfo }
  /** The running function, for `arguments.callee`. */
  | { kind: "callee"; fn: FunctionInfo }
  /** The first of `candidates` that exists at run time, or else `fallback`. */
  | { kind: "scoped"; candidates: MemberExpression[]; fallback: Expression };

declare module "../parse/ast.js" {
  interface BaseNode {
    parent?: Node;
    /** The function whose body holds the node. */
    within?: FunctionInfo;
    /** Of an expression, once inference is over. */
    knownType?: Type;
    /** What a test such as `instanceof` has shown the expression to be. */
    narrowedType?: Type;
    /** Of an array literal or `new Array`. */
    arrayType?: Type;
    /** The only values that TypeScript thinks the expression can have. */
    knownValues?: readonly unknown[];
    presence?: Presence;
    /** Of a member or a call, supposing that its receiver is there. */
    ownPresence?: Presence;
    /** The binder made it: the source has no such node. */
    implied?: boolean;
  }
  interface Identifier {
    ref?: Reference;
  }
  interface FunctionExpression {
    fn?: FunctionInfo;
  }
  interface FunctionDeclaration {
    fn?: FunctionInfo;
  }
  interface ObjectExpression {
    shape?: ClassInfo;
    /** It gains keys after it is made, and a `for..in` may visit them. */
    grows?: boolean;
  }
  interface CallExpression {
    /** `Type(value)`. */
    castTo?: Type;
  }
  interface CatchClause {
    caughtType?: Type;
  }
  interface WithStatement {
    /** Holds the object, unless that is a name which the body can use as it is. */
    holder?: Variable;
  }
}

export function spanOf(at: Span): Span {
  return { sourceFile: at.sourceFile, start: at.start, end: at.end };
}

export function reference(at: Span, name: string, ref?: Reference): Identifier {
  return { type: "Identifier", sourceFile: at.sourceFile, start: at.start, end: at.end, name, ref };
}

export function runtimeReference(at: Span, name: string): Identifier {
  return reference(at, name, { kind: "runtime", name });
}

export function literal(at: Span, value: Literal["value"]): Literal {
  return { type: "Literal", ...spanOf(at), value };
}

export function member(at: Span, object: Expression, key: string | Expression): MemberExpression {
  const computed = typeof key !== "string";
  const property = computed ? key : reference(at, key);
  return {
    type: "MemberExpression",
    sourceFile: at.sourceFile,
    start: at.start,
    end: at.end,
    object,
    property,
    computed,
  };
}

export function call(at: Span, callee: Expression, args: Expression[]): CallExpression {
  return { type: "CallExpression", ...spanOf(at), callee, arguments: args };
}

export function runtimeCall(at: Span, name: string, ...args: Expression[]): CallExpression {
  return call(at, runtimeReference(at, name), args);
}

export function assignment(at: Span, left: Expression, right: Expression): AssignmentExpression {
  return { type: "AssignmentExpression", ...spanOf(at), operator: "=", left, right };
}

export function statementOf(expression: Expression): ExpressionStatement {
  return { type: "ExpressionStatement", ...spanOf(expression), expression };
}
