import { guarded } from "../../language/host.js";
import { toBoolean, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { RemotingChannel } from "./remoting-channel.js";
import { deliverLater } from "../../core/net/inbox.js";
import { privateState } from "../../core/private-state.js";
import { sendStatus, type StatusInfo } from "../system/status.js";
import { noMediaServer, reportUnavailable } from "../../core/unavailable.js";

interface ConnectionState {
  uri?: string;
  /** Connected to null, which is what progressive video needs. */
  local?: boolean;
  gateway?: RemotingChannel;
}

const stateOf = /* @__PURE__ */ privateState<NetConnection, ConnectionState>(() => ({}));

function disconnect(connection: NetConnection): void {
  const state = stateOf(connection);
  const { local, gateway } = state;
  state.local = state.gateway = undefined;
  gateway?.close();
  if (local || gateway) sendStatus(connection, "NetConnection.Connect.Closed");
}

export interface NetConnection {
  onStatus?(info: StatusInfo): void;
}

/**
 * Carries progressive video for NetStream, and Flash Remoting calls.
 * @flash NetConnection
 */
export class NetConnection extends FlashObject {
  [key: string]: any;

  /** True after `connect(null)`. A Remoting gateway has no lasting connection. */
  get isConnected(): boolean {
    return stateOf(this).local === true;
  }
  set isConnected(_ignored: boolean) {}

  /** What `connect` was given. */
  get uri(): string | undefined {
    return stateOf(this).uri;
  }
  set uri(_ignored: string | undefined) {}

  /**
   * Takes null for video files, or the URL of a Remoting gateway.
   * @partial An `rtmp:` URL fails with NetConnection.Connect.Failed.
   */
  connect(targetUri: string | null, ..._args: unknown[]): boolean {
    disconnect(this);
    const state = stateOf(this);
    state.uri = toText(targetUri);
    if (targetUri == null) {
      state.local = true;
      sendStatus(this, "NetConnection.Connect.Success");
    } else if (/^rtm[a-z]+:/i.test(state.uri)) {
      reportUnavailable(`The connection to ${state.uri}`, noMediaServer);
      deliverLater(() => sendStatus(this, "NetConnection.Connect.Failed", "error"));
    } else {
      state.gateway = new RemotingChannel(this, state.uri);
    }
    return true;
  }

  /** Calls a method of the gateway. The answer goes to the responder's `onResult` or `onStatus`. */
  call(remoteMethod: string, responder?: any, ...args: unknown[]): void {
    stateOf(this).gateway?.call(toText(remoteMethod), responder, args);
  }

  /** Adds a header to every later call. */
  addHeader(name: string, mustUnderstand?: boolean, value?: unknown): void {
    stateOf(this).gateway?.addHeader(toText(name), mustUnderstand === undefined || toBoolean(mustUnderstand), value);
  }

  /** Ends the connection. Answers that are on their way are dropped. */
  close(): void {
    const hadGateway = stateOf(this).gateway !== undefined;
    disconnect(this);
    // Flash follows the closing of a gateway with a second call that has no argument.
    if (hadGateway) guarded(() => invoke(this, "onStatus"));
  }
}
