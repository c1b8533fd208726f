import type { Appearance, CharacterId } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { applyAppearance } from "./appearance.js";
import { boundsFrom, contains, type Bounds } from "../geometry/geometry.js";
import { createNode } from "./instantiate.js";
import { DisplayNode } from "./node.js";

class StillNode extends DisplayNode {
  readonly kind = "shape";
  box: Bounds | undefined = undefined;
  parts: DisplayNode[] = [];

  override get children(): readonly DisplayNode[] {
    return this.parts;
  }

  override covers(x: number, y: number): boolean {
    return this.box !== undefined && contains(this.box, x, y);
  }
}

/** The shape of a character as it first appears, with no object and no scripts: a button's hit area. */
export function stillOf(movie: Movie, part: Appearance & { character?: CharacterId }): DisplayNode | undefined {
  const character = part.character === undefined ? undefined : movie.character(part.character);
  if (!character) return undefined;
  const isArtwork = character.type === "shape" || character.type === "morph" || character.type === "image";
  const node = isArtwork ? createNode(movie, character)! : new StillNode(movie);
  if (character.type === "clip") {
    (node as StillNode).parts = (character.frames[0]?.place ?? []).flatMap(
      (placement) => stillOf(movie, placement) ?? [],
    );
  } else if (character.type === "text" || character.type === "staticText") {
    (node as StillNode).box = boundsFrom(character.bounds);
  }
  applyAppearance(node, part);
  return node;
}
