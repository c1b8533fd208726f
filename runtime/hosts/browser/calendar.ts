import type { Host } from "../../language/host.js";

/** The player's clock stands still while a computer sleeps, which a date must not. */
export function browserLanguageServices(): Partial<Host> {
  return { calendar: { now: () => Date.now() } };
}
