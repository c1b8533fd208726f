/** Names each script's file after its place, in the layout of a JPEXS export, which as2ts reads back. */
import type { SymbolRef, TimelineRef } from "../prepare/program.js";
import type { CodePlace } from "./movie-code.js";

/** A longer linkage name is left out, since file systems limit a name. */
const LONGEST_NAME = 60;

export const PACKAGES = "__Packages";

function symbolPart({ id, name }: SymbolRef): string {
  if (!name || name.length > LONGEST_NAME || name.startsWith(PACKAGES)) return String(id);
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `${id}_${name.replace(/[<>:"/\\|?*%]|[^ -~\u0080-\uffff]|[. ]$/g, escape)}`;
}

function folderOf(timeline: TimelineRef): string {
  return timeline === "root" ? "" : `DefineSprite_${symbolPart(timeline)}/`;
}

function stemOf(place: CodePlace): string {
  switch (place.kind) {
    case "frame":
      return `${folderOf(place.timeline)}frame_${place.frame}/DoAction`;
    case "init":
      return `${folderOf(place.symbol)}DoInitAction`;
    case "button":
      return `DefineButton2_${symbolPart(place.symbol)}/handlers`;
    case "instance": {
      const character = place.character ? `${symbolPart(place.character)}_` : "";
      return `${folderOf(place.timeline)}frame_${place.frame}/PlaceObject2_${character}${place.depth}/handlers`;
    }
  }
}

export function classPath(name: string): string {
  return `${PACKAGES}/${name.replaceAll(".", "/")}.as`;
}

export class ScriptPaths {
  private readonly counts = new Map<string, number>();

  /** A further script at one place gets a number. */
  claim(place: CodePlace): string {
    const stem = stemOf(place);
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return count > 1 ? `${stem}_${count}.as` : `${stem}.as`;
  }
}
