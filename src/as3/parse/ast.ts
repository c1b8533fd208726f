/** The tree of an ActionScript 3 file: ESTree, narrowed to what the language has, plus its own constructs. */
import type { BaseNode } from "../../parse/ast.js";

type Shape<Type extends string, Fields = unknown> = BaseNode & { type: Type } & Fields;

/** `*`, `void`, `flash.utils.ByteArray`, or `Vector` with an element. */
export type TypeName = Shape<"TypeName", { name: string; element?: TypeName }>;

export type Identifier = Shape<"Identifier", { name: string }>;
export type Literal = Shape<"Literal", { value: string | number | boolean | null; raw: string }>;
export type RegExpLiteral = Shape<"RegExpLiteral", { source: string; flags: string }>;
/** `texts` has one entry more than `expressions`, as in a template. */
export type XmlLiteral = Shape<"XmlLiteral", { isList: boolean; texts: string[]; expressions: Expression[] }>;
export type VectorLiteral = Shape<"VectorLiteral", { element: TypeName; elements: Expression[] }>;
export type Property = Shape<"Property", { name: string; value: Expression }>;

/** `@a`, `*`, `ns::a`, `@*::[key]`: any name but a plain one. A string is a name as written, which may be `*`. */
export type QualifiedName = Shape<
  "QualifiedName",
  { isAttribute: boolean; namespace?: Expression | "*"; name: string | Expression }
>;

export type DotExpression = Shape<"DotExpression", { object: Expression; name: string }>;
export type IndexExpression = Shape<"IndexExpression", { object: Expression; key: Expression }>;
export type QualifiedMember = Shape<"QualifiedMember", { object: Expression; name: QualifiedName }>;
export type Descendants = Shape<"Descendants", { object: Expression; name: QualifiedName }>;
export type FilterExpression = Shape<"FilterExpression", { object: Expression; test: Expression }>;
export type CallExpression = Shape<"CallExpression", { callee: Expression; arguments: Expression[] }>;
export type NewExpression = Shape<"NewExpression", { callee: Expression; arguments: Expression[] }>;
export type UnaryExpression = Shape<"UnaryExpression", { operator: string; argument: Expression }>;
export type UpdateExpression = Shape<"UpdateExpression", { operator: string; prefix: boolean; argument: Expression }>;

type Operands = { operator: string; left: Expression; right: Expression };
export type BinaryExpression = Shape<"BinaryExpression", Operands>;
export type LogicalExpression = Shape<"LogicalExpression", Operands>;
export type AssignmentExpression = Shape<"AssignmentExpression", Operands>;

/** A variable, a parameter or a caught value. */
export type Binding = Shape<"Binding", { name: string; annotation?: TypeName; init?: Expression; isRest?: boolean }>;

export interface FunctionParts {
  name?: string;
  params: Binding[];
  result?: TypeName;
  /** Absent in an interface, and for a native function. */
  body?: BlockStatement;
}

export type FunctionExpression = Shape<"FunctionExpression", FunctionParts>;

export type Expression =
  | Identifier
  | Literal
  | RegExpLiteral
  | XmlLiteral
  | VectorLiteral
  | TypeName
  | QualifiedName
  | DotExpression
  | IndexExpression
  | QualifiedMember
  | Descendants
  | FilterExpression
  | CallExpression
  | NewExpression
  | UnaryExpression
  | UpdateExpression
  | BinaryExpression
  | LogicalExpression
  | AssignmentExpression
  | FunctionExpression
  | Shape<"ThisExpression">
  | Shape<"Super">
  | Shape<"ArrayExpression", { elements: (Expression | null)[] }>
  | Shape<"ObjectExpression", { properties: Property[] }>
  | Shape<"ConditionalExpression", { test: Expression; consequent: Expression; alternate: Expression }>
  | Shape<"SequenceExpression", { expressions: Expression[] }>;

export interface Attributes {
  /** `public`, `static`, `override`, or the name of a namespace. */
  modifiers: string[];
  /** Each `[Tag(...)]` as written. */
  tags: string[];
  /** It stands in the file's `package` block. */
  inPackage?: boolean;
}

export type VariableDeclaration = Shape<"VariableDeclaration", Attributes & { isConst: boolean; bindings: Binding[] }>;
export type FunctionDeclaration = Shape<
  "FunctionDeclaration",
  Attributes & FunctionParts & { name: string; accessor?: "get" | "set" }
>;
export type NamespaceDeclaration = Shape<"NamespaceDeclaration", Attributes & { name: string; init?: Expression }>;
export type ClassDeclaration = Shape<
  "ClassDeclaration",
  Attributes & { id: Identifier; isInterface: boolean; base?: TypeName; interfaces: TypeName[]; body: Statement[] }
>;
export type Declaration = VariableDeclaration | FunctionDeclaration | NamespaceDeclaration | ClassDeclaration;
export type FunctionNode = FunctionExpression | FunctionDeclaration;

export type BlockStatement = Shape<"BlockStatement", { body: Statement[] }>;
export type CatchClause = Shape<"CatchClause", { param: Binding; body: BlockStatement }>;
export type SwitchCase = Shape<"SwitchCase", { test: Expression | null; consequent: Statement[] }>;
export type TryStatement = Shape<
  "TryStatement",
  { block: BlockStatement; handlers: CatchClause[]; finalizer?: BlockStatement }
>;
export type ForStatement = Shape<
  "ForStatement",
  { init?: VariableDeclaration | Expression; test?: Expression; update?: Expression; body: Statement }
>;
export type ForInStatement = Shape<
  "ForInStatement",
  { isEach: boolean; left: VariableDeclaration | Expression; right: Expression; body: Statement }
>;
export type IncludeDirective = Shape<"IncludeDirective", { path: string; inPackage?: boolean }>;
/** `CONFIG::debug { ... }`, or `CONFIG::debug` before one definition. */
export type ConditionalCode = Shape<"ConditionalCode", { constant: string; code: Statement }>;

export type Statement =
  | Declaration
  | BlockStatement
  | TryStatement
  | ForStatement
  | ForInStatement
  | IncludeDirective
  | ConditionalCode
  /** Only the head: what the block holds follows it in the program's body. */
  | Shape<"PackageHead", { name: string }>
  /** The name may end in `.*`. */
  | Shape<"ImportDirective", { name: string }>
  | Shape<"UseNamespace", { namespaces: Expression[] }>
  | Shape<"DefaultXmlNamespace", { expression: Expression }>
  | Shape<"ExpressionStatement", { expression: Expression }>
  | Shape<"EmptyStatement">
  | Shape<"IfStatement", { test: Expression; consequent: Statement; alternate: Statement | null }>
  | Shape<"WhileStatement", { test: Expression; body: Statement }>
  | Shape<"DoWhileStatement", { test: Expression; body: Statement }>
  | Shape<"SwitchStatement", { discriminant: Expression; cases: SwitchCase[] }>
  | Shape<"WithStatement", { object: Expression; body: Statement }>
  | Shape<"LabeledStatement", { label: Identifier; body: Statement }>
  | Shape<"BreakStatement", { label: Identifier | null }>
  | Shape<"ContinueStatement", { label: Identifier | null }>
  | Shape<"ReturnStatement", { argument: Expression | null }>
  | Shape<"ThrowStatement", { argument: Expression }>;

export type Program = Shape<"Program", { body: Statement[] }>;

export type Node = Program | Statement | Expression | Binding | Property | CatchClause | SwitchCase;

export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
