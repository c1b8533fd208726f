/** What the converter needs to know of a library, to type each timeline's named instances. */
import type { Character, CharacterId, Library, Timeline } from "../../runtime/core/library/model.js";
import type { StageInstance, StageSymbol, SymbolRef } from "../prepare/program.js";
import { linkageNames } from "./file-names.js";
import { defined } from "./values.js";

const SYMBOL_KINDS: Partial<Record<Character["type"], StageSymbol["kind"]>> = {
  clip: "clip",
  button: "button",
  sound: "sound",
  image: "bitmap",
  font: "font",
};

const INSTANCE_TYPES: Partial<Record<Character["type"], StageInstance["type"]>> = {
  clip: "MovieClip",
  button: "Button",
  text: "TextField",
  video: "Video",
};

/** Lists the main timeline, every clip and button, and whatever else has a linkage name; one entry for each name. */
export function stageSymbols(library: Library, classNames = new Map<CharacterId, string>()): StageSymbol[] {
  const symbols: StageSymbol[] = [{ ref: "root", kind: "clip", ...namesIn(library.root, library) }];
  for (const [id, character] of Object.entries(library.characters)) {
    const kind = SYMBOL_KINDS[character.type] ?? "other";
    const names = namesIn(character.type === "clip" ? character : undefined, library);
    for (const ref of refsOf(id, character)) {
      if (ref.name === undefined && kind !== "clip" && kind !== "button") continue;
      symbols.push(defined({ ref, kind, ...names, className: classNames.get(ref.id ?? id) }));
    }
  }
  return symbols;
}

export function refsOf(id: CharacterId, character: Character): SymbolRef[] {
  const names = linkageNames(character);
  if (Number.isNaN(Number(id))) return [String(id), ...names].map((name) => ({ name }));
  return names.length > 0 ? names.map((name) => ({ id: Number(id), name })) : [{ id: Number(id) }];
}

interface Sightings {
  characters: Set<CharacterId>;
  /** How many instances have the name now. */
  count: number;
  permanent: boolean;
}

function namesIn(timeline: Timeline | undefined, library: Library): Pick<StageSymbol, "instances" | "otherNames"> {
  const instances: StageInstance[] = [];
  const otherNames = new Set(textVariablesOf(timeline, library));
  for (const [name, { characters, permanent }] of sightNames(timeline)) {
    const types = new Set([...characters].map((id) => INSTANCE_TYPES[library.characters[id]?.type]));
    const [type] = types;
    // A name that is a clip on one frame and a text field on another has no one type.
    if (!type || types.size > 1) {
      otherNames.add(name);
      continue;
    }
    const [id] = characters;
    const symbol = characters.size === 1 ? refsOf(id, library.characters[id])[0] : undefined;
    instances.push(defined({ name, type, symbol, permanent }));
  }
  return otherNames.size > 0 ? { instances, otherNames: [...otherNames] } : { instances };
}

/** The names that the paths of its text fields' variables end in. */
function textVariablesOf(timeline: Timeline | undefined, { characters }: Library): string[] {
  const placed = (timeline?.frames ?? []).flatMap(({ place = [] }) =>
    place.map(({ character }) => characters[character!]),
  );
  return placed.flatMap((character) => (character?.type === "text" && character.variable?.split(/[./:]/).at(-1)) || []);
}

function sightNames(timeline: Timeline | undefined): Map<string, Sightings> {
  const byName = new Map<string, Sightings>();
  const byDepth = new Map<number, Sightings>();
  timeline?.frames.forEach(({ remove = [], place = [] }, index) => {
    const removed = remove.flatMap((depth) => byDepth.get(depth) ?? []);
    for (const sightings of removed) sightings.count--;
    for (const depth of remove) byDepth.delete(depth);
    for (const { depth, name, character } of place) {
      if (!name || character === undefined || byDepth.has(depth)) continue;
      const sightings = byName.get(name) ?? { characters: new Set(), count: 0, permanent: index === 0 };
      sightings.characters.add(character);
      sightings.count++;
      byName.set(name, sightings);
      byDepth.set(depth, sightings);
    }
    for (const sightings of removed) if (sightings.count === 0) sightings.permanent = false;
  });
  return byName;
}
