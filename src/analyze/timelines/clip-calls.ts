/** The calls that move, remove or reload a clip, and which clips they may be aimed at. */
import { getOrCreate } from "../../collections.js";
import type { Expression, Node } from "../../parse/ast.js";
import type { ClassInfo } from "../model.js";
import { Origins } from "../origins.js";
import { joinedParts } from "../run-time-names.js";
import {
  isMemberNamed,
  isScriptTimeline,
  isWritten,
  lastName,
  memberName,
  runtimeNameOf,
  stringValue,
} from "../syntax.js";
import type { Call, Typing } from "../types/typing.js";
import type { World } from "../world.js";

export const JUMPS = /^(gotoAndPlay|gotoAndStop|nextFrame|prevFrame)$/;
const CREATIONS = /^(attachMovie|createEmptyMovieClip|createTextField|duplicateMovieClip)$/;

export const isCreation = (node: Node): boolean =>
  node.type === "CallExpression" && CREATIONS.test(lastName(node.callee) ?? "");

/** The objects that a call may be made on: several for a name inside `with`. */
export function receiversOf({ callee }: Call): Expression[] {
  const ref = callee.type === "Identifier" ? callee.ref : undefined;
  const places = ref?.kind === "scoped" ? [...ref.candidates, ref.fallback] : [callee];
  return places.flatMap((place) => (place.type === "MemberExpression" ? place.object : []));
}

/** For the script's timeline, `this`, and any chain of `_parent` from one of them: where it starts. */
export function ownClipIn(node: Expression): Expression | undefined {
  let start = node;
  while (isMemberNamed(start, "_parent")) start = start.object;
  return start.type === "ThisExpression" || isScriptTimeline(start) ? start : undefined;
}

export class ClipCalls {
  private readonly origins: Origins;
  private readonly byName = new Map<string, Call[]>();
  private stored?: Set<string | undefined>;
  private readonly answers = new Map<string, Map<ClassInfo, boolean>>();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
  ) {
    this.origins = new Origins(typing);
    for (const unit of world.units)
      for (const node of unit.calls) getOrCreate(this.byName, lastName(node.callee) ?? "", () => []).push(node);
  }

  named(name: string): readonly Call[] {
    return this.byName.get(name) ?? [];
  }

  /** Whether the call may be made on a clip of this timeline. */
  mayAimAt(node: Call, timeline: ClassInfo): boolean {
    return receiversOf(node).some((receiver) => this.mayBe(receiver, timeline));
  }

  /** Whether any call of this name may be made on a clip of the timeline, or be given one. */
  undergoes(timeline: ClassInfo, name: string): boolean {
    const mayInvolve = (node: Call): boolean =>
      this.mayAimAt(node, timeline) ||
      (name === "swapDepths" && node.arguments.some((other) => this.mayBe(other, timeline))) ||
      (name === "loadClip" && node.arguments.length > 1 && this.mayBe(node.arguments[1], timeline));
    const known = getOrCreate(this.answers, name, () => new Map());
    return getOrCreate(known, timeline, () => this.named(name).some(mayInvolve));
  }

  /** Where the expression finds a child by a name that no variable of a clip has: how that starts, in lower case. */
  childStem(node: Expression): string | undefined {
    const isLookup =
      node.type === "CallExpression" && /^(getVariable|findTarget)$/.test(runtimeNameOf(node.callee) ?? "");
    if (!isLookup && (node.type !== "MemberExpression" || runtimeNameOf(node.object) === "_global")) return undefined;
    const name = node.type === "MemberExpression" ? memberName(node) : undefined;
    if (name !== undefined) return name.startsWith("_") || this.variables.has(name) ? undefined : name.toLowerCase();
    const key = node.type === "MemberExpression" ? node.property : (node as Call).arguments[1];
    const [first, ...rest] = joinedParts(key);
    const isNumbering = (part: Expression): boolean =>
      /^\w*$/.test(stringValue(part) ?? "/") || this.typing.typeOf(part).kind === "number";
    const stem = /[^.:/]*$/.exec(stringValue(first) ?? "")![0];
    return stem && !stem.startsWith("_") && rest.length > 0 && rest.every(isNumbering) ? stem.toLowerCase() : undefined;
  }

  /** The names under which code may store something in a clip. */
  private get variables(): Set<string | undefined> {
    if (this.stored) return this.stored;
    const { world, typing } = this;
    const inits = [...this.named("attachMovie"), ...this.named("duplicateMovieClip")].flatMap(({ arguments: args }) =>
      args.slice(2).flatMap((argument) => this.origins.of(argument)),
    );
    const keys = inits.flatMap((init) => (init.type === "ObjectExpression" ? [...init.shape!.members.keys()] : []));
    const written = world.units
      .flatMap(({ accesses }) => accesses)
      .filter((node) => isWritten(node.parent!.type === "Identifier" ? node.parent! : node))
      .filter((node) => typing.memberOf(node)?.owner.isA("MovieClip") ?? true);
    return (this.stored = new Set([...keys, ...written.map(memberName)]));
  }

  private mayBe(node: Expression, timeline: ClassInfo): boolean {
    // Up to SWF 6, a target that is missing means the timeline from which it is looked for.
    const fallsBack = (origin: Expression): boolean =>
      origin.type === "CallExpression" &&
      runtimeNameOf(origin.callee) === "findTarget" &&
      this.isOfType(origin, timeline) === false &&
      this.isOfType(origin.arguments[0], timeline) !== false;
    if (this.world.options.swfVersion < 7 && this.origins.of(node).some(fallsBack)) return true;
    return this.isOfType(node, timeline) ?? this.origins.of(node).some((origin) => this.mayStemFrom(origin, timeline));
  }

  /** Absent where the type leaves it open. */
  private isOfType(node: Expression, timeline: ClassInfo): boolean | undefined {
    const type = this.typing.typeOf(node);
    if (type.kind !== "instance") return type.kind === "any" || type.kind === "mixed" ? undefined : false;
    if (!timeline.isA(type.of)) return false;
    return type.of.kind === "builtin" ? undefined : true;
  }

  private mayStemFrom(origin: Expression, timeline: ClassInfo): boolean {
    const { timelines, parents } = this.world;
    const known = this.isOfType(origin, timeline);
    if (known !== undefined) return known;
    const isRoot = timeline === timelines.root;
    if (isCreation(origin)) {
      const maker = lastName((origin as Call).callee);
      return maker === "duplicateMovieClip" ? !isRoot : parents.attachedBy(origin as Call).includes(timeline);
    }
    const stem = this.childStem(origin);
    if (stem === undefined) return true;
    if (isRoot) return false;
    const symbols = timelines.clipSymbols.filter(({ info }) => info === timeline);
    const names = symbols.flatMap(({ ref }) => timelines.placements.instanceNames(ref));
    const isMade =
      symbols.length === 0 || parents.attached.has(timeline) || this.named("duplicateMovieClip").length > 0;
    return isMade || names.some((other) => other.toLowerCase().startsWith(stem));
  }
}
