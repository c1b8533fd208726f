import { tokTypes as tt, type TokenType } from "acorn";
import { isPlainName } from "../analyze/syntax.js";
import { assignmentToThis } from "../diagnostics/parse.js";
import type { Expression, Identifier, Literal, NewExpression, Property, SlashPath, Super } from "./ast.js";
import type { TypeName, UnaryExpression } from "./ast.js";
import { readsAlikeInJavaScript } from "./string-literal.js";
import { afterGap, Tokenizer } from "./tokenizer.js";

/** Flash 4's operators: the token whose precedence each one has, and its name in the tree. */
const WORD_OPERATORS = new Map<string, [TokenType, string]>([
  ["or", [tt.logicalOR, "||"]],
  ["and", [tt.logicalAND, "&&"]],
  ["eq", [tt.equality, "eq"]],
  ["ne", [tt.equality, "ne"]],
  ["lt", [tt.relational, "lt"]],
  ["le", [tt.relational, "le"]],
  ["gt", [tt.relational, "gt"]],
  ["ge", [tt.relational, "ge"]],
  ["add", [tt.plusMin, "add"]],
]);

const USED_AS_NAME = /\(|\s*(?:[=.[;]|[-+*/]=|\+\+|--)/y;
const OPERAND = afterGap(String.raw`[\w$("'!]|/:|\.\./`);
const PATH_TO_VARIABLE = /(?:\.\.|\/)(?:[\w$]|\.\.|\/(?![/*]))*:[\w$]+/y;
const PATH_TO_CLIP = /(?:\.\.|\/)(?:[\w$]|\.\.|\/(?![/*]))*/y;
/** A capital after the colon is far more often a type whose `var` was forgotten. */
const RELATIVE_PATH = /[\w$]+(?:\/[\w$]+)*\/?:(?!(?:while|for|do|switch)\b)[a-z_$][\w$]*/y;
const TAKES_TARGET = /\b(?:tellTarget|[gs]etProperty|(?:duplicate|remove)MovieClip|startDrag)\s*\(\s*$/i;

export class ExpressionParser extends Tokenizer {
  /** Above zero where a colon may close a `?` or a `case`, and so cannot be part of a path. */
  protected openColons = 0;
  /** In a field's initialiser, a bracket that starts a line starts the next member's metadata. */
  protected inFieldValue = false;

  override parseMaybeAssign(forInit?: unknown, errors?: unknown): Expression {
    const node = super.parseMaybeAssign(forInit, errors);
    if (node.type !== "AssignmentExpression" || node.left.type !== "ThisExpression") return node;
    this.diagnostics.push(assignmentToThis(node));
    return node.right;
  }

  override parseMaybeConditional(forInit: unknown, errors: unknown): Expression {
    const outer = this.openColons;
    const expression = super.parseMaybeConditional(forInit, errors);
    this.openColons = outer;
    return expression;
  }

  override parseExprOp(left: Expression, start: number, loc: unknown, minimum: number, forInit: unknown): Expression {
    if (this.type === tt.name) this.readAsOperator();
    else if (this.type === tt.question) this.openColons++;
    else if (this.type === tt._in && !forInit) this.unexpected();
    return super.parseExprOp(left, start, loc, minimum, forInit);
  }

  /** The words are operators only between two operands, since classes name their methods `add` or `eq`. */
  private readAsOperator(): void {
    const operator = WORD_OPERATORS.get(this.value.toLowerCase());
    if (operator && !(this.atLineStart && this.sees(USED_AS_NAME))) [this.type, this.value] = operator;
  }

  override parseMaybeUnary(errors: unknown, sawUnary: boolean, incDec: boolean, forInit: unknown): Expression {
    if (!this.isContextual("not") || !this.sees(OPERAND))
      return super.parseMaybeUnary(errors, sawUnary, incDec, forInit);
    const { start } = this;
    this.next();
    const argument = this.parseMaybeUnary(null, true, false, forInit);
    return this.finish<UnaryExpression>(start, { type: "UnaryExpression", operator: "!", argument });
  }

  override parseSubscript(base: Expression, start: number, startLoc: unknown, noCalls: boolean): Expression {
    if (this.inFieldValue && this.type === tt.bracketL && this.atLineStart) return base;
    return super.parseSubscript(base, start, startLoc, noCalls);
  }

  override parseExprAtom(): Expression {
    const { start } = this;
    if (this.type === tt.slash || this.type === tt.dot) return this.parseRootedPath();
    if (this.type !== tt.name) return super.parseExprAtom();
    const following = this.input[this.end];
    if (this.atQuotedPath) return this.parseQuotedPath();
    if ((following === ":" || following === "/") && this.openColons === 0 && this.sees(RELATIVE_PATH, start)) {
      return this.parsePath(RELATIVE_PATH.lastIndex);
    }
    return this.eatContextual("super") ? this.finish<Super>(start, { type: "Super" }) : this.parseName();
  }

  private parseRootedPath(): SlashPath {
    if (this.sees(PATH_TO_VARIABLE, this.start)) return this.parsePath(PATH_TO_VARIABLE.lastIndex);
    // Anywhere else, `/a/g` is more likely a regular expression, which must not pass as a path.
    const isTarget = TAKES_TARGET.test(this.input.slice(Math.max(0, this.start - 40), this.start));
    if (isTarget && this.sees(PATH_TO_CLIP, this.start)) return this.parsePath(PATH_TO_CLIP.lastIndex);
    this.unexpected();
  }

  private parseQuotedPath(): SlashPath {
    const { start, name: path } = this.parseName();
    return this.finish<SlashPath>(start, { type: "SlashPath", path });
  }

  private parsePath(end: number): SlashPath {
    const { start } = this;
    this.rewind(end);
    return this.finish<SlashPath>(start, { type: "SlashPath", path: this.input.slice(start, end) });
  }

  override parseLiteral(value: unknown): Literal {
    const { start } = this;
    const raw = this.input.slice(start, this.end);
    this.next();
    const literal = this.finish<Literal>(start, { type: "Literal", value: value as string | number });
    if (readsAlikeInJavaScript(raw)) literal.raw = raw;
    return literal;
  }

  override parseExprList(close: TokenType, allowTrailingComma: boolean): Expression[] {
    return super.parseExprList(close, allowTrailingComma, false);
  }

  override parseNew(): Expression {
    const node = super.parseNew() as NewExpression;
    // acorn shares one empty array among all such nodes.
    if (node.arguments.length === 0) node.arguments = [];
    return node;
  }

  override parseProperty(): Property {
    const { start } = this;
    const key = this.type === tt.string || this.type === tt.num ? this.parseLiteral(this.value) : this.parseIdent(true);
    this.expect(tt.colon);
    return this.finish<Property>(start, { type: "Property", key, value: this.parseMaybeAssign() });
  }

  override checkPropClash(): void {}

  override toAssignable(node: Expression): Expression {
    return node;
  }

  override checkLValPattern(node: Expression): void {
    if (node.type !== "ThisExpression" || this.type !== tt.eq) this.checkLValSimple(node);
  }

  override checkLValSimple(node: Expression): void {
    if (node.type === "Identifier" || node.type === "MemberExpression" || node.type === "SlashPath") return;
    if (node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "eval") return;
    this.raise(node.start, "Only a variable or a property can be assigned to");
  }

  /** `liberal` admits keywords, as after a dot. */
  override parseIdent(liberal = false): Identifier {
    if (this.type !== tt.name && !(liberal && this.type.keyword)) this.expected("a name");
    if (!liberal && this.atQuotedPath) this.expected("a name that is no path");
    return this.parseName();
  }

  private parseName(): Identifier {
    const { start, end, value: name } = this;
    this.next();
    return { type: "Identifier", sourceFile: this.file, start, end, name };
  }

  protected parseTypeName(): TypeName {
    const { start } = this;
    let { name } = this.parseIdent();
    while (this.eat(tt.dot)) name += `.${this.parseIdent(true).name}`;
    if (!name.split(".").every(isPlainName)) this.raise(start, "The name of a class must be an identifier");
    return this.finish<TypeName>(start, { type: "TypeName", name });
  }

  /** A name that is being declared, with its type if it has one. */
  protected parseBinding(liberal = false): Identifier {
    const id = this.parseIdent(liberal);
    if (this.eat(tt.colon)) id.annotation = this.parseTypeName();
    return id;
  }

  protected parseCommaList<T>(parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.eat(tt.comma)) items.push(parseItem());
    return items;
  }
}
