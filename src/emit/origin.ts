import type { CompiledModule, Origin } from "../compile-result.js";
import type { Span } from "../parse/ast.js";

/** A module prints itself again each time that it is asked for them. */
const originsByModule = new WeakMap<CompiledModule, Origin[]>();

/** The ActionScript that a place in a module's unformatted code came from. Lines count from 1, columns from 0. */
export function originAt(module: CompiledModule, line: number, column: number): Span | undefined {
  const origins = originsByModule.get(module) ?? module.origins;
  originsByModule.set(module, origins);
  return origins.findLast((origin) => origin.line < line || (origin.line === line && origin.column <= column))?.source;
}
