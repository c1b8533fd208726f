import type { Broadcaster } from "../../language/broadcaster.js";

/** Who passes input on to a script's listeners. A program that has no listeners for a device has none for it. */
export const audience: { keys?: Broadcaster; pointer?: Broadcaster } = {};
