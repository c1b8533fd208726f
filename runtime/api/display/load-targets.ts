import { levelNode } from "../../core/display/addresses.js";
import type { ClipNode } from "../../core/display/clip-node.js";
import { resolveNode } from "../../core/display/targets.js";
import { int, toText } from "../../language/convert.js";
import { loadContent, unloadContent } from "../../core/player/load-content.js";
import { ensureLevel, rootNode } from "./root-node.js";

/** The clip that a script means by a clip, a path or a level's number. With `create`, a missing level is made. */
export function loadTarget(target: unknown, create: boolean): ClipNode | undefined {
  const named = typeof target === "string" ? /^_level(\d+)$/i.exec(target)?.[1] : undefined;
  if (typeof target === "number" || named !== undefined) {
    const number = int(named ?? target);
    return create && number >= 0 ? ensureLevel(number) : levelNode(number);
  }
  const node = resolveNode(rootNode(), target);
  return node?.kind === "clip" ? (node as ClipNode) : undefined;
}

/**
 * Loads an image or a movie as the root of a level. Level 0 replaces every level.
 * @flash loadMovieNum
 * @partial A SWF must have been converted, and be served from the same origin.
 */
export function loadMovieNum(url: string, level: number | string, method?: string): void {
  const root = loadTarget(int(level), true);
  if (root) loadContent(root, toText(url), { variables: rootNode().object, method });
}

/**
 * Removes a level.
 * @flash unloadMovieNum
 */
export function unloadMovieNum(level: number | string): void {
  const root = loadTarget(int(level), false);
  if (root) unloadContent(root);
}
