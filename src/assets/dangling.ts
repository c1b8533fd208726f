/** Takes out what refers to a character that the movie lacks or that was skipped, and what would nest without end. */
import type { Character, CharacterId, Fill, ShapePath, Timeline } from "../../runtime/core/library/model.js";

const SETTLING_PASSES = 32;

export function dropDanglingReferences(characters: Map<CharacterId, Character>, root: Timeline): void {
  const is = (id: CharacterId, type: Character["type"]): boolean => characters.get(id)?.type === type;
  const canPaint = (fill?: Fill): boolean =>
    typeof fill !== "object" || fill.type !== "bitmap" || is(fill.image, "image");
  const paintable = (paths: ShapePath[]): ShapePath[] =>
    paths.filter((path) => canPaint(path.fill ?? path.stroke?.fill));

  keepChildren({ type: "clip", ...root }, (id) => characters.has(id));
  for (const character of characters.values()) {
    keepChildren(character, (id) => characters.has(id));
    switch (character.type) {
      case "shape":
        character.paths = paintable(character.paths);
        break;
      case "morph":
        character.start = paintable(character.start);
        character.end = paintable(character.end);
        break;
      case "staticText":
        character.runs = character.runs.filter((run) => is(run.font, "font"));
        break;
      case "text":
        if (character.font !== undefined && !is(character.font, "font")) delete character.font;
    }
  }
  breakCycles(characters);
}

function childrenOf(character: Character): CharacterId[] {
  if (character.type === "button") return character.parts.map((part) => part.character);
  if (character.type !== "clip") return [];
  return character.frames.flatMap(({ place = [] }) => place.flatMap((placement) => placement.character ?? []));
}

function keepChildren(parent: Character, keep: (id: CharacterId) => boolean): void {
  if (parent.type === "button") parent.parts = parent.parts.filter((part) => keep(part.character));
  for (const frame of parent.type === "clip" ? parent.frames : []) {
    if (frame.place) frame.place = frame.place.filter(({ character }) => character === undefined || keep(character));
  }
}

/** Flash defines a symbol before those that hold it. Other tools may not, so a few passes are allowed to settle them. */
function breakCycles(characters: Map<CharacterId, Character>): void {
  const open = new Map(characters);
  for (let pass = 0; pass < SETTLING_PASSES; pass++) {
    for (const [id, character] of open) if (!childrenOf(character).some((child) => open.has(child))) open.delete(id);
  }
  for (const [id, character] of open) {
    keepChildren(character, (child) => !open.has(child));
    open.delete(id);
  }
}
