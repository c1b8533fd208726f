/** Writes a recovered class or interface as ActionScript 2. */
import type { RecoveredClass } from "../avm1/classes.js";
import { printExpression } from "./expressions.js";
import { braced, Printer, type Surroundings } from "./statements.js";

export function printClass(recovered: RecoveredClass, surroundings: Surroundings): string {
  const { name, base, interfaces, members, isInterface } = recovered;
  if (isInterface) return `interface ${name}${interfaces.length > 0 ? ` extends ${interfaces.join(", ")}` : ""} {}`;
  const values = members.map(({ value }) => ({ kind: "expression" as const, value }));
  const printer = new Printer({ parameters: [], body: values }, surroundings);
  const lines = members.map(({ name: key, kind, isStatic, value }) => {
    const modifier = isStatic ? "static " : "";
    if (kind === "field" || value.kind !== "function")
      return `${modifier}var ${key} = ${printExpression(value, printer)};`;
    return `${modifier}function ${kind === "method" ? "" : `${kind} `}${key}${printer.function(value.code)}`;
  });
  const heritage =
    (base ? ` extends ${base}` : "") + (interfaces.length > 0 ? ` implements ${interfaces.join(", ")}` : "");
  return `class ${name}${heritage} ${braced(lines)}`;
}
