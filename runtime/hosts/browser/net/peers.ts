import type { PeerCall, PeerService } from "../../../core/net/peers.js";

/** The version is part of both names, so that tabs on different protocols never meet. */
const channelName = "as2ts:local-connection:1";
const leaseKey = (name: string): string => `${channelName}:${name}`;

const renewalTime = 1000;
const leaseTime = 5000;
const answerTime = 1000;

type Message = { kind: "call"; id: string; name: string; call: PeerCall } | { kind: "taken"; id: string };

interface Lease {
  tab: string;
  expires: number;
}

/**
 * Calls travel over a BroadcastChannel. `connect` must know at once whether a name is free, so names are leases in
 * localStorage, which run out when a tab crashes. Where storage is blocked, every name counts as free.
 */
export function browserPeers(): PeerService {
  const tab = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const receivers = new Map<string, (call: PeerCall) => void>();
  const unanswered = new Map<string, (delivered: boolean) => void>();
  let channel: BroadcastChannel | undefined;
  let sent = 0;

  function heldElsewhere(name: string): boolean {
    const lease = withStorage((): Lease | null => JSON.parse(localStorage.getItem(leaseKey(name)) ?? "null"));
    return lease != null && lease.tab !== tab && lease.expires > Date.now();
  }

  function renew(name: string): void {
    const lease: Lease = { tab, expires: Date.now() + leaseTime };
    if (!heldElsewhere(name)) withStorage(() => localStorage.setItem(leaseKey(name), JSON.stringify(lease)));
  }

  function vacate(name: string): void {
    if (!heldElsewhere(name)) withStorage(() => localStorage.removeItem(leaseKey(name)));
  }

  function settle(id: string, delivered: boolean): void {
    unanswered.get(id)?.(delivered);
    unanswered.delete(id);
  }

  function onMessage({ data: message }: MessageEvent<Message>): void {
    if (message.kind === "taken") return settle(message.id, true);
    const receive = receivers.get(message.name);
    if (!receive || heldElsewhere(message.name)) return;
    receive(message.call);
    join().postMessage({ kind: "taken", id: message.id } satisfies Message);
  }

  function join(): BroadcastChannel {
    if (!channel) {
      channel = new BroadcastChannel(channelName);
      channel.addEventListener("message", onMessage);
      window.setInterval(() => receivers.forEach((_, name) => renew(name)), renewalTime);
      window.addEventListener("pagehide", () => receivers.forEach((_, name) => vacate(name)));
    }
    return channel;
  }

  return {
    claim(name, receive) {
      if (heldElsewhere(name)) return false;
      join();
      receivers.set(name, receive);
      renew(name);
      return true;
    },
    release(name) {
      receivers.delete(name);
      vacate(name);
    },
    send(name, call, answer) {
      const id = `${tab}-${sent++}`;
      unanswered.set(id, answer);
      join().postMessage({ kind: "call", id, name, call } satisfies Message);
      // A tab that holds the name may be busy, so it gets longer to answer.
      window.setTimeout(() => settle(id, false), heldElsewhere(name) ? leaseTime : answerTime);
    },
  };
}

function withStorage<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
