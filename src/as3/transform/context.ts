import { freeName, getOrCreate } from "../../collections.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { Imports } from "../../emit/imports.js";
import { call, id, type TsNode } from "../../emit/tree.js";
import { HOST_NAMES } from "../../transform/names.js";
import type { Facts, Region, Use } from "../analyze/facts.js";
import type { Plan } from "../analyze/plan.js";
import { ANY, BOOLEAN, isUntyped, MATH, NULL, NUMBER, REGEXP, STRING, ARRAY, VOID } from "../model/builtins.js";
import { AS3_RUNTIME, type CodeFile, type Definition, type Slot, type Type } from "../model/model.js";
import type { As3Program } from "../model/program.js";
import type { Expression, FunctionNode, Node, TypeName } from "../parse/ast.js";
import { isFunction, walk } from "../parse/walk.js";

/** A lowered expression. */
export interface Value {
  node: TsNode;
  type: Type;
  /** From 0 to 2147483647, so that it is an `int` and a `uint` at once. */
  isNatural?: boolean;
  /** The number that it always is. */
  constant?: number;
  /** Known not to be null. */
  isThere?: boolean;
  /** A function of which TypeScript knows more than `Function`. */
  hasSignature?: boolean;
  /** The class that the expression names. */
  names?: Type;
}

/** A function that is being lowered, or the code of a class's body or of a file. */
export interface Frame {
  parent?: Frame;
  node?: FunctionNode;
  /** What `this` is: the instance, whatever the caller gives, that of the parent, the class, or the global object. */
  self: "instance" | "own" | "arrow" | "class" | "global";
  variables: Map<string, Slot>;
  result: Type;
  /** Declarations of temporaries and the like, for the top of the function. */
  prologue: TsNode[];
  /** The names of what the prologue has declared, by purpose. */
  aliases: Map<string, string>;
  region?: Region;
  loopDepth: number;
  /** What `use namespace` has opened. */
  namespaces: Expression[];
  /** The text of what TypeScript takes to equal a literal here. */
  pinned: string[];
  /** The types that untyped variables have been tested for, by their names. */
  tested: Map<unknown, Type[]>;
  /** It reads or writes members of what may be XML. */
  touchesXml?: boolean;
}

/** What a name is looked up in, innermost first. */
export type Scope = { parent?: Scope } & (
  | { variables: Map<string, Slot>; frame: Frame }
  /** The object of a `with`, or the item of a filter. */
  | { object: Value; isFilter: boolean }
);

const TYPE_TEXT = new Map([
  [BOOLEAN, "boolean"],
  [NUMBER, "number"],
  [STRING, "string"],
  [ARRAY, "any[]"],
  [VOID, "void"],
  [NULL, "any"],
  [MATH, "any"],
]);

/** The state of lowering one file. */
export class Context {
  readonly imports: Imports;
  frame!: Frame;
  scope?: Scope;
  /** The class whose body this is. */
  owner?: Type;
  /** Where `use` notes things. */
  users: Node[] = [];
  private tick = 0;
  private readonly taken = new Set([...HOST_NAMES, REGEXP.name]);
  /** Those of them that only variables and functions inside functions have. */
  private readonly localNames = new Set<string>();

  constructor(
    readonly program: As3Program,
    readonly file: CodeFile,
    readonly facts: Facts,
    readonly plan: Plan,
    /** This is the first pass. */
    readonly isSurvey: boolean,
  ) {
    for (const { key } of file.definitions.values()) this.taken.add(key);
    const members = new Set<Node>();
    walk(file.program, (node) => {
      if (node.type === "ClassDeclaration") {
        for (const one of node.body.flatMap<Node>((each) =>
          each.type === "VariableDeclaration" ? each.bindings : each,
        ))
          members.add(one);
      }
      const declares = node.type === "Binding" || isFunction(node);
      if (declares && node.name && !members.has(node) && !this.taken.has(node.name)) this.localNames.add(node.name);
    });
    for (const name of this.localNames) this.taken.add(name);
    this.imports = new Imports(file.id, this.taken);
  }

  get exact(): boolean {
    return this.plan.exact;
  }

  report(diagnostic: Diagnostic, subject = diagnostic.message): void {
    if (this.isSurvey) this.program.reportOnce(this.file, subject, () => this.program.report(diagnostic));
  }

  now(): number {
    return ++this.tick;
  }

  use(used: Use): void {
    if (!this.isSurvey) return;
    for (const node of this.users) getOrCreate(this.facts.uses, node, () => new Set()).add(used);
  }

  /** Lowers something whose uses are wanted by themselves. */
  noting<Result>(node: Node, lower: () => Result): Result {
    return this.within({ users: [...this.users, node] }, lower);
  }

  within<Result>(state: Partial<Pick<Context, "frame" | "scope" | "owner" | "users">>, lower: () => Result): Result {
    const { frame, scope, owner, users } = this;
    Object.assign(this, state);
    const result = lower();
    Object.assign(this, { frame, scope, owner, users });
    return result;
  }

  /** This frame and those around it. */
  get frames(): Frame[] {
    const frames: Frame[] = [];
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.parent) frames.push(frame);
    return frames;
  }

  /** A name that nothing in the module has. */
  freshName(wanted: string): string {
    const name = this.freeName(wanted);
    this.taken.add(name);
    return name;
  }

  /** A name that hides nothing of the source's, for a scope of its own. */
  freeName(wanted: string, alsoTaken: (name: string) => boolean = () => false): string {
    return freeName(wanted, (name) => this.taken.has(name) || alsoTaken(name));
  }

  /** Whether a parameter of this name around some code would hide nothing from it. */
  isFreeAround(name: string, code: Node): boolean {
    let isFree = !this.taken.has(name) || this.localNames.has(name);
    walk(
      code,
      (node) => void (isFree &&= !this.localNames.has(name) || node.type !== "Identifier" || node.name !== name),
    );
    return isFree;
  }

  runtime(name: string): TsNode {
    return id(this.imports.name(AS3_RUNTIME, name, true));
  }

  helper(name: string, ...args: TsNode[]): TsNode {
    return call(this.runtime(name), args);
  }

  nameOf({ module, key, file }: Definition, asValue: boolean): string {
    if (file && (asValue || this.exact)) getOrCreate(this.facts.imports, this.file.id, () => new Set()).add(file.id);
    if (module === AS3_RUNTIME) this.facts.builtins.add(key);
    return module === undefined ? key : this.imports.name(module, key, asValue);
  }

  /** A type as a value. `*` is null. */
  classValue(type: Type): TsNode {
    if (type === ANY || type === VOID) return { type: "Literal", value: null, raw: "null" };
    this.facts.valued.add(type);
    this.facts.types.add(type);
    return type.element ? this.helper("vectorOf", this.classValue(type.element)) : id(this.nameOf(type, true));
  }

  typeOf(annotation: TypeName | undefined): Type {
    return this.program.typeOf(annotation, this.file);
  }

  typeText(type: Type): string {
    this.facts.types.add(type);
    if (isUntyped(type) && !type.isMissing) return "any";
    const name = TYPE_TEXT.get(type) ?? this.nameOf(type, false);
    return type.element ? `${name}<${this.typeText(type.element)}>` : name;
  }
}
