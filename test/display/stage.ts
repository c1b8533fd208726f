import type { HeadlessOptions } from "../../runtime/headless.js";
import type { Character, Frame, ShapeCharacter } from "../../runtime/core/library/model.js";
import type { Scripts } from "../../runtime/core/library/scripts.js";
import { freshPlayer } from "../support/fresh-player.js";

export function square(size: number): ShapeCharacter {
  return { type: "shape", paths: [{ path: `M0 0 L${size} 0 ${size} ${size} 0 ${size} Z`, fill: "#ff0000" }] };
}

/** A player that has not started, with the host's input functions and a log for scripts to write to. */
export async function freshStage(options: HeadlessOptions = {}) {
  const flash = await freshPlayer(options, false);
  const pointer = await import("../../runtime/core/input/pointer.js");
  const keyboard = await import("../../runtime/core/input/keyboard.js");
  const log: string[] = [];
  return {
    ...flash,
    ...pointer,
    ...keyboard,
    log,
    say: (line: string) => () => void log.push(line),
    play(characters: Record<string, Character>, frames: Frame[], scripts?: Scripts) {
      flash.start({ library: { version: 1, characters, root: { frames } }, scripts });
    },
    /** A clip with a filled square, above its siblings. */
    box(name: string, x = 0, y = 0, size = 10, parent = flash._root) {
      const clip = parent.createEmptyMovieClip(name, parent.getNextHighestDepth());
      clip.beginFill(0);
      clip.lineTo(size, 0);
      clip.lineTo(size, size);
      clip.lineTo(0, size);
      clip.endFill();
      clip._x = x;
      clip._y = y;
      return clip;
    },
    press(code: number, char?: string) {
      const used = keyboard.keyDown({ code, char });
      keyboard.keyUp({ code, char });
      return used;
    },
  };
}
