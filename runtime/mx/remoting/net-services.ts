import { trace } from "../../language/trace.js";
import { _root } from "../../api/stage/root.js";
import { GatewayConnection } from "./gateway-connection.js";

let defaultGatewayUrl: string | undefined;

/**
 * Opens connections to a Flash Remoting gateway.
 * @flash NetServices
 * @include NetServices.as
 */
export class NetServices {
  /** The gateway to use where neither the caller nor the page's `gatewayUrl` FlashVar names one. */
  static setDefaultGatewayUrl(url: string): void {
    defaultGatewayUrl = url;
  }

  /** Nothing is sent until a service is called. Null where no URL is known. */
  static createGatewayConnection(url?: string): GatewayConnection | null {
    const gatewayUrl = url ?? _root.gatewayUrl ?? defaultGatewayUrl;
    if (gatewayUrl == null) {
      trace("NetServices: createGatewayConnection has no URL. Pass one, or call setDefaultGatewayUrl first.");
      return null;
    }
    const connection = new GatewayConnection();
    connection.connect(gatewayUrl);
    return connection;
  }

  /** The version of the Remoting classes. */
  static getVersion(): number {
    return 1;
  }
}

/**
 * NetServices under its ActionScript 2 name.
 * @flash mx.remoting.NetServices
 */
export class RemotingNetServices extends NetServices {}
