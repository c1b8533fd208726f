import type { Character, CharacterId } from "../../runtime/library/model.js";

const MAX_LENGTH = 60;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/;

export function linkageNames({ linkage = [] }: Character): string[] {
  return [linkage].flat();
}

/** Names files after their symbols. A name is safe in a URL and on every file system, and is given out once. */
export class FileNames {
  private readonly taken = new Set<string>();

  /** A path below `folder`, with no extension. */
  claim(folder: string, id: CharacterId, character: Character): string {
    const linkage = linkageNames(character)[0] ?? (Number.isNaN(Number(id)) ? String(id) : "");
    const name = slug(linkage) || slug(`${character.type}-${id}`);
    const base = `${folder}/${RESERVED_ON_WINDOWS.test(name) ? `${name}-${slug(character.type)}` : name}`;
    let path = base;
    for (let copy = 2; this.taken.has(path); copy++) path = `${base}-${copy}`;
    this.taken.add(path);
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
