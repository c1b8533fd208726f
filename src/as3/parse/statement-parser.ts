import { tokTypes as tt } from "acorn";
import type { Attributes, CatchClause, Program, Statement, TypeName, VariableDeclaration } from "./ast.js";
import { ExpressionParser } from "./expression-parser.js";
import { DOUBLE_COLON } from "./tokenizer.js";
import { isDeclaration } from "./walk.js";

const MODIFIERS = "public|private|protected|internal|static|final|override|dynamic|native|virtual";
const KEYWORDS = "var|const|function|class|interface|namespace";
const GAP = String.raw`(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;
const TAG = String.raw`\[\s*[\w.]+\s*(?:\((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"')])*\))?\s*\]`;
const sticky = (source: string): RegExp => new RegExp(source, "uy");

const IS_MODIFIER = new RegExp(`^(${MODIFIERS})$`);
const NAME = sticky(String.raw`(?!(?:in|is|as|instanceof)\b)[\p{ID_Start}_$]`);
const DEFINITION = sticky(String.raw`(?:${MODIFIERS}|${KEYWORDS})\b`);
const ONE_TAG = sticky(TAG);
/** `[Bindable]` is also an array. It is metadata before a definition or more metadata, or with `name=` inside. */
const METADATA = sticky(
  String.raw`${TAG}${GAP};?${GAP}(?:\[|(?:\w+\s+)?(?:${MODIFIERS}|${KEYWORDS}|include|import|use)\b|\w+::)|\[\w+\(\s*\w+\s*=[^=]`,
);
const CONDITION = sticky(
  String.raw`::\s*\w+${GAP}(?:\{|(?:${MODIFIERS}|${KEYWORDS}|import|include)\b|${TAG}${GAP}[\w[])`,
);

/** One grammar serves files, classes and functions, so an included file parses alike wherever it goes. */
export class StatementParser extends ExpressionParser {
  parseProgram(): Program {
    const body: Statement[] = [];
    for (this.nextToken(); this.type !== tt.eof;) {
      const isPackage = this.isContextual("package") && this.sees(/[\p{ID_Start}_${]/uy);
      body.push(...(isPackage ? this.parsePackage() : [this.parseStatement()]));
    }
    return { ...this.build(0, "Program", { body }), end: this.input.length };
  }

  private parsePackage(): Statement[] {
    const { start } = this;
    this.next();
    const name = this.type === tt.braceL ? "" : this.parseDottedName();
    const head = this.build(start, "PackageHead", { name });
    const { body } = this.parseBlock();
    body.forEach(markInPackage);
    return [head, ...body];
  }

  override parseStatement(context?: string | null): Statement {
    const { start } = this;
    const attributes = this.parseAttributes();
    const statement = this.parseDefinition(start, attributes) ?? this.parseDirective(start);
    if (statement) return statement;
    if (attributes.modifiers.length > 0) this.unexpected();
    if (this.type === tt._for) return this.parseFor();
    if (this.type === tt._try) return this.parseTry();
    return super.parseStatement(context);
  }

  private parseAttributes(): Attributes {
    const attributes: Attributes = { modifiers: [], tags: [] };
    for (;;) {
      METADATA.lastIndex = ONE_TAG.lastIndex = this.start;
      const tag = this.type === tt.bracketL && METADATA.test(this.input) && ONE_TAG.exec(this.input);
      if (tag) {
        attributes.tags.push(tag[0]);
        this.resumeAt(this.start + tag[0].length);
        this.eat(tt.semi);
      } else if (this.isModifier()) attributes.modifiers.push(this.parseIdent().name);
      else return attributes;
    }
  }

  private isModifier(): boolean {
    if (this.type !== tt.name || this.startsDefinition()) return false;
    if (IS_MODIFIER.test(this.value)) return this.sees(NAME);
    // The name of a namespace stands on the line of what it qualifies.
    const isWord = !/^(use|import|package)$/.test(this.value);
    return isWord && this.sees(DEFINITION) && !this.input.slice(this.end, DEFINITION.lastIndex).includes("\n");
  }

  private startsDefinition(): boolean {
    return this.type === tt.name && /^(const|class|interface|namespace)$/.test(this.value) && this.sees(NAME);
  }

  private parseDefinition(start: number, attributes: Attributes): Statement | undefined {
    if (this.type === tt._function && !this.sees(/\(/y)) return this.parseFunctionDeclaration(start, attributes);
    if (this.type !== tt._var && !this.startsDefinition()) return undefined;
    if (this.value === "class" || this.value === "interface") return this.parseClassDeclaration(start, attributes);
    if (!this.eatContextual("namespace")) return this.ended(this.parseVariables(start, attributes));
    const { name, init } = this.parseBinding();
    return this.ended(this.build(start, "NamespaceDeclaration", { ...attributes, name, init }));
  }

  private ended(statement: Statement): Statement {
    this.semicolon();
    return { ...statement, end: this.lastTokEnd };
  }

  private parseList<Item>(parseItem: () => Item): Item[] {
    const items = [parseItem()];
    while (this.eat(tt.comma)) items.push(parseItem());
    return items;
  }

  private parseVariables(start: number, attributes: Attributes, noIn = false): VariableDeclaration {
    const isConst = this.value === "const";
    this.next();
    const bindings = this.parseList(() => this.parseBinding(noIn));
    return this.build(start, "VariableDeclaration", { ...attributes, isConst, bindings });
  }

  private parseFunctionDeclaration(start: number, attributes: Attributes): Statement {
    this.next();
    const first = this.parseIdent(true).name;
    const accessor = (first === "get" || first === "set") && this.type !== tt.parenL ? first : undefined;
    const name = accessor ? this.parseIdent(true).name : first;
    const parts = this.parseFunctionParts();
    if (!parts.body) this.semicolon();
    return this.build(start, "FunctionDeclaration", { ...attributes, ...parts, name, accessor });
  }

  private parseClassDeclaration(start: number, attributes: Attributes): Statement {
    const isInterface = this.parseIdent().name === "interface";
    const id = this.parseIdent();
    const base = !isInterface && this.eatContextual("extends") ? this.parseType() : undefined;
    const hasInterfaces = this.eatContextual(isInterface ? "extends" : "implements");
    const interfaces: TypeName[] = hasInterfaces ? this.parseList(() => this.parseType()) : [];
    const { body } = this.parseBlock();
    return this.build(start, "ClassDeclaration", { ...attributes, id, isInterface, base, interfaces, body });
  }

  private parseDirective(start: number): Statement | undefined {
    if (this.type === tt._default && this.sees(/xml\b/y)) {
      for (const word of ["default", "xml", "namespace", "="]) if (this.value === word) this.next();
      return this.ended(this.build(start, "DefaultXmlNamespace", { expression: this.parseExpression() }));
    }
    if (this.type !== tt.name) return undefined;
    if (this.sees(NAME) && this.eatContextual("import")) {
      return this.ended(this.build(start, "ImportDirective", { name: this.parseDottedName() }));
    }
    if (this.sees(/namespace\b/y) && this.eatContextual("use")) {
      this.next();
      return this.ended(
        this.build(start, "UseNamespace", { namespaces: this.parseList(() => this.parseMaybeAssign()) }),
      );
    }
    if (this.sees(/["']/y) && this.eatContextual("include")) {
      const path = this.input.slice(this.start + 1, this.end - 1).replaceAll("\\\\", "\\");
      this.next();
      return this.ended(this.build(start, "IncludeDirective", { path }));
    }
    if (!this.sees(CONDITION)) return undefined;
    const namespace = this.parseIdent().name;
    this.expect(DOUBLE_COLON);
    const constant = `${namespace}::${this.parseIdent(true).name}`;
    return this.build(start, "ConditionalCode", { constant, code: this.parseStatement() });
  }

  private parseFor(): Statement {
    const { start } = this;
    this.next();
    const isEach = this.eatContextual("each");
    this.expect(tt.parenL);
    const declares = this.type === tt._var || this.startsDefinition();
    const left = declares ? this.parseVariables(this.start, { modifiers: [], tags: [] }, true) : undefined;
    const init = left ?? (this.type === tt.semi ? undefined : this.parseExpression(true));
    if (init && this.eat(tt._in)) {
      if (init.type !== "VariableDeclaration") this.checkLValSimple(init);
      const right = this.parseExpression();
      return this.build(start, "ForInStatement", { isEach, left: init, right, body: this.parseLoopBody() });
    }
    this.expect(tt.semi);
    const test = this.type === tt.semi ? undefined : this.parseExpression();
    this.expect(tt.semi);
    const update = this.type === tt.parenR ? undefined : this.parseExpression();
    return this.build(start, "ForStatement", { init, test, update, body: this.parseLoopBody() });
  }

  private parseLoopBody(): Statement {
    this.expect(tt.parenR);
    this.labels.push({ kind: "loop" });
    const body = this.parseStatement("for");
    this.labels.pop();
    return body;
  }

  private parseTry(): Statement {
    const { start } = this;
    this.next();
    const block = this.parseBlock();
    const handlers: CatchClause[] = [];
    for (let at = this.start; this.eat(tt._catch); at = this.start) {
      this.expect(tt.parenL);
      const param = this.parseBinding();
      this.expect(tt.parenR);
      handlers.push(this.build(at, "CatchClause", { param, body: this.parseBlock() }));
    }
    const finalizer = this.eat(tt._finally) ? this.parseBlock() : undefined;
    if (handlers.length === 0 && !finalizer) this.raise(start, "Missing catch or finally clause");
    return this.build(start, "TryStatement", { block, handlers, finalizer });
  }
}

export function markInPackage(statement: Statement): void {
  if (isDeclaration(statement) || statement.type === "IncludeDirective") statement.inPackage = true;
  else if (statement.type === "ConditionalCode") markInPackage(statement.code);
  else if (statement.type === "BlockStatement") statement.body.forEach(markInPackage);
}
