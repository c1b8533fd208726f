/** Turns what the probes saw into the entries of a profile. */
import type { Analysis } from "../analyze/analyze.js";
import type { Slot } from "../analyze/model.js";
import { ANY, join, NOTHING, type Type } from "../analyze/types/type.js";
import { append, getOrCreate } from "../collections.js";
import type { Expression } from "../parse/ast.js";
import { helperEntry } from "../profile/lessons.js";
import { findPassages, type Passage, quote, spotOf } from "../profile/passages.js";
import { type FunctionRecord, isDifference, type Profile } from "../profile/profile.js";
import { isOnlySuspected } from "../profile/suspicions.js";
import { nameOfType, typeNamed } from "../profile/type-names.js";
import { isGuarded, untypedSlotOf } from "../transform/probing.js";
import type { Probe, Probes } from "./probes.js";

export class Conclusions {
  readonly profile: Profile;
  /** One node for each spot, with the passage that holds it. */
  private readonly spots = new Map<string, { node: Expression; passage: Passage }>();

  constructor(
    private readonly analysis: Analysis,
    private readonly probes: Probes,
    folder: string,
  ) {
    this.profile = { folder, files: new Map() };
    for (const passages of findPassages(analysis.units, folder).values()) {
      for (const passage of passages.values())
        for (const node of passage.nodes) getOrCreate(this.spots, spotOf(node), () => ({ node, passage }));
    }
  }

  addHelpers(): this {
    for (const { question, node, differed } of this.probes.all) {
      const spot = this.spots.get(spotOf(node));
      if (!spot || !differed || !isDifference(question)) continue;
      const record = this.recordOf(spot.passage);
      record.helpers = [...new Set(record.helpers).add(helperEntry(question, spot.node))];
    }
    return this;
  }

  addPresence(): this {
    const { analysis, probes } = this;
    const missing = new Set(probes.all.filter(({ wasMissing }) => wasMissing).map(({ node }) => spotOf(node)));
    const present = probes.all.filter(
      ({ question, node, hasRun }) =>
        question !== "scope" &&
        hasRun &&
        !missing.has(spotOf(node)) &&
        isOnlySuspected(node, analysis.flow) &&
        isGuarded(node, analysis),
    );
    for (const [passage, nodes] of this.byPassage(present)) this.habitsOf(passage).present = passage.list(nodes);
    return this;
  }

  addScopes(): this {
    const choices = new Map<string, Probe[]>();
    for (const probe of this.probes.all) {
      const [choice, ...others] = probe.kinds;
      if (probe.question === "scope" && choice && others.length === 0) append(choices, choice as string, probe);
    }
    for (const [choice, probes] of choices) {
      for (const [passage, nodes] of this.byPassage(probes))
        (this.habitsOf(passage).scopes ??= {})[choice] = passage.list(nodes);
    }
    return this;
  }

  /** Carries over what the program was converted with. */
  keepScopes(earlier: Profile | undefined): this {
    for (const [file, records] of earlier?.files ?? []) {
      for (const [name, { hash, scopes }] of records)
        if (scopes) Object.assign(this.recordOf({ file, name }), { hash, scopes });
    }
    return this;
  }

  private byPassage(probes: Probe[]): Map<Passage, Expression[]> {
    const nodes = new Map<Passage, Expression[]>();
    for (const { node } of probes) {
      const passage = this.spots.get(spotOf(node))?.passage;
      if (passage) append(nodes, passage, node);
    }
    return nodes;
  }

  /** One place is enough to name a variable or a member, however many read it. */
  addSeenTypes(): this {
    const seen = new Map<Slot, { node: Expression; type: Type }>();
    for (const probe of this.probes.all) {
      const slot = probe.question === "value" && probe.hasRun && untypedSlotOf(probe.node, this.analysis);
      if (!slot) continue;
      const known = getOrCreate(seen, slot, () => ({ node: probe.node, type: NOTHING }));
      known.type = join(known.type, this.typeSeenBy(probe));
    }
    for (const { node, type } of seen.values()) this.addType(node, type);
    return this;
  }

  /** Of the types that the analysis was given, those that the code did not contradict. */
  addTakenTypes(): this {
    const { lessons, typing } = this.analysis;
    for (const { node } of this.spots.values()) {
      const type = lessons?.typeAt(node);
      if (type && typing.typeOf(node) !== ANY) this.addType(node, type);
    }
    return this;
  }

  private addType(node: Expression, type: Type): void {
    const [name, passage] = [nameOfType(type), this.spots.get(spotOf(node))?.passage];
    if (name && passage) Object.assign((this.habitsOf(passage).types ??= {}), { [quote(node)]: name });
  }

  private typeSeenBy({ kinds }: Probe): Type {
    const nameOf = (kind: unknown): string => {
      if (typeof kind === "string") return kind[0].toUpperCase() + kind.slice(1);
      if (Array.isArray(kind)) return "Array";
      const name = this.probes.classNames.get(kind as object) ?? "";
      return name.startsWith("#") ? (this.analysis.classes.builtins.exportNamed(name.slice(1))?.flashName ?? "") : name;
    };
    return [...kinds].map((kind) => typeNamed(nameOf(kind), this.analysis.classes) ?? ANY).reduce(join, NOTHING);
  }

  private recordOf({ file, name }: Pick<Passage, "file" | "name">): FunctionRecord {
    return getOrCreate(
      getOrCreate(this.profile.files, file, () => new Map<string, FunctionRecord>()),
      name,
      () => ({}),
    );
  }

  private habitsOf(passage: Passage): FunctionRecord {
    const record = this.recordOf(passage);
    record.hash ??= passage.hash;
    return record;
  }
}
