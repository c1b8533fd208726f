import { shellWord } from "../emit/shell-word.js";
import { scriptWithoutSource } from "../diagnostics/assets.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ScriptRole, SourceProgram, TimelineRef } from "../prepare/program.js";
import { describeSymbol, describeTimeline } from "./catalog.js";
import type { ImportedMovie, ScriptPlace } from "./imported-movie.js";

type Sources = Pick<SourceProgram, "classes" | "placesWithSource">;

/** Reports each script of the movie at `path` for which the program has no source. */
export function reportMissingScripts(movie: ImportedMovie, sources: Sources, path: string): Diagnostic[] {
  return movie.scripts
    .filter((place) => !hasSource(place, sources))
    .map((place) => scriptWithoutSource({ path }, describePlace(place), shellWord(path)));
}

function hasSource(place: ScriptPlace, { classes, placesWithSource = [] }: Sources): boolean {
  if (place.kind !== "class") return placesWithSource.some((role) => fills(role, place));
  // Those of Flash's own classes that the program uses and the runtime lacks are reported where they are used.
  return place.name.startsWith("mx.") || classes.some(({ declaration }) => declaration.id.name === place.name);
}

function fills(role: ScriptRole, place: ScriptPlace): boolean {
  if (role.kind === "frame" && place.kind === "frame") {
    return role.frame === place.frame && isSame(role.timeline, place.timeline);
  }
  if (role.kind === "instance" && place.kind === "instance") {
    const isInstance = role.depth === undefined ? role.name === place.name : role.depth === place.depth;
    return isInstance && role.frame === place.frame && isSame(role.timeline, place.timeline);
  }
  if ((role.kind === "init" && place.kind === "init") || (role.kind === "button" && place.kind === "button")) {
    return role.symbol !== undefined && isSame(role.symbol, place.symbol);
  }
  return false;
}

function isSame(source: TimelineRef, movie: TimelineRef): boolean {
  if (source === "root" || movie === "root") return source === movie;
  return source.id === undefined ? source.name === movie.name : source.id === movie.id;
}

export function describePlace(place: ScriptPlace): string {
  switch (place.kind) {
    case "class":
      return `the class ${place.name}`;
    case "init":
      return `the #initclip block of ${describeSymbol(place.symbol)}`;
    case "button":
      return `the button ${describeSymbol(place.symbol)}`;
    case "frame":
      return `frame ${place.frame} of ${describeTimeline(place.timeline)}`;
    case "instance": {
      const instance = place.name === undefined ? `at depth ${place.depth}` : JSON.stringify(place.name);
      return `the instance ${instance} on frame ${place.frame} of ${describeTimeline(place.timeline)}`;
    }
  }
}
