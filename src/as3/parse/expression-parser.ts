import { tokTypes as tt } from "acorn";
import type { Binding, Expression, FunctionParts, QualifiedName, TypeName } from "./ast.js";
import { AT, DOUBLE_COLON, DOUBLE_DOT, TYPE_ARGUMENT } from "./tokenizer.js";
import { dottedName } from "./walk.js";
import { XmlParser } from "./xml-parser.js";

const REGULAR_EXPRESSION = /\/((?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+)\/([a-z]*)/y;
const ASSIGNABLE = /^(Identifier|QualifiedName|QualifiedMember|Descendants|(Dot|Index)Expression)$/;

export class ExpressionParser extends XmlParser {
  override toAssignable(node: Expression): Expression {
    return node;
  }

  override checkLValSimple(node: Expression): void {
    if (!ASSIGNABLE.test(node.type)) this.raise(node.start, "This cannot be assigned to");
  }

  override checkLValPattern(node: Expression): void {
    this.checkLValSimple(node);
  }

  override parseExprAtom(): Expression {
    const { start, type } = this;
    if (this.input[start] === "/") return this.parseRegularExpression();
    if (this.input[start] === "<") return this.parseXmlLiteral();
    if (type === AT || type === tt.star) return this.parseQualifiedName();
    if (type === tt.braceL) return this.parseObject();
    if (this.eat(tt._new)) return this.parseConstruction(start);
    if (this.eatContextual("super")) return this.build(start, "Super", {});
    if (this.eat(tt._function)) {
      const name = this.type === tt.name ? this.parseIdent().name : undefined;
      return this.build(start, "FunctionExpression", { name, ...this.parseFunctionParts() });
    }
    const atom = super.parseExprAtom();
    return this.type === DOUBLE_COLON ? this.finishQualifiedName(start, false, atom) : atom;
  }

  override parseSubscript(object: Expression, start: number, _: unknown, noCalls: boolean): Expression {
    if (this.eat(tt.bracketL)) return this.build(start, "IndexExpression", { object, key: this.parseKey() });
    if (!noCalls && this.eat(tt.parenL)) {
      return this.build(start, "CallExpression", { callee: object, arguments: this.parseArguments() });
    }
    if (this.eat(DOUBLE_DOT)) return this.build(start, "Descendants", { object, name: this.parseQualifiedName() });
    if (this.type === TYPE_ARGUMENT) {
      const name = dottedName(object) ?? this.unexpected();
      this.next();
      return this.build(start, "TypeName", { name, element: this.parseTypeArgument() });
    }
    if (!this.eat(tt.dot)) return object;
    if (this.type === tt.parenL) {
      const test = this.parseParenExpression();
      if (this.type !== DOUBLE_COLON) return this.build(start, "FilterExpression", { object, test });
      return this.build(start, "QualifiedMember", { object, name: this.finishQualifiedName(test.start, false, test) });
    }
    const name = this.parseQualifiedName();
    if (name.isAttribute || name.namespace || name.name === "*" || typeof name.name !== "string") {
      return this.build(start, "QualifiedMember", { object, name });
    }
    return this.build(start, "DotExpression", { object, name: name.name });
  }

  private parseKey(): Expression {
    const key = this.parseExpression();
    this.expect(tt.bracketR);
    return key;
  }

  private parseArguments(): Expression[] {
    return this.parseExprList(tt.parenR, false, false);
  }

  private parseQualifiedName(): QualifiedName {
    const { start } = this;
    const isAttribute = this.eat(AT);
    if (this.type === tt.parenL) return this.finishQualifiedName(start, isAttribute, this.parseParenExpression());
    const name = this.parseSelector();
    if (this.type !== DOUBLE_COLON) return this.build(start, "QualifiedName", { isAttribute, name });
    const namespace = typeof name !== "string" || name === "*" ? name : this.build(start, "Identifier", { name });
    return this.finishQualifiedName(start, isAttribute, namespace);
  }

  private finishQualifiedName(start: number, isAttribute: boolean, namespace: Expression | "*"): QualifiedName {
    this.expect(DOUBLE_COLON);
    return this.build(start, "QualifiedName", { isAttribute, namespace, name: this.parseSelector() });
  }

  private parseSelector(): string | Expression {
    if (this.eatCharacter("*")) return "*";
    return this.eat(tt.bracketL) ? this.parseKey() : this.parseIdent(true).name;
  }

  /** Takes one character, though it may be the start of a longer token such as `*=` or `>>`. */
  protected eatCharacter(character: string): boolean {
    const isThere = this.input[this.start] === character;
    if (isThere) this.resumeAt(this.start + 1);
    return isThere;
  }

  private parseRegularExpression(): Expression {
    const { start } = this;
    REGULAR_EXPRESSION.lastIndex = start;
    const [, source, flags] =
      REGULAR_EXPRESSION.exec(this.input) ?? this.raise(start, "Unterminated regular expression");
    this.resumeAt(REGULAR_EXPRESSION.lastIndex);
    return this.build(start, "RegExpLiteral", { source, flags });
  }

  private parseObject(): Expression {
    const { start } = this;
    const properties = [];
    for (this.next(); !this.eat(tt.braceR);) {
      const at = this.start;
      const name = String(this.value);
      if (!this.eat(tt.string) && !this.eat(tt.num)) this.parseIdent(true);
      this.expect(tt.colon);
      properties.push(this.build(at, "Property", { name, value: this.parseMaybeAssign() }));
      if (this.type !== tt.braceR) this.expect(tt.comma);
    }
    return this.build(start, "ObjectExpression", { properties });
  }

  private parseConstruction(start: number): Expression {
    if (this.eatCharacter("<")) {
      const element = this.parseTypeArgument();
      this.expect(tt.bracketL);
      return this.build(start, "VectorLiteral", { element, elements: this.parseExprList(tt.bracketR, true, false) });
    }
    const at = this.start;
    const callee = this.parseSubscripts(this.parseExprAtom(), at, undefined, true);
    return this.build(start, "NewExpression", { callee, arguments: this.eat(tt.parenL) ? this.parseArguments() : [] });
  }

  protected parseDottedName(): string {
    let name = this.parseIdent().name;
    while (this.eat(tt.dot)) name += `.${this.eatCharacter("*") ? "*" : this.parseIdent(true).name}`;
    return name;
  }

  protected parseType(): TypeName {
    const { start } = this;
    const name = this.eatCharacter("*") ? "*" : this.eat(tt._void) ? "void" : this.parseDottedName();
    return this.build(start, "TypeName", {
      name,
      element: this.eat(TYPE_ARGUMENT) ? this.parseTypeArgument() : undefined,
    });
  }

  private parseTypeArgument(): TypeName {
    const element = this.parseType();
    return this.eatCharacter(">") ? element : this.unexpected();
  }

  private parseAnnotation(): TypeName | undefined {
    return this.eat(tt.colon) ? this.parseType() : undefined;
  }

  protected parseBinding(noIn = false): Binding {
    const { start } = this;
    const isRest = this.eat(tt.ellipsis);
    const name = isRest && this.type === tt.parenR ? "rest" : this.parseIdent().name;
    const annotation = this.parseAnnotation();
    const init = this.eat(tt.eq) ? this.parseMaybeAssign(noIn) : undefined;
    return this.build(start, "Binding", { name, annotation, init, isRest });
  }

  protected parseFunctionParts(): Omit<FunctionParts, "name"> {
    const params: Binding[] = [];
    for (this.expect(tt.parenL); !this.eat(tt.parenR); params.push(this.parseBinding())) {
      if (params.length > 0) this.expect(tt.comma);
    }
    const result = this.parseAnnotation();
    const outerLabels = this.labels;
    this.labels = [];
    const body = this.type === tt.braceL ? this.parseBlock() : undefined;
    this.labels = outerLabels;
    return { params, result, body };
  }
}
