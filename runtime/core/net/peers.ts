import { hostService } from "../../language/host.js";
import type { StoredValue } from "./stored-value.js";

export interface PeerCall {
  method: string;
  /** A stored array. */
  args: StoredValue;
}

/** The movies in the browser's other tabs, as LocalConnection sees them. */
export interface PeerService {
  /** Takes a name, unless another tab has it. */
  claim(name: string, receive: (call: PeerCall) => void): boolean;
  release(name: string): void;
  /** `answer` hears whether another tab took the call. */
  send(name: string, call: PeerCall, answer: (delivered: boolean) => void): void;
}

declare module "../../language/host.js" {
  interface Host {
    peers: PeerService;
  }
}

export function peers(): PeerService {
  return hostService("peers", () => ({
    claim: () => true,
    release() {},
    send: (_name, _call, answer) => answer(false),
  }));
}
