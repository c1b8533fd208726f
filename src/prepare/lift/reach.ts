import type { Node, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { walk } from "../../parse/walk.js";
import { callIn, isString, lastName, memberName, ownNodes } from "../match.js";
import { chainIn } from "./assignments.js";
import { isRegistration, parentOf, type Candidate } from "./candidates.js";
import type { Chosen } from "./choose.js";
import type { NameIndex } from "./name-index.js";

/** Stands for every member, since `for..in` sees them without naming them. */
const ANY_MEMBER = "*";

const simpleName = (path: string): string => path.slice(path.lastIndexOf(".") + 1);

/**
 * The names that the statements of a script may have touched so far, directly or through the functions that they
 * name. A member that is set only after it may have been looked for cannot move up into its class.
 */
export class Reach {
  private readonly names = new Set<string>();
  /** Names whose functions have been searched since the last registration. */
  private readonly followed = new Set<string>();
  private readonly registered: string[] = [];

  constructor(
    private readonly index: NameIndex,
    private readonly chosen: Chosen,
  ) {}

  mayHaveSeen({ name }: Candidate, member: string): boolean {
    return this.names.has(simpleName(name)) && (this.names.has(member) || this.names.has(ANY_MEMBER));
  }

  /** Takes note of a statement that runs. */
  add(statement: Statement): void {
    const call = callIn(statement);
    if (call && isRegistration(call, this.index)) {
      this.registered.push(lastName(call.arguments[1]) ?? "");
      return this.followed.clear();
    }
    const chain = chainIn(statement);
    // Setting `A.prototype.x` looks at nothing, and neither does taking an alias of the prototype.
    const value = chain?.targets.every((target) => this.index.pathOf(target)) ? chain.value : undefined;
    if (lastName(value) === "prototype") return;
    const pending: string[] = [];
    for (const node of ownNodes(value ?? statement)) {
      this.note(node, pending);
      // A function that is called in place, or passed to a call, may run at once.
      if (isFunction(node) && this.index.parents.get(node)?.type === "CallExpression") this.noteAll(node, pending);
    }
    for (const name of pending) this.follow(name, pending);
  }

  /** Takes note that the stage constructs its clips, and that this code may run as it does. */
  addConstruction(code: readonly Node[]): void {
    const pending = [...this.registered];
    for (const node of code) this.noteAll(node, pending);
    for (const name of pending) this.follow(name, pending);
  }

  private follow(name: string, pending: string[]): void {
    if (this.followed.has(name)) return;
    this.followed.add(name);
    this.names.add(name);
    for (const fn of this.index.functions.get(name) ?? []) this.noteAll(fn, pending);
    if (name === "attachMovie") pending.push(...this.registered);
    for (const candidate of this.chosen.values()) {
      const parent = simpleName(candidate.name) === name && parentOf(candidate);
      if (parent) pending.push(simpleName(parent));
    }
  }

  private noteAll(fn: Node, pending: string[]): void {
    walk(fn, (node) => this.note(node, pending));
  }

  private note(node: Node, pending: string[]): void {
    if (node.type === "ForInStatement") this.names.add(ANY_MEMBER);
    else if (isString(node)) pending.push(node.value);
    else if (node.type === "Identifier" || node.type === "MemberExpression") {
      const path = this.index.pathOf(node);
      const name = path ? simpleName(path.replace(/\.prototype$/, "")) : memberName(node);
      // Looking at a prototype does not run its constructor.
      const isPrototype = path?.endsWith(".prototype") || memberName(this.index.parents.get(node)) === "prototype";
      if (name && isPrototype) this.names.add(name);
      else if (name) pending.push(name);
    }
  }
}
