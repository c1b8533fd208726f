import type { Expression, Identifier, Node, ObjectExpression, Statement } from "../../parse/ast.js";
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

export interface LiftContext {
  index: NameIndex;
  chosen: Chosen;
  exposure: Exposure;
}

/** Moves out of scripts that run one after the other what belongs in their classes. All else stays, in its order. */
export class ScriptLifter {
  readonly builders = new Map<string, ClassBuilder>();
  private readonly index: NameIndex;
  private readonly reach: Reach;

  constructor(
    private readonly runsOnce: boolean,
    private readonly context: LiftContext,
  ) {
    this.index = context.index;
    this.reach = new Reach(context.index, context.chosen);
  }

  run(script: Script): void {
    const { program } = script;
    const candidates = [...this.context.chosen.values()].filter((candidate) => candidate.script === script);
    for (const each of candidates)
      this.builders.set(each.name, new ClassBuilder(each, this.index, this.reach, this.runsOnce));
    const sizes = new Map([...this.builders.values()].map((builder) => [builder, builder.members.length]));
    // A declared function exists from the start of its script.
    const early = candidates.filter(isHoisted).flatMap((each) => this.context.exposure.statementsFor(each));
    replaceItems(program, (item) => {
      const statement = item as Statement;
      const remains = this.lift(statement) ?? [statement];
      if (remains.length > 0 && !candidates.some(({ definition }) => definition.statement === statement))
        this.reach.add(statement);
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
    if (!this.restatesClass(slot.builder, slot, value))
      return slot.builder.hoist(slot, value, statement) ? [] : undefined;
    slot.builder.absorb(statement);
    return [];
  }

  /** In `p.onRelease = p.onReleaseOutside = function…`, the first name becomes the method and the others its aliases. */
  private liftSharedMethod(
    { targets: [first, ...others], value }: Chain,
    statement: Statement,
  ): Statement[] | undefined {
    const slot = this.slotOf(first);
    const isShared =
      value.type === "FunctionExpression" && others.every((other) => this.slotOf(other)?.builder === slot?.builder);
    if (!slot || !isShared || !slot.builder.hoist(slot, value, statement)) return undefined;
    return others.map((other) => build.assign(other, build.path(other, slot.builder.pathOf(slot))));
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
