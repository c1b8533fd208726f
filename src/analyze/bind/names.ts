/** Resolves bare names, in Flash's order: locals, `with` objects, the class, the timeline, `_global`. */
import { unknownName } from "../../diagnostics/conversion.js";
import type { Expression, Identifier, MemberExpression, Span } from "../../parse/ast.js";
import { literal, member, reference, runtimeCall, runtimeReference } from "../bound.js";
import { clipPropertyFor } from "../clip-properties.js";
import type { ClassInfo } from "../model.js";
import { classOf, variableOf } from "../syntax.js";
import { isForMtasc } from "../world.js";
import { isGivenToObjects, mayBeMember, mayBeOnTimeline, mayHideGlobal } from "./evidence.js";
import { findVariable, type Scope, useClass, useThis, useVariable } from "./scope.js";

export type Use = "read" | "write" | "call";

const CONSTANTS = new Set(["undefined", "NaN", "Infinity"]);
/** Flash 4's functions are operators to the compiler: as values, their names are ordinary variables. */
export const ONLY_WHEN_CALLED = new Set(
  "length mblength substring mbsubstring chr mbchr ord mbord int random print".split(" "),
);

/** The compiler turns these into instructions, so no variable can replace them. */
const OPCODES = new Set("trace getTimer targetPath stopAllSounds stopDrag random int".split(" "));

/** Unless the program declares a member of this very spelling, a clip's property is meant. */
export function respelled(name: string, scope: Scope): string {
  const property = clipPropertyFor(name);
  return property && !scope.world.survey.declaredMembers.has(name) && !findVariable(name, scope) ? property : name;
}

export function bindName(source: Identifier, scope: Scope, use: Use): Expression {
  const spelling = respelled(source.name, scope);
  const node = spelling === source.name ? source : { ...source, name: spelling };
  const candidates: MemberExpression[] = [];
  let fallback: Expression | undefined;
  for (const frame of isFixedName(node.name, use, scope) ? [] : scope.frames) {
    if ("variables" in frame) {
      const variable = frame.variables.get(node.name);
      if (variable) fallback = useVariable(node, variable, scope);
    } else {
      const candidate = member(node, frame.object(node), node.name);
      const builtin = classOf(candidate.object);
      if (builtin?.kind !== "builtin") candidates.push(candidate);
      else if (builtin.find(node.name, true)) fallback = candidate;
    }
    if (fallback) break;
  }
  fallback ??= bindOuterName(node, scope, use);
  if (candidates.length === 0) return fallback;
  if (classOf(fallback)) return isGivenToObjects(node.name, scope) ? scoped(node, candidates, fallback) : fallback;
  const isOwn = variableOf(fallback) !== undefined || isTimelineVariable(node.name, scope);
  return isOwn && !mayBeMember(node.name, scope) ? fallback : scoped(node, candidates, fallback);
}

/** Names that no `with` object is expected to hide. */
function isFixedName(name: string, use: Use, scope: Scope): boolean {
  if (scope.frames.every((frame) => "variables" in frame) || findVariable(name, scope)) return false;
  const isFunction = use === "call" && scope.world.classes.builtins.exportFor(name) && name !== "random";
  const isBuiltIn = Boolean(isFunction) && (OPCODES.has(name) || !isGivenToObjects(name, scope));
  return isBuiltIn || CONSTANTS.has(name) || /^(_root|_global|_level\d+|arguments)$/.test(name);
}

function scoped(at: Identifier, candidates: MemberExpression[], fallback: Expression): Expression {
  const inner = fallback.type === "Identifier" && fallback.ref?.kind === "scoped" ? fallback.ref : undefined;
  return reference(at, at.name, {
    kind: "scoped",
    candidates: [...candidates, ...(inner?.candidates ?? [])],
    fallback: inner?.fallback ?? fallback,
  });
}

function bindOuterName(node: Identifier, scope: Scope, use: Use): Expression {
  const { name } = node;
  const { host } = scope.fn;
  if (CONSTANTS.has(name)) return reference(node, name, { kind: "constant" });
  if (name === "arguments" && host.kind !== "script" && host.kind !== "initialiser") {
    host.readsArguments = true;
    return reference(node, name, { kind: "arguments", fn: host });
  }
  if (name === "_root" || name === "_global") return runtimeReference(node, name);
  if (/^_level\d+$/.test(name)) {
    const level = Number(name.slice("_level".length));
    return level === 0 ? runtimeReference(node, "_root") : runtimeCall(node, "level", literal(node, level));
  }
  if (name === "trace" && use === "call" && isTraceInstruction(scope)) return runtimeReference(node, name);
  return bindClassMember(node, scope) ?? bindTimelineName(node, scope, use);
}

/** Loggers have a method `trace` that calls `trace`. Only MTASC lets such a method hide the instruction. */
function isTraceInstruction(scope: Scope): boolean {
  return (
    enclosingClass(scope) !== undefined && (!isForMtasc(scope.unit, scope.world) || scope.fn.member?.name === "trace")
  );
}

function isStaticContext({ fn }: Scope): boolean {
  let outermost = fn;
  while (outermost.parent) outermost = outermost.parent;
  return outermost.kind === "initialiser" || (outermost.member?.isStatic ?? false);
}

/** The class whose members are in scope as bare names. */
function enclosingClass({ unit }: Scope): ClassInfo | undefined {
  return unit.info?.prototypal ? undefined : unit.info;
}

export function isClassMember(name: string, scope: Scope): boolean {
  const info = enclosingClass(scope);
  return Boolean(info?.find(name, true) ?? (isStaticContext(scope) ? undefined : info?.find(name)));
}

const OBJECT_MEMBERS = new Set(
  `toString toLocaleString valueOf hasOwnProperty isPrototypeOf isPropertyEnumerable addProperty watch unwatch
   constructor __proto__ __constructor__ __resolve`.split(/\s+/),
);

function bindClassMember(node: Identifier, scope: Scope): Expression | undefined {
  const { name } = node;
  const info = enclosingClass(scope);
  if (!info || name === info.name) return undefined;
  const hasThis = !isStaticContext(scope);
  for (let owner: ClassInfo | undefined = info; owner; owner = owner.base) {
    if (hasThis && owner.members.has(name)) return member(node, useThis(node, scope), name);
    // A field's first value can name another field, and reads what that has on the prototype.
    if (scope.fn.kind === "initialiser" && owner.members.has(name) && !owner.members.get(name)!.api)
      return member(node, member(node, useClass(node, info, scope), "prototype"), name);
    const holder = owner.statics.has(name) ? owner : owner.staticScope?.statics.has(name) && owner.staticScope;
    if (holder) return member(node, useClass(node, holder, scope), name);
  }
  const isInherited = OBJECT_MEMBERS.has(name) || /^__[gs]et__/.test(name);
  return hasThis && isInherited ? member(node, useThis(node, scope), name) : undefined;
}

/** Whether the code of this timeline makes a variable of the name, which then hides a class or a built-in. */
export function isTimelineVariable(name: string, scope: Scope): boolean {
  if (enclosingClass(scope) || scope.retargeted) return false;
  return scope.world.survey.timelineNames.get(scope.unit.timeline)?.has(name) ?? false;
}

function bindTimelineName(node: Identifier, scope: Scope, use: Use): Expression {
  const { name } = node;
  const { survey } = scope.world;
  // A decompiler's name for a register is the script's own, whatever the target.
  if (scope.retargeted && /^_loc\d+_$/.test(name)) return member(node, scope.home(node), name);
  const holder = (scope.world.timelines.anyClip.find(name) ? undefined : scope.variables) ?? scope.timeline;
  const onTimeline = (): MemberExpression => member(node, holder(node), name);
  const onGlobal = (): MemberExpression => member(node, runtimeReference(node, "_global"), name);
  const isOperator = use === "call" && ONLY_WHEN_CALLED.has(name);
  const isVariable = isTimelineVariable(name, scope);
  const direct =
    use === "call" && !scope.retargeted && scope.unit.form !== "method" && scope.scriptFunctions?.get(name);
  if (direct) return useVariable(node, direct, scope);
  const isDeclared = !scope.retargeted && scope.declaredFunctions?.has(name) === true;
  const known = use === "write" || isDeclared ? undefined : bindGlobalName(node, name, scope, use);
  // A variable hides a class or a built-in only once it has been set.
  const isFixed = isOperator || (use === "call" && OPCODES.has(name)) || known?.type === "Literal";
  if (known)
    return !isFixed && (isVariable || mayHideGlobal(name, scope)) ? scoped(node, [onTimeline()], known) : known;
  const inherited = bindUnknownInClass(node, scope, use);
  if (inherited) return inherited;
  if (use === "write" || scope.world.timelines.anyClip.find(name)) return onTimeline();
  if (survey.globalNames.has(name)) {
    return isVariable || mayBeOnTimeline(name, scope) ? scoped(node, [onTimeline()], onGlobal()) : onGlobal();
  }
  const mayBeGlobal = survey.computesGlobals || scope.world.classes.isPackage(name);
  const isOwn = isVariable || scope.unit.timeline.find(name) !== undefined;
  const isProven = isOwn && !scope.world.options.exact && !survey.runTimeNames.mayBeSpelled(name);
  return mayBeGlobal && !isProven && !isDeclared ? scoped(node, [onTimeline()], onGlobal()) : onTimeline();
}

/** A class or a built-in function. */
function bindGlobalName(at: Span, name: string, scope: Scope, use: Use): Expression | undefined {
  const { classes, survey } = scope.world;
  const info = classes.resolve(name, scope.unit);
  // A type annotation may have made a placeholder for what is a plain constructor function on some timeline.
  const isVariable =
    info?.kind === "external" &&
    !info.declaration &&
    scope.unit.script &&
    [...survey.timelineNames.values()].some((names) => names.has(name));
  if (info && !isVariable) return bindClass(at, info, scope);
  if (name === "newline") return literal(at, "\n");
  const exported = use === "call" || !ONLY_WHEN_CALLED.has(name) ? classes.builtins.exportFor(name) : undefined;
  if (exported && (OPCODES.has(name) || !survey.globalNames.has(name))) return runtimeReference(at, exported);
  if (classes.isPackage(name)) scope.world.looksUpClasses = true;
  return undefined;
}

export function bindClass(at: Span, info: ClassInfo, scope: Scope): Expression {
  if (info.kind !== "external" || !info.declaration) return useClass(at, info, scope);
  // An intrinsic class describes one that some other code puts under `_global`.
  return underGlobal(at, info.qualifiedName.split("."));
}

export function underGlobal(at: Span, names: string[]): Expression {
  return names.reduce<Expression>((object, name) => member(at, object, name), runtimeReference(at, "_global"));
}

/** In an AS2 class, a name that nothing declares belongs to a class that was not found, or is a mistake. */
function bindUnknownInClass(node: Identifier, scope: Scope, use: Use): Expression | undefined {
  const { name } = node;
  const { classes, survey, timelines, report } = scope.world;
  const info = enclosingClass(scope);
  const isDefinedElsewhere = survey.globalNames.has(name) || classes.isPackage(name) || scope.unit.timeline.find(name);
  const looksLikeClass =
    use !== "write" && /^[A-Z].*[a-z]/.test(name) && !isDefinedElsewhere && !isTimelineVariable(name, scope);
  if (looksLikeClass && (classes.absentPackages(scope.unit).length > 0 || (info && !info.dynamic))) {
    return useClass(node, classes.require(name, node, scope.unit), scope);
  }
  if (!info) return undefined;
  if (info.lineage().at(-1)!.kind === "external" && !isStaticContext(scope) && !survey.globalNames.has(name)) {
    return member(node, useThis(node, scope), name);
  }
  if (!isDefinedElsewhere && !survey.timelineNames.get(timelines.root)?.has(name)) report(unknownName(node, name));
  return undefined;
}
