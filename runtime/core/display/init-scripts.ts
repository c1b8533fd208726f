import type { Character, CharacterId } from "../library/model.js";
import type { InitScript } from "../library/scripts.js";
import { queueAction } from "../time/actions.js";
import type { ClipNode } from "./clip-node.js";

/** Queues the init scripts that no frame of a movie's root is waiting to start. */
export function queueEarlyInitScripts(root: ClipNode): void {
  const later = symbolsOf(
    root,
    root.timeline.frames.slice(1).flatMap((frame) => frame.init ?? []),
  );
  queueWhere(root, (symbol) => !symbol || !later.has(symbol));
}

export function queueInitScripts(clip: ClipNode, ids: CharacterId[]): void {
  const symbols = symbolsOf(clip, ids);
  queueWhere(clip, (symbol) => symbols.has(symbol));
}

function symbolsOf(clip: ClipNode, ids: CharacterId[]): Set<Character | undefined> {
  return new Set(ids.map((id) => clip.movie.character(id)));
}

function queueWhere(clip: ClipNode, isDue: (symbol: Character | undefined) => boolean): void {
  const { movie } = clip;
  const symbolOf = ({ symbol }: InitScript): Character | undefined =>
    symbol === undefined ? undefined : movie.character(symbol);
  for (const script of movie.pendingInit) {
    if (!isDue(symbolOf(script))) continue;
    movie.pendingInit.delete(script);
    queueAction(clip, () => script.run(clip.object), "initialize");
  }
}
