/** `eval`, `set`, slash paths and targets: a direct access where the text shows what is meant, else a lookup. */
import type { Expression, ObjectExpression, Span } from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import { REGISTER } from "../../prepare/registers/locals.js";
import { assignment, literal, member, reference, runtimeCall } from "../bound.js";
import { isJoin, joinedParts } from "../run-time-names.js";
import { isPlainName, stringValue, variableOf } from "../syntax.js";
import { ANY } from "../types/type.js";
import { bindExpression, bindTarget, withShape } from "./expressions.js";
import {
  addVariable,
  type ExpressionMaker,
  findVariable,
  rootTimeline,
  type Scope,
  unusedName,
  useThis,
  useVariable,
} from "./scope.js";

/** The path of a slash path or of an `eval` call, unbound. */
export function pathOf(node: Expression): Expression | undefined {
  if (node.type === "SlashPath") return literal(node, node.path);
  const isEval = node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "eval";
  return isEval ? node.arguments[0] : undefined;
}

export function bindVariablePath(path: Expression, scope: Scope): Expression {
  const direct = directAccess(path, scope, (node) => bindExpression(node, scope));
  if (direct) return direct;
  scope.world.looksUpClasses ||=
    !/^(_root|_parent|_level\d+|this)\b|^[./]/.test(literalPrefix(path)) && mayNameClass(path, scope);
  return runtimeCall(
    path,
    "getVariable",
    (scope.variables ?? scope.timeline)(path),
    bindExpression(path, scope),
    ...innerScopes(path, scope),
  );
}

/** The place that a path names, where its text shows that. */
export function directTarget(path: Expression, scope: Scope): Expression | undefined {
  const direct = directAccess(path, scope, (node) => bindTarget(node, scope));
  return direct?.type === "MemberExpression" || direct?.type === "Identifier" ? direct : undefined;
}

/** `set(path, value)`. The runtime is given a copy of the locals, so those that the path may name are read back. */
export function bindSet(at: Span, path: Expression, value: Expression, scope: Scope): Expression {
  const write = dynamicWrite(at, path, value, scope);
  if (write.type !== "CallExpression") return write;
  const { survey, options } = scope.world;
  const texts = survey.values.textsOf(path)?.map((text) => text.toLowerCase());
  const mayBeNamed = (name: string): boolean =>
    options.exact || (texts?.includes(name.toLowerCase()) ?? survey.runTimeNames.mayBeSpelled(name));
  const readBack = write.arguments.flatMap((copy, index) => {
    const named = copy.type === "ObjectExpression" && copy.implied ? copy.properties : [];
    const locals = named.flatMap((one) => variableOf(one.value) ?? []);
    const written = locals.filter(({ name, kind }) => kind !== "function" && isPlainName(name) && mayBeNamed(name));
    if (written.length === 0) return [];
    const holder = Object.assign(addVariable(unusedName("locals", scope), "var", scope.fn, ANY), { writes: 2 });
    write.arguments[index] = assignment(at, useVariable(at, holder, scope), copy);
    return written.map((local) => {
      local.writes++;
      local.writtenByClosure ||= local.owner !== scope.fn;
      return assignment(at, useVariable(at, local, scope), member(at, useVariable(at, holder, scope), local.name));
    });
  });
  return readBack.length > 0 ? { type: "SequenceExpression", ...spanOf(at), expressions: [write, ...readBack] } : write;
}

export function dynamicWrite(at: Span, path: Expression, value: Expression, scope: Scope): Expression {
  const direct = directTarget(path, scope);
  if (direct) return assignment(at, direct, value);
  return runtimeCall(
    at,
    "setVariable",
    (scope.variables ?? scope.timeline)(at),
    bindExpression(path, scope),
    value,
    ...innerScopes(path, scope),
  );
}

/** The clip that an action such as `tellTarget` or `setProperty` is aimed at. */
export function bindClipTarget(
  target: Expression | undefined,
  at: Span,
  scope: Scope,
  from: ExpressionMaker = scope.timeline,
): Expression {
  const text = stringValue(target);
  if (!target || text === "") return from(at);
  const isClip =
    target.type === "ThisExpression" || (target.type === "Identifier" && /^(_root|_parent)$/.test(target.name));
  if (isClip) return bindExpression(target, scope);
  const direct =
    text === undefined || (text.includes(".") && scope.world.timelines.hasOnStage(text))
      ? undefined
      : slashAccess(target, text.includes("/") || text === ".." ? text : text.replaceAll(".", "/"), {
          ...scope,
          timeline: from,
        });
  return direct ?? runtimeCall(at, "findTarget", from(at), bindExpression(target, scope));
}

function directAccess(path: Expression, scope: Scope, bind: (node: Expression) => Expression): Expression | undefined {
  const text = stringValue(path);
  if (text === undefined) return numberedAccess(path, scope);
  if (/[/:]/.test(text)) return slashAccess(path, text, scope);
  const chain = dottedChain(path, text.split("."));
  return chain && chain.type !== "ThisExpression" ? bind(chain) : undefined;
}

/** The unbound tree that writing these names with dots would have given. */
function dottedChain(at: Span, [head, ...rest]: string[]): Expression | undefined {
  if (![head, ...rest].every(isPlainName)) return undefined;
  const first: Expression = head === "this" ? { type: "ThisExpression", ...spanOf(at) } : reference(at, head);
  return rest.reduce<Expression>((object, name) => member(at, object, name), first);
}

function slashAccess(at: Span, path: string, scope: Scope): Expression | undefined {
  const [target, ...variables] = path.split(":");
  // After a slash a dot is part of a name, which Flash 4 allowed.
  if (/\/[^/]*[^/.]\./.test(target)) return undefined;
  const clipSteps = target.split("/").flatMap((step) => (step === ".." ? "_parent" : step.split(".").filter(Boolean)));
  const names = [...clipSteps, ...variables].map((name, index) => (index === 0 && name === "_level0" ? "_root" : name));
  if (!names.every(isPlainName) || names.some((name) => /^(this|_global|_level\d+)$/.test(name))) return undefined;
  // On the way, a child comes before a variable of its name.
  const { survey, options } = scope.world;
  const clips = names.slice(0, names.length - variables.length).filter((name) => !/^_(root|parent)$/.test(name));
  if (clips.some((name) => options.exact || survey.assignedMembers.has(name))) return undefined;
  const fromRoot = target.startsWith("/") || names[0] === "_root";
  // A variable's path starts its search in the locals, and ends it in `_global`.
  const startsElsewhere = (name: string): boolean =>
    name !== "_parent" && (findVariable(name, scope) !== undefined || survey.globalNames.has(name));
  if (!fromRoot && variables.length > 0 && clipSteps.length > 0 && startsElsewhere(names[0])) return undefined;
  if (names[0] === "_root") names.shift();
  return names.reduce<Expression>(
    (object, name) => member(at, object, name),
    fromRoot ? rootTimeline(at) : scope.timeline(at),
  );
}

/** `eval("menu.item" + i)` as `timeline.menu["item" + i]`, where `i` is a number and so holds no further path. */
function numberedAccess(path: Expression, scope: Scope): Expression | undefined {
  if (!isJoin(path)) return undefined;
  const parts = stringValue(path.left)?.split(".");
  const stem = parts?.pop();
  if (!parts || !stem || !isPlainName(stem) || stem.startsWith("_level")) return undefined;
  if (scope.world.options.exact || !scope.world.survey.looksNumeric(path.right)) return undefined;
  if (parts.length === 0) {
    const isShadowed =
      innerScopes(path, scope).length > 0 || [...scope.world.survey.globalNames].some((name) => name.startsWith(stem));
    if (isShadowed) return undefined;
  }
  const owner = parts.length > 0 ? dottedChain(path, parts) : undefined;
  if (parts.length > 0 && !owner) return undefined;
  const key = bindExpression({ ...path, left: literal(path.left, stem) }, scope);
  return member(path, owner ? bindExpression(owner, scope) : (scope.variables ?? scope.timeline)(path), key);
}

/** The text that a path is known to start with. */
function literalPrefix(path: Expression): string {
  return stringValue(joinedParts(path)[0]) ?? "";
}

function canStartWith(path: Expression, name: string): boolean {
  const prefix = literalPrefix(path);
  return name.startsWith(prefix) || prefix.startsWith(`${name}.`);
}

function mayNameClass(path: Expression, scope: Scope): boolean {
  return (
    canStartWith(path, "_global") ||
    scope.world.classes.units.some(({ info }) => canStartWith(path, info!.qualifiedName))
  );
}

/** The `with` objects, and objects that hold the locals which the path may name. */
function innerScopes(path: Expression, scope: Scope): Expression[] {
  const holding = (values: [string, Expression][]): ObjectExpression[] => {
    const properties = values.map(([name, value]) => ({
      type: "Property" as const,
      ...spanOf(path),
      key: reference(path, name),
      value,
    }));
    return values.length === 0
      ? []
      : [withShape({ type: "ObjectExpression", ...spanOf(path), properties, implied: true }, scope)];
  };
  const scopes = scope.frames.flatMap((frame): Expression[] => {
    if ("object" in frame) return [frame.object(path)];
    const visible = [...frame.variables].filter(([name]) => canStartWith(path, name) && !REGISTER.test(name));
    return holding(visible.map(([name, variable]) => [name, useVariable(path, variable, scope)]));
  });
  const hasOwnThis = scope.fn.host.kind !== "script" && scope.fn.host.kind !== "initialiser";
  return hasOwnThis && canStartWith(path, "this") ? [...scopes, ...holding([["this", useThis(path, scope)]])] : scopes;
}
