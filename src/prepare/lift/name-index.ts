import type { ClassDeclaration, Expression, FunctionNode, Identifier, Node, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { append } from "../../collections.js";
import { isString, isWrittenBy, lastName, memberName, ownNodes } from "../match.js";
import type { Script, SourceProgram } from "../program.js";
import { declaredBy, scopeDeclaring, walkScoped, type Scope } from "../scopes.js";
import { chainIn } from "./assignments.js";

/** A place where a name is used or declared. */
export interface Reference {
  node: Expression;
  parent: Node | undefined;
  scope: Scope | undefined;
  /** Absent in a class file. */
  script?: Script;
  /** The top-level statement that holds it. */
  statement: Statement;
  /** It is declared, assigned to, changed or deleted here. */
  written: boolean;
}

const ROOTS = new Set(["_global", "_root"]);

/**
 * Where each name occurs in the program. A *path* is a dotted name that starts outside any function, without a leading
 * `_global.`, `_root.` or timeline `this.`, and with an alias such as `p` spelled out as `Shape.prototype`.
 */
export class NameIndex {
  readonly byPath = new Map<string, Reference[]>();
  /** By the last name, whatever stands before it. Locals are left out. */
  readonly byLastName = new Map<string, Reference[]>();
  /** By the last name of what each one is declared as or assigned to. */
  readonly functions = new Map<string, FunctionNode[]>();
  readonly strings = new Map<string, Node[]>();
  /** Uses of a timeline variable at a time when it is known to hold a prototype, with the path of that prototype. */
  readonly aliasUses = new Map<Identifier, string>();
  readonly parents = new Map<Node, Node | undefined>();
  private readonly classFiles: ClassDeclaration[];
  private readonly paths = new Map<Node, string | undefined>();
  private readonly scopes = new Map<Node, Scope | undefined>();

  constructor({ scripts, classes }: SourceProgram) {
    for (const script of scripts) {
      const aliases = new Map<string, string>();
      for (const statement of script.program.body) {
        this.enter(statement);
        this.trackAliases(statement, aliases);
        this.record(statement, script);
      }
    }
    this.classFiles = classes.map(({ declaration }) => declaration);
  }

  /** Adds the class files whose text holds one of the names. The others, which are most, need not be read. */
  addClassFilesWith(names: readonly string[]): void {
    const relevant = this.classFiles.filter(({ sourceFile }) => names.some((name) => sourceFile.text.includes(name)));
    for (const declaration of relevant) {
      this.enter(declaration);
      this.record(declaration);
    }
  }

  isInClassFile(name: string): boolean {
    return this.classFiles.some(({ sourceFile }) => sourceFile.text.includes(name));
  }

  /** Every node of the program. */
  get nodes(): Iterable<Node> {
    return this.parents.keys();
  }

  scopeOf(node: Node): Scope | undefined {
    return this.scopes.get(node);
  }

  references(path: string): Reference[] {
    return this.byPath.get(path) ?? [];
  }

  named(name: string): Reference[] {
    return this.byLastName.get(name) ?? [];
  }

  pathOf(node: Node | undefined): string | undefined {
    if (!node) return undefined;
    if (!this.paths.has(node)) this.paths.set(node, this.resolve(node));
    return this.paths.get(node);
  }

  private resolve(node: Node): string | undefined {
    if (node.type === "Identifier") {
      return this.aliasUses.get(node) ?? (scopeDeclaring(this.scopes.get(node), node.name) ? undefined : node.name);
    }
    const name = memberName(node);
    if (!name || node.type !== "MemberExpression") return undefined;
    if (node.object.type === "ThisExpression") return this.isTimelineLevel(node) ? name : undefined;
    const object = this.pathOf(node.object);
    return object && (ROOTS.has(object) ? name : `${object}.${name}`);
  }

  private isTimelineLevel(node: Node): boolean {
    if (this.scopes.get(node)) return false;
    let top = node;
    for (let parent; (parent = this.parents.get(top));) top = parent;
    return top.type !== "EventHandler" && top.type !== "ClassDeclaration";
  }

  private enter(statement: Statement): void {
    walkScoped(statement, (node, parent, scope) => {
      this.parents.set(node, parent);
      if (scope) this.scopes.set(node, scope);
      const id = declaredBy(node);
      if (id && scope) this.scopes.set(id, scope);
    });
  }

  private trackAliases(statement: Statement, aliases: Map<string, string>): void {
    const nodes = statement.type === "EventHandler" ? [] : ownNodes(statement);
    for (const node of nodes) {
      const isSet = node.type === "Identifier" && isWrittenBy(node, this.parents.get(node));
      const id = isSet ? node : declaredBy(node);
      if (id) aliases.delete(id.name);
    }
    for (const node of nodes) {
      if (node.type === "Identifier" && aliases.has(node.name)) this.aliasUses.set(node, aliases.get(node.name)!);
    }
    const { targets = [], value } = chainIn(statement) ?? {};
    const prototype = [...targets, value].map((node) => this.pathOf(node)).find((path) => path?.endsWith(".prototype"));
    if (prototype) for (const target of targets) if (target.type === "Identifier") aliases.set(target.name, prototype);
  }

  private record(statement: Statement, script?: Script): void {
    walkScoped(statement, (node, parent, scope) => {
      if (isString(node)) append(this.strings, node.value, node);
      if (isFunction(node)) for (const name of this.namesGivenTo(node)) append(this.functions, name, node);
      const id = declaredBy(node);
      const named = id ?? (node.type === "Identifier" || node.type === "MemberExpression" ? node : undefined);
      const [name, path] = [lastName(named), this.pathOf(named)];
      if (!named || !name || (!path && named.type === "Identifier")) return;
      const written = id !== undefined || isWrittenBy(node, parent);
      const reference = { node: named, parent: id ? node : parent, scope, script, statement, written };
      append(this.byLastName, name, reference);
      if (path) append(this.byPath, path, reference);
    });
  }

  private namesGivenTo(node: Node): string[] {
    if (node.type === "FunctionDeclaration") return [node.id.name];
    const parent = this.parents.get(node);
    if (parent?.type === "AssignmentExpression") return [lastName(parent.left) ?? "", ...this.namesGivenTo(parent)];
    if (parent?.type === "VariableDeclarator") return [parent.id.name];
    return parent && "key" in parent ? [lastName(parent.key) ?? ""] : [];
  }
}
