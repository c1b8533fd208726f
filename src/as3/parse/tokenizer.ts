import { TokenType, tokTypes as tt } from "acorn";
import { AcornParser } from "../../parse/acorn-parser.js";
import type { BaseNode, SourceFile } from "../../parse/ast.js";
import { ParseFailure } from "../../parse/failure.js";
import type { SourceComment } from "../../parse/trivia.js";
import type { Expression, Identifier, Node, NodeOf, Statement } from "./ast.js";

/** acorn's methods that give or take a tree, typed with ActionScript 3's. */
declare class TreeMethods {
  parseIdent(liberal?: boolean): Identifier;
  parseExpression(noIn?: boolean): Expression;
  parseParenExpression(): Expression;
  parseMaybeAssign(noIn?: boolean): Expression;
  parseExprList(close: TokenType, allowTrailingComma: boolean, allowEmpty: boolean): Expression[];
  parseExprAtom(): Expression;
  parseSubscripts(base: Expression, start: number, startLoc: unknown, noCalls: boolean): Expression;
  parseSubscript(base: Expression, start: number, startLoc: unknown, noCalls: boolean): Expression;
  parseStatement(context?: string | null): Statement;
  parseBlock(): NodeOf<"BlockStatement">;
  toAssignable(node: Expression): Expression;
  checkLValSimple(node: Expression): void;
  checkLValPattern(node: Expression): void;
}

type Internals = Omit<InstanceType<typeof AcornParser>, keyof TreeMethods>;
/** A mapped type turns methods into properties, which a subclass could not override. */
interface TokenMethods {
  getTokenFromCode(code: number): void;
  finishToken(type: TokenType, value?: unknown): void;
  updateContext(): void;
  semicolon(): void;
  raise(position: number, message: string): never;
  unexpected(position?: number): never;
  skipSpace(): void;
}

const Base = AcornParser as unknown as new (
  ...args: ConstructorParameters<typeof AcornParser>
) => Omit<Internals, keyof TokenMethods> & TokenMethods & TreeMethods;

const token = (label: string, options?: object): TokenType =>
  new (TokenType as new (label: string, options?: object) => TokenType)(label, options);

export const AT = token("@");
export const DOUBLE_COLON = token("::");
export const DOUBLE_DOT = token("..");
export const TYPE_ARGUMENT = token(".<");

const RELATIONAL_PRECEDENCE = 7;
const WORD_OPERATORS = new Map(
  ["is", "as"].map((keyword) => [keyword, token(keyword, { keyword, binop: RELATIONAL_PRECEDENCE })]),
);

const PUNCTUATORS: [text: string, type: TokenType][] = [
  ["...", tt.ellipsis],
  ["..", DOUBLE_DOT],
  [".<", TYPE_ARGUMENT],
  ["::", DOUBLE_COLON],
  ["@", AT],
  ["||=", tt.assign],
  ["&&=", tt.assign],
];

/** ActionScript 3's tokens. `/` and `<` are always operators here: the parser reads them again where a value begins. */
export class Tokenizer extends Base {
  readonly comments: SourceComment[];

  constructor(readonly file: SourceFile) {
    const comments: SourceComment[] = [];
    const onComment = (isBlock: boolean, value: string, start: number, end: number): void => {
      // Looking ahead reads a comment twice.
      if (start < (comments.at(-1)?.end ?? 0)) return;
      comments.push({ type: isBlock ? "Block" : "Line", value, start, end, nextToken: end });
    };
    const directSourceFile = file as never;
    super(
      { ecmaVersion: 5, allowReserved: true, allowReturnOutsideFunction: true, onComment, directSourceFile },
      file.text,
    );
    this.comments = comments;
    // In a module, acorn takes `<!--` for no comment. "use strict" means nothing here.
    Object.defineProperties(this, { inModule: { value: true }, strict: { value: false } });
  }

  override updateContext(): void {
    Object.assign(this, { exprAllowed: false });
  }

  override skipSpace(): void {
    const known = this.comments.length;
    super.skipSpace();
    for (let i = known; i < this.comments.length; i++) this.comments[i].nextToken = this.pos;
  }

  override getTokenFromCode(code: number): void {
    const [text, type] = PUNCTUATORS.find(([one]) => this.input.startsWith(one, this.pos)) ?? [];
    if (text && type) return this.finishOp(type, text.length);
    super.getTokenFromCode(code);
  }

  override finishToken(type: TokenType, value?: unknown): void {
    if (type === tt.name) return super.finishToken(WORD_OPERATORS.get(value as string) ?? type, value);
    const digits = type === tt.num && this.input.slice(this.start, this.pos);
    // A leading zero does not make a number octal.
    super.finishToken(type, digits && /^0\d/.test(digits) ? Number(digits) : value);
  }

  override semicolon(): void {
    if (this.type !== tt._else && this.type !== tt._while) super.semicolon();
  }

  override raise(position: number, message: string): never {
    throw new ParseFailure(message, position, position === this.start ? this.end : position);
  }

  override unexpected(position = this.start): never {
    const text = this.input.slice(this.start, Math.min(this.end, this.start + 30));
    const found = this.type === tt.eof ? "end of the file" : JSON.stringify(text);
    this.raise(position, position === this.start ? `Unexpected ${found}` : "Unexpected token");
  }

  /** Goes on reading at a place, after text that the parser has read by itself. */
  protected resumeAt(position: number): void {
    this.pos = this.lastTokEnd = position;
    this.nextToken();
  }

  /** Whether the text after the current token, and after any space and comments, starts with a sticky pattern. */
  protected sees(pattern: RegExp): boolean {
    SPACE.lastIndex = this.end;
    pattern.lastIndex = this.end + SPACE.exec(this.input)![0].length;
    return pattern.test(this.input);
  }

  protected build<Type extends Node["type"]>(
    start: number,
    type: Type,
    fields: Omit<NodeOf<Type>, keyof BaseNode | "type">,
  ): NodeOf<Type> {
    return { type, sourceFile: this.file, start, end: this.lastTokEnd, ...fields } as NodeOf<Type>;
  }
}

const SPACE = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
