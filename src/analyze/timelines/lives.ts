/** Where the clip that code belongs to is certain to be on the stage. */
import { getOrCreate } from "../../collections.js";
import { postOrder } from "../../graphs.js";
import type { Expression, ExpressionStatement, Node } from "../../parse/ast.js";
import type { Calls } from "../calls.js";
import type { Effects } from "../effects.js";
import type { ClassInfo, FunctionInfo } from "../model.js";
import { isLoop, isMemberNamed, isScriptTimeline, lastName, runtimeNameOf, someOwn, walkOwn } from "../syntax.js";
import { isPrimitive } from "../types/type.js";
import type { Call, Typing } from "../types/typing.js";
import type { World } from "../world.js";
import { CallerSets, type CallerSet } from "./caller-sets.js";
import { type ClipCalls, isCreation, JUMPS, receiversOf } from "./clip-calls.js";
import type { Lending } from "./lending.js";

const REMOVALS = /^(removeMovieClip|unloadMovie|loadMovie)$/;

const isCall = (node: Node): node is Call => node.type === "CallExpression" || node.type === "NewExpression";

const isAction = (node: Call): boolean => node.type === "CallExpression" && node.isAction === true;
const isEndingAction = (node: Call): boolean =>
  isAction(node) && (JUMPS.test(lastName(node.callee) ?? "") || REMOVALS.test(lastName(node.callee) ?? ""));
const isInstruction = (node: Call): boolean => isAction(node) || runtimeNameOf(node.callee) !== undefined;

export class Lives {
  private readonly callers = new Map<FunctionInfo, FunctionInfo[]>();
  /** The calls that may end the life of some clip by themselves. */
  private readonly dangers: Call[] = [];
  /** The functions that may come to a call of an unknown value. */
  private readonly opaqueCallers: Set<FunctionInfo>;
  /** Those that are handed around are marked, since a call of an unknown value may run them. */
  private readonly callerSets = new CallerSets(
    (fn) => this.callers.get(fn) ?? [],
    (fn) => fn.kind !== "script" && this.lending.mayTravel(fn),
  );
  private readonly enders = new Map<ClassInfo, CallerSet>();
  private readonly lasting = new Map<ClassInfo, boolean>();
  private readonly risks = new Map<ClassInfo, Map<FunctionInfo, Call[]>>();
  private readonly firstJumps = new Map<FunctionInfo, number>();
  private readonly ancestors = new Map<ClassInfo, ClassInfo[] | "any">();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
    private readonly calls: Calls,
    private readonly effects: Effects,
    private readonly clipCalls: ClipCalls,
    private readonly lending: Lending,
  ) {
    const opaque: FunctionInfo[] = [];
    for (const node of world.units.flatMap((unit) => unit.calls)) {
      for (const target of calls.of(node).targets) getOrCreate(this.callers, target, () => []).push(node.within!);
      const name = lastName(node.callee) ?? "";
      if (JUMPS.test(name) || REMOVALS.test(name) || name === "callFrame" || isCreation(node)) this.dangers.push(node);
      if (this.isOpaque(node)) opaque.push(node.within!);
    }
    this.opaqueCallers = new Set(this.withCallers(opaque));
  }

  /** Whether a clip of the timeline may be gone once the call returns. */
  mayEnd(node: Call, timeline: ClassInfo): boolean {
    if (timeline === this.world.timelines.root) return false;
    const functions = getOrCreate(this.enders, timeline, () => this.endersOf(timeline));
    const areLoose = functions.hasMarked;
    if (this.endsDirectly(node, timeline) || (areLoose && this.isOpaque(node))) return true;
    return this.calls.of(node).targets.some((fn) => functions.has(fn) || (areLoose && this.opaqueCallers.has(fn)));
  }

  /** No call can end a clip of the timeline, and it stands on every frame of every clip above it. */
  lastsForEver(timeline: ClassInfo): boolean {
    return getOrCreate(this.lasting, timeline, () => {
      const { timelines } = this.world;
      const above = timeline.kind === "builtin" || timeline.heirs.length > 0 ? "any" : this.ancestorsOf(timeline);
      if (above === "any" || this.dangers.some((node) => this.endsDirectly(node, timeline))) return false;
      const symbols = timelines.clipSymbols.filter(({ info }) => info === timeline || above.includes(info));
      const places = symbols.flatMap(({ ref }) => timelines.placements.of(ref));
      return places.every(({ holder, child }) => child.from === 1 && child.to >= holder.length);
    });
  }

  /** Flash stops a script as soon as its clip is gone, so the port must test for that after this statement. */
  haltsAfter(node: ExpressionStatement): boolean {
    return this.canHalt(node.within!) && this.mayEndOwnClip(node);
  }

  /** Up to SWF 5 a function has no clip of its own. One that gives an object goes on, since its callers count on that. */
  canHalt(fn: FunctionInfo): boolean {
    if (fn.kind === "script") return fn.parameters.length > 0;
    const isOfScript = fn.kind === "function" && fn.unit!.script !== undefined;
    return isOfScript && this.world.options.swfVersion > 5 && (!fn.returnsValue || isPrimitive(fn.result.type));
  }

  /** An action such as `removeMovieClip(clip)`, unlike the method, lets the code go on until its next call. */
  mayEndOwnClip(node: Node): boolean {
    const { unit, node: fn } = node.within!;
    if (unit!.timeline === this.world.timelines.root) return false;
    const { exact } = this.world.options;
    const isRisk = (call: Call): boolean =>
      exact ? this.effects.callHasEffects(call) : this.mayEnd(call, unit!.timeline);
    if (someOwn(node, (inner) => isCall(inner) && !isEndingAction(inner) && isRisk(inner))) return true;
    const firstJump = getOrCreate(this.firstJumps, node.within!, () => {
      let first = Infinity;
      walkOwn(fn!.body, (inner) => {
        if (isCall(inner) && isEndingAction(inner) && this.mayEnd(inner, unit!.timeline))
          first = Math.min(first, inner.end);
      });
      return first;
    });
    return node.start >= firstJump && someOwn(node, (inner) => isCall(inner) && !isInstruction(inner));
  }

  /**
   * No call that may end the clip's life can have run since the node's function began, or last tested for that.
   * Only the clip of the script is tested, and not one that is `this`.
   */
  lastsUntil(node: Node, timeline: ClassInfo, isOfScript: boolean): boolean {
    const fn = node.within!;
    const known = getOrCreate(this.risks, timeline, () => new Map<FunctionInfo, Call[]>());
    const risks = getOrCreate(known, fn, () => {
      const found: Call[] = [];
      walkOwn(fn.node!.body, (inner) => void (isCall(inner) && this.mayEnd(inner, timeline) && found.push(inner)));
      return found;
    });
    if (risks.length === 0) return true;
    const line = lineOf(node);
    return !risks.some((risk) => {
      const riskLine = lineOf(risk);
      const statement = riskLine.findLast((step) => step.type === "ExpressionStatement");
      const isTested =
        isOfScript && statement && !isEndingAction(risk) && !line.includes(statement) && this.haltsAfter(statement);
      return !isTested && mayPrecede(riskLine, line);
    });
  }

  private endersOf(timeline: ClassInfo): CallerSet {
    const direct = this.dangers.filter((node) => this.endsDirectly(node, timeline));
    return this.callerSets.leadingTo(new Set(direct.map(({ within }) => within!)));
  }

  private withCallers(functions: FunctionInfo[]): FunctionInfo[] {
    return postOrder(functions, (fn) => this.callers.get(fn) ?? []);
  }

  /** A script may take its clips away from the depths at which their parent's timeline removes them. */
  isMobile(timeline: ClassInfo): boolean {
    const { clipCalls } = this;
    return clipCalls.undergoes(timeline, "swapDepths") || clipCalls.undergoes(timeline, "duplicateMovieClip");
  }

  /** It calls a value that the analysis cannot follow to a function. */
  private isOpaque(node: Call): boolean {
    const name = lastName(node.callee) ?? "";
    if (/^(call|apply|broadcastMessage|dispatchEvent)$/.test(name)) return true;
    if (runtimeNameOf(node.callee) || node.callee.type === "Super" || this.typing.calleeOf(node)) return false;
    if (node.type === "CallExpression" && node.castTo) return false;
    return node.callee.type !== "MemberExpression" || node.callee.computed || this.lending.mayHoldOthers(name);
  }

  private endsDirectly(node: Call, timeline: ClassInfo): boolean {
    const name = lastName(node.callee) ?? "";
    if (name === "callFrame") return true;
    if (!JUMPS.test(name) && !REMOVALS.test(name) && !isCreation(node)) return false;
    const [clip, other] = receiversOf(node);
    // In a function that other clips call, its own clip may be the one above.
    const isOwnCode = (node.within!.unit!.info ?? node.within!.unit!.timeline) === timeline;
    if (isOwnCode && clip && !other && name !== "duplicateMovieClip" && this.isOwnCreation(clip)) return false;
    const above = this.ancestorsOf(timeline);
    const aimsAbove = (): boolean =>
      !this.aimsDown(node, timeline) &&
      (above === "any" || above.some((holder) => this.clipCalls.mayAimAt(node, holder)));
    if (JUMPS.test(name)) return aimsAbove();
    if (REMOVALS.test(name)) return aimsAbove() || this.clipCalls.mayAimAt(node, timeline);
    // A new clip takes the place of what is at its depth, which is never one that a timeline put there.
    const isDepthFree = node.arguments.some(
      (depth) => isCall(depth) && isMemberNamed(depth.callee, "getNextHighestDepth"),
    );
    const isScripted = (info: ClassInfo): boolean => this.world.parents.attached.has(info) || this.isMobile(info);
    if (isDepthFree || (above !== "any" && ![timeline, ...above].some(isScripted))) return false;
    return name === "duplicateMovieClip" || aimsAbove();
  }

  /** It is a child that its holder's own code made, and so stands below the clip whose code this is. */
  private isOwnCreation(clip: Expression): boolean {
    const isOwn = (node: Expression): boolean => node.type === "ThisExpression" || isScriptTimeline(node);
    const sources = clip.type === "MemberExpression" && isOwn(clip.object) && this.typing.slotOf(clip)?.sources;
    const isChild = (source: Expression): boolean =>
      isCreation(source) &&
      lastName((source as Call).callee) !== "duplicateMovieClip" &&
      receiversOf(source as Call).every(isOwn);
    return !!sources && sources.size > 0 && [...sources].every(isChild);
  }

  /** The call is made on the code's own clip or on a child of it. */
  private aimsDown({ callee }: Call, timeline: ClassInfo): boolean {
    let clip = callee.type === "MemberExpression" ? callee.object : undefined;
    while (clip?.type === "MemberExpression" && (this.typing.memberOf(clip)?.placed || this.clipCalls.childStem(clip)))
      clip = clip.object;
    return clip !== undefined && this.typing.typeOf(clip) === timeline.instanceType;
  }

  private ancestorsOf(timeline: ClassInfo): ClassInfo[] | "any" {
    return getOrCreate(this.ancestors, timeline, () => {
      const { timelines, parents } = this.world;
      let isKnown = true;
      const holdersOf = (info: ClassInfo): ClassInfo[] => {
        if (info === timelines.root) return [];
        const symbols = timelines.clipSymbols.filter((symbol) => symbol.info === info);
        const placed = symbols
          .flatMap(({ ref }) => timelines.placements.of(ref))
          .map(({ holder }) => timelines.typeOf(holder.ref));
        const holders = parents.attached.has(info) || symbols.length === 0 ? [parents.of(info)] : placed;
        isKnown &&= holders.length > 0 && !holders.includes(undefined);
        return holders.filter((holder) => holder !== undefined);
      };
      const found = postOrder(holdersOf(timeline), holdersOf);
      return isKnown ? found : "any";
    });
  }
}

/** Whether the node at the end of the first line may have been evaluated when that of the second is. */
function mayPrecede(first: Node[], second: Node[]): boolean {
  let depth = 0;
  while (first[depth] && first[depth] === second[depth]) depth++;
  if (first.slice(0, depth).some(isLoop)) return true;
  const [common, a, b] = [first[depth - 1], first[depth], second[depth]];
  // A call runs after its own receiver and arguments.
  if (!a || !b) return !b;
  if (common.type === "IfStatement") return a === common.test;
  const list: Node[] | undefined = common.type === "BlockStatement" ? common.body : undefined;
  if (!list) return !(common.type === "CallExpression" && b === common.callee);
  const returns = first.slice(depth).some((node) => node.type === "BlockStatement" && endsInReturn(node.body));
  return list.indexOf(a) < list.indexOf(b) && !returns;
}

function endsInReturn(body: Node[]): boolean {
  const leaves = ({ type }: Node): boolean => /^(Break|Continue|Throw)Statement$/.test(type);
  return body.at(-1)?.type === "ReturnStatement" && !body.some((statement) => someOwn(statement, leaves));
}

/** From the body of its function down to the node. */
function lineOf(node: Node): Node[] {
  const line: Node[] = [];
  for (let step: Node | undefined = node; step && step !== node.within!.node; step = step.parent) line.push(step);
  return line.reverse();
}
