import { freeName, pascalCase } from "../../collections.js";
import type { SymbolRef } from "../../prepare/program.js";
import type { ClassInfo } from "../model.js";
import type { World } from "../world.js";
import type { Placements } from "./placements.js";

/** Names of TypeScript's own types and of the runtime's, which a timeline's would hide. */
const TAKEN = "Object Array String Number Boolean Function Math Record Date RootTimeline Globals".split(" ");

/** Tells the names of the program's classes, whatever the case, and those of the runtime. */
export function typeNamesInUse({ classes }: World): (name: string) => boolean {
  const own = [...classes.units.map(({ info }) => info!), ...classes.placeholders].map(({ name }) => name);
  const names = new Set([...TAKEN, ...own].map((name) => name.toLowerCase()));
  return (name) => names.has(name.toLowerCase()) || classes.builtins.exportNamed(name) !== undefined;
}

/** A name for the type of each timeline. */
export function nameTimelines(world: World): Map<ClassInfo, string> {
  const { timelines } = world;
  const isClassName = typeNamesInUse(world);
  const given = new Set<string>();
  const isTaken = (name: string): boolean => given.has(name.toLowerCase()) || isClassName(name);
  const claim = (wanted: string, id?: number, holder = ""): string => {
    const own = isClassName(wanted) ? `${wanted}Clip` : wanted;
    const name = [own, holder + own].find((wish) => !isTaken(wish)) ?? freeName(`${own}${id ?? ""}`, isTaken);
    given.add(name.toLowerCase());
    return name;
  };
  const names = new Map([[timelines.root, claim("MainTimeline")]]);
  // A linkage name is the symbol's own, so it has the first claim.
  const symbols = timelines.ofSymbols.map((timeline) => ({ timeline, ref: timelines.refOf(timeline) as SymbolRef }));
  for (const { timeline, ref } of symbols.sort((a, b) => Number(!a.ref.name) - Number(!b.ref.name))) {
    // Of two symbols called `slider`, the second is named for the symbol that holds it as well.
    const holder = timelines.placements.onlyHolder(ref);
    const holderName = holder && holder !== "root" ? symbolName(holder, timelines.placements) : undefined;
    names.set(timeline, claim(symbolName(ref, timelines.placements) ?? `Sprite${ref.id ?? ""}`, ref.id, holderName));
  }
  return names;
}

/** From its linkage or library name, from what its instances are called, or from its first label. */
function symbolName(ref: SymbolRef, placements: Placements): string | undefined {
  const label = [...(placements.layoutOf(ref)?.labels.keys() ?? [])].find((text) => /^\p{L}/u.test(text));
  const name =
    ref.name ??
    placements.layoutOf(ref)?.libraryName ??
    commonStem(placements.instanceNames(ref)) ??
    (label && `${label} clip`);
  return name && /\p{L}/u.test(name) ? pascalCase(name) : undefined;
}

/** `life` for `life1_mc` and `life2_mc`: what at least half of the names share. */
export function commonStem(names: readonly string[]): string | undefined {
  const stems = [...new Set(names)].map((name) =>
    name.replace(/(_mc|_MC|(?<=[a-z\d])M[Cc])$/, "").replace(/_?\d+(?=_|$)/, ""),
  );
  const share = (stem: string): number => stems.filter((other) => other === stem).length / stems.length;
  return stems.find((stem) => stem.length > 1 && !/^(clip|mc|movie|instance)$/i.test(stem) && share(stem) >= 0.5);
}
