import type { Host } from "../host/host.js";
import { browserNetwork } from "./browser-network.js";

export function browserNetServices(): Partial<Host> {
  return { network: browserNetwork() };
}
