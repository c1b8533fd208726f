import { pointerQuirks } from "../../core/display/pointer-quirks.js";
import { stage } from "../../core/display/stage-state.js";
import { isKeyDown, KEY_CODES } from "../../core/input/keyboard-state.js";
import { keyDown, keyUp, textInput } from "../../core/input/keyboard.js";
import {
  pointerDown,
  pointerLeave,
  pointerMove,
  pointerUp,
  pointerWheel,
  refreshPointer,
} from "../../core/input/pointer.js";
import { deliverResults, settlePending } from "../../core/net/inbox.js";
import { memoryStorage } from "../../core/net/storage.js";
import { playFrame } from "../../core/player/frames.js";
import { settings } from "../../core/settings.js";
import { audio, silentAudio, type AudioService } from "../../core/sound/audio.js";
import { runScripts } from "../../core/time/actions.js";
import { runTimers } from "../../core/time/clock.js";
import { installHost } from "../../language/host.js";
import { flashRandom } from "./flash-random.js";
import { ReadCounter } from "./ruffle-timer.js";
import { Conductor, START_DATE, type Input, type PlayedKey } from "./schedule.js";

function pressKey({ key, keyCode }: PlayedKey, isDown: boolean): void {
  const stroke = { code: keyCode, char: Array.from(key).length === 1 ? key : undefined };
  if (!isDown) keyUp(stroke);
  else if (!keyDown(stroke) && stroke.char && !isKeyDown(KEY_CODES.CONTROL)) textInput(stroke.char);
}

function send(input: Input): void {
  switch (input.type) {
    case "move":
      return pointerMove(input.x, input.y);
    case "down":
      return pointerDown(input.x, input.y);
    case "up":
      return pointerUp(input.x, input.y);
    case "leave":
      return pointerLeave();
    case "wheel":
      return void pointerWheel(input.lines);
    default:
      return pressKey(input, input.type === "keyDown");
  }
}

/** Sounds are heard, but scripts learn their progress from the virtual clock. */
function timedBySilence(speakers: AudioService): AudioService {
  const silence = silentAudio();
  return {
    prepare: (sample) => speakers.prepare(sample),
    isLocked: silence.isLocked,
    play(...sound) {
      const heard = speakers.play(...sound);
      return { ...silence.play(...sound), setMix: (mix) => heard.setMix(mix), stop: () => heard.stop() };
    },
  };
}

/** Hands the movie the results of the loads that it has begun. */
export async function finishLoads(): Promise<void> {
  await settlePending();
  runScripts(deliverResults);
}

/**
 * Takes over all that differs between two runs: time, date, random numbers, storage and the length of sounds. Call it after the
 * host is installed, and before any converted module loads.
 */
export function installReplay({ audible = false } = {}): Conductor {
  let now = 0;
  const date = (): number => START_DATE + now;
  const random = flashRandom(date);
  const reads = new ReadCounter();
  Math.random = random.fraction;
  installHost({
    clock: { now: () => now, lead: reads.lead },
    calendar: { now: date },
    random,
    audio: audible ? timedBySilence(audio()) : silentAudio(),
    storage: memoryStorage(),
  });

  function passTime(time: number): void {
    const { revision } = stage;
    now = time;
    reads.restart();
    // Times are whole milliseconds. As in Ruffle, a timer that is due just now waits for the next tick.
    runTimers(time - 1);
    if (stage.revision !== revision || pointerQuirks.looksConstantly) refreshPointer();
  }

  async function runFrame(): Promise<void> {
    await finishLoads();
    if (pointerQuirks.looksConstantly) refreshPointer();
    reads.restart();
    playFrame();
    reads.restart();
    if (pointerQuirks.looksConstantly) refreshPointer();
  }

  const sendAfresh = (input: Input): void => (reads.restart(), send(input));
  return new Conductor({ passTime, send: sendAfresh, runFrame }, settings.fps);
}
