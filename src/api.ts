/** The commands as a library offers them. The command line checks its flags itself, and need not load the schema. */
import { z } from "zod";
import { check as checkProject, type CheckOptions, type CheckResult } from "./check/check.js";
import { learn as learnProject, type LearnOptions, type LearnResult } from "./learn/learn.js";
import { validate } from "./project/config/read-config.js";
import { configSchema } from "./project/config/schema.js";
import { convert as convertProject, type ConvertOptions, type ConvertResult } from "./project/convert.js";
import { resolve as resolveFile, type ResolveOptions, type ResolveResult } from "./project/resolve.js";
import type { VerifyOptions, VerifyResult } from "./verify/verify.js";

/** `more` are the options that a command takes beyond those of the config. */
function checkOptions(options: unknown, more: z.ZodRawShape, required: z.ZodRawShape = {}): void {
  const config = z.union([z.string(), z.literal(false)]);
  const schema = configSchema
    .extend({ config, onProgress: z.function(), ...more })
    .partial()
    .extend(required);
  validate(schema, options, "The options are not valid:");
}

/** Writes the TypeScript project, as `as2ts convert` does. */
export async function convert(options: ConvertOptions): Promise<ConvertResult> {
  checkOptions(options, { force: z.boolean(), merged: z.boolean(), dryRun: z.boolean() });
  return convertProject(options);
}

/** Reports what stands between the code and a finished port, as `as2ts check` does. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  checkOptions(options, { updateBaseline: z.boolean(), report: z.string() });
  return checkProject(options);
}

/** Settles one ported file, as `as2ts resolve` does. */
export async function resolve(options: ResolveOptions): Promise<ResolveResult> {
  checkOptions(options, {}, { file: z.string(), action: z.enum(["keep", "regenerate"]) });
  return resolveFile(options);
}

/** Plays the program and writes what it saw to `profile`, as `as2ts learn` does. */
export async function learn(options: LearnOptions): Promise<LearnResult> {
  checkOptions(options, { helpersOnly: z.boolean() });
  return learnProject(options);
}

/** Plays the port beside the original SWF, as `as2ts verify` does. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const [count, flag, path] = [z.int().min(1), z.boolean(), z.string()];
  const counts = { seconds: count, every: count, seed: z.int().min(0) };
  checkOptions(options, {
    ...counts,
    effects: flag,
    keepGoing: flag,
    report: path,
    cache: path,
    onPlayed: z.function(),
  });
  return (await import("./verify/verify.js")).verify(options);
}
