import { tokTypes as tt, TokenType } from "acorn";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { AcornParser } from "./acorn-parser.js";
import type { BaseNode, SourceFile } from "./ast.js";
import { ParseFailure } from "./failure.js";
import { unescapeName, unescapeString } from "./string-literal.js";
import type { SourceComment } from "./trivia.js";

const TokenTypeClass = TokenType as unknown as new (label: string) => TokenType;

/** `#include "file"`, `#initclip 2` or `#endinitclip`. The value is the directive's name. */
export const directiveToken = new TokenTypeClass("directive");
/** What a decompiler writes where it gave up, such as `§§push`. */
export const leftoverToken = new TokenTypeClass("leftover");

const KEYWORDS = new Map(
  `break case catch continue default delete do else false finally for function if in instanceof new null return switch
   this throw true try typeof var void while with`
    .split(/\s+/)
    .map((word) => [word, (tt as Record<string, TokenType>)[`_${word}`]]),
);

/** White space and comments. */
export const GAP = String.raw`(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;

/** A pattern for `Tokenizer.sees` that passes over white space and comments first. */
export function afterGap(pattern: string): RegExp {
  return new RegExp(`${GAP}(?:${pattern})`, "y");
}

export const NAME_AHEAD = new RegExp(String.raw`${GAP}[\p{L}_$]`, "uy");

/** Flash MX had no exceptions, so its code may use these words as names. What follows tells the two apart. */
const LATE_KEYWORDS = new Map([
  [tt._try, afterGap("\\{")],
  [tt._finally, afterGap("\\{")],
  [tt._catch, afterGap(`\\([^()]*\\)${GAP}\\{`)],
  [tt._throw, afterGap("[^\\s=.,;:)/]")],
]);

const STRING_END = { '"': /["\\]/g, "'": /['\\]/g };
const DIRECTIVE = /#(?:(include)[^\S\n]*(?:"[^"\n]*"|'[^'\n]*')|(initclip)(?:[^\S\n]+-?\d+)?|(endinitclip|strict))/iy;
/** JPEXS quotes a name that is a keyword or no identifier: `§class§`, `§high score§`, `§/:lives§`. */
const QUOTED_NAME = /§(?!\\§\\§)(?:\\.|[^§\\\n])+§/y;
const LEFTOVER = /§§\w*|§(?:\\.|[^§\\\n])*§/y;

/** Such characters come with code that was copied from a web page, and some cannot be seen. */
function describeStrayCharacter(code: number): string {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const character = String.fromCodePoint(code);
  if ("“”‘’".includes(character)) return `Unexpected curly quote ${character}. Strings need straight quotes`;
  return /\p{C}/u.test(character)
    ? `Unexpected invisible character ${name}`
    : `Unexpected character "${character}" (${name})`;
}

/** acorn's tokenizer, with ActionScript's words, operators, strings and directives. It collects the comments. */
export class Tokenizer extends AcornParser {
  readonly comments: SourceComment[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** MTASC lets a string span lines. If the file then fails to parse, a missing quote is the likelier story. */
  private firstOpenString?: number;

  constructor(readonly file: SourceFile) {
    super({ ecmaVersion: 5, allowReserved: true, allowReturnOutsideFunction: true, allowHashBang: false }, file.text);
    // acorn turns this on for a file that starts with "use strict", which means nothing to Flash.
    Object.assign(this, { strict: false });
  }

  override startNode(): BaseNode {
    return this.startNodeAt(this.start);
  }

  override startNodeAt(start: number): BaseNode {
    return { type: "", sourceFile: this.file, start, end: start } as BaseNode;
  }

  /** A node that runs from `start` to the end of the last token. */
  protected finish<T extends BaseNode>(start: number, fields: Omit<T, keyof BaseNode>): T {
    return Object.assign(this.startNodeAt(start), fields, { end: this.lastTokEnd }) as T;
  }

  override raise(position: number, message: string): never {
    const open = this.firstOpenString;
    if (open !== undefined) throw new ParseFailure("This string has no closing quote on its line", open, open + 1);
    throw new ParseFailure(message, position, position === this.start ? Math.max(this.end, position) : position);
  }

  override raiseRecoverable(position: number, message: string): void {
    this.raise(position, message);
  }

  override unexpected(position = this.start): never {
    this.raise(position, `Unexpected ${this.describeToken()}`);
  }

  override expect(type: TokenType): void {
    if (!this.eat(type)) this.expected(`"${type.label}"`);
  }

  protected expected(what: string): never {
    this.raise(this.start, `Expected ${what} but found ${this.describeToken()}`);
  }

  private describeToken(): string {
    if (this.type === tt.eof) return "the end of the file";
    return this.type === tt.string ? "a string" : `"${this.input.slice(this.start, this.end)}"`;
  }

  /** `parse` reports an overflow as too deep a nesting, so acorn need not guard every expression. */
  override catchStackOverflow<T>(parse: () => T): T {
    return parse();
  }

  /** Whether the text at a place, by default just after the current token, matches a sticky pattern. */
  protected sees(pattern: RegExp, position = this.end): boolean {
    pattern.lastIndex = position;
    return pattern.test(this.input);
  }

  protected get atLineStart(): boolean {
    for (let i = this.lastTokEnd; i < this.start; i++) if (this.input.charCodeAt(i) === 10) return true;
    return false;
  }

  /** Makes the token that starts at `position` the current one. */
  protected rewind(position: number, lastTokEnd = position): void {
    while (this.comments.length > 0 && this.comments.at(-1)!.start >= position) this.comments.pop();
    this.pos = position;
    this.lastTokEnd = lastTokEnd;
    this.nextToken();
  }

  /** acorn tracks context to find regular expressions and templates. ActionScript has neither. */
  override updateContext(): void {}

  override skipSpace(): void {
    const known = this.comments.length;
    super.skipSpace();
    for (let i = known; i < this.comments.length; i++) this.comments[i].nextToken = this.pos;
  }

  override skipLineComment(startSkip: number): void {
    const start = this.pos;
    super.skipLineComment(startSkip);
    this.addComment("Line", this.input.slice(start + startSkip, this.pos), start);
  }

  override skipBlockComment(): void {
    const start = this.pos;
    super.skipBlockComment();
    this.addComment("Block", this.input.slice(start + 2, this.pos - 2), start);
  }

  private addComment(type: SourceComment["type"], value: string, start: number): void {
    this.comments.push({ type, value, start, end: this.pos, nextToken: this.pos });
  }

  override readWord(): void {
    const word = this.readWord1();
    const keyword = KEYWORDS.get(word);
    const follower = keyword && LATE_KEYWORDS.get(keyword);
    this.finishToken(keyword && (!follower || this.sees(follower, this.pos)) ? keyword : tt.name, word);
  }

  override readString(quote: number): void {
    const stop = STRING_END[quote === 34 ? '"' : "'"];
    stop.lastIndex = this.pos + 1;
    for (let found; (found = stop.exec(this.input)); stop.lastIndex++) {
      if (found[0] === "\\") continue;
      const body = this.input.slice(this.pos + 1, found.index);
      if (body.includes("\n")) this.firstOpenString ??= this.pos;
      this.pos = stop.lastIndex;
      return this.finishToken(tt.string, unescapeString(body));
    }
    this.firstOpenString ??= this.pos;
    this.unexpected();
  }

  override getTokenFromCode(code: number): void {
    const following = this.input[this.pos + 1];
    switch (this.input[this.pos]) {
      case "/":
        return following === "=" ? this.finishOp(tt.assign, 2) : this.finishOp(tt.slash, 1);
      case "<":
        if (following === "!") return this.finishOp(tt.relational, 1);
        if (following !== ">") break;
        this.pos += 2;
        return this.finishToken(tt.equality, "!=");
      case "#":
        return this.readDirective();
      case "§":
        if (this.sees(QUOTED_NAME, this.pos)) return this.readQuotedName();
        if (!this.sees(LEFTOVER, this.pos)) break;
        return this.finishOp(leftoverToken, LEFTOVER.lastIndex - this.pos);
    }
    if (code > 126 || code < 32) this.raise(this.pos, describeStrayCharacter(code));
    super.getTokenFromCode(code);
  }

  private readQuotedName(): void {
    const written = this.input.slice(this.pos + 1, QUOTED_NAME.lastIndex - 1);
    this.pos = QUOTED_NAME.lastIndex;
    this.finishToken(tt.name, unescapeName(written));
  }

  /** The current token is a quoted name that Flash reads as the path to a variable. */
  protected get atQuotedPath(): boolean {
    return this.input[this.start] === "§" && this.type === tt.name && /[/:.]/.test(this.value);
  }

  private readDirective(): void {
    DIRECTIVE.lastIndex = this.pos;
    const match = DIRECTIVE.exec(this.input);
    if (!match) this.raise(this.pos, 'Expected #include "file", #initclip or #endinitclip');
    this.pos = DIRECTIVE.lastIndex;
    const name = (match[1] ?? match[2] ?? match[3]).toLowerCase();
    // #strict only made the compiler of Flash MX check more.
    if (name === "strict") this.nextToken();
    else this.finishToken(directiveToken, name);
  }
}
