import { createRequire } from "node:module";
import type { ts } from "ts-morph";

/** Loaded on first use, since it takes longer than a small conversion, and most have no finished module. */
export const typescript = (): typeof ts => (createRequire(import.meta.url)("ts-morph") as { ts: typeof ts }).ts;
