/** A profile, laid over the program as it is now. */
import { join } from "node:path";
import type { Flow } from "../analyze/flow/context.js";
import type { Unit } from "../analyze/model.js";
import type { Type } from "../analyze/types/type.js";
import type { World } from "../analyze/world.js";
import { getOrCreate } from "../collections.js";
import { learnedHelper, outdatedProfile } from "../diagnostics/profile.js";
import type { Expression, Identifier, Span } from "../parse/ast.js";
import { displayPath } from "../project/paths.js";
import { findPassages, type Passage, quote, quoteInUse, spotOf, withoutSpace } from "./passages.js";
import { type Difference, DIFFERENCES, type FunctionRecord, type Profile } from "./profile.js";
import { liftSuspicions } from "./suspicions.js";
import { typeNamed } from "./type-names.js";

/** How a profile names a place that needs a helper. */
export function helperEntry(difference: Difference, node: Expression): string {
  const isOperand = difference === "number" || difference === "text" || difference === "truth";
  return `${difference}: ${isOperand ? quoteInUse(node) : quote(node)}`;
}

/** How a profile names one of the objects in which a name is looked for, from the innermost `with` outwards. */
export function scopeEntry(index: number, count: number): string {
  return `${index + 1} of ${count}`;
}

function settleScope(name: Identifier, choice: string): void {
  if (name.ref?.kind !== "scoped") return;
  const places = [...name.ref.candidates, name.ref.fallback];
  const fallback = places.find((_, index) => scopeEntry(index, places.length) === choice);
  if (fallback) name.ref = { kind: "scoped", candidates: [], fallback };
}

export class Lessons {
  private readonly differences = new Map<string, Set<Difference>>();
  private readonly present = new Set<string>();
  private readonly types = new Map<string, Type>();

  /** Takes what still fits the bound code, and reports the rest. */
  constructor(
    { files, folder }: Profile,
    private readonly world: World,
  ) {
    const passages = findPassages(world.units, folder);
    for (const [file, records] of files) {
      for (const [name, record] of records) {
        const passage = passages.get(file)?.get(name);
        const dropped = [...this.takeHelpers(record, passage), ...this.takeHabits(record, passage)];
        const at = passage?.nodes[0] ?? { path: displayPath(join(folder, file)) };
        if (dropped.length > 0) world.report(outdatedProfile(at, name, dropped));
      }
    }
  }

  differs(node: Span, difference: Difference): boolean {
    return this.differences.get(spotOf(node))?.has(difference) ?? false;
  }

  typeAt(node: Span): Type | undefined {
    return this.types.size > 0 ? this.types.get(spotOf(node)) : undefined;
  }

  trustPresence(units: Unit[], flow: Flow): void {
    if (this.present.size > 0)
      for (const { nodes } of units) liftSuspicions(nodes, (node) => this.present.has(spotOf(node)), flow);
  }

  /** Gives the entries whose code is gone. */
  private takeHelpers({ helpers = [] }: FunctionRecord, passage: Passage | undefined): string[] {
    const wanted = new Set(helpers.map(withoutSpace));
    const found = new Set<string>();
    for (const difference of new Set(helpers.map((entry) => entry.split(":")[0] as Difference))) {
      for (const node of passage?.nodes ?? []) {
        const entry = withoutSpace(helperEntry(difference, node));
        if (!wanted.has(entry) || this.differs(node, difference)) continue;
        found.add(entry);
        getOrCreate(this.differences, spotOf(node), () => new Set()).add(difference);
        this.world.report(learnedHelper(node, DIFFERENCES[difference]));
      }
    }
    return helpers
      .filter((entry) => !found.has(withoutSpace(entry)))
      .map((entry) => `the helper for ${entry.replace(/^\w+: /, "")}`);
  }

  /** What values were like says nothing once any of the function's code has changed. */
  private takeHabits(
    { hash, present = [], scopes = {}, types = {} }: FunctionRecord,
    passage: Passage | undefined,
  ): string[] {
    if (hash === undefined) return [];
    if (passage?.hash !== hash) return ["the types and guards that were learned"];
    for (const spot of passage.spotsIn(present)) this.present.add(spot);
    for (const [choice, names] of Object.entries(scopes)) {
      const spots = new Set(passage.spotsIn(names));
      for (const node of passage.nodes)
        if (node.type === "Identifier" && spots.has(spotOf(node))) settleScope(node, choice);
    }
    for (const [code, name] of Object.entries(types)) {
      const type = typeNamed(name, this.world.classes);
      if (type) for (const spot of passage.spotsOf(code)) this.types.set(spot, type);
    }
    return [];
  }
}
