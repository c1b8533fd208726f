import { camelCase, freeName, pascalCase } from "../collections.js";
import type { ClassInfo, FunctionInfo, ScriptFunction, Unit, Variable } from "../analyze/model.js";
import { isPlainName } from "../analyze/syntax.js";

/** What a module cannot declare, though Flash allowed it as a name. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof undefined var void while with yield NaN Infinity`.split(/\s+/),
);

/** Globals that the output names, and that an import must therefore not hide. */
export const HOST_NAMES: readonly string[] = "Object Array String Number Boolean Function Math Record".split(" ");

const TYPE_KEYWORDS = new Set("any unknown never number string boolean symbol object bigint".split(" "));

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

function isDeclarable(name: string): boolean {
  return !RESERVED.has(name) && isPlainName(name);
}

/** A decompiled name may hold any character. */
function respelled(name: string): string {
  return isPlainName(name) ? `${name}_` : camelCase(name);
}

export function scriptFunctionNames({ script, entries }: Unit): string[] {
  const names: string[] = [];
  const wanted = ({ handler }: ScriptFunction): string => {
    if (handler)
      return `on${handler.events.map(({ name, key }) => pascalCase(name) + (key && /\w/.test(key) ? pascalCase(key) : "")).join("Or")}`;
    if (script!.role.kind === "frame") return `frame${script!.role.frame}`;
    const name = camelCase(script!.id.split("/").at(-1)!);
    return script!.role.kind === "init" && !/^init/i.test(name) ? `init${pascalCase(name)}` : name;
  };
  for (const entry of entries)
    names.push(freeName(wanted(entry), (name) => names.includes(name) || RESERVED.has(name)));
  return names;
}

/** The variables that cannot keep their names, and every name that the unit's variables then have. */
export function nameVariables(unit: Unit | undefined): { renamed: Map<Variable, string>; taken: Set<string> } {
  const functions = unit?.functions ?? [];
  const variables = functions.flatMap((fn) => [...fn.parameters, ...fn.variables]);
  const written = new Set(variables.filter((variable) => !variable.invented).map(({ name }) => name));
  const taken = new Set(variables.map(({ name }) => name));
  const renamed = new Map<Variable, string>();
  const ownClass = unit?.info && exportName(unit.info);
  for (const fn of functions) {
    const declared = new Set<string>();
    for (const variable of [...fn.parameters, ...fn.variables].reverse()) {
      const { name, kind, invented } = variable;
      const isDuplicate = (kind === "parameter" || kind === "function") && declared.has(name);
      if (kind === "parameter" || kind === "function") declared.add(name);
      if (isDeclarable(name) && name !== ownClass && !isDuplicate && !(invented && written.has(name))) continue;
      const fresh = freeName(respelled(name), (other) => taken.has(other) || RESERVED.has(other));
      taken.add(fresh);
      renamed.set(variable, fresh);
    }
  }
  return { renamed, taken };
}
