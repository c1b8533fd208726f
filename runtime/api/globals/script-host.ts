import { load } from "../../core/net/load.js";
import type { NetworkRequest } from "../../core/net/network.js";
import { addTimer, removeTimer } from "../../core/time/clock.js";
import { hostConsole } from "../../language/host.js";
import { getTimer } from "./timers.js";

/** The player's console, clock and network, for `useHost` of `#flash/as3`. */
export const scriptHost = {
  trace: (line: string): void => hostConsole().trace(line),
  reportError: (error: unknown): void => hostConsole().reportError(error),
  now: getTimer,
  addTimer,
  removeTimer,
  load: (request: NetworkRequest, done: (response: { status: number; bytes?: Uint8Array }) => void): (() => void) =>
    load(request, { onDone: done }).cancel,
};
