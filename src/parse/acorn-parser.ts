import { Parser, type Options, type TokenType } from "acorn";
import type { BaseNode, Expression, Identifier, Node, Statement } from "./ast.js";

/** The members that acorn offers to plugins but leaves out of its declarations, typed with our tree. */
declare class AcornInternals {
  constructor(options: Options, input: string);

  input: string;
  pos: number;
  type: TokenType;
  value: string;
  start: number;
  end: number;
  lastTokStart: number;
  lastTokEnd: number;

  next(): void;
  nextToken(): void;
  skipSpace(): void;
  skipLineComment(startSkip: number): void;
  skipBlockComment(): void;
  readWord(): void;
  readWord1(): string;
  readString(quote: number): void;
  getTokenFromCode(code: number): void;
  finishToken(type: TokenType, value?: unknown): void;
  finishOp(type: TokenType, size: number): void;
  updateContext(): void;

  eat(type: TokenType): boolean;
  expect(type: TokenType): void;
  isContextual(name: string): boolean;
  eatContextual(name: string): boolean;
  canInsertSemicolon(): boolean;
  semicolon(): void;
  raise(position: number, message: string): never;
  raiseRecoverable(position: number, message: string): void;
  unexpected(position?: number): never;
  catchStackOverflow<T>(parse: () => T): T;

  startNode(): BaseNode;
  startNodeAt(start: number): BaseNode;

  toAssignable(node: Expression): Expression;
  checkLValSimple(node: Expression): void;
  checkLValPattern(node: Expression): void;
  checkPropClash(): void;
  parseIdent(liberal?: boolean): Identifier;
  parseLiteral(value: unknown): Expression;
  parseExpression(): Expression;
  parseParenExpression(): Expression;
  parseExprList(close: TokenType, allowTrailingComma: boolean, allowEmpty: boolean): Expression[];
  parseMaybeAssign(forInit?: unknown, errors?: unknown): Expression;
  parseMaybeConditional(forInit: unknown, errors: unknown): Expression;
  parseMaybeUnary(errors: unknown, sawUnary: boolean, incDec: boolean, forInit: unknown): Expression;
  parseExprOp(left: Expression, start: number, startLoc: unknown, minPrecedence: number, forInit: unknown): Expression;
  parseSubscript(base: Expression, start: number, startLoc: unknown, noCalls: boolean): Expression;
  parseExprAtom(): Expression;
  parseNew(): Expression;
  parseProperty(): Node;
  parseFunction(node: BaseNode, statementFlags: number): Node;

  parseStatement(context?: string | null): Statement;
  parseBreakContinueStatement(node: BaseNode, keyword: string): Statement;
  parseTryStatement(node: BaseNode): Statement;
  parseThrowStatement(node: BaseNode): Statement;
  parseVarId(declarator: BaseNode): void;
  parseLabeledStatement(node: BaseNode, label: string): Statement;
  /** The loops and switches around the current statement. */
  labels: { kind?: "loop" | "switch"; name?: string }[];
}

export const AcornParser = Parser as unknown as typeof AcornInternals;
