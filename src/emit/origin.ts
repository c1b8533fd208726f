import type { CompiledModule } from "../compile-result.js";
import type { Span } from "../parse/ast.js";

/** The ActionScript that a place in a module's unformatted code came from. Lines count from 1, columns from 0. */
export function originAt({ origins }: CompiledModule, line: number, column: number): Span | undefined {
  return origins.findLast((origin) => origin.line < line || (origin.line === line && origin.column <= column))?.source;
}
