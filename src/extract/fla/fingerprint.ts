/**
 * The names, literals and operators of a script, less what compiling and decompiling may change. An author's text and
 * the decompiled text of the same script have the same words.
 */
import { CLIP_PROPERTIES } from "../../analyze/clip-properties.js";
import type { CallExpression, Expression, IncludeDirective, Node, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { forEachChild, someNode } from "../../parse/walk.js";
import { dottedName, isName, lastName, ownNodes } from "../../prepare/match.js";
import { REGISTER } from "../../prepare/registers/locals.js";
import { declaredBy } from "../../prepare/scopes.js";
import { constantValue } from "./constant-value.js";

export interface Fingerprint {
  /** In the order of the text, but with declared functions last. */
  words: string[];
  /** With locals, assignments and exact operators as well, to choose among scripts whose words agree. */
  details: string[];
  /** How often a name comes before the `var` that makes it a local. Until then it is compiled like any other. */
  earlyUses: number;
}

export interface Dialect {
  /** By their last names. */
  classes: ReadonlySet<string>;
  /** False where the movie was published without them. */
  hasTraces: boolean;
  included(directive: IncludeDirective): Statement[];
}

/** A comparison may come back as its opposite, and Flash 5 has only "less". */
const OPERATORS: Record<string, string> = {
  "!=": "==",
  "!==": "==",
  "===": "==",
  ">=": "<",
  ">": "<",
  "<=": "<",
  ne: "eq",
  ge: "lt",
  gt: "lt",
  le: "lt",
};

/** Functions that leave no word of their own, or share one. */
const FUNCTIONS: Record<string, string[]> = {
  eval: [],
  set: [],
  number: [],
  string: [],
  getproperty: [],
  setproperty: [],
  gotoandstop: ["goto"],
  gotoandplay: ["goto", "play"],
  loadmovie: ["geturl"],
  loadmovienum: ["geturl"],
  unloadmovie: ["geturl"],
  unloadmovienum: ["geturl"],
  loadvariablesnum: ["loadvariables"],
  getversion: ["$version"],
};

function isCallOf(node: Expression, name: string): boolean {
  return node.type === "CallExpression" && isName(node.callee, name);
}

function endsBlock(node: Statement): boolean {
  if (node.type === "IfStatement")
    return node.alternate !== null && endsBlock(node.consequent) && endsBlock(node.alternate);
  return node.type === "BlockStatement"
    ? node.body.some(endsBlock)
    : /^(?:Return|Throw|Break|Continue)Statement$/.test(node.type);
}

function runsOnceAtMost(body: Statement): boolean {
  return endsBlock(body) && !someNode(body, ({ type }) => type === "ContinueStatement");
}

/** A function's locals, and those of them whose declarations are still to come. */
interface Scope {
  locals: Set<string>;
  undeclared: Set<string>;
}

export function fingerprint(statements: readonly Statement[], dialect: Dialect): Fingerprint {
  const reader = new WordReader(dialect);
  reader.block(statements);
  return reader;
}

class WordReader implements Fingerprint {
  readonly words: string[] = [];
  readonly details: string[] = [];
  earlyUses = 0;
  private readonly scopes: Scope[] = [];

  constructor(private readonly dialect: Dialect) {}

  /** What follows a jump is not compiled, or cannot be reached. */
  block(statements: readonly Statement[]): void {
    const all = this.expanded(statements);
    const end = all.findIndex(endsBlock) + 1 || all.length;
    for (const node of all.slice(0, end)) if (node.type !== "FunctionDeclaration") this.visit(node);
    for (const node of all) if (node.type === "FunctionDeclaration") this.visit(node);
  }

  private expanded(statements: readonly Statement[]): Statement[] {
    return statements.flatMap((node) => (node.type === "IncludeDirective" ? this.dialect.included(node) : node));
  }

  private add(...words: string[]): void {
    this.words.push(...words);
    this.details.push(...words);
  }

  /** A string may come back as a path, and a path as a string. */
  private text(text: string): void {
    for (const word of text.toLowerCase().split(/[./:]|\r\n?|\n/))
      if (word) this.add(word.replace(/^(?:__[gs]et__|_level(?=\d))/, ""));
  }

  private name(name: string): void {
    const key = name.toLowerCase();
    const isEarly = this.scopes.at(-1)?.undeclared.has(key);
    if (isEarly && !REGISTER.test(name)) this.earlyUses++;
    const isLocal = !isEarly && this.scopes.some(({ locals }) => locals.has(key));
    if (isLocal || REGISTER.test(name) || name === "_caught_") this.details.push("local");
    // Up to SWF 6, `Super` is the keyword.
    else if (name !== "undefined" && key !== "super") this.text(name);
  }

  private operator(operator: string): void {
    this.words.push(OPERATORS[operator] ?? operator);
    this.details.push(operator);
  }

  private readonly visit = (node: Node): void => {
    const constant = constantValue(node as Expression);
    if (constant !== undefined) {
      if (typeof constant === "boolean") return void this.details.push(String(constant));
      return this.text(String(typeof constant === "number" ? Number(constant.toPrecision(12)) : constant));
    }
    const declared = declaredBy(node);
    if (declared) this.scopes.at(-1)?.undeclared.delete(declared.name.toLowerCase());
    if (declared && node.type !== "CatchClause") this.name(declared.name);
    if (isFunction(node))
      return this.function(
        node.params.map(({ name }) => name),
        node.body,
      );
    switch (node.type) {
      case "Identifier":
        return this.name(node.name);
      case "ThisExpression":
        return this.add("this");
      case "SlashPath":
        return this.text(node.path);
      case "Literal":
        return this.add("null");
      case "MemberExpression":
        if (!node.computed && node.property.type === "Identifier") {
          // A class may have been imported.
          if (!this.dialect.classes.has(node.property.name) || !dottedName(node)) this.visit(node.object);
          return this.text(node.property.name);
        }
        break;
      case "Property":
        this.text(node.key.type === "Identifier" ? node.key.name : String(node.key.value));
        break;
      case "CallExpression":
        return this.call(node);
      case "UpdateExpression":
        this.visit(node.argument);
        this.visit(node.argument);
        return this.add(node.operator[0], "1");
      case "AssignmentExpression":
        this.visit(node.left);
        this.details.push("=");
        if (node.operator !== "=") {
          this.visit(node.left);
          this.operator(node.operator.slice(0, -1));
        }
        return this.visit(node.right);
      case "BinaryExpression":
      case "LogicalExpression":
        // The decompiler writes Flash 4's conversion so.
        if (node.operator === "||" && isCallOf(node.left, "Number") && constantValue(node.right) === 0)
          return this.visit(node.left);
        if (node.operator !== "-" || constantValue(node.left) !== 0) this.visit(node.left);
        this.operator(node.operator);
        return this.visit(node.right);
      case "UnaryExpression":
        if (node.operator === "~") this.add("^", "4294967295");
        // The compiler leaves it out for what is in a register.
        else if (node.operator === "delete" && node.argument.type !== "MemberExpression")
          return void this.details.push("delete");
        else if (/^(?:-|typeof|delete)$/.test(node.operator)) this.add(node.operator);
        else this.details.push(node.operator);
        break;
      case "IfStatement":
      case "ConditionalExpression": {
        const test = constantValue(node.test);
        if (test === undefined || typeof test === "string") break;
        const taken = test ? node.consequent : node.alternate;
        return taken ? this.visit(taken) : undefined;
      }
      case "WhileStatement":
        if (constantValue(node.test) !== undefined) return constantValue(node.test) ? this.visit(node.body) : undefined;
        break;
      case "ForStatement":
        if (runsOnceAtMost(node.body)) return forEachChild({ ...node, update: null }, this.visit);
        break;
      case "SwitchStatement":
        this.visit(node.discriminant);
        for (const { test, consequent } of node.cases) {
          if (test) this.operator("===");
          if (test) this.visit(test);
          this.block(consequent);
        }
        return;
      case "BlockStatement":
        return this.block(node.body);
      case "IncludeDirective":
        return this.block([node]);
      case "IfFrameLoadedStatement":
        return this.visit(node.body);
      case "EventHandler":
        if (node.body.body.length === 0) return;
        for (const event of node.events.map(({ name, key = "" }) => `on ${name}${key}`.toLowerCase()).sort())
          this.add(event);
    }
    forEachChild(node, this.visit);
  };

  private function(parameters: string[], body: Statement & { type: "BlockStatement" }): void {
    const statements = this.expanded(body.body);
    const declarations = ownNodes({ ...body, body: statements }).filter(declaredBy);
    const keyOf = (node: Node): string => declaredBy(node)!.name.toLowerCase();
    const given = parameters.map((name) => name.toLowerCase());
    const variables = declarations.filter(({ type }) => type === "VariableDeclarator").map(keyOf);
    this.add("function");
    this.scopes.push({
      locals: new Set([...given, ...declarations.map(keyOf)]),
      undeclared: new Set(variables.filter((name) => !given.includes(name))),
    });
    this.block(statements);
    this.scopes.pop();
  }

  private call(node: CallExpression): void {
    const name = node.callee.type === "Identifier" ? node.callee.name.toLowerCase() : "";
    if (name === "trace" && !this.dialect.hasTraces) return;
    if (Object.hasOwn(FUNCTIONS, name)) this.add(...FUNCTIONS[name]);
    // The compiler may leave a cast out.
    else if (node.arguments.length !== 1 || !this.dialect.classes.has(lastName(node.callee) ?? ""))
      this.visit(node.callee);
    node.arguments.forEach((argument, i) => {
      const property =
        i === 1 && /^[gs]etproperty$/.test(name) ? CLIP_PROPERTIES[Number(constantValue(argument))] : undefined;
      if (property) this.add(property);
      else this.visit(argument);
    });
  }
}
