import { inheritanceCycle, intrinsicBuiltin, missingClass } from "../../diagnostics/conversion.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Span, TypeName } from "../../parse/ast.js";
import type { ClassUnit } from "../../prepare/program.js";
import { freeName } from "../../collections.js";
import { ClassInfo, Unit } from "../model.js";
import { newArrayType } from "../types/arrays.js";
import { ANY, ARRAY, BOOLEAN, FUNCTION, isCallable, NUMBER, STRING, type Type, VOID } from "../types/type.js";
import { Builtins, isHostClass } from "./builtins.js";

const CORE_TYPES = new Map(
  Object.entries({
    Object: ANY,
    Number: NUMBER,
    String: STRING,
    Boolean: BOOLEAN,
    Void: VOID,
    Array: ARRAY,
    FunctionArguments: ARRAY,
    Function: FUNCTION,
  }),
);

function simpleName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}

/** The type of a value that is an instance of `info`. */
export function typeOfInstance(info: ClassInfo): Type {
  if (info.kind !== "builtin") return info.instanceType;
  return CORE_TYPES.get(info.name) ?? (info.api?.kind === "value" || info.name === "Math" ? ANY : info.instanceType);
}

/** Every class of the program, and what a name means in a given file. */
export class ClassIndex {
  readonly builtins: Builtins = new Builtins();
  readonly units: Unit[] = [];
  /** Classes that are named but nowhere defined. */
  readonly placeholders: ClassInfo[] = [];
  /** What the program itself puts under `_global`, where it takes the place of a built-in. */
  globalNames: ReadonlySet<string> = new Set();
  private readonly byName = new Map<string, ClassInfo>();
  private readonly packages = new Set<string>();

  constructor(
    sources: ClassUnit[],
    private readonly report: Report,
  ) {
    // An intrinsic class only describes one, so real code of the same name wins.
    for (const source of sources) if (!source.declaration.intrinsic) this.declare(source);
    for (const source of sources) if (source.declaration.intrinsic) this.declare(source);
    for (const unit of this.units) this.link(unit);
  }

  get(qualifiedName: string): ClassInfo | undefined {
    const builtin = this.byName.has(qualifiedName) ? undefined : this.builtins.classFor(qualifiedName);
    const isReplaced = builtin && !isHostClass(builtin) && this.globalNames.has(qualifiedName);
    return this.byName.get(qualifiedName) ?? (isReplaced ? undefined : builtin);
  }

  isPackage(name: string): boolean {
    return this.packages.has(name) || name === "flash";
  }

  /** The class that `name` means in `unit`. One that is imported by name and not found gets a placeholder. */
  resolve(name: string, unit: Unit): ClassInfo | undefined {
    if (name.includes(".")) return this.get(name);
    const own = unit.info?.prototypal ? undefined : unit.info;
    if (own?.name === name) return own;
    const imported = unit.imports.find((entry) => !entry.wildcard && simpleName(entry.name) === name);
    if (imported) return this.get(imported.name) ?? this.placeholder(imported.name, imported);
    const sibling = own && this.byName.get(own.qualifiedName.slice(0, -own.name.length) + name);
    if (sibling) return sibling;
    for (const entry of unit.imports) {
      const found = entry.wildcard && this.get(`${entry.name}.${name}`);
      if (found) return found;
    }
    return this.get(name);
  }

  /** As `resolve`, for a place where only a class can stand. */
  require(name: string, at: Span, unit: Unit): ClassInfo {
    const info = this.resolve(name, unit) ?? this.placeholder(this.likelyName(name, unit), at);
    unit.mentions.add(info);
    return info;
  }

  typeNamed(name: TypeName | undefined, unit: Unit): Type | undefined {
    if (!name) return undefined;
    if (name.name === "Array") return newArrayType();
    return CORE_TYPES.get(name.name) ?? typeOfInstance(this.require(name.name, name, unit));
  }

  /** The packages that `unit` imports whole and of which nothing was found. */
  absentPackages(unit: Unit): string[] {
    const wildcards = unit.imports.filter((entry) => entry.wildcard).map((entry) => entry.name);
    return wildcards.filter((name) => !this.packages.has(name) && !this.builtins.hasPackage(name));
  }

  private likelyName(name: string, unit: Unit): string {
    const absent = this.absentPackages(unit);
    return absent.length === 1 && !name.includes(".") ? `${absent[0]}.${name}` : name;
  }

  private placeholder(qualifiedName: string, at: Span): ClassInfo {
    const known = this.byName.get(qualifiedName);
    if (known) return known;
    const info = new ClassInfo("external", simpleName(qualifiedName), qualifiedName);
    const modules = [...this.byName.values()].map((other) => other.module?.toLowerCase());
    info.module = freeName(qualifiedName.replaceAll(".", "/"), (path) => modules.includes(path.toLowerCase()));
    info.dynamic = true;
    this.byName.set(qualifiedName, info);
    this.placeholders.push(info);
    this.report(missingClass(at, qualifiedName));
    return info;
  }

  private declare(source: ClassUnit): void {
    const { declaration } = source;
    const { name } = declaration.id;
    if (declaration.intrinsic && (this.get(name) || CORE_TYPES.has(name))) {
      return this.report(intrinsicBuiltin(declaration.id, name));
    }
    const kind = declaration.intrinsic && declaration.kind === "class" ? "external" : declaration.kind;
    const info = new ClassInfo(kind, simpleName(name), name);
    const unit = new Unit(source.id, source.imports);
    Object.assign(info, { declaration, unit, module: source.id });
    Object.assign(unit, { classUnit: source, info });
    info.dynamic = declaration.dynamic || kind === "external";
    info.discovers = info.prototypal || source.decompiled === true;
    this.byName.set(name, info);
    this.units.push(unit);
    for (let end = name.indexOf("."); end > 0; end = name.indexOf(".", end + 1)) this.packages.add(name.slice(0, end));
  }

  private link(unit: Unit): void {
    const info = unit.info!;
    const { superClass, interfaces } = info.declaration!;
    const parentNamed = (name: TypeName): ClassInfo | undefined => {
      // `class ui.Button extends Button` means the other one.
      const outer = name.name === info.name && info.name !== info.qualifiedName ? this.get(name.name) : undefined;
      const parent = outer ?? this.require(name.name, name, unit);
      if (!parent.isA(info)) return parent;
      this.report(inheritanceCycle(name, info.qualifiedName));
      return undefined;
    };
    const base = superClass && superClass.name !== "Object" ? parentNamed(superClass) : undefined;
    // `extends Math` only put its statics in scope: there is no constructor to extend.
    if (base && !isCallable(base.classType)) info.staticScope = base;
    else if (base) info.extend(base);
    for (const name of interfaces) {
      const parent = parentNamed(name);
      if (!parent) continue;
      info.interfaces.push(parent);
      parent.heirs.push(info);
    }
  }
}
