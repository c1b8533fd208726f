import { levelNode } from "../display/addresses.js";
import { ClipNode, liveClips } from "../display/clip-node.js";
import type { MovieClip } from "../../api/display/movie-clip.js";
import { int } from "../../language/convert.js";
import { mainMovie } from "../library/movie.js";
import { receiveFlashVars } from "../settings.js";
import { stage } from "../display/stage-state.js";
import { PLAYER_VERSION } from "./version.js";

let firstRoot: ClipNode | undefined;

/** The root of the first movie. It exists from its first use, since modules may use it before the movie starts. */
export function rootNode(): ClipNode {
  if (firstRoot) return firstRoot;
  firstRoot = addLevel(0);
  firstRoot.object.$version = PLAYER_VERSION;
  receiveFlashVars(firstRoot.object);
  return firstRoot;
}

/** The root of a level, which is made empty if there was none. */
export function ensureLevel(number: number): ClipNode {
  rootNode();
  return levelNode(number) ?? addLevel(number);
}

function addLevel(number: number): ClipNode {
  const root = new ClipNode(mainMovie);
  stage.levels.push(root);
  liveClips.add(root);
  putAtLevel(root, number);
  return root;
}

export function swapLevel(root: ClipNode, number: number): void {
  if (number < 0) return;
  const other = levelNode(number);
  if (other) other.depth = root.depth;
  putAtLevel(root, number);
}

function putAtLevel(root: ClipNode, number: number): void {
  root.depth = number;
  stage.levels.sort((one, other) => one.depth - other.depth);
  root.changed();
}

/** `_level0`, `_level1` and so on. */
export function level(number: number): MovieClip | undefined {
  rootNode();
  return levelNode(int(number))?.object;
}
