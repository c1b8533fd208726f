import type { Expression } from "../parse/ast.js";
import { isMemberNamed, isPlainName, memberName, stringValue } from "./syntax.js";
import type { Call } from "./types/typing.js";

/** For each method that makes a child clip, where its name stands among the arguments. Its depth comes next. */
const NAME_POSITIONS = new Map(Object.entries({ createEmptyMovieClip: 0, createTextField: 0, attachMovie: 1 }));

export interface CreatedChild {
  parent: Expression;
  key?: Expression;
  /** Absent where it is computed. */
  name?: string;
  /** A number, `free` for the next highest depth, or absent where it could be any. */
  depth?: number | "free";
}

/** `clip.createTextField("label", …)` also makes `clip.label`. */
export function childCreatedBy({ callee, arguments: args }: Call): CreatedChild | undefined {
  const position = callee.type === "MemberExpression" ? NAME_POSITIONS.get(memberName(callee) ?? "") : undefined;
  if (callee.type !== "MemberExpression" || position === undefined) return undefined;
  const [name, depth] = [stringValue(args[position]), args[position + 1]];
  const isFree = depth?.type === "CallExpression" && isMemberNamed(depth.callee, "getNextHighestDepth");
  return {
    parent: callee.object,
    key: args[position],
    name: name !== undefined && isPlainName(name) ? name : undefined,
    depth: isFree ? "free" : depth?.type === "Literal" && typeof depth.value === "number" ? depth.value : undefined,
  };
}

/** Whether making a child at the `later` depth could replace one made at the `earlier`. */
export function mayReplace(earlier: CreatedChild["depth"], later: CreatedChild["depth"]): boolean {
  return later !== "free" && (typeof earlier !== "number" || later === undefined || earlier === later);
}
