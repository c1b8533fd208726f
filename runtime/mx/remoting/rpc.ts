/** How ActionScript 2's Remoting classes report the outcome of a call. */
import { FlashObject } from "../../language/flash-object.js";
import { tell } from "../../api/net/remoting-status.js";

/**
 * Why a call failed.
 * @flash mx.rpc.Fault
 */
export class Fault {
  constructor(
    /** A short name for the kind of failure. */
    public faultcode: string,
    /** What went wrong. */
    public faultstring: string,
    /** More about it, such as the gateway's stack trace. */
    public detail: string,
    /** The class of the gateway's exception. */
    public type: string,
  ) {}

  /** The code and what went wrong, on one line. */
  get description(): string {
    return `${this.faultcode}: ${this.faultstring}`;
  }
  set description(_ignored: string) {}
}

/**
 * What a fault handler receives.
 * @flash mx.rpc.FaultEvent
 */
export class FaultEvent {
  constructor(public fault: Fault) {}
}

/**
 * What a result handler receives.
 * @flash mx.rpc.ResultEvent
 */
export class ResultEvent {
  constructor(public result: any) {}
}

const relays = /* @__PURE__ */ new WeakMap<object, { target: unknown; onResult: string; onFault: string }>();

/**
 * Passes the outcome of a call on to two methods of an object.
 * @flash mx.rpc.RelayResponder
 */
export class RelayResponder extends FlashObject {
  constructor(target: any, resultMethod: string, faultMethod: string) {
    super();
    relays.set(this, { target, onResult: resultMethod, onFault: faultMethod });
  }

  /** Calls the result method. */
  onResult(event: ResultEvent): void {
    const relay = relays.get(this);
    if (relay) tell(relay.target, relay.onResult, event);
  }

  /** Calls the fault method. */
  onFault(event: FaultEvent): void {
    const relay = relays.get(this);
    if (relay) tell(relay.target, relay.onFault, event);
  }
}
