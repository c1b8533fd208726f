import { hostConsole } from "./host.js";
import { toText } from "./convert.js";

/**
 * Writes a value to the console.
 * @flash trace
 */
export function trace(value?: unknown): void {
  hostConsole().trace(value === undefined ? "undefined" : toText(value).replaceAll("\r", "\n"));
}
