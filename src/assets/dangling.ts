/** Takes out what refers to a character that the movie lacks or that was skipped. The player draws nothing there. */
import type { Character, CharacterId, Fill, ShapePath, Timeline } from "../../runtime/library/model.js";

export function dropDanglingReferences(characters: Map<CharacterId, Character>, root: Timeline): void {
  const is = (id: CharacterId, type: Character["type"]): boolean => characters.get(id)?.type === type;
  const canPaint = (fill?: Fill): boolean =>
    typeof fill !== "object" || fill.type !== "bitmap" || is(fill.image, "image");
  const paintable = (paths: ShapePath[]): ShapePath[] =>
    paths.filter((path) => canPaint(path.fill ?? path.stroke?.fill));

  dropPlacements(root, characters);
  for (const character of characters.values()) {
    if (character.type === "clip") dropPlacements(character, characters);
    else if (character.type === "shape") character.paths = paintable(character.paths);
    else if (character.type === "morph")
      [character.start, character.end] = [character.start, character.end].map(paintable);
    else if (character.type === "button")
      character.parts = character.parts.filter((part) => characters.has(part.character));
    else if (character.type === "staticText") character.runs = character.runs.filter((run) => is(run.font, "font"));
    else if (character.type === "text" && character.font !== undefined && !is(character.font, "font")) {
      delete character.font;
    }
  }
}

function dropPlacements({ frames }: Timeline, characters: Map<CharacterId, Character>): void {
  for (const frame of frames) {
    if (frame.place)
      frame.place = frame.place.filter(({ character }) => character === undefined || characters.has(character));
  }
}
