import { levelNode } from "../display/addresses.js";
import { ClipNode, liveClips } from "../display/clip-node.js";
import { mainMovie } from "../library/movie.js";
import { stage } from "../display/stage-state.js";

export function addLevel(number: number): ClipNode {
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
