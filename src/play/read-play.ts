import { readFileSync } from "node:fs";
import { z } from "zod";
import { parseJson } from "../project/config/read-config.js";
import { displayPath, isFile } from "../project/paths.js";
import { decode } from "../project/sources/decode.js";
import { UsageError } from "../project/usage-error.js";
import { keyNamed, keyNames, typedKeyNames } from "./keys.js";
import type { Play, Step } from "./play.js";

const oneDay = 86_400_000;
const time = z.number().min(0).max(oneDay);
const ms = time.optional();
const point = z.tuple([z.number(), z.number()], "Expected [x, y].");

function keys(split: (text: string) => string[]): z.ZodString {
  return z.string().superRefine((text, context) => {
    for (const name of split(text).filter((part) => !keyNamed(part))) {
      context.addIssue(`No key is called ${JSON.stringify(name)}. Use a name of KeyboardEvent.code or .key.`);
    }
  });
}

/** By the member that tells the kind. */
const stepSchemas: Record<string, z.ZodType<Step>> = {
  wait: z.strictObject({ wait: time }),
  move: z.strictObject({ move: point }),
  click: z.strictObject({ click: point, ms }),
  drag: z.strictObject({
    drag: z.tuple([z.number(), z.number(), z.number(), z.number()], "Expected [x1, y1, x2, y2]."),
    ms,
  }),
  key: z.strictObject({ key: keys(keyNames), ms }),
  type: z.strictObject({ type: keys(typedKeyNames) }),
  shot: z.strictObject({ shot: z.literal(true) }),
  down: z.strictObject({ down: point }),
  up: z.strictObject({ up: point }),
  keyDown: z.strictObject({ keyDown: keys((name) => [name]) }),
  keyUp: z.strictObject({ keyUp: keys((name) => [name]) }),
  wheel: z.strictObject({ wheel: z.int() }),
  leave: z.strictObject({ leave: z.literal(true) }),
};

function faultsOf(step: unknown): string[] {
  const kinds = Object.keys(stepSchemas);
  const kind = Object.keys(Object(step)).find((key) => kinds.includes(key));
  if (!kind) return [`Expected an object with one of ${kinds.join(", ")}.`];
  const issues = stepSchemas[kind].safeParse(step).error?.issues ?? [];
  return issues.map(({ path, message }) => (path.length > 0 ? `${String(path[0])}: ${message}` : message));
}

/** `name` is what errors call it. */
export function parsePlay(data: unknown, name: string): Play {
  const { version, steps } = Object(data) as Partial<Record<keyof Play, unknown>>;
  if (typeof version === "number" && version > 1) {
    throw new UsageError(`${name} has format version ${version}, which needs a newer as2ts.`);
  }
  if (version !== 1 || !Array.isArray(steps)) {
    throw new UsageError(`${name} is not a play. Expected { "version": 1, "steps": [...] }.`);
  }
  const faults = steps.flatMap((step, index) => faultsOf(step).map((fault) => `step ${index + 1}: ${fault}`));
  if (faults.length > 0) throw new UsageError([`${name} is not a valid play:`, ...faults].join("\n  "));
  return { version, steps };
}

export function readPlay(path: string): Play {
  const name = displayPath(path);
  if (!isFile(path)) throw new UsageError(`The play ${name} does not exist.`);
  const { file } = decode(name, readFileSync(path));
  return parsePlay(file && parseJson(file), name);
}

/** By the name under which the user knows each. */
export function playsOf({ plays = [] }: { plays?: string[] }): Map<string, Play> {
  return new Map(plays.map((path) => [displayPath(path), readPlay(path)]));
}
