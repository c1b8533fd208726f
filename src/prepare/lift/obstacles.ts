/** The reasons for which a constructor function stays a function. */
import type { Expression, Node } from "../../parse/ast.js";
import { isNative } from "../built-ins.js";
import { isCalledBy, isName, lastName, memberName, mentions, ownNodes, receiverOf } from "../match.js";
import type { SourceProgram } from "../program.js";
import { chainIn } from "./assignments.js";
import { isRegistration, linkWrites, type Candidate, type Obstacle } from "./candidates.js";
import type { NameIndex, Reference } from "./name-index.js";
import { borrowedConstructors } from "./super-calls.js";

export class ObstacleFinder {
  private readonly takenNames: Set<string>;
  /** Some code sets the prototype of a function that it is handed, as an `extend` helper does. */
  private readonly rewiresPrototypes: boolean;

  constructor(
    private readonly index: NameIndex,
    { classes, stage = [] }: SourceProgram,
  ) {
    this.takenNames = new Set([
      ...classes.map(({ declaration }) => declaration.id.name),
      ...stage.flatMap(({ instances }) => instances.map(({ name }) => name)),
    ]);
    this.rewiresPrototypes = [...index.named("prototype"), ...index.named("__proto__")].some(
      ({ node, written }) =>
        written && !index.pathOf(node) && lastName(receiverOf(node, "__proto__") ?? node) === "prototype",
    );
  }

  /** What stands in the way whatever becomes of the other classes. */
  find(candidate: Candidate): Obstacle | undefined {
    return (
      this.inDefinition(candidate) ??
      this.inConstructor(candidate) ??
      this.inPrototype(candidate) ??
      this.inUses(candidate)
    );
  }

  private inDefinition({ name, fn, definition }: Candidate): Obstacle | undefined {
    const { node: at, statement, scope } = definition;
    if (scope) return { at, reason: "it is defined inside a function" };
    const chain = chainIn(statement);
    if (statement !== fn && chain?.value !== fn) return { at, reason: "it is defined conditionally or inside a block" };
    if (chain?.targets.some((target) => this.index.pathOf(target) !== name)) {
      return { at, reason: "it is stored under several names" };
    }
    if (isNative(name) || this.takenNames.has(name)) {
      return { at, reason: "a built-in, a class file or an instance on the stage has the same name" };
    }
    if (/^_(?:parent|level\d+)\./.test(name)) return { at, reason: "it is stored on another timeline" };
    const other = this.index
      .references(name)
      .find((use) => use.written && use.statement !== statement && !isSelfExport(use.statement, name, this.index));
    return other && { at: other.node, reason: "its name is given another value here" };
  }

  private inConstructor({ name, fn, link }: Candidate): Obstacle | undefined {
    const nodes = ownNodes(fn.body);
    const result = nodes.find((node) => node.type === "ReturnStatement" && node.argument);
    if (result) return { at: result, reason: "its constructor returns a value" };
    if (fn.type === "FunctionExpression" && fn.id && fn.id.name !== name && mentions(fn, fn.id.name)) {
      return { at: fn.id, reason: "its constructor has a second name" };
    }
    // `super()` follows `__constructor__`, which only `new Parent()` sets by itself.
    const superCall = nodes.find((node) => node.type === "CallExpression" && node.callee.type === "Super");
    const named = this.index.references(`${name}.prototype.__constructor__`).filter(({ written }) => written);
    const stranger = named.find(({ statement }) => this.index.pathOf(chainIn(statement)?.value) !== link?.parent);
    if (stranger) return { at: stranger.node, reason: "its __constructor__ is not its parent" };
    if (superCall && link?.parent && link.value.type !== "NewExpression" && named.length === 0) {
      return { at: superCall, reason: "with a parent set through __proto__, super() does not call that parent" };
    }
    return undefined;
  }

  private inPrototype({ name, script, link }: Candidate): Obstacle | undefined {
    const [first, second] = linkWrites(name, this.index);
    if (!first) return undefined;
    if (second) return { at: second.node, reason: "its prototype is replaced more than once" };
    if (!link || first.script !== script)
      return { at: first.node, reason: "its prototype is replaced as the program runs" };
    const position = (use: Reference): number => script.program.body.indexOf(use.statement);
    const isEarly = (use: Reference): boolean => use.script === script && !use.scope && position(use) < position(first);
    const replaces = lastName(first.node) === "prototype";
    const early = [
      ...(replaces ? this.index.references(`${name}.prototype`) : []),
      ...this.index.references(name).filter(({ parent }) => parent?.type === "NewExpression"),
    ].find(isEarly);
    return early && { at: first.node, reason: "its prototype is replaced after it has been used" };
  }

  private inUses({ name }: Candidate): Obstacle | undefined {
    for (const { node, parent, written } of this.index.references(name)) {
      const reason = written || !parent ? undefined : this.misuse(node, parent);
      if (reason) return { at: node, reason };
    }
    // `_parent.Name()` may well be the same function.
    const called = this.index.named(name).find(({ node, parent }) => isCalledBy(node, parent));
    return called && { at: called.node, reason: "it is also called without new" };
  }

  private misuse(node: Expression, parent: Node): string | undefined {
    if (isCalledBy(node, parent)) return "it is also called without new";
    const rewired = "it is handed to code that replaces prototypes";
    if (parent.type === "MemberExpression") {
      const isHelperCall = isCalledBy(parent, this.index.parents.get(parent)) && this.isFunctionMethod(parent);
      return isHelperCall && this.rewiresPrototypes ? rewired : undefined;
    }
    if (parent.type === "CallExpression" && !isRegistration(parent, this.index)) {
      if (this.rewiresPrototypes) return rewired;
      return this.callsParameter(parent.callee, parent.arguments.indexOf(node))
        ? "it is handed to a function that calls it"
        : undefined;
    }
    return this.isStoredAndCalled(node, parent) ? "it is stored under a name that is called without new" : undefined;
  }

  private isFunctionMethod(callee: Node): boolean {
    const name = memberName(callee);
    return ["Function", "Object"].some((owner) => this.index.references(`${owner}.prototype.${name}`).length > 0);
  }

  private callsParameter(callee: Node, position: number): boolean {
    const name = lastName(callee) ?? "";
    if (/^set(?:Interval|Timeout)$/.test(name)) return position === 0;
    return (this.index.functions.get(name) ?? []).some(({ params, body }) =>
      ownNodes(body).some((node) => node.type === "CallExpression" && isName(node.callee, params[position]?.name)),
    );
  }

  private isStoredAndCalled(node: Node, parent: Node): boolean {
    const name = lastName(destination(parent));
    if (!name || name === lastName(node) || name === "__constructor__") return false;
    const scope = this.index.scopeOf(node);
    const nearby = scope ? ownNodes(scope.fn.body) : [];
    if (scope && borrowedConstructors(scope.fn).some(({ value }) => value === node)) return false;
    const isCall = (use: Node): boolean => lastName(use) === name && isCalledBy(use, this.index.parents.get(use));
    return /^on[A-Z]/.test(name) || nearby.some(isCall) || this.index.named(name).some((use) => isCall(use.node));
  }
}

/** What a node stores its value under. */
function destination(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  if (node.type === "VariableDeclarator") return node.id;
  return node.type === "Property" ? node.key : undefined;
}

/** `_global.Name = Name`, which a module makes needless. */
export function isSelfExport(statement: Node, name: string, index: NameIndex): boolean {
  const chain = chainIn(statement);
  return chain !== undefined && [...chain.targets, chain.value].every((node) => index.pathOf(node) === name);
}
