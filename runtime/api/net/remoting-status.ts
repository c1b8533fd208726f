import { guarded } from "../../language/host.js";
import { invoke } from "../../language/invoke.js";
import { getMember } from "../../language/members.js";

/** What a status handler receives. A gateway's own fault may have more members. */
export interface RemotingStatus {
  level: string;
  code: string;
  description?: string;
  details?: string;
  [key: string]: any;
}

/** Receives the answer to one call. */
export interface Responder {
  onResult?(result: any): void;
  onStatus?(status: RemotingStatus): void;
}

/** Marks a responder that is told of a failed request even where the connection's `onStatus` is told too. */
export const hearsFailures: unique symbol = /* @__PURE__ */ Symbol("hearsFailures");

export function callFailed(url: string, description: string): RemotingStatus {
  return { level: "error", code: "NetConnection.Call.Failed", description, details: url };
}

export function badAnswer(url: string, description: string): RemotingStatus {
  return { level: "error", code: "NetConnection.Call.BadVersion", description, details: url };
}

/** Calls a handler if the listener has it, and says whether it had. */
export function tell(listener: unknown, handler: string, value: unknown): boolean {
  if (typeof getMember(listener, handler) !== "function") return false;
  guarded(() => invoke(listener, handler, value));
  return true;
}
