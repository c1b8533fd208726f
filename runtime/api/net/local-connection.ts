import { guarded } from "../../language/host.js";
import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";
import { invoke } from "../../language/invoke.js";
import { deliverLater } from "../../core/net/inbox.js";
import { page } from "../../core/net/page.js";
import { peers, type PeerCall } from "../../core/net/peers.js";
import { restoreValue, storeValue } from "./stored-value.js";

const reservedMethods = ["send", "connect", "close", "domain", "allowDomain", "allowInsecureDomain"];

const receivers = /* @__PURE__ */ new Map<string, LocalConnection>();
const names = /* @__PURE__ */ new WeakMap<LocalConnection, string>();

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

/** A name belongs to the movie's domain unless it starts with an underscore or gives a domain itself. */
function qualify(name: string): string {
  return (name.startsWith("_") || name.includes(":") ? name : `${page().domain}:${name}`).toLowerCase();
}

function receive(receiver: LocalConnection | undefined, { method, args }: PeerCall): void {
  invoke(receiver, method, ...(restoreValue(args) as unknown[]));
}

function tellSender(sender: LocalConnection, delivered: boolean): void {
  const info = Object.assign(dictionary(), { level: delivered ? "status" : "error" });
  guarded(() => invoke(sender, "onStatus", info));
}

export interface LocalConnection {
  /** Says whether a `send` found a receiver. */
  onStatus?(info: { level: "status" | "error"; [key: string]: any }): void;
  /** @partial Never asked, since only movies of the same origin can call. */
  allowDomain?(sendingDomain: string): boolean;
  /** @partial Never asked, since only movies of the same origin can call. */
  allowInsecureDomain?(sendingDomain: string): boolean;
}

/**
 * Calls methods in this movie, or in a movie of the same origin in another tab.
 * @flash LocalConnection
 */
export class LocalConnection extends FlashObject {
  [key: string]: any;

  /** Starts to take calls under a name. Gives false if the name is in use, or this object already has one. */
  connect(connectionName: string): boolean {
    if (!isName(connectionName) || connectionName.includes(":") || names.has(this)) return false;
    const name = qualify(connectionName);
    if (receivers.has(name)) return false;
    if (!peers().claim(name, (call) => deliverLater(() => receive(receivers.get(name), call)))) return false;
    receivers.set(name, this);
    names.set(this, name);
    return true;
  }

  /** Gives up the name. */
  close(): void {
    const name = names.get(this);
    if (name === undefined) return;
    names.delete(this);
    receivers.delete(name);
    peers().release(name);
  }

  /** Has the receiver's method called later, with copies of the arguments. True only says that the call is well formed. */
  send(connectionName: string, methodName: string, ...args: unknown[]): boolean {
    if (!isName(connectionName) || !isName(methodName) || reservedMethods.includes(methodName)) return false;
    const name = qualify(connectionName);
    // A function arrives as an empty object.
    const call = { method: methodName, args: storeValue(args.map((arg) => (typeof arg === "function" ? {} : arg))) };
    if (receivers.has(name)) {
      deliverLater(() => {
        const receiver = receivers.get(name);
        tellSender(this, receiver !== undefined);
        receive(receiver, call);
      });
    } else {
      peers().send(name, call, (delivered) => deliverLater(() => tellSender(this, delivered)));
    }
    return true;
  }

  /** The domain that the movie came from. */
  domain(): string {
    return page().domain;
  }
}
