/** A profile, laid over the program as it is now. */
import { join } from "node:path";
import type { Unit } from "../analyze/model.js";
import { Presence, UNKNOWN } from "../analyze/presence.js";
import { isCallee } from "../analyze/syntax.js";
import type { Type } from "../analyze/types/type.js";
import type { World } from "../analyze/world.js";
import { getOrCreate } from "../collections.js";
import { learnedHelper, outdatedProfile } from "../diagnostics/profile.js";
import type { Expression, Node, Span } from "../parse/ast.js";
import { displayPath } from "../project/paths.js";
import { findPassages, type Passage, quote, quoteInUse, spotOf, withoutSpace } from "./passages.js";
import { type Difference, DIFFERENCES, type FunctionRecord, type Profile } from "./profile.js";
import { typeNamed } from "./type-names.js";

/** How a profile names a place that needs a helper. */
export function helperEntry(difference: Difference, node: Expression): string {
  const isOperand = difference === "number" || difference === "text" || difference === "truth";
  return `${difference}: ${isOperand ? quoteInUse(node) : quote(node)}`;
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

  /** Lifts a suspicion at the very place where a play never met a missing value. It goes on nowhere else. */
  trustPresence(units: Unit[]): void {
    if (this.present.size === 0) return;
    for (const { nodes } of units) {
      const trusted = new Set<Node>();
      for (const node of nodes.toReversed()) {
        if (node.presence?.level !== UNKNOWN) continue;
        const inner = node.type === "MemberExpression" ? node.object : node.type === "CallExpression" && node.callee;
        const isSeen = this.present.has(spotOf(node));
        if (!isSeen && !(inner && trusted.has(inner))) continue;
        if (isSeen) node.ownPresence &&= Presence.there;
        // Of a method, a play tells only that a receiver which is there has it.
        const restsOnInner = inner && node.ownPresence && (!isSeen || isCallee(node));
        node.presence = restsOnInner
          ? Presence.either(node.ownPresence!, inner.presence ?? Presence.there)
          : isSeen
            ? Presence.there
            : node.presence;
        trusted.add(node);
      }
    }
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
  private takeHabits({ hash, present = [], types = {} }: FunctionRecord, passage: Passage | undefined): string[] {
    if (hash === undefined) return [];
    if (passage?.hash !== hash) return ["the types and guards that were learned"];
    for (const entry of present) {
      const [, code, numbers] = /^(.*?)(?: #([\d,]+))?$/s.exec(entry)!;
      const spots = passage.spotsOf(code);
      for (const number of numbers?.split(",") ?? ["1"]) this.present.add(spots[Number(number) - 1]);
    }
    for (const [code, name] of Object.entries(types)) {
      const type = typeNamed(name, this.world.classes);
      if (type) for (const spot of passage.spotsOf(code)) this.types.set(spot, type);
    }
    return [];
  }
}
