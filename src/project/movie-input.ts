import { extname } from "node:path";
import { displayPath } from "./paths.js";
import { UsageError } from "./usage-error.js";

const KINDS: Record<string, "swf" | "fla"> = { ".swf": "swf", ".fla": "fla", ".xfl": "fla" };

export function movieKind(path: string): "swf" | "fla" | undefined {
  return KINDS[extname(path).toLowerCase()];
}

/** The SWF or FLA among the inputs, whose scripts are extracted. */
export function movieAmong(inputs: readonly string[]): string | undefined {
  const [first, second] = [...new Set(inputs.filter(movieKind))];
  if (!second) return first;
  throw new UsageError(`${displayPath(first)} and ${displayPath(second)} are both movies. Convert each by itself.`);
}

/** The published movie that goes with an input. */
export function publishedMovie(input: string | undefined): string | undefined {
  return input && movieKind(input) === "swf" ? input : undefined;
}
