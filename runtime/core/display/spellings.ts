import type { Frame } from "../library/model.js";
import { settings } from "../settings.js";
import type { ClipNode } from "./clip-node.js";
import { childSetter } from "./container.js";

const known = /* @__PURE__ */ new WeakMap<readonly Frame[], Map<string, Set<string>>>();

/** The names of a timeline's instances, by their lower case. */
function spellingsOf(frames: readonly Frame[]): Map<string, Set<string>> {
  let spellings = known.get(frames);
  if (spellings) return spellings;
  known.set(frames, (spellings = new Map()));
  for (const { name } of frames.flatMap((frame) => frame.place ?? [])) {
    if (name) spellings.set(name.toLowerCase(), (spellings.get(name.toLowerCase()) ?? new Set()).add(name));
  }
  return spellings;
}

/** Up to SWF 6, `ball` in one frame is `Ball` in another, and the code may use either for both. */
export function addOtherSpellings(clip: ClipNode, name: string): void {
  if (settings.swfVersion > 6) return;
  for (const other of spellingsOf(clip.timeline.frames).get(name.toLowerCase()) ?? []) {
    if (Object.hasOwn(clip.object, other)) continue;
    Reflect.defineProperty(clip.object, other, {
      get: () => clip.childNamed(other)?.object,
      set: childSetter(other),
      configurable: true,
    });
  }
}
