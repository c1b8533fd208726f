/** What evaluating an expression can change, which decides whether it may be skipped or reordered. */
import type { Expression, Node } from "../parse/ast.js";
import { isFunction } from "../parse/nodes.js";
import type { Calls } from "./calls.js";
import { append } from "../collections.js";
import { Memo } from "../graphs.js";
import { ELEMENT } from "./flow/state.js";
import type { FunctionInfo, Unit } from "./model.js";
import { classOf, lastName, runtimeNameOf, someOwn, variableOf, walkOwn, writtenBy } from "./syntax.js";
import type { Call, Typing } from "./types/typing.js";

/** Built-ins that only compute a result. */
const HARMLESS = new Set(
  `abs acos asin atan atan2 ceil cos exp floor log max min pow round sin sqrt tan random charAt charCodeAt concat
   fromCharCode indexOf lastIndexOf join slice split substr substring toLowerCase toUpperCase toString valueOf bind
   hasOwnProperty isPrototypeOf hitTest hasChildNodes isDown isToggled clone toNumber toText toBoolean int parseInt
   parseFloat isNaN isFinite escape unescape chr ord mbchr mbord length mblength mbsubstring level findTarget
   targetPath getterOf setterOf owner clipOr`.split(/\s+/),
);
const ARRAY_CHANGERS = new Set(["push", "pop", "shift", "unshift", "splice", "reverse", "sort", "sortOn"]);
const REMOVERS = new Set(["removeMovieClip", "unloadMovie"]);
/** Stands for the output of `trace`, among the names that code writes. */
const OUTPUT = "<trace>";
/** Stands for the generator of random numbers. Under a play, which number goes where must be as in Flash. */
const RANDOM = "<random>";
const DEEPEST_CALL = 3;

interface Assigned {
  names: Set<string>;
  isComplete: boolean;
}

const UNSEEN: Assigned = { names: new Set(), isComplete: false };
/** Callers take a function that assigns to more for unseen code, or a long chain of calls would take quadratic room. */
const MOST_NAMES = 1000;

/** What a call assigns to. */
export interface Assignments {
  /** The code shows that it can assign to a member or variable of this name. */
  mayAssign(name: string): boolean;
  /** It runs no code but what the analysis has seen. */
  isComplete: boolean;
}

interface Footprint {
  reads: Set<string>;
  writes: Set<string>;
}

function isCall(node: Node): node is Call {
  return node.type === "CallExpression" || node.type === "NewExpression";
}

export class Effects {
  /** Somewhere a clip is removed, so a reference to one may have gone dead. */
  removesClips = false;
  /** A call that comes back to a function while it is being read finds it incomplete. */
  private readonly assigned = new Memo<FunctionInfo, Assigned>((fn) => this.assignmentsIn(fn), UNSEEN);

  constructor(
    private readonly typing: Typing,
    private readonly calls: Calls,
  ) {}

  add(units: Unit[]): void {
    const { calls } = this;
    const callers = new Map<FunctionInfo, FunctionInfo[]>();
    for (const unit of units) {
      for (const fn of unit.functions) this.assigned.forget(fn);
      for (const node of unit.calls) {
        const fn = node.within!;
        for (const target of calls.of(node).targets) append(callers, target, fn);
        if (REMOVERS.has(lastName(node.callee) ?? "")) fn.mayRemoveClip = this.removesClips = true;
        fn.drawsRandom ||= lastName(node.callee) === "random";
        fn.hasEffects ||= this.callsOutside(node);
      }
      for (const node of unit.writes) node.within!.hasEffects ||= !isPrivate(writtenBy(node)!, node.within!);
    }
    for (const trait of ["hasEffects", "mayRemoveClip", "drawsRandom"] as const) {
      const pending = [...callers.keys()].filter((fn) => fn[trait]);
      for (const fn of pending) {
        for (const caller of callers.get(fn) ?? []) {
          if (!caller[trait]) pending.push(caller);
          caller[trait] = true;
        }
      }
    }
  }

  /** Whether skipping the expression could be noticed. */
  hasEffects(node: Expression): boolean {
    return (
      !isFunction(node) &&
      someOwn(
        node,
        (inner) =>
          writtenBy(inner) !== undefined || (isCall(inner) && (this.callHasEffects(inner) || this.drawsRandom(inner))),
      )
    );
  }

  callHasEffects(node: Call): boolean {
    return this.callsOutside(node) || this.calls.of(node).targets.some((fn) => fn.hasEffects);
  }

  /** Whether the program's own code may run during the call. */
  runsProgramCode(node: Call): boolean {
    const fn = this.typing.calleeOf(node);
    const isQuiet =
      fn &&
      !fn.unit &&
      fn.overriders.length === 0 &&
      !/^(call|apply|broadcastMessage|attachMovie|goto\w+)$/.test(fn.name);
    return !isQuiet && this.callHasEffects(node);
  }

  assignmentsBy(node: Call): Assignments {
    const { targets, complete } = this.calls.of(node);
    const all = targets.map((fn) => this.assigned.get(fn));
    return {
      mayAssign: (name) => all.some(({ names }) => names.has(name)),
      isComplete: complete && all.every((one) => one.isComplete),
    };
  }

  private assignmentsIn(fn: FunctionInfo): Assigned {
    if (!fn.node) return UNSEEN;
    const names = new Set<string>();
    let isComplete = true;
    walkOwn(fn.node.body, (node) => {
      const target = writtenBy(node);
      if (target && !isPrivate(target, fn)) names.add(lastName(target) ?? ELEMENT);
      if (isCall(node) && runtimeNameOf(node.callee) === "setVariable") names.add(ELEMENT);
      if (target?.type === "MemberExpression" && this.typing.memberOf(target)?.setter) isComplete = false;
      if (!isCall(node) || !this.runsProgramCode(node)) return;
      const { targets, complete } = this.calls.of(node);
      isComplete &&= complete;
      // Following every method that merely has the same name would soon take in the whole program.
      for (const inner of complete || targets.length === 1 ? targets : []) {
        const known = this.assigned.get(inner);
        const more = known.names.size > MOST_NAMES ? UNSEEN : known;
        for (const name of more.names) names.add(name);
        isComplete &&= more.isComplete;
      }
    });
    return { names, isComplete };
  }

  mayRemoveClip(node: Call): boolean {
    return REMOVERS.has(lastName(node.callee) ?? "") || this.calls.of(node).targets.some((fn) => fn.mayRemoveClip);
  }

  /** Whether the code shows that one of these changes something which another of them uses. */
  dependOnOrder(nodes: readonly Expression[]): boolean {
    const active = nodes.filter((node) => node.type !== "Literal" && !isFunction(node));
    // Which of them gets which number shows when a movie is played beside the original.
    if (
      active.filter((node) => someOwn(node, (inner) => isCall(inner) && lastName(inner.callee) === "random")).length > 1
    )
      return true;
    if (active.length < 2 || !active.some((node) => this.hasEffects(node))) return false;
    const footprints = active.map((node) => this.footprint(node));
    const users = new Map<string, number>();
    for (const { reads, writes } of footprints)
      for (const name of new Set([...reads, ...writes])) users.set(name, (users.get(name) ?? 0) + 1);
    return footprints.some(({ writes }) => [...writes].some((name) => users.get(name)! > 1));
  }

  private drawsRandom(node: Call): boolean {
    return lastName(node.callee) === "random" || this.calls.of(node).targets.some((fn) => fn.drawsRandom);
  }

  /** It calls code that the analysis cannot see, and that is not known to be harmless. */
  private callsOutside(node: Call): boolean {
    if (node.type === "CallExpression" && node.castTo) return false;
    const { targets, complete } = this.calls.of(node);
    const name = lastName(node.callee) ?? "";
    if (complete || node.callee.type === "Super") return false;
    const fn = this.typing.calleeOf(node);
    if (node.type === "NewExpression") return fn === undefined;
    return !(HARMLESS.has(name) || /^get[A-Z]/.test(name) || (!fn && targets.length > 0));
  }

  private footprint(root: Expression): Footprint {
    const footprint: Footprint = { reads: new Set(), writes: new Set() };
    const seen = new Set<FunctionInfo>();
    /** `isNew`: the code runs while an object is constructed, and nothing else has that object yet. */
    const collect = (code: Node, fn: FunctionInfo | undefined, depth: number, isNew = false): void =>
      walkOwn(code, (node) => {
        const keyOf = (place: Node): string | undefined => {
          if ((fn && isPrivate(place, fn)) || (isNew && !isShared(place))) return undefined;
          const variable = variableOf(place);
          if (variable) return variable.key;
          return place.type === "MemberExpression" ? (lastName(place) ?? keyOf(place.object)) : undefined;
        };
        const changesArray =
          isCall(node) && node.callee.type === "MemberExpression" && ARRAY_CHANGERS.has(lastName(node.callee) ?? "");
        const target = changesArray ? (node.callee as Node & { object: Expression }).object : writtenBy(node);
        const [read, written] = [keyOf(node), target && keyOf(target)];
        if (read) footprint.reads.add(read);
        if (written) footprint.writes.add(written);
        if (!isCall(node)) return;
        if (runtimeNameOf(node.callee) === "trace") footprint.writes.add(OUTPUT);
        if (this.drawsRandom(node)) footprint.writes.add(RANDOM);
        const callee = depth < DEEPEST_CALL ? this.typing.calleeOf(node) : undefined;
        if (!callee?.node || seen.has(callee)) return;
        seen.add(callee);
        collect(callee.node.body, callee, depth + 1, isNew || node.type === "NewExpression");
      });
    collect(root, undefined, 0);
    return footprint;
  }
}

/** A static, or a variable of `_root`, `_global` or a script's timeline. */
function isShared(place: Node): boolean {
  if (place.type !== "MemberExpression") return false;
  const { object } = place;
  return Boolean(classOf(object) ?? runtimeNameOf(object) ?? variableOf(object)?.invented);
}

/** A local of `fn`, or a field of the object that it is constructing. */
function isPrivate(place: Node, fn: FunctionInfo): boolean {
  if (place.type === "MemberExpression") return fn.kind === "constructor" && place.object.type === "ThisExpression";
  return variableOf(place)?.owner === fn;
}
