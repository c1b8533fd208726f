import { deliverLater } from "../../core/net/inbox.js";
import { load, type LoadResult } from "../../core/net/load.js";
import { encodeValue } from "../../core/amf/encode.js";
import { AMF_CONTENT_TYPE, decodePacket, joinPacket } from "../../core/amf/packet.js";
import type { AmfHeader, AmfMessage, AmfPacket } from "../../core/amf/packet.js";
import { flashObjects } from "./flash-objects.js";
import { badAnswer, callFailed, hearsFailures, tell, type RemotingStatus } from "./remoting-status.js";

export const remotingOptions = {
  /** How many milliseconds of real time a gateway may stay silent before its calls fail. */
  timeout: 30_000,
};

interface Call {
  message: AmfMessage<Uint8Array>;
  responder: any;
}

/** The Remoting side of a NetConnection: sends the calls of one frame in one request, and hands out the answers. */
export class RemotingChannel {
  private readonly headers = new Map<string, AmfHeader<Uint8Array>>();
  private queue: Call[] = [];
  private callCount = 0;
  private closed = false;

  constructor(
    private readonly connection: object,
    private url: string,
  ) {}

  /** Sends a header with every later request, in place of one of the same name. */
  addHeader(name: string, mustUnderstand: boolean = true, value: unknown = null): void {
    this.headers.set(name.toLowerCase(), { name, mustUnderstand, value: encodeValue(value, flashObjects) });
  }

  /** The arguments are encoded now, so later changes to them are not sent. */
  call(target: string, responder: unknown, args: unknown[]): void {
    const message = { target, response: `/${++this.callCount}`, value: encodeValue(args, flashObjects) };
    if (this.queue.push({ message, responder }) === 1) deliverLater(() => this.send());
  }

  /** Calls already made still reach the gateway, but their answers are dropped. */
  close(): void {
    this.closed = true;
  }

  private send(): void {
    const { url, queue: calls } = this;
    this.queue = [];
    const body = joinPacket({ headers: [...this.headers.values()], messages: calls.map((call) => call.message) });
    const giveUp = (): void => {
      request.cancel();
      const status = callFailed(url, `The gateway did not answer within ${remotingOptions.timeout} ms.`);
      deliverLater(() => this.fail(calls, status));
    };
    // The virtual clock stands still while a request is open, so only the host's timer can end the wait.
    const timer = setTimeout(giveUp, remotingOptions.timeout);
    const request = load(
      { url, method: "POST", headers: [["Content-Type", AMF_CONTENT_TYPE]], body },
      {
        onDone: (result) => {
          clearTimeout(timer);
          this.receive(url, calls, result);
        },
      },
    );
  }

  private receive(url: string, calls: Call[], result: LoadResult): void {
    if (!result.ok) {
      return this.fail(calls, callFailed(url, result.status ? `HTTP: Status ${result.status}` : "HTTP: Failed"));
    }
    let packet: AmfPacket;
    try {
      packet = decodePacket(result.bytes, flashObjects);
    } catch (error) {
      return this.fail(calls, badAnswer(url, (error as Error).message));
    }
    for (const header of packet.headers) this.obey(header);
    const unanswered = new Map(calls.map((call) => [call.message.response, call]));
    for (const { target, value } of packet.messages) {
      const [, id, handler] = /^(\/\d+)\/(onResult|onStatus)$/.exec(target) ?? [];
      const call = unanswered.get(id);
      if (!call) continue;
      unanswered.delete(id);
      if (!this.notify(call.responder, handler, value) && handler === "onStatus") {
        this.notify(this.connection, handler, value);
      }
    }
    // A gateway may leave out the answer to a call that nobody waits for.
    const waiting = [...unanswered.values()].filter((call) => call.responder);
    if (waiting.length > 0) this.fail(waiting, badAnswer(url, "The gateway's response does not answer the call."));
  }

  /** Gateways keep their sessions with these headers. */
  private obey({ name, value }: AmfHeader): void {
    if (name === "AppendToGatewayUrl" && typeof value === "string") {
      if (!this.url.endsWith(value)) this.url += value;
    } else if (name === "ReplaceGatewayUrl" && typeof value === "string") this.url = value;
    else if (name === "RequestPersistentHeader" && typeof value?.name === "string") {
      this.addHeader(value.name, Boolean(value.mustUnderstand), value.data);
    }
  }

  private fail(calls: Call[], status: RemotingStatus): void {
    const connectionHeard = this.notify(this.connection, "onStatus", status);
    for (const { responder } of calls) {
      if (!connectionHeard || responder?.[hearsFailures]) this.notify(responder, "onStatus", status);
    }
  }

  private notify(listener: unknown, handler: string, value: unknown): boolean {
    return !this.closed && tell(listener, handler, value);
  }
}
