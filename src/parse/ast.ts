/** The tree of an ActionScript 1 or 2 file: ESTree, narrowed to what the language has, plus its own constructs. */

export interface SourceFile {
  /** As the user would type it: relative to the working folder where possible, with forward slashes. */
  path: string;
  /** Decoded, with `\n` line ends. */
  text: string;
}

export interface Span {
  sourceFile: SourceFile;
  start: number;
  end: number;
}

export interface Comment {
  type: "Line" | "Block";
  /** The text between the delimiters. A block's later lines have lost the indentation of its first. */
  value: string;
  blankLineAfter?: boolean;
}

/**
 * Comments and spacing. Only anchors carry them: statements, class members, switch cases, catch clauses, object
 * properties, array elements and call arguments. A comment anywhere else leads the nearest enclosing anchor.
 */
export interface Trivia {
  /** A blank line stands before the node and its leading comments. */
  blankLineBefore?: boolean;
  leading?: Comment[];
  /** After the node, on its last line. */
  trailing?: Comment[];
  /** Before the closing brace of a block, class, switch or object literal, or the end of a program. */
  closing?: Comment[];
}

export interface BaseNode extends Span {
  trivia?: Trivia;
}

/** A class or type as written: `Number`, `mx.core.UIObject`, `Void`. */
export interface TypeName extends BaseNode {
  type: "TypeName";
  name: string;
}

export interface Identifier extends BaseNode {
  type: "Identifier";
  name: string;
  /** On a declared variable, parameter or caught value. */
  annotation?: TypeName;
}

/** `undefined` is an Identifier. `raw` is absent unless the node was parsed from text that JavaScript reads alike. */
export interface Literal extends BaseNode {
  type: "Literal";
  value: string | number | boolean | null;
  raw?: string;
}

export interface ThisExpression extends BaseNode {
  type: "ThisExpression";
}

export interface Super extends BaseNode {
  type: "Super";
}

export interface ArrayExpression extends BaseNode {
  type: "ArrayExpression";
  elements: Expression[];
}

export interface Property extends BaseNode {
  type: "Property";
  key: Identifier | Literal;
  value: Expression;
}

export interface ObjectExpression extends BaseNode {
  type: "ObjectExpression";
  properties: Property[];
}

interface BaseFunction extends BaseNode {
  params: Identifier[];
  returnType?: TypeName;
  /** Empty for a member of an interface or of an intrinsic class. */
  body: BlockStatement;
}

export interface FunctionExpression extends BaseFunction {
  type: "FunctionExpression";
  id: Identifier | null;
}

export interface UnaryExpression extends BaseNode {
  type: "UnaryExpression";
  /** `not` arrives as `!`. */
  operator: "-" | "+" | "!" | "~" | "typeof" | "void" | "delete";
  argument: Expression;
}

export interface UpdateExpression extends BaseNode {
  type: "UpdateExpression";
  operator: "++" | "--";
  prefix: boolean;
  argument: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>" | ">>>";
export type ComparisonOperator = "==" | "!=" | "===" | "!==" | "<" | "<=" | ">" | ">=";
/** Flash 4's operators on text. */
export type TextOperator = "add" | "eq" | "ne" | "lt" | "le" | "gt" | "ge";

export interface BinaryExpression extends BaseNode {
  type: "BinaryExpression";
  /** `<>` arrives as `!=`. */
  operator: ArithmeticOperator | ComparisonOperator | TextOperator | "instanceof";
  left: Expression;
  right: Expression;
}

export interface LogicalExpression extends BaseNode {
  type: "LogicalExpression";
  /** `and` and `or` arrive as these. */
  operator: "&&" | "||";
  left: Expression;
  right: Expression;
}

export interface AssignmentExpression extends BaseNode {
  type: "AssignmentExpression";
  operator: "=" | `${ArithmeticOperator}=`;
  /** An Identifier, a MemberExpression, a SlashPath or a call of `eval`. */
  left: Expression;
  right: Expression;
}

export interface ConditionalExpression extends BaseNode {
  type: "ConditionalExpression";
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export interface MemberExpression extends BaseNode {
  type: "MemberExpression";
  object: Expression;
  /** An Identifier unless `computed`. */
  property: Expression;
  computed: boolean;
}

export interface CallExpression extends BaseNode {
  type: "CallExpression";
  callee: Expression;
  arguments: Expression[];
}

export interface NewExpression extends BaseNode {
  type: "NewExpression";
  callee: Expression;
  arguments: Expression[];
}

export interface SequenceExpression extends BaseNode {
  type: "SequenceExpression";
  expressions: Expression[];
}

/** A Flash 4 path as written: `/menu/item:label`, `../:score`, `/:lives`. */
export interface SlashPath extends BaseNode {
  type: "SlashPath";
  path: string;
}

/**
 * Made by `prepare`, never by the parser: links a class that was lifted from prototype code to an instance of its
 * parent, at the place where `Child.prototype = new Parent()` stood.
 */
export interface InheritExpression extends BaseNode {
  type: "InheritExpression";
  child: Expression;
  instance: NewExpression;
}

export type Expression =
  | Identifier
  | Literal
  | ThisExpression
  | Super
  | ArrayExpression
  | ObjectExpression
  | FunctionExpression
  | UnaryExpression
  | UpdateExpression
  | BinaryExpression
  | LogicalExpression
  | AssignmentExpression
  | ConditionalExpression
  | MemberExpression
  | CallExpression
  | NewExpression
  | SequenceExpression
  | SlashPath
  | InheritExpression;

export interface ExpressionStatement extends BaseNode {
  type: "ExpressionStatement";
  expression: Expression;
}

export interface BlockStatement extends BaseNode {
  type: "BlockStatement";
  body: Statement[];
}

export interface EmptyStatement extends BaseNode {
  type: "EmptyStatement";
}

export interface VariableDeclarator extends BaseNode {
  type: "VariableDeclarator";
  id: Identifier;
  init: Expression | null;
}

export interface VariableDeclaration extends BaseNode {
  type: "VariableDeclaration";
  declarations: VariableDeclarator[];
}

export interface FunctionDeclaration extends BaseFunction {
  type: "FunctionDeclaration";
  id: Identifier;
}

export interface ReturnStatement extends BaseNode {
  type: "ReturnStatement";
  argument: Expression | null;
}

export interface ThrowStatement extends BaseNode {
  type: "ThrowStatement";
  argument: Expression;
}

export interface JumpStatement extends BaseNode {
  type: "BreakStatement" | "ContinueStatement";
  label?: string;
}

/** A loop or a switch. Flash has no labels, but JPEXS writes them: `loop0: while (…) { … break loop0; }`. */
interface JumpTarget extends BaseNode {
  label?: string;
}

export interface IfStatement extends BaseNode {
  type: "IfStatement";
  test: Expression;
  consequent: Statement;
  alternate: Statement | null;
}

export interface SwitchCase extends BaseNode {
  type: "SwitchCase";
  test: Expression | null;
  consequent: Statement[];
}

export interface SwitchStatement extends JumpTarget {
  type: "SwitchStatement";
  discriminant: Expression;
  cases: SwitchCase[];
}

export interface WhileStatement extends JumpTarget {
  type: "WhileStatement" | "DoWhileStatement";
  test: Expression;
  body: Statement;
}

export interface ForStatement extends JumpTarget {
  type: "ForStatement";
  init: VariableDeclaration | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
}

export interface ForInStatement extends JumpTarget {
  type: "ForInStatement";
  left: VariableDeclaration | Expression;
  right: Expression;
  body: Statement;
}

export interface CatchClause extends BaseNode {
  type: "CatchClause";
  param: Identifier;
  body: BlockStatement;
}

export interface TryStatement extends BaseNode {
  type: "TryStatement";
  block: BlockStatement;
  handlers: CatchClause[];
  finalizer: BlockStatement | null;
}

export interface WithStatement extends BaseNode {
  type: "WithStatement";
  object: Expression;
  body: Statement;
}

export interface TellTargetStatement extends BaseNode {
  type: "TellTargetStatement";
  target: Expression;
  body: Statement;
}

export interface IfFrameLoadedStatement extends BaseNode {
  type: "IfFrameLoadedStatement";
  /** A frame, or a scene and a frame. */
  arguments: Expression[];
  body: Statement;
}

export interface HandlerEvent {
  /** In Flash's spelling: `release`, `enterFrame`, `keyPress`, `initialize`. */
  name: string;
  /** For `keyPress`, as written: `a`, `<Left>`. */
  key?: string;
}

/** `on (…) {…}` or `onClipEvent (…) {…}`. */
export interface EventHandler extends BaseNode {
  type: "EventHandler";
  kind: "on" | "onClipEvent";
  events: HandlerEvent[];
  body: BlockStatement;
}

export interface ImportDeclaration extends BaseNode {
  type: "ImportDeclaration";
  /** The class, or the package where `wildcard`. */
  name: string;
  wildcard: boolean;
}

export interface IncludeDirective extends BaseNode {
  type: "IncludeDirective";
  path: string;
  /** Set on the only directives that outlive `prepare`: the id of the shared Script to call at this place. */
  script?: string;
}

/** `#initclip` to `#endinitclip`. `prepare` makes a Script of each. */
export interface InitClipBlock extends BaseNode {
  type: "InitClipBlock";
  order: number | null;
  body: Statement[];
}

/** Stands for a function body or statement that could not be converted, such as a decompiler's stack code. */
export interface UndecompiledCode extends BaseNode {
  type: "UndecompiledCode";
  /** The source, to be kept as a comment. */
  text: string;
  /** The fault is the converter's own. */
  isInternal?: boolean;
}

/** `[Inspectable(defaultValue=1)]`, kept as text. */
export interface Metadata extends BaseNode {
  type: "Metadata";
  name: string;
  /** The whole tag, brackets included. */
  text: string;
}

interface BaseMember extends BaseNode {
  key: Identifier;
  static: boolean;
  private: boolean;
  metadata: Metadata[];
}

/** One a name: `var a, b;` gives two. */
export interface FieldDefinition extends BaseMember {
  type: "FieldDefinition";
  annotation?: TypeName;
  value: Expression | null;
}

export interface MethodDefinition extends BaseMember {
  type: "MethodDefinition";
  kind: "constructor" | "method" | "get" | "set";
  value: FunctionExpression;
}

export type ClassMember = FieldDefinition | MethodDefinition | IncludeDirective;

export interface ClassDeclaration extends BaseNode {
  type: "ClassDeclaration";
  kind: "class" | "interface";
  /** With its package. */
  id: TypeName;
  dynamic: boolean;
  intrinsic: boolean;
  superClass: TypeName | null;
  /** What a class implements or an interface extends. */
  interfaces: TypeName[];
  metadata: Metadata[];
  body: ClassMember[];
  /**
   * Lifted from prototype code by `prepare`. Its members are not in scope as bare names, which mean variables of
   * `_root`, and its parent's constructor runs only where it calls `super()`.
   */
  prototypal?: boolean;
}

export type Statement =
  | ExpressionStatement
  | BlockStatement
  | EmptyStatement
  | VariableDeclaration
  | FunctionDeclaration
  | ReturnStatement
  | ThrowStatement
  | JumpStatement
  | IfStatement
  | SwitchStatement
  | WhileStatement
  | ForStatement
  | ForInStatement
  | TryStatement
  | WithStatement
  | TellTargetStatement
  | IfFrameLoadedStatement
  | EventHandler
  | ImportDeclaration
  | IncludeDirective
  | InitClipBlock
  | UndecompiledCode
  | ClassDeclaration;

export interface Program extends BaseNode {
  type: "Program";
  body: Statement[];
}

export type FunctionNode = FunctionDeclaration | FunctionExpression;

export type Node =
  Program | Statement | Expression | ClassMember | VariableDeclarator | Property | SwitchCase | CatchClause;
