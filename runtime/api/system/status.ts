import { guarded } from "../../language/host.js";
import { dictionary } from "../../language/keys.js";
import { invoke } from "../../language/invoke.js";
import { System } from "./system.js";

/** What an `onStatus` handler is told. */
export interface StatusInfo {
  level: "status" | "warning" | "error";
  code: string;
  [key: string]: any;
}

/** Calls the `onStatus` of `target`. An error that it has no handler for goes to `System.onStatus`. */
export function sendStatus(target: object, code: string, level: StatusInfo["level"] = "status", more = {}): void {
  const handled = typeof Reflect.get(target, "onStatus") === "function";
  const info = Object.assign(dictionary(), { code, level }, more);
  if (handled || level === "error") guarded(() => invoke(handled ? target : System, "onStatus", info));
}
