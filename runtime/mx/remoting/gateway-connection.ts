import { getMember } from "../../language/members.js";
import { trace } from "../../language/trace.js";
import { NetConnection } from "../../api/net/net-connection.js";
import { _root } from "../../api/stage/root.js";
import { builtInTypes } from "../../api/net/flash-objects.js";
import { debugLog } from "./net-debug.js";
import { attachPager } from "./paging.js";
import { RecordSet, RemotingRecordSet } from "./record-set.js";
import { withRemoteMethods } from "./service-proxy.js";
import { hearsFailures, tell, type RemotingStatus, type Responder } from "../../api/net/remoting-status.js";

const debugIds = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A remote service. Each of its methods is called by name, and answers later. */
export interface NetServiceProxy {
  [method: string]: any;
}

/**
 * A connection to a Remoting gateway, as `NetServices.createGatewayConnection` makes it.
 * @flash mx.remoting.Connection
 */
export class GatewayConnection extends NetConnection {
  constructor() {
    super();
    builtInTypes.set("RecordSet", RemotingRecordSet);
  }

  /**
   * The answer to `service.find(…)` goes to the client's `find_Result` or `find_Status`, or else to its `onResult` or
   * `onStatus`. With no client, a call's first argument is its responder.
   */
  getService(serviceName: string, client?: any): NetServiceProxy {
    return withRemoteMethods<NetServiceProxy>({}, (method, args) => {
      const ownResponder = client == null && typeof getMember(args[0], "onResult") === "function";
      const responder = routeAnswer(ownResponder ? args.shift() : client, method);
      callService(this, `${serviceName}.${method}`, responder, args);
    });
  }

  /** Sends a user name and password with every later call. */
  setCredentials(userId: string, password: string): void {
    this.addHeader("Credentials", false, { userid: userId, password });
  }

  /** Names this connection in what its `trace` writes. */
  setDebugId(id: any): void {
    debugIds.set(this, id);
  }

  /** What `setDebugId` was given. */
  getDebugId(): any {
    return debugIds.get(this);
  }

  /** As `NetDebug.trace`, with this connection's debug id. */
  trace(value: any): void {
    debugLog(value, this.getDebugId());
  }
}

/** Calls a method so that its responder hears of any failure, and a RecordSet in the answer can fetch its pages. */
export function callService(
  connection: NetConnection,
  target: string,
  responder: Required<Responder>,
  args: unknown[],
): void {
  const relay = {
    [hearsFailures]: true,
    onResult(result: unknown): void {
      if (result instanceof RecordSet) attachPager(result, connection);
      responder.onResult(result);
    },
    onStatus: (status: RemotingStatus) => responder.onStatus(status),
  };
  connection.call(target, relay, ...args);
}

function routeAnswer(client: unknown, method: string): Required<Responder> {
  return {
    onResult(result) {
      if (tell(client, `${method}_Result`, result) || tell(client, "onResult", result)) return;
      trace(`NetServices: ${method} answered, and nothing defines ${method}_Result or onResult.`);
    },
    onStatus(status) {
      if (tell(client, `${method}_Status`, status)) return;
      if ([client, _root].some((listener) => tell(listener, "onStatus", status))) return;
      trace(`NetServices: ${method} failed, and nothing defines ${method}_Status or onStatus: ${status?.description}`);
    },
  };
}
