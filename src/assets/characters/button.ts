import { ButtonVersion, parseButtonRecordString } from "swf-parser/parsers/button";
import type { tags } from "swf-types";
import type { ButtonSound } from "swf-types/button/button-sound";
import type { ButtonCharacter, ButtonPart, ButtonState, SoundCue } from "../../../runtime/core/library/model.js";
import type { MovieStream } from "../swf/stream.js";
import { initialAppearance } from "../timeline/appearance.js";
import { toSoundCue } from "../timeline/sound-cue.js";
import { defined, unless } from "../values.js";

/** swf-parser's reader of the whole tag rejects a button for a key code that the specification does not list. */
export function readButton(
  stream: MovieStream,
  version: ButtonVersion,
): { button: ButtonCharacter; scripts: Uint8Array[] } {
  stream.skip(2); // The id.
  const trackAsMenu = version === ButtonVersion.Button2 && (stream.readUint8() & 1) !== 0;
  const scripts = version === ButtonVersion.Button2 ? handlerScripts(stream) : undefined;
  const parts = parseButtonRecordString(stream, version).map((record): ButtonPart => {
    const shown = { up: record.stateUp, over: record.stateOver, down: record.stateDown, hit: record.stateHitTest };
    const states = (Object.keys(shown) as ButtonState[]).filter((state) => shown[state]);
    return { depth: record.depth, character: record.characterId, states, ...initialAppearance(record) };
  });
  const button = defined<ButtonCharacter>({ type: "button", parts, trackAsMenu: unless(trackAsMenu, false) });
  return { button, scripts: scripts ?? [stream.tailBytes()] };
}

/** Follows a chain of offsets, and leaves the stream after the first. Each handler starts with its link and its events. */
function handlerScripts(stream: MovieStream): Uint8Array[] {
  const start = stream.bytePos;
  const scripts: Uint8Array[] = [];
  for (let at = start, offset = stream.readUint16LE(); offset !== 0;) {
    stream.bytePos = at += offset;
    offset = stream.readUint16LE();
    stream.skip(2);
    scripts.push(stream.tailBytes());
  }
  stream.bytePos = start + 2;
  return scripts;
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
