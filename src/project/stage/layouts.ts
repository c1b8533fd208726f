/** Where a library puts each of its symbols, and on which frames. */
import type { Character, CharacterId, Library, Timeline } from "../../../runtime/core/library/model.js";
import { refsOf } from "../../assets/stage.js";
import type { Layout, PlacedChild, SymbolRef } from "../../prepare/program.js";

export function layoutsOf(library: Library, libraryNames: Record<string, string> = {}): Layout[] {
  const refOf = (id: CharacterId): SymbolRef | undefined =>
    library.characters[id] && refsOf(id, library.characters[id])[0];
  const symbols = Object.entries(library.characters).flatMap(([id, character]) => {
    const content = contentOf(character, refOf);
    return content ? { ref: refOf(id)!, libraryName: libraryNames[id], ...content } : [];
  });
  return [{ ref: "root", ...followFrames(library.root ?? { frames: [] }, refOf) }, ...symbols];
}

type RefOf = (id: CharacterId) => SymbolRef | undefined;

function contentOf(character: Character, refOf: RefOf): Omit<Layout, "ref"> | undefined {
  if (character.type === "clip") return followFrames(character, refOf);
  if (character.type !== "button") return undefined;
  const children = character.parts.map(({ character, depth }) => ({ symbol: refOf(character), depth, from: 1, to: 1 }));
  return { isButton: true, labels: new Map(), length: 1, children };
}

function followFrames({ frames }: Timeline, refOf: RefOf): Omit<Layout, "ref"> {
  const labels = new Map<string, number>();
  const children: PlacedChild[] = [];
  const present = new Map<number, { child: PlacedChild; character: CharacterId }>();
  frames.forEach(({ label = [], remove = [], place = [] }, index) => {
    const clear = (depth: number): void => {
      if (present.has(depth)) present.get(depth)!.child.to = index;
      present.delete(depth);
    };
    for (const name of [label].flat()) if (!labels.has(name)) labels.set(name, index + 1);
    remove.forEach(clear);
    for (const { depth, character, name } of place) {
      if (character === undefined || character === present.get(depth)?.character) continue;
      clear(depth);
      const child = { symbol: refOf(character), name, depth, from: index + 1, to: frames.length };
      children.push(child);
      present.set(depth, { child, character });
    }
  });
  return { labels, length: Math.max(1, frames.length), children };
}
