import type { ClassInfo, Member } from "../model.js";
import type { World } from "../world.js";
import { isHostClass } from "./builtins.js";
import { canDiscover } from "./members.js";

export interface HostOverride {
  owner: ClassInfo;
  name: string;
}

/** Members on these would be members of every value, which no declaration can say well. */
const UNIVERSAL = new Set(["Object", "Function"]);

/** Declares what scripts add to built-ins, such as `Sound.prototype.fadeOut` and `Math.clamp`. */
export function declareExtensions({ survey, classes }: World): Member[] {
  // A dynamic class takes any field as it is, and declaring one there could clash with a subclass's.
  const fields = survey.addedFields.filter(({ owner, unit }) => !classes.resolve(owner, unit)?.isDynamic);
  return [...survey.extensions, ...fields].flatMap(({ owner, name, isStatic, atTopLevel, unit }) => {
    const info = unit.script ? classes.resolve(owner, unit) : undefined;
    if (info?.kind !== "builtin" || UNIVERSAL.has(info.name)) return [];
    // Only an interface can be merged with, and the static side of a class is none.
    if (isStatic && !isHostClass(info) && !info.api?.type) return [];
    if (!canDiscover(info, name, isStatic) || (isHostClass(info) && isHostMember(info.name, name, isStatic))) return [];
    const member = info.discover(name, isStatic);
    member.initialised = atTopLevel;
    return member;
  });
}

/** The program's own versions of JavaScript's methods, such as `String.prototype.replace`, with the classes they are on. */
export function findHostOverrides({ survey, classes }: World): HostOverride[] {
  return survey.extensions.flatMap(({ owner, name, isStatic, unit }) => {
    const info = classes.resolve(owner, unit);
    return info && isHostClass(info) && isHostMember(info.name, name, isStatic) ? { owner: info, name } : [];
  });
}

/** JavaScript has grown members that Flash lacked, and TypeScript declares them already. */
export function isHostMember(className: string, name: string, isStatic: boolean): boolean {
  const host = (globalThis as unknown as Record<string, { prototype?: object }>)[className];
  return name in (isStatic ? host : (host.prototype ?? {}));
}
