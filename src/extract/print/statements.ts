/** Writes recovered statements as ActionScript. */
import { getOrCreate } from "../../collections.js";
import {
  assign,
  callMethod,
  fixed,
  hasEffects,
  literal,
  member,
  perform,
  someExpression,
  textOf,
} from "../avm1/tree.js";
import type { Exit, Expression, FunctionCode, Statement } from "../avm1/tree.js";
import { plainName, printEffect, printExpression, printTest, type Context } from "./expressions.js";
import { Names, variablesIn } from "./names.js";

export interface Surroundings {
  isClass(name: string): boolean;
  /** Something that the text cannot say, and that seldom matters. */
  onLoss(what: string): void;
}

export function indented(lines: readonly string[]): string {
  return lines.join("\n").replace(/^(?=.)/gm, "  ");
}

export function braced(lines: readonly string[]): string {
  return lines.length === 0 ? "{}" : `{\n${indented(lines)}\n}`;
}

/** Prints one script or function. */
export class Printer implements Context {
  readonly names: Names;
  readonly isClass: Context["isClass"];
  private readonly enclosing: { exit: Exit; isLoop: boolean }[] = [];
  private readonly labels = new Map<Exit, string>();

  constructor(
    private readonly code: FunctionCode,
    private readonly surroundings: Surroundings,
    outer?: Names,
  ) {
    this.names = new Names(code, outer);
    this.isClass = surroundings.isClass;
  }

  lines(): string[] {
    const { body } = this.code;
    const before = new Set<string>();
    const lines = body.flatMap((statement) => {
      // A declaration takes effect at the start, which must make no difference.
      const isDeclaration =
        statement.kind === "function" && !before.has(statement.name) && this.names.variable(statement.name);
      if (statement.kind === "function") before.add(statement.name);
      else variablesIn([statement], before);
      if (!isDeclaration || statement.value.kind !== "function") return this.statement(statement);
      return `function ${isDeclaration}${this.function(statement.value.code)}`;
    });
    return [...[...this.names.undeclared].map((index) => `var ${this.names.register(index)};`), ...lines];
  }

  function(code: FunctionCode): string {
    const inner = new Printer(code, this.surroundings, this.names);
    return `(${inner.names.parameters.join(", ")}) ${braced(inner.lines())}`;
  }

  private block(body: readonly Statement[]): string {
    return braced(body.flatMap((statement) => this.statement(statement)));
  }

  private expression(node: Expression): string {
    return printExpression(node, this);
  }

  private statement(node: Statement): string | string[] {
    switch (node.kind) {
      case "expression":
        return `${this.effect(node.value)};`;
      case "throw":
        return `throw ${this.expression(node.value)};`;
      case "return":
        return node.value ? `return ${this.expression(node.value)};` : "return;";
      case "var":
        return this.declaration(node.name, node.value);
      case "function":
        return this.declaration(literal(node.name), node.value);
      case "extends":
        return inheritance(node.type, node.base).flatMap((each) => this.statement(perform(each)));
      case "implements":
        this.surroundings.onLoss("`instanceof` will not know the interfaces that it gives to a function");
        return [];
      case "target":
        return [];
      case "if": {
        const head = `if (${printTest(node.test, this)}) ${this.block(node.body)}`;
        const [first, second] = node.otherwise;
        if (!first) return head;
        return `${head} else ${first.kind === "if" && !second ? this.statement(first) : this.block(node.otherwise)}`;
      }
      case "with":
      case "tellTarget":
        return `${node.kind} (${this.expression(node.value)}) ${this.block(node.body)}`;
      case "try":
        return this.try(node);
      case "break":
      case "continue": {
        const innermost = this.enclosing.findLast(({ isLoop }) => isLoop || node.kind === "break");
        if (innermost?.exit === node.exit) return `${node.kind};`;
        return `${node.kind} ${getOrCreate(this.labels, node.exit, () => `loop${this.labels.size + 1}`)};`;
      }
      default: {
        this.enclosing.push({ exit: node.exit, isLoop: node.kind !== "switch" });
        const text = this.breakable(node);
        this.enclosing.pop();
        return this.labels.has(node.exit) ? `${this.labels.get(node.exit)}: ${text}` : text;
      }
    }
  }

  private breakable(node: Statement & { kind: "while" | "do" | "forIn" | "switch" }): string {
    switch (node.kind) {
      case "while": {
        if (node.update.length === 0) return `while (${printTest(node.test, this)}) ${this.block(node.body)}`;
        const start = node.start ? this.statement(node.start) : ";";
        const update = node.update.map((each) => printEffect(each, this)).join(", ");
        return `for (${start} ${printTest(node.test, this)}; ${update}) ${this.block(node.body)}`;
      }
      case "do":
        return `do ${this.block(node.body)} while (${printTest(node.test, this)});`;
      case "forIn": {
        const declares = (node.declares && plainName(node.key, this)) || this.isFirstStore(node.key);
        return `for (${declares ? "var " : ""}${this.expression(node.key)} in ${this.expression(node.value)}) ${this.block(node.body)}`;
      }
      case "switch": {
        const cases = node.cases.flatMap(({ test, body }) => [
          test ? `case ${this.expression(test)}:` : "default:",
          ...(body.length > 0 ? [indented(body.flatMap((statement) => this.statement(statement)))] : []),
        ]);
        return `switch (${this.expression(node.value)}) ${braced(cases)}`;
      }
    }
  }

  private try({ body, caught, handler, finalizer }: Statement & { kind: "try" }): string {
    let text = `try ${this.block(body)}`;
    if (caught?.kind === "register") {
      text += ` catch (_caught_) ${this.block([perform(assign(caught, fixed("_caught_"))), ...handler])}`;
    } else if (caught) text += ` catch (${plainName(caught, this) ?? "_caught_"}) ${this.block(handler)}`;
    return finalizer.length > 0 || !caught ? `${text} finally ${this.block(finalizer)}` : text;
  }

  private isFirstStore(target: Expression): boolean {
    return target.kind === "register" && this.names.undeclared.delete(target.index);
  }

  private effect(node: Expression): string {
    if (node.kind === "assign") {
      const [target, value] = node.parts;
      const isRead = someExpression(
        value,
        (part) => part.kind === "register" && target.kind === "register" && part.index === target.index,
      );
      if (!isRead && this.isFirstStore(target)) return `var ${this.expression(target)} = ${this.expression(value)}`;
      // The arguments of `set` are evaluated from the right.
      const [name] = target.parts;
      if (target.kind === "variable" && !plainName(target, this) && (textOf(name) || !hasEffects(value))) {
        return `set(${this.expression(name!)}, ${this.expression(value)})`;
      }
    }
    const text = printEffect(node, this);
    return /^(?:\{|function\b)/.test(text) ? `(${text})` : text;
  }

  private declaration(name: Expression, value: Expression | undefined): string {
    const target: Expression = { kind: "variable", parts: [name] };
    const plain = plainName(target, this);
    if (plain) return value ? `var ${plain} = ${this.expression(value)};` : `var ${plain};`;
    if (!this.names.isScript)
      this.surroundings.onLoss("a local variable whose name is computed becomes one of the timeline");
    return `${this.effect(assign(target, value ?? target))};`;
  }
}

/** What the `Extends` action does. */
function inheritance(type: Expression, base: Expression): Expression[] {
  const prototype = member(type, literal("prototype"));
  return [
    assign(prototype, { kind: "object", parts: [] }),
    assign(member(prototype, literal("__proto__")), member(base, literal("prototype"))),
    assign(member(prototype, literal("__constructor__")), base),
    callMethod(fixed("_global"), "ASSetPropFlags", prototype, literal("__constructor__"), literal(1)),
  ];
}

export function printScript(body: Statement[], surroundings: Surroundings): string[] {
  return new Printer({ parameters: [], body }, surroundings).lines();
}
