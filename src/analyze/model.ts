/** What the analysis knows of a program's classes, functions and variables. */
import type {
  AssignmentExpression,
  CallExpression,
  Identifier,
  MemberExpression,
  NewExpression,
  ObjectExpression,
  ClassDeclaration,
  EventHandler,
  Expression,
  FieldDefinition,
  FunctionNode,
  ImportDeclaration,
  Node,
} from "../parse/ast.js";
import type { ClassUnit, Script } from "../prepare/program.js";
import type { ApiExport, ApiMember } from "./api-table.js";
import { Presence } from "./presence.js";
import { NOTHING, type Type } from "./types/type.js";

/** A place that holds values: a variable, a field, a parameter or a function's result. */
export class Slot {
  type: Type;
  /** Its type was declared, so inference leaves it alone. */
  fixed: boolean;
  /** Of a built-in that takes several types. */
  accepts?: Type[];
  /** The expressions that are stored in it. */
  readonly sources = new Set<Expression>();
  /** What its uses say that it is; `any` where they disagree. */
  hint: Type = NOTHING;
  /** What plays have found in it, or the records that its class keeps in it. It stands for an untyped value. */
  seen: Type = NOTHING;
  /** Of everything that is ever stored in it. */
  presence: Presence = new Presence();

  constructor(
    readonly name: string,
    declared?: Type,
  ) {
    this.type = declared ?? NOTHING;
    this.fixed = declared !== undefined;
  }

  fix(type: Type): void {
    this.type = type;
    this.fixed = true;
  }
}

let variablesMade = 0;

export class Variable extends Slot {
  /** Tells it from every other variable, and from every member. */
  readonly key: string = `#${variablesMade++}`;
  /** Assignments, counting a parameter's argument and a declaration's initialiser. */
  writes = 0;
  /** A nested function refers to it. */
  captured = false;
  writtenByClosure = false;
  /** It is an operand of `==` or a `switch`, or a key, where TypeScript would go by its very value. */
  compared = false;
  /** Code checks whether it is missing. */
  tested = false;
  /** It is declared with `0` in place of a missing value, which none of its uses can tell. */
  isDefaulted = false;
  /** The source has no such variable, so it must give way where its name is taken. */
  invented = false;
  /** For a parameter: of the arguments passed for it. */
  readonly incoming: Presence = new Presence();

  constructor(
    name: string,
    public kind: "parameter" | "var" | "function" | "caught" | "scope",
    readonly owner: FunctionInfo,
    declared?: Type,
  ) {
    super(name, declared);
  }
}

export type FunctionKind = "script" | "initialiser" | "function" | "arrow" | "method" | "constructor" | "get" | "set";

export class FunctionInfo {
  readonly type: Type = { kind: "function", fn: this };
  /** The bound tree. Absent for built-ins. */
  node?: FunctionNode;
  /** The parsed tree. */
  source?: FunctionNode;
  parent?: FunctionInfo;
  member?: Member;
  readonly parameters: Variable[] = [];
  readonly variables: Variable[] = [];
  readonly result: Slot = new Slot("result");
  /** What `this` is. */
  readonly self: Slot = new Slot("this");
  /** The methods that override or implement it, at any depth. */
  readonly overriders: FunctionInfo[] = [];
  readonly overridden: FunctionInfo[] = [];
  /** How many parameters every caller passes. */
  required = 0;
  /** Callers pass more arguments than it names. */
  takesMore = false;
  /** A built-in's type for each argument past its parameters. */
  restType?: Type;
  returnsValue = false;
  fallsOffEnd = false;
  usesThis = false;
  readsArguments = false;
  /** `indexed`: only `arguments.length` and `arguments[i]`. `whole`: as an array. `changed`: and changes it. */
  argumentsUse?: "indexed" | "whole" | "changed";
  /** Its body refers to the function itself, for `arguments.callee` or `super`. */
  refersToItself = false;
  /** It hands `arguments` to other code. */
  passesArguments = false;
  called = false;
  /** It is a constructor, or a method that one calls. */
  runsDuringConstruction = false;
  /** It may be called with no `this`, as by a timer. */
  unbound = false;
  /** It is a method that some other kind of object is given, so its `this` may lack the class's members. */
  borrowed = false;
  /** It serves only as a handler of other objects, which its `this` is inferred from. */
  lent = false;
  /** It is handed on without the object that it was taken from. */
  travelsAlone = false;
  /** Code that the analysis cannot see may call it. */
  open = false;
  /** Calling it can change something that outlives the call. */
  hasEffects = false;
  drawsRandom = false;
  mayRemoveClip = false;

  constructor(
    readonly name: string,
    readonly kind: FunctionKind,
    readonly unit?: Unit,
  ) {}

  /** The function whose `this` and `arguments` it sees. */
  get host(): FunctionInfo {
    return this.kind === "arrow" ? this.parent!.host : this;
  }
}

export class Member {
  slot: Slot;
  /** Of a method. */
  fn?: FunctionInfo;
  getter?: FunctionInfo;
  setter?: FunctionInfo;
  api?: ApiMember;
  field?: FieldDefinition;
  /** The member of a base class that it overrides. */
  overridden?: Member;
  readonly overriders: Member[] = [];
  /** Declared `private`, and used only where TypeScript allows a protected member. */
  isProtected = false;
  /** No declaration names it: it is known from the code that uses it. */
  discovered = false;
  /** It is a child that the timeline places. */
  placed = false;
  /** It holds a value before any code can read it. */
  initialised = false;
  /** For a timeline variable: the script that gives it that value. */
  initialisedBy?: Unit;
  /** The scripts of its timeline, and `load` handlers, that are certain to assign it before they read it. */
  readonly assignedBy: ScriptFunction[] = [];
  /** For each `init` method that assigns it: the methods of its class that may run before that one. */
  readonly setUpUnless: ReadonlySet<FunctionInfo>[] = [];
  /** Something assigns to it, which matters where it has only a getter. */
  written = false;

  constructor(
    readonly name: string,
    readonly kind: "field" | "method" | "accessor",
    readonly owner: ClassInfo,
    readonly isStatic: boolean,
    declared?: Type,
  ) {
    this.slot = new Slot(name, declared);
  }

  /** Where assigned values go. */
  get writeSlot(): Slot {
    return this.setter?.parameters[0] ?? this.slot;
  }
}

/**
 * `external` has no code here: it is missing or intrinsic. `shape` is the type of an object literal. A `timeline` is
 * the variables and named children of one symbol or of `_root`; `globals` those of `_global`.
 */
export type ClassKind = "class" | "interface" | "builtin" | "external" | "shape" | "timeline" | "globals";

export class ClassInfo {
  readonly instanceType: Type = { kind: "instance", of: this };
  readonly classType: Type = { kind: "class", of: this };
  base?: ClassInfo;
  /** A built-in object such as `Math` that it claims to extend. */
  staticScope?: ClassInfo;
  readonly interfaces: ClassInfo[] = [];
  /** Those that extend or implement it directly. */
  readonly heirs: ClassInfo[] = [];
  readonly members = new Map<string, Member>();
  readonly statics = new Map<string, Member>();
  constructorFn?: FunctionInfo;
  declaration?: ClassDeclaration;
  unit?: Unit;
  api?: ApiExport;
  /** The module that exports it, without an extension. Absent for built-ins. */
  module?: string;
  /** Any member name is allowed on it. */
  dynamic = false;
  /** Its members are known from their uses. */
  discovers = false;
  /** Code uses it as a value, not only as a type or to reach its statics. */
  usedAsValue = false;
  /** Its constructor, or a subclass's, runs on objects that exist already. */
  adopts = false;
  /** A `for..in` can visit an instance. */
  enumerated = false;
  /** A timeline that is written as a class, with its scripts for methods. Any other is an interface. */
  isClass = false;

  constructor(
    readonly kind: ClassKind,
    public name: string,
    readonly qualifiedName: string = name,
  ) {}

  get prototypal(): boolean {
    return this.declaration?.prototypal === true;
  }

  get isDynamic(): boolean {
    return this.dynamic || (this.base?.isDynamic ?? false);
  }

  /** A string names a built-in. */
  isA(other: ClassInfo | string): boolean {
    if (this === other || (this.kind === "builtin" && this.name === other)) return true;
    for (const parent of this.interfaces) if (parent.isA(other)) return true;
    return this.base?.isA(other) ?? false;
  }

  /** Itself and its base classes, nearest first. */
  lineage(): ClassInfo[] {
    const lineage: ClassInfo[] = [this];
    for (let above = this.base; above; above = above.base) lineage.push(above);
    return lineage;
  }

  descendants(): ClassInfo[] {
    return [...new Set(this.heirs.flatMap((heir) => [heir, ...heir.descendants()]))];
  }

  find(name: string, isStatic = false): Member | undefined {
    const found = (isStatic ? this.statics : this.members).get(name) ?? this.base?.find(name, isStatic);
    return found ?? (this.kind === "interface" ? findInAny(this.interfaces, name) : undefined);
  }

  add(member: Member): Member {
    (member.isStatic ? this.statics : this.members).set(member.name, member);
    return member;
  }

  discover(name: string, isStatic = false, declared?: Type): Member {
    const member = this.add(new Member(name, "field", this, isStatic, declared));
    member.discovered = true;
    return member;
  }

  extend(base: ClassInfo): void {
    this.base = base;
    base.heirs.push(this);
  }
}

function findInAny(interfaces: ClassInfo[], name: string): Member | undefined {
  return interfaces.map((info) => info.find(name)).find(Boolean);
}

/** A function that the player calls: a whole script, or one handler of it. */
export interface ScriptFunction {
  fn: FunctionInfo;
  handler?: EventHandler;
}

/** A class or a script. */
export class Unit {
  classUnit?: ClassUnit;
  info?: ClassInfo;
  script?: Script;
  /** A script is written as a `module`, as a `method` of its timeline's class, or in a module `shared` with others. */
  form: "module" | "method" | "shared" = "module";
  /** The timeline that its bare names refer to. */
  timeline!: ClassInfo;
  readonly entries: ScriptFunction[] = [];
  /** The functions that no other function contains. */
  readonly roots: FunctionInfo[] = [];
  readonly functions: FunctionInfo[] = [];
  /** Every bound node, parents before children; and below, by kind, those that several passes look for. */
  readonly nodes: Node[] = [];
  readonly calls: (CallExpression | NewExpression)[] = [];
  readonly accesses: MemberExpression[] = [];
  readonly names: Identifier[] = [];
  /** Assignments, updates, deletions and `for..in` loops that assign. */
  readonly writes: Node[] = [];
  readonly objects: ObjectExpression[] = [];
  /** The subjects of its `for..in` loops. */
  readonly enumerated: Expression[] = [];
  /** Evaluates the initialisers of the class's fields. */
  initialiser?: FunctionInfo;
  /** For each field with an initialiser: `Class.name = value` or `Class.prototype.name = value`, bound. */
  readonly fieldValues = new Map<FieldDefinition, AssignmentExpression>();
  epilogue?: FunctionInfo;
  /** Object literals with the same keys share a type. */
  readonly shapes = new Map<string, ClassInfo>();
  /** The classes that it needs at run time. */
  readonly uses = new Set<ClassInfo>();
  /** The classes that it names, as types too. */
  readonly mentions = new Set<ClassInfo>();

  constructor(
    readonly id: string,
    public imports: ImportDeclaration[],
  ) {}
}
