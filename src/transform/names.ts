import { camelCase, freeName, getOrCreate, pascalCase } from "../collections.js";
import type { ClassInfo, FunctionInfo, ScriptFunction, Unit, Variable } from "../analyze/model.js";
import type { EventHandler } from "../parse/ast.js";
import { isPlainName } from "../analyze/syntax.js";
import { REGISTER } from "../prepare/registers/locals.js";
import { nameForRegister } from "../prepare/registers/name-registers.js";

/** What a module cannot declare, though Flash allowed it as a name. */
export const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof undefined var void while with yield NaN Infinity`.split(/\s+/),
);

/** Globals that the output names, and that an import must therefore not hide. */
export const HOST_NAMES: readonly string[] = "Object Array String Number Boolean Function Math Record".split(" ");

export const TYPE_KEYWORDS = new Set("any unknown never number string boolean symbol object bigint".split(" "));

/** The name under which a class's module exports it. */
export function exportName({ name }: ClassInfo): string {
  return RESERVED.has(name) || TYPE_KEYWORDS.has(name) || name === "Object" ? `${name}_` : name;
}

/** For a signature that stands apart from the function's body. */
export function parameterName({ parameters }: FunctionInfo, index: number): string {
  const { name } = parameters[index];
  if (!isPlainName(name)) return `${respelled(name)}${index + 1}`;
  if (parameters.some((other, i) => i > index && other.name === name)) return `${name}${index + 1}`;
  return RESERVED.has(name) ? respelled(name) : name;
}

export function isDeclarable(name: string): boolean {
  return !RESERVED.has(name) && isPlainName(name);
}

/** A decompiled name may hold any character. */
function respelled(name: string): string {
  return isPlainName(name) ? `${name}_` : camelCase(name);
}

export function eventsName({ events }: EventHandler): string {
  return events.map(({ name, key }) => pascalCase(name) + (key && /\w/.test(key) ? pascalCase(key) : "")).join("Or");
}

/** The names that the unit's module declares for it. */
export function exportsOf(unit: Unit): string[] {
  if (unit.form === "shared") return [];
  return unit.info || unit.form === "method" ? [exportName(unit.info ?? unit.timeline)] : scriptFunctionNames(unit);
}

export function scriptFunctionNames({ script, entries }: Unit): string[] {
  const names: string[] = [];
  const wanted = ({ handler }: ScriptFunction): string => {
    if (handler) return `on${eventsName(handler)}`;
    if (script!.role.kind === "frame") return `frame${script!.role.frame}`;
    const name = camelCase(script!.id.split("/").at(-1)!);
    return script!.role.kind === "init" && !/^init/i.test(name) ? `init${pascalCase(name)}` : name;
  };
  for (const entry of entries)
    names.push(freeName(wanted(entry), (name) => names.includes(name) || RESERVED.has(name)));
  return names;
}

/** The variables that cannot keep their names, and every name that the variables of a module then have. */
export function nameVariables(units: readonly Unit[]): { renamed: Map<Variable, string>; taken: Set<string> } {
  const variablesOf = (fn: FunctionInfo): Variable[] => [...fn.parameters, ...fn.variables];
  const functions = units.flatMap((unit) => unit.functions);
  const taken = new Set(functions.flatMap(variablesOf).map(({ name }) => name));
  const ownClasses = units.flatMap(({ info }) => (info ? exportName(info) : []));
  const renamed = new Map<Variable, string>();
  /** By function: the source's own variables that are in sight somewhere within it. */
  const written = new Map<FunctionInfo, Set<string>>();
  for (const fn of functions) {
    const names = variablesOf(fn).flatMap(({ name, invented }) => (invented ? [] : name));
    for (let outer: FunctionInfo | undefined = fn; outer; outer = outer.parent)
      for (const name of names) getOrCreate(written, outer, () => new Set()).add(name);
  }
  for (const fn of functions) {
    const declared = new Set<string>();
    const inSight = (): Set<string> => {
      const names = new Set(written.get(fn));
      for (let outer: FunctionInfo | undefined = fn; outer; outer = outer.parent)
        for (const variable of variablesOf(outer)) names.add(renamed.get(variable) ?? variable.name);
      return names;
    };
    for (const variable of variablesOf(fn).reverse()) {
      const { name, kind, invented } = variable;
      const isDuplicate = (kind === "parameter" || kind === "function") && declared.has(name);
      if (kind === "parameter" || kind === "function") declared.add(name);
      const clashes = invented && written.get(fn)?.has(name);
      if (isDeclarable(name) && !ownClasses.includes(name) && !isDuplicate && !clashes) continue;
      const fresh = freeName(respelled(name), (other) => taken.has(other) || RESERVED.has(other));
      taken.add(fresh);
      renamed.set(variable, fresh);
    }
    for (const register of fn.variables.filter(({ name }) => REGISTER.test(name))) {
      const fresh = nameForRegister(register.name, [...register.sources], register.captured ? taken : inSight());
      renamed.set(register, fresh);
      taken.add(fresh);
    }
  }
  return { renamed, taken };
}
