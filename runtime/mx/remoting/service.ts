import { FlashObject } from "../../language/flash-object.js";
import type { NetConnection } from "../../api/net/net-connection.js";
import { callService, type GatewayConnection } from "./gateway-connection.js";
import { NetServices } from "./net-services.js";
import { Fault, FaultEvent, ResultEvent } from "./rpc.js";
import { withRemoteMethods } from "./service-proxy.js";
import { tell } from "../../api/net/remoting-status.js";

/**
 * A call that has not been answered yet.
 * @flash mx.remoting.PendingCall
 */
export class PendingCall {
  [key: string]: any;

  /** An object with `onResult` and `onFault`. At first it is the service's. */
  responder: any;
}

/**
 * A remote service in ActionScript 2. Each of its methods is called by name, and returns a PendingCall.
 * @flash mx.remoting.Service
 */
export class Service extends FlashObject {
  [key: string]: any;

  /** The connection that carries the calls. */
  declare connection: GatewayConnection | null;
  /** The name by which the gateway knows the service. */
  declare name: string;
  /** The responder of calls that are given none. */
  declare responder: any;

  /** @partial The log is not written to. */
  constructor(gatewayUrl?: string | null, _log?: any, serviceName?: string, connection?: any, responder?: any) {
    super();
    this.connection = connection ?? NetServices.createGatewayConnection(gatewayUrl || undefined);
    this.name = serviceName ?? "";
    this.responder = responder;
    return withRemoteMethods(this, (method, args) => {
      const call = Object.assign(new PendingCall(), { responder: this.responder });
      if (this.connection) send(this.connection, `${this.name}.${method}`, call, args);
      return call;
    });
  }
}

function send(connection: NetConnection, target: string, call: PendingCall, args: unknown[]): void {
  callService(
    connection,
    target,
    {
      onResult: (result) => tell(call.responder, "onResult", new ResultEvent(result)),
      onStatus(status) {
        const fault = new Fault(status?.code, status?.description ?? "", status?.details ?? "", status?.type);
        tell(call.responder, "onFault", new FaultEvent(fault));
      },
    },
    args,
  );
}
