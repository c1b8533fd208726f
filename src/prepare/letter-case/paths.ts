/** The names inside paths, such as `"_root.Menu"` and `/menu:Speed`, whose case counts as little as any other's. */
import { joinedParts } from "../../analyze/run-time-names.js";
import type { Literal, Node, SlashPath } from "../../parse/ast.js";
import { isString, isWrittenBy } from "../match.js";

/** For each action, which of its arguments is a path. */
const PATH_POSITIONS: [action: RegExp, index: number][] = [
  [/^(?:eval|set|[gs]etProperty|(?:duplicate|remove)MovieClip|startDrag|unloadMovie)$/i, 0],
  [/^load(?:Movie|Variables)$/i, 1],
];

export interface PathStep {
  node: Literal | SlashPath;
  name: string;
  /** Where the name starts in the path. */
  offset: number;
  /** It is all of the path, or what the path starts from. */
  isFirst: boolean;
  isWritten: boolean;
}

/** The whole names in the path that a node holds. One that is put together from parts is left to `foldStems`. */
export function pathStepsIn(node: Node, parent: Node | undefined): PathStep[] {
  const action = node.type === "CallExpression" && node.callee.type === "Identifier" ? node.callee.name : "";
  const index = action ? PATH_POSITIONS.find(([pattern]) => pattern.test(action))?.[1] : undefined;
  const path =
    node.type === "CallExpression"
      ? node.arguments[index ?? -1]
      : node.type === "TellTargetStatement"
        ? node.target
        : node.type === "SlashPath" && node;
  if (!path) return [];
  const writes = action.toLowerCase() === "set" || isWrittenBy(node, parent);
  const parts = joinedParts(path);
  return parts.flatMap((part, position) => {
    if (part.type !== "SlashPath" && !isString(part)) return [];
    const text = part.type === "SlashPath" ? part.path : part.value;
    return [...text.matchAll(/[^./:]+/g)].flatMap(({ 0: name, index: offset }) => {
      const [starts, ends] = [offset === 0, offset + name.length === text.length];
      if ((starts && position > 0) || (ends && position < parts.length - 1)) return [];
      return { node: part, name, offset, isFirst: starts, isWritten: writes && ends };
    });
  });
}

/** Changing the case of a name leaves its length, and so the offsets of the others, as they are. */
export function respellStep(node: Literal | SlashPath, offset: number, name: string): void {
  const respelled = (path: string): string => path.slice(0, offset) + name + path.slice(offset + name.length);
  if (node.type === "SlashPath") node.path = respelled(node.path);
  else Object.assign(node, { value: respelled(String(node.value)), raw: undefined });
}
