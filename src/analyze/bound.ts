/**
 * The bound tree is a copy of the parsed one in which nothing is implicit: `score` has become `this.score` or
 * `timeline.score`, and each remaining name says what it refers to. Later passes note their findings on its nodes.
 */
import type {
  AssignmentExpression,
  BaseNode,
  BinaryExpression,
  BlockStatement,
  LogicalExpression,
  Node,
  SourceFile,
  Statement,
  ThisExpression,
  Trivia,
  CallExpression,
  Expression,
  ExpressionStatement,
  Identifier,
  Literal,
  MemberExpression,
  Span,
} from "../parse/ast.js";
import { spanOf } from "../parse/nodes.js";
import type { Path } from "./flow/state.js";
import type { ClassInfo, FunctionInfo, Member, Variable } from "./model.js";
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
    /** The place that it names, or `null` if it names none. */
    place?: Path | null;
    /** The binder made it: the source has no such node. */
    implied?: boolean;
  }
  interface Identifier {
    ref?: Reference;
    /** Of a name inside `with`, once inference is over: the one place that it means, or `null` if it may mean several. */
    meaning?: Expression | null;
  }
  interface MemberExpression {
    /** Once inference is over: the member that it means, or `null` if none is known. */
    found?: Member | null;
    /** Writing or deleting it changes the order of a `for..in` in a way that JavaScript does not record. */
    reorders?: boolean;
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
    /** It is an instruction such as `play()`, which no member of the clip can replace. */
    isAction?: boolean;
    /** The callee is a variable that may hold a function which uses `this`. */
    needsReceiver?: boolean;
    /** It makes a child of a clip that may have been removed. */
    mayMakeNothing?: boolean;
  }
  interface CatchClause {
    caughtType?: Type;
  }
  interface WithStatement {
    /** Holds the object, unless that is a name which the body can use as it is. */
    holder?: Variable;
  }
}

/**
 * The commonest nodes are made by these constructors, with room for every note from the start. Copying nodes by
 * spreading and adding notes later gives the engine hundreds of object layouts, and doubles the time of the analysis.
 */
class Bound<Kind extends Node["type"]> implements BaseNode {
  readonly type: Kind;
  sourceFile: SourceFile;
  start: number;
  end: number;
  trivia?: Trivia = undefined;
  parent?: Node = undefined;
  within?: FunctionInfo = undefined;
  knownType?: Type = undefined;
  presence?: Presence = undefined;
  ownPresence?: Presence = undefined;
  place?: Path | null = undefined;

  constructor(type: Kind, at: Span) {
    this.type = type;
    this.sourceFile = at.sourceFile;
    this.start = at.start;
    this.end = at.end;
  }
}

export function reference(at: Span, name: string, ref?: Reference): Identifier {
  const node = new Bound("Identifier", at) as Identifier;
  node.name = name;
  node.ref = ref;
  return node;
}

export function runtimeReference(at: Span, name: string): Identifier {
  return reference(at, name, { kind: "runtime", name });
}

export function thisReference(at: Span): ThisExpression {
  return new Bound("ThisExpression", at);
}

export function literal(at: Span, value: Literal["value"], raw?: string): Literal {
  const node = new Bound("Literal", at) as Literal;
  node.value = value;
  node.raw = raw;
  return node;
}

export function member(at: Span, object: Expression, key: string | Expression): MemberExpression {
  const node = new Bound("MemberExpression", at) as MemberExpression;
  node.object = object;
  node.computed = typeof key !== "string";
  node.property =
    typeof key === "string"
      ? { type: "Identifier", sourceFile: at.sourceFile, start: at.start, end: at.end, name: key }
      : key;
  node.found = undefined;
  return node;
}

export function call(at: Span, callee: Expression, args: Expression[]): CallExpression {
  const node = new Bound("CallExpression", at) as CallExpression;
  node.callee = callee;
  node.arguments = args;
  return node;
}

export function runtimeCall(at: Span, name: string, ...args: Expression[]): CallExpression {
  return call(at, runtimeReference(at, name), args);
}

type Operation = BinaryExpression | LogicalExpression | AssignmentExpression;

/** A node like `source`, with these operands. */
export function operation<Source extends Pick<Operation, "type" | "operator"> & Span>(
  source: Source,
  left: Expression,
  right: Expression,
): Source & Operation {
  const node = new Bound(source.type, source) as Operation;
  node.operator = source.operator;
  node.left = left;
  node.right = right;
  return node as Source & Operation;
}

export function assignment(at: Span, left: Expression, right: Expression): AssignmentExpression {
  return operation({ type: "AssignmentExpression", operator: "=", ...spanOf(at) }, left, right) as AssignmentExpression;
}

export function statementOf(expression: Expression, at: BaseNode = spanOf(expression)): ExpressionStatement {
  const node = new Bound("ExpressionStatement", at) as ExpressionStatement;
  node.expression = expression;
  node.trivia = at.trivia;
  return node;
}

export function blockOf(at: BaseNode, body: Statement[]): BlockStatement {
  const node = new Bound("BlockStatement", at) as BlockStatement;
  node.body = body;
  node.trivia = at.trivia;
  return node;
}
