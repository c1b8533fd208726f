/** What a test's folder says about how to play it and what it must print. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { frameTime } from "../../runtime/hosts/replay/schedule.js";
import { keyNamed } from "../../src/play/keys.js";
import { Score } from "../../src/play/score.js";

interface RuffleEvent {
  type: string;
  pos?: [number, number];
  btn?: string;
  key?: string | { Char: string };
  codepoint?: string;
  lines?: number;
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;

export function linesOf(text: string): string[] {
  return text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").split("\n");
}

export class RuffleTest {
  readonly frames: number;
  readonly expected: string[];
  private readonly epsilon?: number;

  constructor(private readonly folder: string) {
    const settings = readFileSync(join(folder, "test.toml"), "utf8");
    const setting = (name: string): string | undefined =>
      new RegExp(`^${name} *= *"?([^\\s"]+)`, "m").exec(settings)?.[1];
    this.frames = Number(setting("num_frames") ?? setting("num_ticks") ?? 1);
    this.expected = linesOf(readFileSync(join(folder, setting("output_path") ?? "output.txt"), "utf8"));
    if (setting("epsilon")) this.epsilon = Number(setting("epsilon"));
  }

  /** Numbers may differ by as much as the test allows. */
  agrees(expected: string | undefined, actual: string | undefined): boolean {
    const { epsilon } = this;
    if (expected === actual || epsilon === undefined || expected === undefined || actual === undefined)
      return expected === actual;
    const numbers = actual.match(NUMBER) ?? [];
    return (
      expected.replace(NUMBER, "0") === actual.replace(NUMBER, "0") &&
      (expected.match(NUMBER) ?? []).every((number, i) => Math.abs(Number(number) - Number(numbers[i])) <= epsilon)
    );
  }

  /** The mouse and the keys. Events that a play cannot hold, such as the clipboard's, are left out. */
  score(fps: number): Score | undefined {
    const path = join(this.folder, "input.json");
    if (!existsSync(path)) return undefined;
    const score = new Score();
    let frame = 1;
    let lastKey: string | undefined;
    for (const { type, pos, btn, key, codepoint, lines } of JSON.parse(readFileSync(path, "utf8")) as RuffleEvent[]) {
      if (type === "Wait" && ++frame > this.frames) break;
      score.duration = frameTime(frame, fps) + 1;
      const name = typeof key === "string" ? key.replace(/^(Left|Right)(\w+)/, "$2$1") : key?.Char;
      if (type === "MouseMove") score.add({ move: pos! });
      else if (type === "MouseDown" && btn === "Left") score.add({ down: pos! });
      else if (type === "MouseUp" && btn === "Left") score.add({ up: pos! });
      else if (type === "MouseWheel" && lines) score.add({ wheel: lines });
      else if (name && keyNamed(name)) score.add(type === "KeyDown" ? { keyDown: name } : { keyUp: name });
      else if (codepoint && codepoint !== lastKey && keyNamed(codepoint)) score.add({ key: codepoint, ms: 0 });
      lastKey = name && keyNamed(name)?.key;
    }
    return score;
  }
}
