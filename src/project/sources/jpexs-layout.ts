/** What the path of a file in a JPEXS script export says about its place in the movie. */
import type { ScriptRole, SymbolRef, TimelineRef } from "../../prepare/program.js";

export interface Placement {
  /** The module id that it would like. */
  id: string;
  role: ScriptRole;
}

const SPRITE = /^DefineSprite_(\d+)(?:_(.+))?$/;
const BUTTON = /^DefineButton2?_(\d+)(?:_(.+))?$/;
const FRAME = /^frame_(\d+)$/;
const PLACE = /^PlaceObject\d?_(?:(\d+)_)?(?:(.+)_)?(\d+)$/;
const ACTION = /^DoAction(?:_(\d+))?$/;
const INIT_ACTION = /^DoInitAction/;
/** The init scripts of symbols with no linkage name are only counted. */
const NAMELESS_INIT = /^DoInitAction(?:_(\d+))?$/;
const PACKAGES = "__Packages";
const DEFAULT_PACKAGE = "<default package>";

/** How many of a file's leading path segments lie above the root of an export, if the path belongs to one. */
export function exportDepth(segments: readonly string[]): number | undefined {
  const last = segments.length - 1;
  const depth = segments.findIndex((name, i) => {
    if (i === last) return false;
    if (FRAME.test(name)) return ACTION.test(segments[i + 1]) || PLACE.test(segments[i + 1]);
    return name === PACKAGES || SPRITE.test(name) || BUTTON.test(name);
  });
  return depth < 0 ? undefined : depth;
}

/** Takes the paths of an export's scripts from its root, split into segments and without extensions. */
export class JpexsLayout {
  private readonly symbols: SymbolRef[];

  /** `withInit` are the movie's symbols that have an init script, in its order. */
  constructor(
    paths: readonly (readonly string[])[],
    private readonly withInit: readonly SymbolRef[] = [],
  ) {
    this.symbols = paths.flatMap(([first]) => symbolIn(first, SPRITE) ?? []);
  }

  place(segments: readonly string[]): Placement {
    const button = symbolIn(segments[0], BUTTON);
    if (button) return { id: `buttons/${symbolName(button, "button")}`, role: { kind: "button", symbol: button } };
    const sprite = symbolIn(segments[0], SPRITE);
    if (sprite && INIT_ACTION.test(segments.at(-1)!)) return initOf(sprite);
    const onTimeline = sprite ? placeOnTimeline(sprite, segments.slice(1)) : placeOnTimeline("root", segments);
    if (onTimeline) return onTimeline;
    if (sprite) return { id: `${folderOf(sprite)}/${segments.at(-1)}`, role: { kind: "loose" } };
    const ordinal = NAMELESS_INIT.exec(segments[0]);
    const nameless = ordinal && this.withInit.filter(({ name }) => !name)[Number(ordinal[1] ?? 1) - 1];
    if (nameless) return initOf(nameless);
    // JPEXS files an init script under its symbol's linkage name, with a folder for each dot.
    const name = segments
      .map(unescapeName)
      .filter((part) => part !== DEFAULT_PACKAGE)
      .join(".");
    return initOf(this.symbols.find((symbol) => symbol.name === name) ?? { name });
  }
}

function placeOnTimeline(timeline: TimelineRef, [folder, inner = ""]: readonly string[]): Placement | undefined {
  const frame = Number(FRAME.exec(folder)?.[1]);
  if (!frame) return undefined;
  const id = `${folderOf(timeline)}/frame${frame}`;
  const action = ACTION.exec(inner);
  if (action) return { id: action[1] ? `${id}-${action[1]}` : id, role: { kind: "frame", timeline, frame } };
  const [, character, name, depth] = PLACE.exec(inner) ?? [];
  if (!depth) return undefined;
  const symbol = character ? symbolRef(character, name) : undefined;
  return {
    id: `${id}-${symbol?.name ? symbolName(symbol, "") : "instance"}-depth${depth}`,
    role: { kind: "instance", timeline, frame, depth: Number(depth), ...(symbol && { symbol }) },
  };
}

function initOf(symbol: SymbolRef): Placement {
  return { id: `${folderOf(symbol)}/init`, role: { kind: "init", symbol } };
}

function folderOf(timeline: TimelineRef): string {
  return timeline === "root" ? "timeline" : `symbols/${symbolName(timeline, "sprite")}`;
}

/** `Title Bar` gives `TitleBar`. */
function symbolName({ id, name = "" }: SymbolRef, kind: string): string {
  const [first = "", ...rest] = name.match(/[\p{L}\p{N}_$]+/gu) ?? [];
  return first + rest.map((word) => word[0].toUpperCase() + word.slice(1)).join("") || `${kind}${id ?? ""}`;
}

function symbolIn(folder: string, pattern: RegExp): SymbolRef | undefined {
  const match = pattern.exec(folder);
  return match ? symbolRef(match[1], match[2]) : undefined;
}

function symbolRef(id: string, name?: string): SymbolRef {
  return name ? { id: Number(id), name: unescapeName(name) } : { id: Number(id) };
}

/** JPEXS writes a character that Windows forbids in file names as `%3C`. */
function unescapeName(name: string): string {
  return name.replace(/%([0-7][\dA-F])/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
