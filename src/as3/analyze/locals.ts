import type { Binding } from "../parse/ast.js";
import type { LocalFacts } from "./facts.js";

/** The `var`s that become `let` or `const` where they stand. Empty where the variable must be hoisted. */
export function placeDeclarations({ uses, declarations }: LocalFacts): Map<Binding, "let" | "const"> {
  const outer: LocalFacts["declarations"] = [];
  for (const one of declarations)
    if (outer.length === 0 || one.tick > (outer.at(-1)!.region?.end ?? 0)) outer.push(one);

  const placed = new Map<Binding, "let" | "const">();
  let covered = 0;
  for (const { binding, tick, region, hasValue } of outer) {
    if (!region) return new Map();
    const inside = uses.filter((use) => use.tick > tick && use.tick < region.end);
    // Flash's variable is one for the whole function: it keeps its value from one pass or declaration to the next.
    const isRepeated = region.inLoop || outer.length > 1;
    const isShared = inside.some(({ capture }) => capture === "declaration" || (capture && isRepeated));
    if (isShared || (isRepeated && !hasValue) || (region.isCase && outer.length > 1)) return new Map();
    const isRedeclared = declarations.some((other) => other.hasValue && other.tick > tick && other.tick < region.end);
    placed.set(binding, hasValue && !isRedeclared && !inside.some(({ isWrite }) => isWrite) ? "const" : "let");
    covered += inside.length;
  }
  return covered === uses.length ? placed : new Map();
}
