import type { Character, CharacterId } from "../../runtime/core/library/model.js";

const MAX_LENGTH = 60;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/;

export function linkageNames({ linkage = [] }: Character): string[] {
  return [linkage].flat();
}

/** Names files after their symbols. A name is safe in a URL and on every file system, and is given out once. */
export class FileNames {
  /** For each path that is taken, how many have asked for it. */
  private readonly taken = new Map<string, number>();

  /** A path below `folder`, with no extension. */
  claim(folder: string, id: CharacterId, character: Character): string {
    const linkage = linkageNames(character)[0] ?? (Number.isNaN(Number(id)) ? String(id) : "");
    const name = slug(linkage) || slug(`${character.type}-${id}`);
    const base = `${folder}/${RESERVED_ON_WINDOWS.test(name) ? `${name}-${slug(character.type)}` : name}`;
    let path = base;
    while (this.taken.has(path)) {
      this.taken.set(base, this.taken.get(base)! + 1);
      path = `${base}-${this.taken.get(base)}`;
    }
    this.taken.set(path, 1);
    return path;
  }
}

function slug(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .replace(/\.(png|jpe?g|gif|bmp|mp3|wav|aiff?)$/i, "")
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .slice(0, MAX_LENGTH)
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-") ?? "";
}
