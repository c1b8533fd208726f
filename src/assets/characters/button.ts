import type { ButtonCharacter, SoundCue } from "../../../runtime/core/library/model.js";
import type { ButtonTag } from "../swf/button.js";
import type { MovieStream } from "../swf/stream.js";
import { initialAppearance } from "../timeline/appearance.js";
import { readSoundCue } from "../timeline/sound-cue.js";
import { defined, unless } from "../values.js";

export function toButton({ records, trackAsMenu }: ButtonTag): ButtonCharacter {
  const parts = records.map(({ depth, character, states, appearance }) => ({
    depth,
    character,
    states,
    ...initialAppearance(appearance),
  }));
  return defined<ButtonCharacter>({ type: "button", parts, trackAsMenu: unless(trackAsMenu, false) });
}

/** DefineButtonSound. Some tools end it after the last transition that has a sound. */
export function readButtonSounds(stream: MovieStream, isSound: (id: number) => boolean): ButtonCharacter["sounds"] {
  stream.skip(2); // The id.
  const [rollOut, rollOver, press, release] = Array.from({ length: 4 }, (): SoundCue | undefined => {
    const id = stream.available() >= 2 ? stream.readUint16LE() : 0;
    const cue = id === 0 ? undefined : readSoundCue(stream, id);
    return isSound(id) ? cue : undefined;
  });
  return defined({ rollOver, rollOut, press, release });
}
