import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { convert } from "../../src/project/convert.js";

/** Converts a script into a folder that lasts as long as `use` does. */
export async function withConverted<Result>(script: string, use: (out: string) => Promise<Result>): Promise<Result> {
  const out = await mkdtemp(join(tmpdir(), "as2ts-bench-"));
  try {
    const { ok, findings } = await convert({ input: script, out, config: false, format: false });
    if (!ok) throw new Error(`${script} does not convert: ${findings.map(({ message }) => message).join(" ")}`);
    return await use(out);
  } finally {
    await rm(out, { recursive: true, force: true });
  }
}

/** The times of converted code and of its yardstick, in milliseconds. */
export interface Comparison {
  converted: number;
  yardstick: number;
}

/** Lets the two take turns, and keeps the best time of each, which other work on the machine disturbs least. */
export async function compare(
  rounds: number,
  measure: Record<keyof Comparison, () => Promise<number>>,
): Promise<Comparison> {
  const best = { converted: Infinity, yardstick: Infinity };
  for (let round = 0; round < rounds; round++) {
    for (const side of ["converted", "yardstick"] as const) best[side] = Math.min(best[side], await measure[side]());
  }
  return best;
}

export function report(subject: string, figures: string, holds: boolean): void {
  console.log(`${holds ? "ok  " : "MISS"}  ${subject}: ${figures}`);
  if (!holds) process.exitCode = 1;
}

export function reportRatio(subject: string, { converted, yardstick }: Comparison, target: number): void {
  const ratio = converted / yardstick;
  const times = `${converted.toFixed(1)} ms against ${yardstick.toFixed(1)} ms`;
  report(subject, `${ratio.toFixed(2)} times (${times}; target ${target})`, ratio <= target);
}
