/** The children that scripts make and remove. */
import { surfaceOf } from "../pixels/surface.js";
import { toBoolean, toText } from "../../language/convert.js";
import { registeredClass, registeredName } from "../library/class-registry.js";
import type { Character } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { copyAppearance } from "./appearance.js";
import { ClipNode } from "./clip-node.js";
import { adoptClass, classOf, finishConstruction } from "./construction.js";
import type { ContainerNode } from "./container.js";
import { isRemovable, LOWEST_DEPTH, usableDepth } from "./depths.js";
import { drawingOf } from "../geometry/drawing.js";
import { runBlocks } from "./events.js";
import { ImageNode } from "./image-node.js";
import { createNode, enterStage, insertNode } from "./instantiate.js";
import type { DisplayNode } from "./node.js";
import { removeNode } from "./removal.js";
import { NO_TIMELINE } from "./timeline.js";

/** Unlike one that a timeline places, a clip that a script makes is constructed before the script goes on. */
function startNode(node: DisplayNode, parent: ContainerNode, depth: number, name: string, initObject?: unknown): void {
  if (!(node instanceof ClipNode)) return enterStage(node, parent, depth, name);
  startClip(node, classOf(node), parent, depth, name, initObject);
}

function startClip(
  node: ClipNode,
  constructor: Function | undefined,
  parent: ContainerNode,
  depth: number,
  name: string,
  initObject: unknown,
): void {
  adoptClass(node, constructor);
  insertNode(node, parent, depth, name);
  node.onPlaced();
  runBlocks(node, "initialize");
  finishConstruction(node, constructor, initObject);
}

export function createEmptyClip(parent: ClipNode, name: string, depth: number): ClipNode {
  const clip = new ClipNode(parent.movie);
  startNode(clip, parent, depth, name);
  return clip;
}

export function attachSymbol(
  parent: ClipNode,
  linkage: string,
  name: string,
  depth: unknown,
  initObject: unknown,
): DisplayNode | undefined {
  const symbol = findSymbol(parent.movie, linkage);
  const at = usableDepth(depth);
  const node = symbol && at !== undefined ? instanceOf(parent.movie, symbol) : undefined;
  if (node) startNode(node, parent, at!, name, initObject);
  return node;
}

/** An instance of a class, on its symbol if it has one and otherwise on an empty clip. */
export function attachClass(
  parent: ClipNode,
  constructor: unknown,
  name: string,
  depth: unknown,
  initObject: unknown,
): ClipNode | undefined {
  const at = usableDepth(depth);
  if (typeof constructor !== "function" || at === undefined) return undefined;
  const linkage: unknown = Reflect.get(constructor, "symbolName") ?? registeredName(constructor);
  const symbol = typeof linkage === "string" ? parent.movie.linked(linkage) : undefined;
  const node = symbol && instanceOf(parent.movie, symbol);
  const clip = node instanceof ClipNode ? node : new ClipNode(parent.movie);
  startClip(clip, constructor, parent, at, name, initObject);
  return clip;
}

/**
 * With no library to say otherwise, a class is taken to have a symbol. Flash also gave each compiled class an empty
 * symbol named `__Packages.` and the class's name, which code attaches to make a clip of a class with no artwork.
 */
function findSymbol(movie: Movie, linkage: string): Character | undefined {
  const mayBeImplied = !movie.definition.library || linkage.startsWith("__Packages.");
  const isImplied = mayBeImplied && (registeredClass(linkage) ?? movie.linkedClasses.get(linkage));
  return movie.linked(linkage) ?? (isImplied ? movie.declare(linkage) : undefined);
}

/** Artwork is wrapped in a clip, since a script needs something to hold. */
function instanceOf(movie: Movie, symbol: Character): DisplayNode | undefined {
  const node = createNode(movie, symbol);
  if (!node || node.object) return node;
  return wrap(node);
}

function wrap(artwork: DisplayNode): ClipNode {
  const clip = new ClipNode(artwork.movie, { ...NO_TIMELINE, length: 1 });
  clip.character = artwork.character;
  clip.add(artwork, LOWEST_DEPTH + 1);
  return clip;
}

/** The copy starts at its first frame, with the original's placement, drawing and blocks but none of its variables. */
export function duplicate(
  original: DisplayNode,
  name: string,
  depth: unknown,
  initObject: unknown,
): DisplayNode | undefined {
  const { parent, character, drawing } = original;
  const at = usableDepth(depth);
  if (!parent || at === undefined) return undefined;
  const copy = character
    ? instanceOf(parent.movie, character)!
    : (original.duplicate?.() ?? new ClipNode(parent.movie));
  copyAppearance(original, copy);
  copy.handlers = original.handlers;
  if (drawing)
    copy.drawing = drawingOf(
      drawing.paths.map((path) => ({ ...path, verbs: [...path.verbs], points: [...path.points] })),
    );
  startNode(copy, parent, at, name, initObject);
  return copy;
}

export function attachPixels(
  parent: ClipNode,
  bitmap: unknown,
  depth: unknown,
  snapping: unknown,
  smoothing: unknown,
): void {
  const surface = surfaceOf(bitmap);
  const at = depth === undefined ? undefined : usableDepth(depth);
  if (!surface || at === undefined) return;
  const pixelSnapping = (["always", "never"] as const).find((name) => name === toText(snapping));
  enterStage(new ImageNode(parent.movie, surface, toBoolean(smoothing), pixelSnapping), parent, at);
}

/** `removeMovieClip` and `removeTextField`. */
export function removeByScript(node: DisplayNode | undefined): void {
  if (node && isRemovable(node)) removeNode(node);
}
