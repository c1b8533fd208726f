import type { ButtonPart, Character } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { ButtonNode } from "./button-node.js";
import { ClipNode, liveClips } from "./clip-node.js";
import { queueConstruction } from "./construction.js";
import type { ContainerNode } from "./container.js";
import { boundsFrom } from "../geometry/geometry.js";
import { ImageNode } from "./image-node.js";
import type { DisplayNode } from "./node.js";
import { parts } from "./parts.js";
import { removeNode } from "./removal.js";
import { ShapeNode } from "./shape-node.js";
import { timelineOf } from "./timeline.js";

let unnamedInstances = 0;

/** Undefined for a character that cannot be seen, such as a sound. */
export function createNode(movie: Movie, character: Character): DisplayNode | undefined {
  const node = nodeFor(movie, character);
  if (!node) return undefined;
  node.character = character;
  if ("scale9Grid" in character && character.scale9Grid) node.scale9Grid = boundsFrom(character.scale9Grid);
  return node;
}

function nodeFor(movie: Movie, character: Character): DisplayNode | undefined {
  switch (character.type) {
    case "clip":
      return new ClipNode(movie, timelineOf(movie, character));
    case "button":
      return new ButtonNode(movie, character);
    case "shape":
    case "morph":
    case "staticText":
      return new ShapeNode(movie, character);
    case "text":
      return parts.createText(movie, character);
    case "image":
      return new ImageNode(movie, movie.imageFile(character), true);
    case "video":
      return parts.createVideo(movie, character);
    default:
      return undefined;
  }
}

/** Puts a node at a depth, in place of whatever is there. */
export function insertNode(node: DisplayNode, parent: ContainerNode, depth: number, name?: string): void {
  const occupant = parent.childAt(depth);
  if (occupant) removeNode(occupant);
  if (node.object) node.name = name ?? `instance${++unnamedInstances}`;
  parent.add(node, depth);
}

/** Starts a part of a button that has a parent and is not among its children. A clip begins with the next frame. */
export function startUnseen(button: ButtonNode, part: ButtonPart): DisplayNode | undefined {
  const character = button.movie.character(part.character);
  const node = character && /clip|button|text/.test(character.type) ? createNode(button.movie, character) : undefined;
  if (!node) return undefined;
  node.name = `instance${++unnamedInstances}`;
  node.parent = button;
  if (node instanceof ClipNode) liveClips.add(node);
  else if (node instanceof ButtonNode) node.onPlaced();
  return node;
}

/** Inserts and starts a node of a timeline or of a button. */
export function enterStage(node: DisplayNode, parent: ContainerNode, depth: number, name?: string): void {
  insertNode(node, parent, depth, name);
  if (node instanceof ClipNode) queueConstruction(node);
  node.onPlaced?.();
}
