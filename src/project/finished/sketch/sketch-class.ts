import type { ts } from "ts-morph";
import type { SourceFile } from "../../../parse/ast.js";
import { parse } from "../../../parse/parse.js";
import { CodeSketch, unknown, unknownHolder } from "./code-sketch.js";
import { ModuleNames } from "./module-names.js";
import { typescript } from "./typescript.js";

/**
 * Reads a finished module back as an ActionScript class, for the analysis alone. The declarations are the module's. The
 * code is a likeness, which keeps known how it calls, assigns and extends the classes that are still converted.
 */
export function sketchClass(name: string, path: string, text: string, sketchPath: string): SourceFile | undefined {
  const simpleName = name.split(".").at(-1)!;
  if (!/\b(class|interface)\s/.test(text) || !text.includes(simpleName)) return undefined;
  const ts = typescript();
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const sketch = new ClassSketch(name, file, new ModuleNames(file, path, simpleName));
  const sourceOf = (withCode: boolean): SourceFile => ({ path: sketchPath, text: sketch.write(withCode) });
  if (!sketch.isDeclared) return undefined;
  const whole = sourceOf(true);
  return parse(whole).program ? whole : sourceOf(false);
}

type Member = ts.ClassElement | ts.TypeElement | ts.ParameterDeclaration;

class ClassSketch {
  private readonly ts = typescript();
  private readonly simpleName: string;
  private readonly class?: ts.ClassDeclaration;
  private readonly interfaces: ts.InterfaceDeclaration[];
  private readonly members: Member[];

  constructor(
    private readonly name: string,
    private readonly file: ts.SourceFile,
    private readonly names: ModuleNames,
  ) {
    const { ts } = this;
    this.simpleName = name.split(".").at(-1)!;
    const isOwn = (node: ts.ClassDeclaration | ts.InterfaceDeclaration): boolean => node.name?.text === this.simpleName;
    this.class = file.statements.filter(ts.isClassDeclaration).find(isOwn);
    this.interfaces = file.statements.filter(ts.isInterfaceDeclaration).filter(isOwn);
    const parameters = this.class?.members.filter(ts.isConstructorDeclaration).flatMap((one) => one.parameters) ?? [];
    this.members = [
      ...(this.class?.members ?? []),
      ...parameters.filter(({ modifiers }) => modifiers?.length),
      ...this.interfaces.flatMap(({ members }) => [...members]),
    ];
  }

  /** An interface that takes any member is the placeholder of a missing class. */
  get isDeclared(): boolean {
    return this.class !== undefined || (this.interfaces.length > 0 && !this.isDynamic);
  }

  private get isDynamic(): boolean {
    return this.members.some(this.ts.isIndexSignatureDeclaration);
  }

  write(withCode: boolean): string {
    const imports = [...this.names.classes].flatMap(([local, qualified]) =>
      qualified.endsWith(`.${local}`) ? `import ${qualified};` : [],
    );
    const members = this.members.flatMap((member) => this.member(member, withCode) ?? []);
    const extras = this.class
      ? [`static var ${unknownHolder}:Object = {};`, ...(withCode ? this.otherCode() : [])]
      : [];
    return [...imports, `${this.heading()} {`, ...members, ...extras, "}", ""].join("\n");
  }

  private heading(): string {
    const clauses = (this.class ?? this.interfaces[0]).heritageClauses ?? [];
    const parents = clauses.flatMap(({ token, types }) => {
      // The base may be wrapped, as in `lazyBase(() => Base)`.
      const named = types.flatMap(({ expression }) => {
        const local = /([\p{L}\p{N}_$]+)[\s),]*$/u.exec(expression.getText())?.[1] ?? "";
        return this.names.flashName(local) ?? (["Array", "Error"].includes(local) ? local : []);
      });
      const keyword = token === this.ts.SyntaxKind.ExtendsKeyword ? "extends" : "implements";
      return named.length > 0 ? `${keyword} ${named.join(", ")}` : [];
    });
    return [this.class ? `${this.isDynamic ? "dynamic " : ""}class` : "interface", this.name, ...parents].join(" ");
  }

  private has(member: Member, flags: ts.ModifierFlags): boolean {
    return (this.ts.getCombinedModifierFlags(member) & flags) !== 0;
  }

  private member(member: Member, withCode: boolean): string | undefined {
    const { ts } = this;
    const isStatic = this.has(member, ts.ModifierFlags.Static);
    const isHidden = this.has(member, ts.ModifierFlags.NonPublicAccessibilityModifier);
    const modifiers = (isHidden ? "private " : "") + (isStatic ? "static " : "");
    const plainName = member.name && ts.isMemberName(member.name) ? member.name.text.replace("#", "$") : undefined;
    const name = ts.isConstructorDeclaration(member) ? this.simpleName : plainName;
    if (name === undefined || this.isStaticSetUp(member)) return undefined;

    const code = new CodeSketch(this.names, member, isStatic ? this.simpleName : unknown);
    if (!this.class) return ts.isMethodSignature(member) ? `function ${name}${code.signature(member)};` : undefined;
    if (ts.isPropertyDeclaration(member) || ts.isPropertySignature(member) || ts.isParameter(member)) {
      const given = ts.isPropertySignature(member) ? undefined : member.initializer;
      const value = withCode ? (given ?? this.lateValue(name, isStatic)) : undefined;
      const printed = value ? new CodeSketch(this.names, value, unknown).print(value) : undefined;
      const first = ts.isParameter(member) || !withCode ? unknown : printed;
      return `${modifiers}var ${name}${this.names.annotation(member.type)}${first ? ` = ${first}` : ""};`;
    }
    if (!ts.isFunctionLike(member)) return undefined;
    const hasBody = "body" in member && member.body !== undefined;
    // Without a body it is an overload, or a field that subclasses make a method of.
    if (!hasBody && !this.has(member, ts.ModifierFlags.Abstract)) {
      return "questionToken" in member && member.questionToken ? `${modifiers}var ${name};` : undefined;
    }
    const kind = ts.isGetAccessor(member) ? "get " : ts.isSetAccessor(member) ? "set " : "";
    const isOpaque = !withCode || !hasBody || this.has(member, ts.ModifierFlags.Async);
    const body = isOpaque ? `{ return ${unknown}(); }` : code.body(member as ts.FunctionLikeDeclaration);
    return `${modifiers}function ${kind}${name}${code.signature(member)} ${body}`;
  }

  /** Where the converter puts the first values that cannot stand at their fields. */
  private isStaticSetUp(member: Member): member is ts.ClassStaticBlockDeclaration | ts.MethodDeclaration {
    const { ts } = this;
    return (
      ts.isClassStaticBlockDeclaration(member) ||
      (ts.isMethodDeclaration(member) && /^initStatics\d*$/.test(member.name.getText()))
    );
  }

  private get staticSetUp(): ts.Statement[] {
    return this.members.flatMap((member) => (this.isStaticSetUp(member) ? [...(member.body?.statements ?? [])] : []));
  }

  /** The first values that a statement gives to fields, by `static NAME` or `NAME`. */
  private firstValues(statement: ts.Statement): [field: string, value: ts.Expression][] {
    const { ts } = this;
    const node = ts.isExpressionStatement(statement) ? statement.expression : statement;
    if (ts.isBinaryExpression(node) && node.operatorToken.getText() === "=") {
      const [owner, field, ...more] = node.left.getText().split(".");
      return [this.simpleName, "this"].includes(owner) && more.length === 0 ? [[`static ${field}`, node.right]] : [];
    }
    const shares = ts.isCallExpression(node) && this.names.helper(node.expression)?.name === "onPrototype";
    const values = shares ? node.arguments[1] : undefined;
    return values && ts.isObjectLiteralExpression(values)
      ? values.properties.filter(ts.isPropertyAssignment).map(({ name, initializer }) => [name.getText(), initializer])
      : [];
  }

  private lateValue(name: string, isStatic: boolean): ts.Expression | undefined {
    const values = new Map(this.staticSetUp.flatMap((statement) => this.firstValues(statement)));
    return values.get(isStatic ? `static ${name}` : name);
  }

  /** The code that belongs to no member. */
  private otherCode(): string[] {
    const { ts, names, simpleName } = this;
    const print = (node: ts.Node): string => new CodeSketch(names, node, simpleName).print(node);
    const onLoad = this.staticSetUp.filter((statement) => this.firstValues(statement).length === 0).map(print);
    const later = this.members.flatMap((member) => this.shortestCall(member) ?? []);
    for (const node of this.file.statements) {
      if (ts.isFunctionDeclaration(node) || ts.isVariableStatement(node)) later.push(print(node));
      if (!ts.isExpressionStatement(node) || /^\w+Cycle\d*\.loaded\(/.test(node.getText())) continue;
      const helper = ts.isCallExpression(node.expression) ? names.helper(node.expression.expression) : undefined;
      // A class is exposed because some code looks classes up by name, and that code may be this.
      if (helper?.name === "exposeClass") later.push(`eval(${unknown});`);
      else (helper ? later : onLoad).push(print(node));
    }
    return [
      `static function $later($own:${simpleName}) {\n${later.join("\n")}\n}`,
      ...(onLoad.length > 0 ? [`static var $loaded = (function () {\n${onLoad.join("\n")}\n})();`] : []),
    ];
  }

  /** ActionScript knows that a parameter is optional only from a call that leaves it out. */
  private shortestCall(member: Member): string | undefined {
    const { ts, simpleName } = this;
    if (!ts.isMethodDeclaration(member) && !ts.isConstructorDeclaration(member)) return undefined;
    const required = member.parameters.findIndex((one) => one.questionToken ?? one.initializer);
    if (required < 0 || (member.name && !ts.isIdentifier(member.name))) return undefined;
    const owner = this.has(member, ts.ModifierFlags.Static) ? simpleName : "$own";
    const callee = member.name ? `${owner}.${member.name.getText()}` : `new ${simpleName}`;
    return `${callee}(${Array.from({ length: required }, () => unknown).join(", ")});`;
  }
}
