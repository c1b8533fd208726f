import type { ButtonPart, ButtonState, Placement } from "../../../runtime/core/library/model.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { StageSymbol } from "../../prepare/program.js";
import type { ButtonConfig, ClipConfig } from "../config/library-schema.js";
import type { ProjectOptions } from "../options.js";
import { fileCharacter } from "./config-files.js";
import { TimelineBuilder } from "./config-timeline.js";
import { LibraryBuilder } from "./library-builder.js";
import type { Stage } from "./stage.js";

function addFileEntry(builder: LibraryBuilder, name: string, file: string): StageSymbol {
  const character = fileCharacter(builder, name, file);
  if (character) builder.define(name, character);
  return { ref: builder.refOf(name), kind: character?.type === "sound" ? "sound" : "clip", instances: [] };
}

function addButton(builder: LibraryBuilder, name: string, { button }: ButtonConfig): StageSymbol {
  const parts: ButtonPart[] = [];
  let symbol = button.up;
  for (const state of ["up", "over", "down", "hit"] satisfies ButtonState[]) {
    symbol = button[state] ?? symbol;
    const character = builder.idOf(symbol);
    const part = parts.find((known) => known.character === character);
    if (part) part.states.push(state);
    else if (builder.canPlace(symbol, name)) parts.push({ depth: parts.length + 1, character, states: [state] });
  }
  builder.define(name, { type: "button", parts });
  return { ref: builder.refOf(name), kind: "button", instances: [] };
}

function pictureOf(builder: LibraryBuilder, name: string, clip: ClipConfig): Omit<Placement, "depth"> | undefined {
  const image = clip.file === undefined ? undefined : fileCharacter(builder, name, clip.file);
  if (image?.type === "sound") builder.complain(name, `draws ${clip.file}, which is a sound`);
  if (image?.type !== "image") return undefined;
  return { character: builder.addAnonymous(image), ...(clip.center && { x: -image.width / 2, y: -image.height / 2 }) };
}

function addClip(builder: LibraryBuilder, name: string, clip: ClipConfig): StageSymbol {
  const timeline = new TimelineBuilder(builder, name);
  builder.define(name, { type: "clip", ...timeline.build(clip, pictureOf(builder, name, clip)) });
  return { ref: builder.refOf(name), kind: "clip", instances: timeline.instances, className: clip.class };
}

function addRoot(builder: LibraryBuilder): StageSymbol[] {
  const { children, frames } = builder.options;
  if (!children && !frames) return [];
  const timeline = new TimelineBuilder(builder, undefined);
  builder.library.root = timeline.build({ children, frames });
  return [{ ref: "root", kind: "clip", instances: timeline.instances }];
}

/** Adds the config's `library`, `children` and `frames`. They replace what the movie has under the same name. */
export function addConfigLibrary(stage: Stage, options: ProjectOptions, report: Report): void {
  const builder = new LibraryBuilder(stage, options, report);
  const entries = Object.entries(options.library ?? {});
  // Files come first: whether a clip can show one depends on what it holds.
  const symbols = entries.flatMap(([name, entry]) =>
    typeof entry === "string" ? addFileEntry(builder, name, entry) : [],
  );
  for (const [name, entry] of entries) {
    if (typeof entry === "string") continue;
    symbols.push("button" in entry ? addButton(builder, name, entry) : addClip(builder, name, entry));
  }
  symbols.push(...addRoot(builder));
  for (const name of builder.components) symbols.push({ ref: { name }, kind: "clip", instances: [] });

  const keyOf = ({ ref }: StageSymbol): unknown => (ref === "root" ? ref : (ref.id ?? ref));
  const replaced = new Set(symbols.map(keyOf));
  stage.symbols = [...(stage.symbols ?? []).filter((symbol) => !replaced.has(keyOf(symbol))), ...symbols];
  stage.library = builder.library;
}
