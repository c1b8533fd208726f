import type { Analysis } from "../analyze/analyze.js";
import { isHostClass } from "../analyze/classes/builtins.js";
import { freeName, getOrCreate } from "../collections.js";
import { type LocalsPlan, planLocals } from "../analyze/locals.js";
import type { ClassInfo, FunctionInfo, Unit, Variable } from "../analyze/model.js";
import type { Type } from "../analyze/types/type.js";
import { Imports, RUNTIME } from "../emit/imports.js";
import { call, id, spaced, type TsNode } from "../emit/tree.js";
import type { Expression, Node } from "../parse/ast.js";
import { GuardPlan } from "./guards/guard-plan.js";
import { exportName, exportsOf, HOST_NAMES, nameVariables, RESERVED } from "./names.js";

/** What the transform of one module needs: the analysis, the module's imports and the names in it. */
export class Context {
  readonly imports: Imports;
  readonly exact: boolean;
  /** Up to SWF 6, `undefined` counts as `0` and `""`, and text is true only if it is a number other than zero. */
  readonly oldRules: boolean;
  /** Nodes whose value already sits in a temporary. */
  readonly standIns = new Map<Node, TsNode>();
  /** The methods of a timeline's class in which a nested function needs a name for `this`. */
  readonly namesTimeline = new Set<FunctionInfo>();
  /** Names inside `with` that are looked up through an object which the body declares. */
  readonly scopeObjects = new Map<Node, TsNode>();
  readonly guards: GuardPlan = new GuardPlan(this);
  private readonly renamed: Map<Variable, string>;
  private readonly taken: Set<string>;
  /** Those of `taken` that are only the names of locals. */
  private readonly variableNames: Set<string>;
  private readonly declared: Set<string>;
  private readonly plans = new Map<FunctionInfo, LocalsPlan>();
  private readonly invented = new Map<unknown, string>();
  private readonly localNames = new Map<FunctionInfo, Set<string>>();
  private readonly temporaries = new Map<FunctionInfo, string[]>();

  constructor(
    readonly analysis: Analysis,
    readonly module: string,
    readonly units: readonly Unit[],
    exports: string[] = [],
  ) {
    ({ renamed: this.renamed, taken: this.taken } = nameVariables(units));
    const own = [...units.flatMap(exportsOf), ...exports];
    this.variableNames = new Set([...this.taken].filter((name) => !own.includes(name)));
    this.declared = new Set([...this.taken, ...own]);
    for (const name of [...own, ...HOST_NAMES]) this.taken.add(name);
    this.imports = new Imports(module, this.taken);
    this.exact = analysis.options.exact;
    this.oldRules = analysis.options.swfVersion <= 6;
  }

  typeOf(node: Expression): Type {
    return this.analysis.typing.typeOf(node);
  }

  nameOf(variable: Variable): string {
    return this.renamed.get(variable) ?? variable.name;
  }

  /** From here on the variable goes by the name of another that has its value. */
  merge(variable: Variable, other: Variable): void {
    this.renamed.set(variable, this.nameOf(other));
  }

  /** A name that nothing else in the module has; the same one each time for the same `purpose`. */
  nameFor(purpose: unknown, wanted: string): string {
    return getOrCreate(this.invented, purpose, () => {
      const name = freeName(wanted, (other) => this.taken.has(other));
      this.taken.add(name);
      return name;
    });
  }

  /** A name for a new local, which other functions may use for one of theirs. */
  localName(fn: FunctionInfo, wanted: string): string {
    let outermost = fn;
    while (outermost.parent && outermost.parent.kind !== "script") outermost = outermost.parent;
    const own = getOrCreate(this.localNames, outermost, () => this.namesSeenIn(outermost));
    const isShared = (name: string): boolean => this.taken.has(name) && !this.variableNames.has(name);
    const name = freeName(wanted, (other) => own.has(other) || isShared(other) || RESERVED.has(other));
    for (const names of [own, this.taken, this.variableNames]) names.add(name);
    return name;
  }

  /** The variables that are declared in the function, or used anywhere inside it. */
  private namesSeenIn(fn: FunctionInfo): Set<string> {
    const isInside = (inner: FunctionInfo | undefined): boolean => inner === fn || (!!inner && isInside(inner.parent));
    const inside = fn.kind === "script" ? [fn] : [fn.parent ?? fn, ...fn.unit!.functions.filter(isInside)];
    return new Set(inside.flatMap((one) => [...one.parameters, ...one.variables]).map((one) => this.nameOf(one)));
  }

  temporary(fn: FunctionInfo, wanted: string): TsNode {
    const name = this.nameFor({}, wanted);
    getOrCreate(this.temporaries, fn.host, () => []).push(name);
    return id(name);
  }

  temporariesOf(fn: FunctionInfo): string[] {
    return this.temporaries.get(fn) ?? [];
  }

  locals(fn: FunctionInfo): LocalsPlan {
    return getOrCreate(this.plans, fn, () => planLocals(fn));
  }

  runtime(name: string): TsNode {
    return id(this.imports.name(RUNTIME, name, true));
  }

  helper(name: string, ...args: TsNode[]): TsNode {
    return call(this.runtime(name), args);
  }

  hostName(name: string): string {
    return this.declared.has(name) ? `globalThis.${name}` : name;
  }

  className(info: ClassInfo, asValue: boolean): string {
    if (isHostClass(info)) return this.hostName(info.name);
    return this.imports.name(info.module ?? RUNTIME, exportName(info), asValue);
  }

  classValue(info: ClassInfo): TsNode {
    return id(this.className(info, true));
  }

  /** The whole module. Call it last, when every import has been asked for. */
  finish(body: TsNode[], head: TsNode[] = []): TsNode[] {
    const imports = this.imports.statements();
    return [head, imports, body].flatMap(([first, ...rest]) => (first ? [spaced(first), ...rest] : []));
  }
}
