import { arrivals, type Arrival } from "./arrival.js";
import type { ImageFile } from "./image-file.js";
import type { Character, CharacterId, ClipCharacter, ImageCharacter, Library } from "./model.js";
import { listOf, lookUpIgnoringCase } from "./names.js";
import type { InitScript, Scripts, SymbolScripts } from "./scripts.js";

/** All that makes up a converted movie. */
export interface MovieDefinition {
  library?: Library;
  scripts?: Scripts;
  /** Built-in components by linkage name. Each stands in where the library has no symbol of its name. */
  components?: Record<string, Function>;
  /** The classes that the library links to its symbols, by linkage name. */
  classes?: Record<string, Function>;
  /** Called before the scripts of the first frame. */
  main?(root: any): void;
  /** Of a movie that another loads. Only `getSWFVersion` tells it: the rules are those of the first movie. */
  swfVersion?: number;
}

/** Where a movie came from. Absent for the first one, to which every other URL is relative. */
export interface MovieOrigin {
  /** As `_url` gives it. */
  url: string;
  /** The absolute URL to which the library's files are relative. */
  base: string;
}

/** A running movie's library, with its scripts attached. */
export class Movie {
  definition: MovieDefinition = {};
  readonly root: ClipCharacter = { type: "clip", frames: [] };
  /** The init scripts that have not run. */
  readonly pendingInit = new Set<InitScript>();
  /** By linkage name. `registerClass` overrides them. */
  readonly linkedClasses = new Map<string, Function>();
  private readonly characters = new Map<string, Character>();
  private readonly byLinkage = new Map<string, Character>();
  private readonly linkages = new Map<Character, string[]>();
  private readonly scripts = new Map<Character, SymbolScripts>();
  private readonly images = new Map<ImageCharacter, ImageFile>();

  constructor(readonly origin?: MovieOrigin) {}

  define(definition: MovieDefinition): void {
    const { library, scripts = {}, components = {}, classes = {} } = (this.definition = definition);
    if (library && library.version !== 1) {
      throw new Error(`The library has format version ${String(library.version)}, and this runtime reads version 1.`);
    }
    for (const [id, character] of Object.entries(library?.characters ?? {})) this.add(id, character);
    // A symbol of the library may have the name of a component, such as Button, and be none.
    const missingComponents = Object.entries(components).filter(([name]) => !this.findLinked(name));
    for (const [name] of missingComponents) this.declare(name);
    for (const [name, linked] of [...missingComponents, ...Object.entries(classes)])
      this.linkedClasses.set(name, linked);
    for (const [id, symbolScripts] of Object.entries(scripts.symbols ?? {})) {
      const character = this.declare(id);
      this.scripts.set(character, { ...this.scripts.get(character), ...symbolScripts });
    }
    for (const script of scripts.init ?? []) {
      if (!library && script.symbol !== undefined) this.declare(script.symbol);
      this.pendingInit.add(script);
    }
    Object.assign(this.root, library?.root);
    if (scripts.root) this.scripts.set(this.root, scripts.root);
  }

  character(id: CharacterId): Character | undefined {
    return this.characters.get(String(id)) ?? this.byLinkage.get(String(id));
  }

  /** Of a library that is packed. */
  get arrival(): Arrival | undefined {
    return this.definition.library && arrivals.get(this.definition.library);
  }

  hasArrived(character: Character): boolean {
    return !this.arrival?.awaited.has(character);
  }

  /** As in Flash, a symbol that has not arrived is not found. */
  linked(name: string): Character | undefined {
    const character = this.findLinked(name);
    return character && this.hasArrived(character) ? character : undefined;
  }

  /** Flash ignores the case of linkage names in every version. */
  private findLinked(name: string): Character | undefined {
    return this.byLinkage.get(name) ?? lookUpIgnoringCase(this.byLinkage, name);
  }

  linkagesOf(character: Character): readonly string[] {
    return this.linkages.get(character) ?? [];
  }

  allCharacters(): Iterable<Character> {
    return this.characters.values();
  }

  scriptsOf(character: Character): SymbolScripts | undefined {
    return this.scripts.get(character);
  }

  /** The symbol with this id or linkage name, which is an empty clip if the library had none. */
  declare(id: CharacterId): Character {
    return this.character(id) ?? this.findLinked(String(id)) ?? this.add(String(id), { type: "clip", frames: [] });
  }

  /** Makes a URL of the library fit to be requested. */
  resolveUrl(url: string): string {
    return this.origin ? new URL(url, this.origin.base).href : url;
  }

  imageFile(image: ImageCharacter): ImageFile {
    let file = this.images.get(image);
    if (!file)
      this.images.set(image, (file = { url: this.resolveUrl(image.url), width: image.width, height: image.height }));
    return file;
  }

  private add(id: string, character: Character): Character {
    const names = [...(/^\d+$/.test(id) ? [] : [id]), ...listOf(character.linkage)];
    this.characters.set(id, character);
    this.linkages.set(character, names);
    for (const name of names) this.byLinkage.set(name, character);
    return character;
  }
}

/** The movie that `start` defines and level 0 first plays. */
export const mainMovie: Movie = /* @__PURE__ */ new Movie();
