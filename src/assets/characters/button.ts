import type { tags } from "swf-types";
import type { ButtonSound } from "swf-types/button/button-sound";
import type { ButtonCharacter, ButtonPart, ButtonState, SoundCue } from "../../../runtime/library/model.js";
import { initialAppearance } from "../timeline/appearance.js";
import { toSoundCue } from "../timeline/sound-cue.js";
import { defined, unless } from "../values.js";

export function toButton(tag: tags.DefineButton): ButtonCharacter {
  const parts = tag.records.map((record): ButtonPart => {
    const shown = { up: record.stateUp, over: record.stateOver, down: record.stateDown, hit: record.stateHitTest };
    const states = (Object.keys(shown) as ButtonState[]).filter((state) => shown[state]);
    return { depth: record.depth, character: record.characterId, states, ...initialAppearance(record) };
  });
  return defined({ type: "button", parts, trackAsMenu: unless(tag.trackAsMenu, false) });
}

export function toButtonSounds(
  tag: tags.DefineButtonSound,
  isSound: (id: number) => boolean,
): ButtonCharacter["sounds"] {
  const cue = (sound?: ButtonSound): SoundCue | undefined =>
    sound && isSound(sound.soundId) ? toSoundCue(sound) : undefined;
  return defined({
    rollOver: cue(tag.idleToOverUp),
    rollOut: cue(tag.overUpToIdle),
    press: cue(tag.overUpToOverDown),
    release: cue(tag.overDownToOverUp),
  });
}
