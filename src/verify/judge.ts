import { frameAt, frameTime } from "../../runtime/hosts/replay/schedule.js";
import { plural } from "../emit/plural.js";
import { compareMessages, type Difference } from "../play/compare-messages.js";
import type { Step } from "../play/play.js";
import { Score } from "../play/score.js";
import { comparePictures, type Mismatch } from "./compare-pictures.js";
import type { Explorer } from "./explorer.js";
import { asFailure, PlayerFailure, type PagePlayer, type Player } from "./page-player.js";
import type { Picture } from "./picture.js";

export interface Contest {
  fps: number;
  /** Pictures are compared at every shot, and after so many frames. */
  every: number;
  /** Goes on after a difference. */
  keepGoing: boolean;
  openOriginal(): Player;
  openPort(): PagePlayer;
  describeException(stack: string): string;
}

/** Where the input comes from: its steps, and then an explorer. It lasts at least until `frames`. */
export interface Script {
  steps: Step[];
  frames: number;
  explorer?: Explorer;
}

export interface Still {
  frame: number;
  original: Picture;
  port: Picture;
  mismatch?: Mismatch;
}

export interface Verdict {
  /** With those that the explorer made up. */
  steps: Step[];
  frames: number;
  compared: { pictures: number; differingPictures: number; traces: number };
  difference?: Difference;
  /** At the shots, the first difference and the end. */
  stills: Still[];
}

interface Comparison {
  still?: Still;
  traces: number;
  difference?: Difference;
}

/** The original and the port, played side by side. */
class Pair {
  frame = 0;
  readonly port: PagePlayer;
  private readonly original: Player;

  constructor(
    private readonly contest: Contest,
    private readonly score: Score,
  ) {
    this.original = contest.openOriginal();
    this.port = contest.openPort();
  }

  async compareAt(frame: number): Promise<Comparison> {
    this.frame = frame;
    const [original, port] = await Promise.all([
      this.original.observe(frame, this.score.inputs),
      this.port.observe(frame, this.score.inputs).catch(asFailure),
    ]);
    if (port instanceof PlayerFailure) {
      return { traces: 0, difference: { kind: "exception", frame, description: `The port stopped: ${port.message}` } };
    }
    const mismatch = comparePictures(original.picture, port.picture, port.editedField);
    let difference = compareMessages(original.messages, port.messages, ["The original", "the port"]);
    if (difference?.kind === "exception")
      difference.description = this.contest.describeException(difference.description);
    difference ??= mismatch && { kind: "picture", frame, description: describeMismatch(mismatch) };
    const still = { frame, original: original.picture, port: port.picture, mismatch };
    return { still, traces: original.messages.length, difference };
  }

  async close(): Promise<void> {
    await Promise.all([this.original.close(), this.port.close()]);
  }
}

function describeMismatch({ pixels, area: { x, y, width, height } }: Mismatch): string {
  return `The pictures differ in ${plural(pixels, "pixel")}, within ${width} × ${height} at (${x}, ${y})`;
}

/** Plays again, and looks at each frame after the last that agreed. */
async function narrowDown(contest: Contest, score: Score, agreed: number, found: Comparison): Promise<Comparison> {
  const { frame } = found.difference!;
  if (!found.still || (frame === agreed + 1 && frame === found.still.frame)) return found;
  const pair = new Pair(contest, score);
  try {
    for (let next = agreed + 1; next <= frame; next++) {
      const comparison = await pair.compareAt(next);
      if (comparison.difference) return comparison;
    }
    return found;
  } finally {
    await pair.close();
  }
}

/** Plays both movies with the same input, and finds the frame at which they part. */
export async function judge(contest: Contest, { steps: given, frames, explorer }: Script): Promise<Verdict> {
  const { fps, every, keepGoing } = contest;
  const steps = [...given];
  const score = new Score(steps);
  const lastFrame = Math.max(frames, score.lastFrame(fps));
  const shots = score.shots.map((time) => frameAt(time, fps));
  const compared = { pictures: 0, differingPictures: 0, traces: 0 };
  const stills: Still[] = [];
  let first: { agreed: number; comparison: Comparison } | undefined;
  const pair = new Pair(contest, score);

  async function exploreUntil(frame: number): Promise<void> {
    for (let next = score.lastFrame(fps); explorer && next < frame; next = score.lastFrame(fps)) {
      const offered = await pair.port.affordancesAt(next, score.inputs).catch(asFailure);
      if (offered instanceof PlayerFailure) return;
      // That frame has run, so the turn must begin after it.
      for (const step of [{ wait: frameTime(next, fps) + 1 - score.duration }, ...explorer.turn(offered)]) {
        steps.push(step);
        score.add(step);
      }
    }
  }

  try {
    while (pair.frame < lastFrame) {
      const agreed = pair.frame;
      const regular = agreed === 0 ? 1 : (Math.floor(agreed / every) + 1) * every;
      const frame = Math.min(regular, lastFrame, ...shots.filter((shot) => shot > agreed));
      await exploreUntil(frame);
      const comparison = await pair.compareAt(frame);
      const { still, traces, difference } = comparison;
      compared.pictures++;
      compared.traces += traces;
      if (still?.mismatch) compared.differingPictures++;
      if (difference) first ??= { agreed, comparison };
      const isEnd = frame === lastFrame || !still || (first && !keepGoing);
      if (still && (isEnd || shots.includes(frame))) stills.push(still);
      if (isEnd) break;
    }
  } finally {
    await pair.close();
  }

  const { difference, still } = first
    ? await narrowDown(contest, score, first.agreed, first.comparison)
    : ({} as Comparison);
  if (still && !stills.some(({ frame }) => frame === still.frame)) stills.push(still);
  return { steps, frames: pair.frame, compared, difference, stills: stills.sort((a, b) => a.frame - b.frame) };
}
