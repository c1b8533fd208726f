import { tokTypes as tt } from "acorn";

import { strayJump } from "../diagnostics/parse.js";
import type * as ast from "./ast.js";
import { eventName } from "./events.js";
import { ExpressionParser } from "./expression-parser.js";
import { afterGap, directiveToken, GAP, NAME_AHEAD } from "./tokenizer.js";

const HANDLER_HEAD = afterGap(String.raw`\((?:[^()"]|"[^"\n]*")*\)${GAP}\{`);
const OPENING_PARENTHESIS = afterGap("\\(");

const PACKAGE_HEAD = afterGap(String.raw`[\w.]*\s*\{`);
const STARTS_STATEMENT = /\s*(?:[.([]|[-+*/]?=|\+\+|--)/y;
const LABELLED = new Set(["WhileStatement", "DoWhileStatement", "ForStatement", "ForInStatement", "SwitchStatement"]);

export class StatementParser extends ExpressionParser {
  override parseStatement(context?: string | null): ast.Statement {
    if (this.type === directiveToken) return this.value === "include" ? this.parseInclude() : this.misplacedDirective();
    if (this.type === tt.braceL) return this.parseBraces();
    if (this.type === tt._switch) return this.parseSwitch();
    if (this.type === tt._do) return this.parseDoWhile();
    if (this.type === tt._function && this.sees(OPENING_PARENTHESIS)) return this.parseAnonymousFunction();
    return (this.type === tt.name && this.parseFlashStatement()) || super.parseStatement(context);
  }

  /** Unlike JavaScript, Flash lets a statement start with one: `function () {…}.call(this)`. */
  private parseAnonymousFunction(): ast.ExpressionStatement {
    const { start } = this;
    const expression = this.parseExpression();
    this.semicolon();
    return this.finish<ast.ExpressionStatement>(start, { type: "ExpressionStatement", expression });
  }

  private parseFlashStatement(): ast.Statement | undefined {
    switch (this.value) {
      case "import":
        return this.sees(NAME_AHEAD) ? this.parseImport() : undefined;
      case "on":
      case "onClipEvent":
        return this.sees(HANDLER_HEAD) ? this.parseEventHandler(this.value) : undefined;
      case "tellTarget":
      case "telltarget":
        return this.sees(OPENING_PARENTHESIS) ? this.parseTellTarget() : undefined;
      case "ifFrameLoaded":
        return this.sees(OPENING_PARENTHESIS) ? this.parseIfFrameLoaded() : undefined;
      case "package":
        return this.sees(PACKAGE_HEAD) ? this.unexpected() : undefined;
      default:
        return undefined;
    }
  }

  /** Flash needs no semicolon before a statement on the same line, but `const x` must not pass as two statements. */
  override semicolon(): void {
    if (this.eat(tt.semi) || this.canInsertSemicolon() || this.type === directiveToken) return;
    const last = this.input[this.lastTokEnd - 1];
    const afterLoneWord = /(?:^|[\n;{}])\s*[a-z]+$/i.test(
      this.input.slice(Math.max(0, this.lastTokStart - 40), this.lastTokEnd),
    );
    const startsStatement = this.type === tt.name ? last === "}" || this.sees(STARTS_STATEMENT) : this.type.keyword;
    if (!startsStatement || afterLoneWord) this.expected('";"');
  }

  /** Statements up to, and not including, the token at which `atEnd` holds. Empty statements are left out. */
  protected parseStatements(atEnd: () => boolean, parseOne = () => this.parseStatement(null)): ast.Statement[] {
    const body: ast.Statement[] = [];
    while (!atEnd() && this.type !== tt.eof) {
      const statement = parseOne();
      if (statement.type !== "EmptyStatement") body.push(statement);
    }
    return body;
  }

  protected closeBrace(opening: number): void {
    if (this.type === tt.eof) this.raise(opening, 'This "{" is never closed');
    this.expect(tt.braceR);
  }

  private parseBraces(): ast.BlockStatement {
    const { start } = this;
    this.expect(tt.braceL);
    const body = this.parseStatements(() => this.type === tt.braceR);
    this.closeBrace(start);
    return this.finish<ast.BlockStatement>(start, { type: "BlockStatement", body });
  }

  private parseSwitch(): ast.SwitchStatement {
    const { start } = this;
    this.next();
    const discriminant = this.parseParenExpression();
    const opening = this.start;
    this.expect(tt.braceL);
    this.labels.push({ kind: "switch" });
    const cases: ast.SwitchCase[] = [];
    while (this.atCase) cases.push(this.parseCase());
    this.labels.pop();
    this.closeBrace(opening);
    const secondDefault = cases.filter((clause) => !clause.test)[1];
    if (secondDefault) this.raise(secondDefault.start, "A switch can have only one default");
    return this.finish<ast.SwitchStatement>(start, { type: "SwitchStatement", discriminant, cases });
  }

  private get atCase(): boolean {
    return this.type === tt._case || this.type === tt._default;
  }

  private parseCase(): ast.SwitchCase {
    const { start, type } = this;
    this.next();
    this.openColons++;
    const test = type === tt._case ? this.parseExpression() : null;
    this.openColons--;
    this.expect(tt.colon);
    const consequent = this.parseStatements(() => this.atCase || this.type === tt.braceR);
    return this.finish<ast.SwitchCase>(start, { type: "SwitchCase", test, consequent });
  }

  private parseDoWhile(): ast.WhileStatement {
    const { start } = this;
    this.next();
    this.labels.push({ kind: "loop" });
    const body = this.parseStatement("do");
    this.labels.pop();
    if (body.type === "BlockStatement") this.eat(tt.semi);
    this.expect(tt._while);
    const test = this.parseParenExpression();
    this.eat(tt.semi);
    return this.finish<ast.WhileStatement>(start, { type: "DoWhileStatement", body, test });
  }

  /** Flash has no labels, but JPEXS writes them on nested loops. */
  override parseLabeledStatement({ start }: ast.BaseNode, label: string): ast.Statement {
    const colon = this.lastTokStart;
    this.labels.push({ name: label, kind: this.type === tt._switch ? "switch" : "loop" });
    const statement = this.parseStatement("label");
    this.labels.pop();
    if (!LABELLED.has(statement.type)) this.raise(colon, 'Unexpected ":". A variable with a type needs "var"');
    return Object.assign(statement, { start, label });
  }

  override parseBreakContinueStatement({ start }: ast.BaseNode, keyword: string): ast.Statement {
    this.next();
    const label = this.type === tt.name && !this.atLineStart ? this.parseIdent().name : undefined;
    if (!this.eat(tt.semi) && !this.canInsertSemicolon() && !this.type.keyword) this.expected('";"');
    const type = keyword === "break" ? "BreakStatement" : "ContinueStatement";
    const jump = this.finish<ast.JumpStatement>(start, label ? { type, label } : { type });
    if (this.labels.some(({ kind, name }) => name === label && (keyword === "break" || kind === "loop"))) return jump;
    if (label) this.raise(start, `No loop around this ${keyword} is labelled ${label}`);
    this.diagnostics.push(strayJump(jump, keyword));
    return this.finish<ast.EmptyStatement>(start, { type: "EmptyStatement" });
  }

  override parseThrowStatement({ start }: ast.BaseNode): ast.Statement {
    this.next();
    const argument = this.parseExpression();
    this.semicolon();
    return this.finish<ast.ThrowStatement>(start, { type: "ThrowStatement", argument });
  }

  override parseTryStatement({ start }: ast.BaseNode): ast.Statement {
    this.next();
    const block = this.parseBraces();
    const handlers: ast.CatchClause[] = [];
    while (this.type === tt._catch) handlers.push(this.parseCatch());
    const finalizer = this.eat(tt._finally) ? this.parseBraces() : null;
    if (handlers.length === 0 && !finalizer) this.expected('"catch" or "finally"');
    return this.finish<ast.TryStatement>(start, { type: "TryStatement", block, handlers, finalizer });
  }

  private parseCatch(): ast.CatchClause {
    const { start } = this;
    this.next();
    this.expect(tt.parenL);
    const param = this.parseBinding();
    this.expect(tt.parenR);
    return this.finish<ast.CatchClause>(start, { type: "CatchClause", param, body: this.parseBraces() });
  }

  override parseVarId(declarator: ast.BaseNode): void {
    (declarator as ast.VariableDeclarator).id = this.parseBinding();
  }

  override parseFunction({ start }: ast.BaseNode, statementFlags: number): ast.Node {
    const id = this.type === tt.parenL ? null : this.parseIdent();
    const value = this.parseFunctionRest(start, id);
    return statementFlags && id ? { ...value, type: "FunctionDeclaration", id } : value;
  }

  /** From the parameters on. Only a member of an interface or of an intrinsic class may lack a body. */
  protected parseFunctionRest(start: number, id: ast.Identifier | null, mayLackBody = false): ast.FunctionExpression {
    this.expect(tt.parenL);
    const params = this.type === tt.parenR ? [] : this.parseCommaList(() => this.parseBinding());
    this.expect(tt.parenR);
    const returnType = this.eat(tt.colon) ? this.parseTypeName() : undefined;
    const body =
      mayLackBody && this.type !== tt.braceL
        ? this.finish<ast.BlockStatement>(this.lastTokEnd, { type: "BlockStatement", body: [] })
        : this.parseCallableBody();
    const node = this.finish<ast.FunctionExpression>(start, { type: "FunctionExpression", id, params, body });
    if (returnType) node.returnType = returnType;
    return node;
  }

  /** The body of a function or handler, which inherits nothing from the code around it. */
  protected parseCallableBody(): ast.BlockStatement {
    const { labels, openColons, inFieldValue } = this;
    this.labels = [];
    this.openColons = 0;
    this.inFieldValue = false;
    try {
      return this.parseBraces();
    } finally {
      this.labels = labels;
      this.openColons = openColons;
      this.inFieldValue = inFieldValue;
    }
  }

  private parseImport(): ast.ImportDeclaration {
    const { start } = this;
    this.next();
    let { name } = this.parseIdent();
    let wildcard = false;
    while (!wildcard && this.eat(tt.dot)) {
      wildcard = this.eat(tt.star);
      if (!wildcard) name += `.${this.parseIdent(true).name}`;
    }
    this.eat(tt.semi);
    return this.finish<ast.ImportDeclaration>(start, { type: "ImportDeclaration", name, wildcard });
  }

  protected parseInclude(): ast.IncludeDirective {
    const { start } = this;
    // A backslash here separates folders and escapes nothing.
    const path = this.input
      .slice(start + "#include".length, this.end)
      .trim()
      .slice(1, -1);
    this.next();
    return this.finish<ast.IncludeDirective>(start, { type: "IncludeDirective", path });
  }

  private misplacedDirective(): never {
    const isEnd = this.value === "endinitclip";
    this.raise(this.start, isEnd ? "No #initclip is open here" : "#initclip must stand at the top level of a script");
  }

  private parseEventHandler(kind: ast.EventHandler["kind"]): ast.EventHandler {
    const { start } = this;
    this.next();
    this.expect(tt.parenL);
    const events = this.parseCommaList(() => this.parseEvent(kind));
    this.expect(tt.parenR);
    return this.finish<ast.EventHandler>(start, { type: "EventHandler", kind, events, body: this.parseCallableBody() });
  }

  private parseEvent(kind: ast.EventHandler["kind"]): ast.HandlerEvent {
    const written = this.parseIdent();
    const name = eventName(kind, written.name) ?? this.raise(written.start, `${written.name} is not a clip event`);
    if (name !== "keyPress") return { name };
    const key = this.value;
    if (!this.eat(tt.string)) this.expected('a key, such as "<Left>",');
    return { name, key };
  }

  private parseTellTarget(): ast.TellTargetStatement {
    const { start } = this;
    this.next();
    const target = this.parseParenExpression();
    const body = this.parseStatement("with");
    return this.finish<ast.TellTargetStatement>(start, { type: "TellTargetStatement", target, body });
  }

  private parseIfFrameLoaded(): ast.IfFrameLoadedStatement {
    const { start } = this;
    this.next();
    this.expect(tt.parenL);
    const frame = this.parseCommaList(() => this.parseMaybeAssign());
    this.expect(tt.parenR);
    const body = this.parseStatement("if");
    return this.finish<ast.IfFrameLoadedStatement>(start, { type: "IfFrameLoadedStatement", arguments: frame, body });
  }
}
