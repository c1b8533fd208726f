/** What the stage proves to be there: a clip's parent, its neighbours, and the variables of frames that ran before. */
import { getOrCreate } from "../../collections.js";
import type { Expression, MemberExpression, Node } from "../../parse/ast.js";
import type { PlacedChild } from "../../prepare/program.js";
import type { ClassInfo, FunctionInfo, Member, ScriptFunction, Unit } from "../model.js";
import { Presence } from "../presence.js";
import { isScriptTimeline, lastName, writtenBy } from "../syntax.js";
import { ClipCalls, ownClipIn } from "../timelines/clip-calls.js";
import { FrameOrder } from "../timelines/frame-order.js";
import { Lending, storedUnder } from "../timelines/lending.js";
import { Lives } from "../timelines/lives.js";
import type { Flow } from "./context.js";

type Span = Pick<PlacedChild, "from" | "to">;

const ALL_FRAMES: Span = { from: 1, to: Infinity };
const BEFORE_FIRST_FRAME = /^(initialize|construct)$/;

export class StagePresence {
  readonly lives: Lives;
  private readonly clipCalls: ClipCalls;
  private readonly order: FrameOrder;
  readonly lending: Lending;
  private readonly spans = new Map<ClassInfo, Map<ClassInfo, Span[]>>();
  /** A clip that handles its unloading lingers after its neighbours have gone, and one that is renamed is lost. */
  private readonly trustsPlaces: boolean;

  constructor(private readonly flow: Flow) {
    const { world, typing, calls, effects } = flow;
    this.clipCalls = new ClipCalls(world, typing);
    this.lending = new Lending(world, typing);
    this.lives = new Lives(world, typing, calls, effects, this.clipCalls, this.lending);
    this.order = new FrameOrder(world, this.clipCalls);
    const upsets = ({ entries, writes }: Unit): boolean =>
      entries.some((entry) => hasEvent(entry, /^unload$/)) ||
      writes.some((node) => /^(onUnload|_name)$/.test(lastName(writtenBy(node)!) ?? ""));
    this.trustsPlaces = !world.survey.declaredMembers.has("onUnload") && !world.units.some(upsets);
  }

  /** Absent where the stage proves nothing. */
  of(member: Member, node: MemberExpression): Presence | undefined {
    const { flow } = this;
    if (flow.world.options.exact) return undefined;
    const { root } = flow.world.timelines;
    const isOfRoot = flow.typing.typeOf(node.object) === root.instanceType;
    const own = ownClipIn(node.object);
    if (member.name === "_parent") return own && this.isAlive(own, node) ? Presence.there : undefined;
    if (!isOfRoot && member.placed && own && this.mayOutliveTimeline(own, member.owner)) return Presence.unknown;
    if (!isOfRoot && !(own && this.isAlive(own, node))) return undefined;
    if (member.placed && !member.initialised) {
      const isThere = this.standsBeside(member, node, isOfRoot ? undefined : own);
      return isThere ? flow.stored(member.name) : undefined;
    }
    // A clip's constructor may make children before it has set all its fields.
    const isOfParent = own !== undefined && own !== node.object && !node.within!.host.runsDuringConstruction;
    const isConstructed = isOfParent && member.owner.kind === "class" && member.kind === "field" && member.initialised;
    const isCertain = member.placed || isConstructed || (member.kind === "field" && this.isAssigned(member, node, own));
    return isCertain ? member.slot.presence : undefined;
  }

  /** `own` is the script's timeline, or `this`. */
  private isAlive(own: Expression, at: Node): boolean {
    const type = this.flow.typing.typeOf(own);
    if (type.kind !== "instance") return false;
    const fn = at.within!;
    const beginsAlive = own.type === "ThisExpression" ? this.hasLiveThis(fn, type.of) : this.runsOnLiveTimeline(fn);
    return beginsAlive && this.lives.lastsUntil(at, type.of, own.type !== "ThisExpression");
  }

  /** A listener or a callback can run when the clip of its script has gone, and the children with it. */
  private mayOutliveTimeline(own: Expression, timeline: ClassInfo): boolean {
    if (!isScriptTimeline(own) || own.within!.unit!.timeline === this.flow.world.timelines.root) return false;
    return !this.runsOnLiveTimeline(own.within!) && !this.lives.lastsForEver(timeline);
  }

  /** The methods of a removed clip do nothing, so one that is called only as its method finds the clip there. */
  private hasLiveThis(fn: FunctionInfo, type: ClassInfo): boolean {
    if (fn.kind === "arrow" || (type.kind === "class" && type.constructorFn!.called)) return false;
    return fn.lent || !this.lending.mayTravel(fn);
  }

  private runsOnLiveTimeline(fn: FunctionInfo): boolean {
    if (fn.kind === "script") return fn.unit!.script?.role.kind !== "include";
    const stored = fn.unit!.form === "method" ? storedUnder(fn) : undefined;
    let holder = stored?.on;
    while (holder?.type === "MemberExpression" && this.flow.typing.memberOf(holder)?.placed) holder = holder.object;
    return stored !== undefined && (!holder || isScriptTimeline(holder)) && !this.lending.mayLend(stored.name);
  }

  /** The child is on every frame on which its holder has the clip whose code this is. */
  private standsBeside({ name, owner, slot }: Member, node: MemberExpression, own: Expression | undefined): boolean {
    const { world, effects, typing } = this.flow;
    const reader = own ? typing.typeOf(own) : node.within!.unit!.timeline.instanceType;
    if (!this.trustsPlaces || owner.kind !== "timeline" || reader.kind !== "instance" || reader.of === owner)
      return false;
    if (!own && !(this.runsOnLiveTimeline(node.within!) && this.lives.lastsUntil(node, reader.of, true))) return false;
    const child = slot.type.kind === "instance" ? slot.type.of : undefined;
    if (effects.removesClips && (!child || (child.isA("MovieClip") && this.lives.isMobile(child)))) return false;
    const layout = world.timelines.placements.layoutOf(world.timelines.refOf(owner));
    const places = layout?.children.filter((placed) => placed.name === name) ?? [];
    const covers = ({ from, to }: Span): boolean => {
      let next = from;
      for (const place of places) if (place.from <= next) next = Math.max(next, place.to + 1);
      return next > Math.min(to, layout?.length ?? Infinity);
    };
    return this.spansWithin(reader.of, owner, node.within!.unit!).every(covers);
  }

  /** The frames of `holder` on which it has a clip of `inner` somewhere inside. A handler has only its own instance. */
  private spansWithin(inner: ClassInfo, holder: ClassInfo, unit?: Unit): Span[] {
    const { timelines, parents } = this.flow.world;
    const symbols = timelines.clipSymbols.filter(({ info }) => info === inner);
    if (symbols.length === 0 || parents.attached.has(inner)) {
      const parent = parents.of(inner);
      return parent && parent !== holder && parent !== inner ? this.remembered(parent, holder) : [ALL_FRAMES];
    }
    const role = unit?.timeline === inner ? unit.script?.role : undefined;
    const instance = role?.kind === "instance" && timelines.placements.instanceOf(role);
    const all = symbols.flatMap(({ ref }) => timelines.placements.of(ref));
    const places = all.some(({ child }) => child === instance) ? all.filter(({ child }) => child === instance) : all;
    return places.flatMap((place) => {
      const type = timelines.typeOf(place.holder.ref);
      if (type === holder) return this.lives.isMobile(inner) ? ALL_FRAMES : place.child;
      return type ? this.remembered(type, holder) : ALL_FRAMES;
    });
  }

  private remembered(inner: ClassInfo, holder: ClassInfo): Span[] {
    const known = getOrCreate(this.spans, holder, () => new Map<ClassInfo, Span[]>());
    // Clips that attach each other would lead back here.
    if (!known.has(inner)) known.set(inner, [ALL_FRAMES]).set(inner, [...new Set(this.spansWithin(inner, holder))]);
    return known.get(inner)!;
  }

  /** A script that assigns the variable has run, on that very clip, before this code can. */
  private isAssigned(member: Member, node: MemberExpression, own: Expression | undefined): boolean {
    const { clipCalls } = this;
    if (member.assignedBy.length === 0) return false;
    if (["loadMovie", "unloadMovie", "loadClip"].some((name) => clipCalls.undergoes(member.owner, name))) return false;
    let script = node.within!;
    while (script.parent) script = script.parent;
    const reader = script.unit!;
    const entry = reader.entries.find(({ fn }) => fn === script);
    if (!entry || hasEvent(entry, BEFORE_FIRST_FRAME)) return false;
    // A function with a `this` of its own may be given any clip of the type.
    const isOwnClip = own !== undefined && own.type !== "ThisExpression";
    if (!isOwnClip && member.owner !== this.flow.world.timelines.root) return false;
    return member.assignedBy.some((writer) => {
      const { role } = writer.fn.unit!.script!;
      if (writer === entry) return true;
      if (writer.handler) return writer.fn.unit === reader && own === node.object && !hasEvent(entry, /^load$/);
      if (role.kind !== "frame" || clipCalls.named("callFrame").length > 0) return false;
      const isLaterHandler = role.frame === 1 && own === node.object && entry.handler && !hasEvent(entry, /^load$/);
      return isLaterHandler || this.order.follows(reader, role.timeline, role.frame);
    });
  }
}

function hasEvent({ handler }: ScriptFunction, names: RegExp): boolean {
  return handler?.events.some(({ name }) => names.test(name)) ?? false;
}
