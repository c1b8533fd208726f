/** What a program defines: its files, classes, members and variables. */
import type { Binding, ClassDeclaration, Declaration, FunctionDeclaration, Program } from "../parse/ast.js";

export const AS3_RUNTIME = "#flash/as3";

/** A source file with its includes expanded, and the module that it becomes. */
export interface CodeFile {
  /** The module's path below `src`, without an extension. */
  id: string;
  program: Program;
  /** Undefined for a script with no `package` block. */
  packageName?: string;
  /** As written: a name may end in `.*`. */
  imports: string[];
  /** What it defines at its top level, by name. Variables outside the package are not among them. */
  definitions: Map<string, Definition>;
}

/** Something that a module exports, or a global of JavaScript where `module` is absent. */
interface Exported {
  name: string;
  /** Its name in the output. */
  key: string;
  packageName?: string;
  module?: string;
  /** Absent for what the player has. */
  file?: CodeFile;
}

export interface Signature {
  params: Type[];
  /** How many arguments a call must have. */
  required: number;
  hasRest: boolean;
  result: Type;
}

/** A variable, function, accessor or namespace: of a class, a package or a function. */
export interface Slot extends Exported {
  kind: "variable" | "function" | "accessor" | "namespace";
  type: Type;
  signature?: Signature;
  isConst?: boolean;
  owner?: Type;
  isStatic?: boolean;
  /** `public`, `private`, `protected`, `internal`, or what `namespaceAccess` gives. */
  access: string;
  /** Of a namespace. */
  uri?: string;
  declaration?: Declaration;
  binding?: Binding;
  accessors?: { get?: FunctionDeclaration; set?: FunctionDeclaration };
}

export const namespaceAccess = (uri: string): string => `uri:${uri}`;

export class Type implements Exported {
  readonly kind = "class";
  key: string;
  packageName?: string;
  module?: string;
  file?: CodeFile;
  declaration?: ClassDeclaration;
  base?: Type;
  interfaces: Type[] = [];
  /** Instance and static members, in the order of their declarations. */
  slots: Slot[] = [];
  construct?: Signature;
  /** Of a Vector. */
  element?: Type;
  isInterface = false;
  isDynamic = false;
  /** Neither the program nor the runtime has it, so nothing is known of its members. */
  isMissing = false;

  constructor(
    readonly name: string,
    facts: Partial<Type> = {},
  ) {
    this.key = name;
    Object.assign(this, facts);
  }

  /** Itself, then its base classes. */
  get lineage(): Type[] {
    return [this, ...(this.base?.lineage ?? [])];
  }

  /** As `getQualifiedClassName` gives it. */
  get qualifiedName(): string {
    return this.packageName ? `${this.packageName}::${this.name}` : this.name;
  }

  is(other: Type): boolean {
    return this === other || Boolean(this.base?.is(other)) || this.interfaces.some((one) => one.is(other));
  }

  /** The nearest instance member, its own or inherited, that passes the test. */
  find(name: string, accepts: (slot: Slot) => boolean = () => true): Slot | undefined {
    let found = this.slots.find((slot) => slot.name === name && !slot.isStatic && accepts(slot));
    for (const parent of this.isInterface ? this.interfaces : [this.base]) found ??= parent?.find(name, accepts);
    return found;
  }

  findStatic(name: string, accepts: (slot: Slot) => boolean = () => true): Slot | undefined {
    return this.slots.find((slot) => slot.name === name && slot.isStatic && accepts(slot));
  }
}

export type Definition = Type | Slot;

export const qualify = (packageName: string | undefined, name: string): string =>
  packageName ? `${packageName}.${name}` : name;

/** `a.b.C` as its package and its name. */
export function splitName(dotted: string): [packageName: string, name: string] {
  const dot = dotted.lastIndexOf(".");
  return [dotted.slice(0, Math.max(dot, 0)), dotted.slice(dot + 1)];
}

/** The qualified names that a simple name may stand for in a file, the likeliest first. */
export function candidatesFor(name: string, { imports, packageName }: CodeFile): string[] {
  return [
    ...imports.filter((imported) => splitName(imported)[1] === name),
    ...(packageName ? [qualify(packageName, name)] : []),
    ...imports.filter((imported) => imported.endsWith(".*")).map((imported) => imported.slice(0, -1) + name),
    name,
  ];
}
