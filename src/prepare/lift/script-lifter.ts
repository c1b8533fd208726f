import type { Expression, Identifier, Node, ObjectExpression, Statement } from "../../parse/ast.js";
import { cloneTree } from "../../parse/walk.js";
import * as build from "../build.js";
import { replaceItems } from "../comments.js";
import { callIn, dottedName, lastName, receiverOf } from "../match.js";
import type { Script } from "../program.js";
import { AccessorLifter } from "./accessors.js";
import { chainIn, type Chain } from "./assignments.js";
import { keyName, type Candidate } from "./candidates.js";
import type { Chosen } from "./choose.js";
import { ClassBuilder, type Slot } from "./class-builder.js";
import type { Exposure } from "./exposure.js";
import { inheritStatement } from "./inheritance.js";
import type { NameIndex } from "./name-index.js";
import { isSelfExport } from "./obstacles.js";
import { Reach } from "./reach.js";

/** The most statements that a method may have and still be written twice in one class. */
const LONGEST_COPY = 4;

export interface LiftContext {
  index: NameIndex;
  chosen: Chosen;
  exposure: Exposure;
}

/** Moves out of scripts that run one after the other what belongs in their classes. All else stays, in its order. */
export class ScriptLifter {
  readonly builders = new Map<string, ClassBuilder>();
  private readonly index: NameIndex;
  /** That of the classes of init scripts, and then that of the frame's own. */
  private readonly reaches: Reach[];
  private script!: Script;

  constructor(
    private readonly runsOnce: (script: Script) => boolean,
    private readonly context: LiftContext,
  ) {
    this.index = context.index;
    this.reaches = [new Reach(context.index, context.chosen)];
  }

  /** Between the init scripts and those of the first frame, its clips are constructed. */
  enterFirstFrame(construction: readonly Node[]): void {
    this.reaches[0].addConstruction(construction);
    this.reaches.push(new Reach(this.index, this.context.chosen));
  }

  run(script: Script): void {
    const { program } = (this.script = script);
    const candidates = [...this.context.chosen.values()].filter((candidate) => candidate.script === script);
    for (const each of candidates)
      this.builders.set(each.name, new ClassBuilder(each, this.index, this.reaches.at(-1)!, this.runsOnce(script)));
    const sizes = new Map([...this.builders.values()].map((builder) => [builder, builder.members.length]));
    // A declared function exists from the start of its script.
    const early = candidates.filter(isHoisted).flatMap((each) => this.context.exposure.statementsFor(each));
    replaceItems(program, (item) => {
      const statement = item as Statement;
      const remains = this.lift(statement) ?? [statement];
      if (remains.length > 0 && !candidates.some(({ definition }) => definition.statement === statement))
        for (const reach of this.reaches) reach.add(statement);
      return remains;
    });
    program.body.unshift(...early);
    for (const [builder, size] of sizes) {
      if (builder.candidate.script === script || builder.members.length > size) builder.sources.push(script);
    }
  }

  /** What is left of a statement, or undefined where it is none of a class's business. */
  private lift(statement: Statement): Statement[] | undefined {
    for (const builder of this.builders.values()) {
      const { candidate } = builder;
      if (statement === candidate.link?.statement) return this.liftLink(builder, statement);
      const defines = statement === candidate.definition.statement;
      if (!defines && !isSelfExport(statement, candidate.name, this.index)) continue;
      builder.absorb(statement);
      return defines && !isHoisted(candidate) ? this.context.exposure.statementsFor(candidate) : [];
    }
    const chain = chainIn(statement);
    return chain ? this.liftAssignment(chain, statement) : this.liftAccessor(statement);
  }

  private liftLink(builder: ClassBuilder, statement: Statement): Statement[] {
    const { candidate } = builder;
    const { targets, value } = chainIn(statement)!;
    const inherit = inheritStatement(candidate, this.context.chosen);
    const remains = [
      ...(inherit ? [inherit] : []),
      ...(value.type === "ObjectExpression" ? this.liftLiteral(builder, value) : []),
      ...targets
        .filter((target) => target.type === "Identifier" && this.isAliasNeeded(target))
        .map((alias) => build.assign(alias, build.path(alias, `${candidate.name}.prototype`))),
    ];
    if (!inherit) builder.absorb(statement);
    return remains;
  }

  private liftLiteral(builder: ClassBuilder, literal: ObjectExpression): Statement[] {
    const remains = literal.properties.flatMap((property) => {
      const slot = { key: build.identifier(property.key, keyName(property.key)), static: false };
      if (slot.key.name === "__proto__" || this.restatesClass(builder, slot, property.value)) builder.absorb(property);
      else if (!builder.hoist(slot, property.value, property)) {
        return { ...build.assign(build.path(property, builder.pathOf(slot)), property.value), trivia: property.trivia };
      }
      return [];
    });
    builder.absorb({ ...literal, trivia: { leading: literal.trivia?.closing } });
    return remains;
  }

  private liftAssignment({ targets, value }: Chain, statement: Statement): Statement[] | undefined {
    const target = targets.at(-1)!;
    if (targets.length > 1) return this.liftSharedMethod({ targets, value }, statement);
    if (target.type === "Identifier") {
      const aliased = this.ownerOf(value);
      return aliased && !aliased.static && !this.isAliasNeeded(target) ? [] : undefined;
    }
    const slot = this.slotOf(target);
    if (!slot) return undefined;
    // A frame that runs again sets its values again.
    const isOfLaterScript = this.runsOnce(slot.builder.candidate.script) && !this.runsOnce(this.script);
    if (isOfLaterScript && value.type !== "FunctionExpression") return undefined;
    if (!this.restatesClass(slot.builder, slot, value))
      return slot.builder.hoist(slot, value, statement) ? [] : undefined;
    slot.builder.absorb(statement);
    return [];
  }

  /** In `p.onRelease = p.onReleaseOutside = function…`, the first name becomes the method, and the others copies or aliases. */
  private liftSharedMethod(
    { targets: [first, ...others], value }: Chain,
    statement: Statement,
  ): Statement[] | undefined {
    const slot = this.slotOf(first);
    if (!slot || value.type !== "FunctionExpression" || !others.every((other) => this.slotOf(other))) return undefined;
    if (!slot.builder.hoist(slot, value, statement)) return undefined;
    const keepsIdentity = [first, ...others].some((target) => this.hasIdentity(lastName(target)!));
    return others.flatMap((other) => {
      const own = this.slotOf(other)!;
      const mayCopy = !keepsIdentity && (own.builder !== slot.builder || value.body.body.length <= LONGEST_COPY);
      if (mayCopy && own.builder.hoist(own, cloneTree(value), statement)) return [];
      return build.assign(other, build.path(other, slot.builder.pathOf(slot)));
    });
  }

  /** Code compares a function of this name, or keeps something on it, and so could tell it from a copy. */
  private hasIdentity(name: string): boolean {
    return this.index.named(name).some(({ parent }) => {
      if (parent?.type === "BinaryExpression") return true;
      return parent?.type === "MemberExpression" && !/^(call|apply)$/.test(lastName(parent) ?? "");
    });
  }

  private slotOf(target: Expression): (Slot & { builder: ClassBuilder }) | undefined {
    if (target.type !== "MemberExpression" || target.computed) return undefined;
    const owner = this.ownerOf(target.object);
    return owner && { ...owner, key: target.property as Identifier };
  }

  private liftAccessor(statement: Statement): Statement[] | undefined {
    const call = callIn(statement);
    const owner = this.ownerOf(receiverOf(call?.callee, "addProperty"));
    const lifter = new AccessorLifter(this.index, this.context.chosen);
    return call && owner && lifter.lift(owner.builder, owner.static, call, statement) ? [] : undefined;
  }

  /** The class of these scripts that a node names, as `A` or as `A.prototype`. */
  private ownerOf(node: Node | undefined): { builder: ClassBuilder; static: boolean } | undefined {
    const path = this.index.pathOf(node) ?? "";
    const name = path.replace(/\.prototype$/, "");
    const builder = this.builders.get(name);
    return builder && { builder, static: name === path };
  }

  /** `constructor = A` and `__constructor__ = Parent` say what `class` says by itself. */
  private restatesClass({ candidate }: ClassBuilder, { key, static: isStatic }: Slot, value: Expression): boolean {
    const expected = { constructor: candidate.name, __constructor__: candidate.link?.parent };
    return (
      !isStatic &&
      Object.hasOwn(expected, key.name) &&
      this.index.pathOf(value) === expected[key.name as keyof typeof expected]
    );
  }

  /** Whether code that may run at any time reads the variable. Uses at a known time are spelled out instead. */
  private isAliasNeeded(alias: Expression): boolean {
    return this.index.named(lastName(alias)!).some(({ node, written }) => {
      if (written) return false;
      if (node.type === "Identifier") return !this.index.aliasUses.has(node);
      return this.index.pathOf(node) === lastName(alias) || (dottedName(node)?.startsWith("_") ?? false);
    });
  }
}

function isHoisted({ fn }: Candidate): boolean {
  return fn.type === "FunctionDeclaration";
}
