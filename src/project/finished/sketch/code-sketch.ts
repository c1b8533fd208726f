import type { ts } from "ts-morph";
import type { ModuleNames } from "./module-names.js";
import { typescript } from "./typescript.js";

/** The static that every sketch declares in order to have `unknown`. */
export const unknownHolder = "$unknown";
/** A value of which the analysis can tell nothing, and code that it cannot see when called. */
export const unknown = `${unknownHolder}[0]`;

const sharedGlobals = new Set(
  "undefined NaN Infinity arguments Math Object Array String Number Boolean Function Error isNaN isFinite".split(" "),
);
/** Names that TypeScript allows for a variable and ActionScript does not. */
const keywords = new Set("add and eq ge gt le lt ne not or on onClipEvent tellTarget ifFrameLoaded".split(" "));
const newerOperators: Record<string, string> = { "??": "||", "**": "*", in: "==", "??=": "=", "||=": "=", "&&=": "=" };
const conversions: Record<string, string> = { number: "Number", string: "String", boolean: "Boolean" };

/** Writes the code of one member as ActionScript that uses the same classes and members in the same ways. */
export class CodeSketch {
  private readonly ts = typescript();
  private readonly locals = new Set<string>();
  /** What `this` is called in the code being written, since an arrow function becomes an ordinary one. */
  private self = "this";

  constructor(
    private readonly names: ModuleNames,
    member: ts.Node,
    /** In a static initialiser: the class. */
    self?: string,
  ) {
    const { ts } = this;
    const collect = (node: ts.Node): void => {
      const declares = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isFunctionDeclaration(node);
      if (declares && node.name && ts.isIdentifier(node.name)) this.locals.add(node.name.text);
      ts.forEachChild(node, collect);
    };
    collect(member);
    if (self) this.self = self;
  }

  /** `(parameters):Result`. A parameter with no type is not inferred in TypeScript. */
  signature({ parameters, type }: ts.SignatureDeclaration): string {
    const named = parameters.filter(({ name, dotDotDotToken }) => !dotDotDotToken && name.getText() !== "this");
    const list = named.map((one) => this.variableName(one.name) + (this.names.annotation(one.type) || ":Object"));
    return `(${list.join(", ")})${this.names.annotation(type)}`;
  }

  body(node: ts.FunctionLikeDeclaration): string {
    const { ts } = this;
    const outer = this.self;
    const isArrow = ts.isArrowFunction(node);
    this.self = !isArrow ? "this" : outer === "this" ? "$self" : outer;
    const { body } = node;
    const code = !body || ts.isBlock(body) ? this.list(body?.statements, "\n") : `return ${this.print(body)};`;
    this.self = outer;
    const rest = node.parameters.filter(({ dotDotDotToken }) => dotDotDotToken);
    const prologue = [
      ...(!isArrow && code.includes("$self") ? ["var $self = this;"] : []),
      ...rest.map(({ name }) => `var ${this.variableName(name)}:Array = ${unknown};`),
    ];
    return `{\n${[...prologue, code].join("\n")}\n}`;
  }

  print(node: ts.Node): string {
    const { ts } = this;
    if (ts.isStatement(node) || ts.isBlock(node) || ts.isCaseBlock(node) || ts.isCaseOrDefaultClause(node)) {
      return this.statement(node);
    }
    if (ts.isVariableDeclarationList(node)) return `var ${this.list(node.declarations)}`;
    if (ts.isVariableDeclaration(node)) {
      const value = node.initializer ? ` = ${this.print(node.initializer)}` : "";
      return this.variableName(node.name) + this.names.annotation(node.type) + value;
    }
    if (ts.isCatchClause(node)) {
      return `catch (${this.variableName(node.variableDeclaration?.name)}) ${this.print(node.block)}`;
    }
    return this.operation(node) ?? this.value(node) ?? this.opaque(node);
  }

  private list(nodes: readonly ts.Node[] = [], separator = ", "): string {
    return nodes.map((node) => this.print(node)).join(separator);
  }

  private variableName(name: ts.Node | undefined): string {
    if (!name || !this.ts.isIdentifier(name)) return `$pattern${name?.pos ?? ""}`;
    return keywords.has(name.text) ? `${name.text}_` : name.text;
  }

  /** For syntax that the two languages share: the node's own text around its children. */
  private inPlace(node: ts.Node): string {
    const { text } = node.getSourceFile();
    let [result, position] = ["", node.getStart()];
    this.ts.forEachChild(node, (child) => {
      result += text.slice(position, child.getStart()) + this.print(child);
      position = child.end;
    });
    return result + text.slice(position, node.end);
  }

  /** For what ActionScript cannot say: unseen code that is handed the values within it. */
  private opaque(node: ts.Node): string {
    const { ts } = this;
    const parts: ts.Node[] = [];
    const gather = (child: ts.Node): void => {
      if (ts.isExpression(child)) parts.push(child);
      else if (!ts.isTypeNode(child)) ts.forEachChild(child, gather);
    };
    ts.forEachChild(node, gather);
    return parts.length > 0 ? `${unknown}(${this.list(parts)})` : unknown;
  }

  private statement(node: ts.Node): string {
    const { ts } = this;
    if (ts.isExpressionStatement(node)) return `${this.print(node.expression)};`;
    if (ts.isVariableStatement(node)) return `${this.print(node.declarationList)};`;
    if (ts.isBlock(node)) return `{\n${this.list(node.statements, "\n")}\n}`;
    if (ts.isLabeledStatement(node)) return this.print(node.statement);
    if (ts.isBreakOrContinueStatement(node) && node.label) return `if (${unknown}) return ${unknown};`;
    if (ts.isFunctionDeclaration(node)) {
      return `function ${this.variableName(node.name)}${this.signature(node)} ${this.body(node)}`;
    }
    if (ts.isForOfStatement(node)) return this.forOf(node);
    return ts.isDeclarationStatement(node) || ts.isExportAssignment(node) ? ";" : this.inPlace(node);
  }

  private forOf({ initializer, expression, statement }: ts.ForOfStatement): string {
    const [variable, body] = [this.print(initializer), this.print(statement)];
    const isForIn = this.ts.isCallExpression(expression) && this.names.helper(expression.expression)?.name === "keys";
    return isForIn
      ? `for (${variable} in ${this.list(expression.arguments)}) ${body}`
      : `while (${unknown}) { ${variable} = ${unknown}(${this.print(expression)}); ${body} }`;
  }

  private operation(node: ts.Node): string | undefined {
    const { ts } = this;
    if (ts.isAsExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node)) {
      return this.print(node.expression);
    }
    if (ts.isPropertyAccessExpression(node))
      return `${this.print(node.expression)}.${node.name.text.replace("#", "$")}`;
    if (ts.isElementAccessExpression(node)) {
      return `${this.print(node.expression)}[${this.print(node.argumentExpression)}]`;
    }
    if (ts.isCallExpression(node)) return this.call(node);
    if (ts.isNewExpression(node)) return `new ${this.print(node.expression)}(${this.list(node.arguments)})`;
    if (ts.isConditionalExpression(node)) {
      return `${this.print(node.condition)} ? ${this.list([node.whenTrue, node.whenFalse], " : ")}`;
    }
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      const isPattern = operator === "=" && /^[[{]/.test(node.left.getText());
      return isPattern ? undefined : this.list([node.left, node.right], ` ${newerOperators[operator] ?? operator} `);
    }
    const isShared = [
      ts.isParenthesizedExpression,
      ts.isPrefixUnaryExpression,
      ts.isPostfixUnaryExpression,
      ts.isTypeOfExpression,
      ts.isDeleteExpression,
    ].some((is) => is(node));
    return isShared ? this.inPlace(node) : undefined;
  }

  private call(node: ts.CallExpression): string {
    const helper = this.names.helper(node.expression);
    if (!helper) return `${this.print(node.expression)}(${this.list(node.arguments)})`;
    if (helper.name === "maybe") return `(${this.list(node.arguments)})`;
    if (helper.name === "runConstructor") return `super(${this.list(node.arguments.slice(2))})`;
    const result = `${unknown}(${this.list(node.arguments)})`;
    const conversion = conversions[helper.api?.signature?.returns ?? ""];
    return conversion ? `${conversion}(${result})` : result;
  }

  private value(node: ts.Node): string | undefined {
    const { ts } = this;
    const { SyntaxKind } = ts;
    if (node.kind === SyntaxKind.ThisKeyword) return this.self;
    if (node.kind === SyntaxKind.SuperKeyword) return this.self === "this" ? "super" : this.self;
    if ([SyntaxKind.TrueKeyword, SyntaxKind.FalseKeyword, SyntaxKind.NullKeyword].includes(node.kind)) {
      return node.getText();
    }
    if (ts.isNumericLiteral(node)) return node.text;
    if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
    if (ts.isTemplateExpression(node)) return `("" + ${this.opaque(node)})`;
    if (ts.isIdentifier(node)) {
      if (this.locals.has(node.text)) return this.variableName(node);
      return this.names.flashName(node.text) ?? (sharedGlobals.has(node.text) ? node.text : unknown);
    }
    if (ts.isArrayLiteralExpression(node)) return `[${this.list(node.elements)}]`;
    if (ts.isObjectLiteralExpression(node)) return this.object(node);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
      return `(function ${this.signature(node)} ${this.body(node)})`;
    }
    return undefined;
  }

  private object({ properties }: ts.ObjectLiteralExpression): string | undefined {
    const { ts } = this;
    const entries = properties.map((property) => {
      if (!property.name || !ts.isIdentifier(property.name)) return undefined;
      if (ts.isMethodDeclaration(property)) {
        return `${property.name.text}: function ${this.signature(property)} ${this.body(property)}`;
      }
      const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
      return `${property.name.text}: ${this.print(value)}`;
    });
    return entries.includes(undefined) ? undefined : `({ ${entries.join(", ")} })`;
  }
}
