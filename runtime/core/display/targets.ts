/** Paths that scripts give as text, with dots or with the slashes and colon of Flash 4. */
import { toText } from "../../language/convert.js";
import { _global } from "../../language/global.js";
import { memberName } from "../../language/member-name.js";
import { getMember, hasMember, setMember } from "../../language/members.js";
import { isObject } from "../../language/values.js";
import { settings } from "../settings.js";
import { dotPath, levelNode, rootOf } from "./addresses.js";
import type { ContainerNode } from "./container.js";
import { nodeOf, type DisplayNode } from "./node.js";
import type { Face } from "./parts.js";

type Scope = Record<string, any>;

export interface VariableReference {
  holder: Scope;
  name: string;
}

/** The built-in classes that converted code takes from the host. */
const hostGlobals: Scope = { __proto__: null, Object, Array, String, Number, Boolean, Function, Math };

function specialName(timeline: unknown, name: string): unknown {
  const folded = name.toLowerCase();
  const level = /^_level(\d+)$/.exec(folded);
  if (level) return levelNode(Number(level[1]))?.object;
  switch (settings.swfVersion > 6 ? name : folded) {
    case "this":
      return timeline;
    case "_global":
      return _global;
    default:
      return undefined;
  }
}

function childOf(holder: unknown, name: string): DisplayNode | undefined {
  return (nodeOf(holder) as Partial<ContainerNode> | undefined)?.childNamed?.(name);
}

/** In a path a child comes before a variable of its name. */
function step(from: Scope, name: string): unknown {
  if (name === "..") return nodeOf(from)?.parent?.object;
  return childOf(from, name)?.object ?? from[memberName(from, name)] ?? specialName(from, name);
}

function follow(timeline: unknown, start: unknown, path: string): Scope | undefined {
  const node = nodeOf(timeline);
  let current = path.startsWith("/") ? node && rootOf(node).object : start;
  for (const part of path.match(/[^/:]+/g) ?? []) {
    // Flash 4 allowed a dot in a name.
    const isOneName = part === ".." || childOf(current, part) !== undefined;
    for (const name of isOneName ? [part] : part.split(".").filter(Boolean)) {
      current = isObject(current) ? step(current, name) : undefined;
    }
  }
  return isObject(current) ? current : undefined;
}

/** The node that a script means by an object or by a path from `from`. */
export function resolveNode(from: DisplayNode | undefined, target: unknown): DisplayNode | undefined {
  if (target == null) return undefined;
  const path = nodeOf(target) ? undefined : toText(target);
  // A removed clip reads as the empty path, and must not be taken for `from`.
  if (path === "" && isObject(target)) return undefined;
  return nodeOf(path === undefined ? target : follow(from?.object, from?.object, path));
}

/** The clip that a path names from a timeline. As in Flash a clip stands for its path, which a namesake below it may take. */
export function findTarget(timeline: Face<"clip"> | undefined, target: unknown): Face<"clip"> | undefined {
  // Up to SWF 6, `undefined` is the empty path.
  if (target === undefined && settings.swfVersion < 7) return timeline;
  const node = resolveNode(nodeOf(timeline), target);
  const namesake = node?.parent?.childNamed(node.name);
  return (namesake && !namesake.unloading ? namesake : node)?.object as Face<"clip"> | undefined;
}

/** Up to SWF 5, a function's bare names are those of its `this` if that is a clip, and otherwise of this timeline. */
export function clipOr(self: unknown, timeline: Face<"clip">): Face<"clip"> {
  return nodeOf(self)?.kind === "clip" ? (self as Face<"clip">) : timeline;
}

/** Splits `menu.speed` or `/menu:speed` before its last name. */
function splitVariable(path: string): [holder: string, name: string] | undefined {
  const match = /^(.*)(?::|(?<!\.)\.)([^:./]+)$/s.exec(path);
  return match ? [match[1], match[2]] : undefined;
}

/** Where a path's variable is, or would be. Undefined if what should hold it is missing. */
export function resolveVariable(
  timeline: unknown,
  path: string,
  innerScopes: unknown[] = [],
): VariableReference | undefined {
  const [holderPath, name] = splitVariable(path) ?? [undefined, path];
  const scopes = [...innerScopes, timeline].filter(isObject);
  const holders =
    holderPath === undefined
      ? scopes
      : [...scopes, _global, hostGlobals].flatMap((scope) => [follow(timeline, scope, holderPath)].filter(isObject));
  const holder = holders.find((scope) => hasMember(scope, name)) ?? holders.at(holderPath === undefined ? -1 : 0);
  return holder && { holder, name: memberName(holder, name) };
}

/** `eval`: the value at a path. It looks in the inner scopes, innermost first, then on the timeline and in `_global`. */
export function getVariable(timeline: Face<"clip"> | undefined, path: unknown, ...innerScopes: unknown[]): any {
  if (typeof path === "number") path = toText(path);
  if (typeof path !== "string") return path;
  const isQualified = splitVariable(path) !== undefined;
  if (!isQualified && (path.includes("/") || path === "..")) {
    return [...innerScopes, timeline].map((scope) => follow(timeline, scope, path)).find(isObject);
  }
  const variable = resolveVariable(timeline, path, innerScopes);
  if (variable && hasMember(variable.holder, variable.name)) return getMember(variable.holder, variable.name);
  if (isQualified)
    return variable && (getMember(variable.holder, variable.name) ?? specialName(undefined, variable.name));
  return specialName(timeline, path) ?? _global[memberName(_global, path)] ?? hostGlobals[path];
}

/** `set`: assigns to a path. A new variable goes on the timeline. Returns the value. */
export function setVariable<Value>(
  timeline: Face<"clip"> | undefined,
  path: unknown,
  value: Value,
  ...innerScopes: unknown[]
): Value {
  const variable = resolveVariable(timeline, toText(path), innerScopes);
  if (variable?.name) setMember(variable.holder, variable.name, value);
  return value;
}

/**
 * The path of a clip, with dots.
 * @flash targetPath
 */
export function targetPath(clip: unknown): string | undefined {
  const node = nodeOf(clip);
  return node && dotPath(node);
}
