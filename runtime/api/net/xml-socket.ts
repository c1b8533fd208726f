import { hostConsole, OutsideError } from "../../language/host.js";
import { int, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { settings } from "../../core/settings.js";
import { XML } from "../xml/xml.js";
import { decodeText } from "../../core/net/decode-text.js";
import { concatenate } from "../../core/net/fetch-response.js";
import { openInbox, type Inbox } from "../../core/net/inbox.js";
import { page } from "../../core/net/page.js";
import { sockets, type Socket, type SocketListener } from "../../core/net/sockets.js";

function bridgeUrl(host: string, port: number): string {
  if (!settings.socketBridge) throw new Error("set socketBridge in the config to the URL of a WebSocket bridge");
  return settings.socketBridge.replaceAll("{host}", encodeURIComponent(host)).replaceAll("{port}", String(port));
}

/** Turns a stream of bytes into the messages of an XMLSocket, each of which ends with a zero byte. */
class Connection implements SocketListener {
  private readonly inbox: Inbox = openInbox();
  private unfinished: Uint8Array[] = [];
  socket?: Socket;
  isOpen = false;

  constructor(private readonly owner: XMLSocket) {}

  onOpen(): void {
    this.isOpen = true;
    this.inbox.post(() => invoke(this.owner, "onConnect", true));
  }

  onData(bytes: Uint8Array): void {
    let start = 0;
    for (let end = bytes.indexOf(0); end >= 0; start = end + 1, end = bytes.indexOf(0, start)) {
      const message = decodeText(concatenate([...this.unfinished.splice(0), bytes.subarray(start, end)]));
      this.inbox.post(() => invoke(this.owner, "onData", message));
    }
    this.unfinished.push(bytes.subarray(start));
  }

  onClose(): void {
    const wasOpen = this.isOpen;
    this.isOpen = false;
    this.inbox.post(() => {
      this.inbox.close();
      if (wasOpen) invoke(this.owner, "onClose");
      else invoke(this.owner, "onConnect", false);
    });
  }

  close(): void {
    this.isOpen = false;
    this.inbox.close();
    this.socket?.close();
  }
}

const connections = /* @__PURE__ */ new WeakMap<XMLSocket, Connection>();

export interface XMLSocket {
  onConnect?(success: boolean): void;
  /** Gets each message as a document, unless `onData` is replaced. */
  onXML?(document: XML): void;
  /** The server ended the connection. */
  onClose?(): void;
}

/**
 * A lasting connection that carries messages of text.
 * @flash XMLSocket
 * @partial Browsers have no TCP sockets, so it goes through the WebSocket bridge that `socketBridge` names.
 */
export class XMLSocket extends FlashObject {
  /** Starts to connect, and reports to `onConnect`. A null host is the one that the movie came from. */
  connect(host: string | null, port: number): boolean {
    connections.get(this)?.close();
    const connection = new Connection(this);
    connections.set(this, connection);
    try {
      connection.socket = sockets().open(bridgeUrl(host == null ? page().domain : toText(host), int(port)), connection);
    } catch (error) {
      hostConsole().reportError(new OutsideError(`XMLSocket cannot connect: ${(error as Error).message}.`));
      connection.onClose();
    }
    return true;
  }

  /** Sends the text of a document or any other value. Gives false if there is no connection. */
  send(data: unknown): boolean {
    const connection = connections.get(this);
    if (!connection?.isOpen) return false;
    connection.socket?.send(new TextEncoder().encode(`${toText(data)}\0`));
    return true;
  }

  /** Ends the connection, without calling `onClose`. */
  close(): boolean {
    connections.get(this)?.close();
    return connections.delete(this);
  }

  /** Gets each message as text. This one parses it and calls `onXML`. */
  onData(source: string): void {
    invoke(this, "onXML", new XML(source));
  }
}
