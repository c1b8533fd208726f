import type { Character, CharacterId, Library } from "../../../runtime/core/library/model.js";
import { COMPONENTS } from "../../analyze/classes/builtins.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { badLibraryEntry } from "../../diagnostics/config.js";
import type { ButtonConfig, ClipConfig, LibraryConfig } from "../config/library-schema.js";
import type { ProjectOptions } from "../options.js";
import { displayPath } from "../paths.js";
import type { SymbolRef } from "../../prepare/program.js";
import type { Stage } from "./stage.js";

/** Above every id that a SWF can hold. */
const firstAnonymousId = 65536;

/** The library of a stage while the config's entries are added to it. */
export class LibraryBuilder {
  readonly library: Library;
  /** The linkage names of the built-in components that are placed. */
  readonly components = new Set<string>();
  private readonly entries: Map<string, LibraryConfig[string]>;
  private readonly movieIds = new Map<string, number>();
  private nextId = firstAnonymousId;

  constructor(
    readonly stage: Stage,
    readonly options: ProjectOptions,
    private readonly report: Report,
  ) {
    const characters = Object.assign(Object.create(null), stage.library?.characters) as Library["characters"];
    this.library = { ...stage.library, version: 1, characters };
    this.entries = new Map(Object.entries(options.library ?? {}));
    for (const [id, { linkage }] of Object.entries(characters)) {
      for (const name of [linkage ?? []].flat()) this.movieIds.set(name, Number(id));
    }
  }

  /** An entry that has the name of one of the movie's symbols takes that symbol's place. */
  refOf(name: string): SymbolRef {
    const id = this.movieIds.get(name);
    return id === undefined ? { name } : { id, name };
  }

  idOf(name: string): CharacterId {
    return this.movieIds.get(name) ?? name;
  }

  define(name: string, character: Character): void {
    const id = this.idOf(name);
    // An id that looks like a number is no linkage name by itself.
    const linkage = this.library.characters[id]?.linkage ?? (/^\d+$/.test(name) ? name : undefined);
    this.library.characters[id] = linkage === undefined ? character : { ...character, linkage };
  }

  addAnonymous(character: Character): number {
    this.library.characters[this.nextId] = character;
    return this.nextId++;
  }

  typeOf(name: string): Character["type"] | undefined {
    const entry = this.entries.get(name);
    if (typeof entry === "object") return "button" in entry ? "button" : "clip";
    const type = this.library.characters[this.idOf(name)]?.type;
    if (type !== undefined || !COMPONENTS.has(name)) return type;
    this.components.add(name);
    return "clip";
  }

  /** Reports why `owner` cannot show a symbol, if it cannot. */
  canPlace(name: string, owner: string | undefined): boolean {
    const type = this.typeOf(name);
    let fault: string | undefined;
    if (type === undefined) fault = "is not in the library";
    else if (type === "sound" || type === "font") fault = `is a ${type}`;
    else if (owner !== undefined && this.contains(name, owner, new Set())) fault = "would then contain itself";
    if (fault) this.complain(owner, `places "${name}", which ${fault}`);
    return fault === undefined;
  }

  private contains(name: string, inner: string, seen: Set<string>): boolean {
    if (name === inner) return true;
    const entry = this.entries.get(name);
    if (typeof entry !== "object" || seen.has(name)) return false;
    seen.add(name);
    return symbolsIn(entry).some((child) => this.contains(child, inner, seen));
  }

  /** `owner` is a linkage name, or undefined for `_root`. */
  complain(owner: string | undefined, problem: string): void {
    const path = displayPath(this.options.configFile ?? this.options.baseFolder);
    this.report(badLibraryEntry({ path }, owner === undefined ? "_root" : `The library entry "${owner}"`, problem));
  }
}

function symbolsIn(entry: ClipConfig | ButtonConfig): string[] {
  if ("button" in entry) return Object.values(entry.button);
  const children = [entry, ...(entry.frames ?? [])].flatMap(({ children }) => children ?? []);
  return children.flatMap(({ symbol }) => symbol ?? []);
}
