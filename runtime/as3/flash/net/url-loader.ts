import { toText, type uint } from "../../convert.js";
import { host, type HostRequest } from "../../host.js";
import { required } from "../../refusals.js";
import { declareClass } from "../../traits.js";
import { Event, EventDispatcher, HTTPStatusEvent, IOErrorEvent, ProgressEvent } from "../events/index.js";
import { ByteArray } from "../utils/byte-array.js";
import { decodeFile } from "../utils/charsets.js";
import { type URLRequest, URLVariables } from "./request.js";

export class URLLoaderDataFormat {
  static readonly BINARY: string = "binary";
  static readonly TEXT: string = "text";
  static readonly VARIABLES: string = "variables";
}

/** Flash sends a POST with no data as a GET. */
function toHostRequest({ url, method, data, contentType, requestHeaders }: URLRequest): HostRequest {
  if (data == null) return { url, method: "GET", headers: [] };
  if (method.toUpperCase() !== "POST")
    return { url: `${url}${url.includes("?") ? "&" : "?"}${toText(data)}`, method: "GET", headers: [] };
  const headers = [{ name: "Content-Type", value: contentType }, ...requestHeaders].map(
    ({ name, value }): [string, string] => [name, value],
  );
  return { url, method: "POST", headers, body: data instanceof ByteArray ? data.toUint8Array().slice() : toText(data) };
}

export class URLLoader extends EventDispatcher {
  data: any;
  dataFormat: string = URLLoaderDataFormat.TEXT;
  bytesLoaded: uint = 0;
  bytesTotal: uint = 0;
  private $cancel?: () => void;

  constructor(request: URLRequest | null = null) {
    super();
    if (request) this.load(request);
  }

  load(request: URLRequest): void {
    const url = required(required(request, "request").url, "url");
    this.close();
    this.$cancel = host.load(toHostRequest(request), (response) => {
      const status = new HTTPStatusEvent(HTTPStatusEvent.HTTP_STATUS, false, false, response.status);
      if (response.bytes) return this.$complete(response.bytes, status);
      const failure = new IOErrorEvent(
        IOErrorEvent.IO_ERROR,
        false,
        false,
        `Error #2032: Stream Error. URL: ${url}`,
        2032,
      );
      this.dispatchEvent(status);
      if (!this.hasEventListener(failure.type))
        host.reportError(`Error #2044: Unhandled ioError:. text=${failure.text}`);
      this.dispatchEvent(failure);
    });
  }

  close(): void {
    this.$cancel?.();
  }

  private $complete(bytes: Uint8Array, status: Event): void {
    this.dispatchEvent(new Event(Event.OPEN));
    this.bytesLoaded = this.bytesTotal = bytes.length;
    this.dispatchEvent(new ProgressEvent(ProgressEvent.PROGRESS, false, false, bytes.length, bytes.length));
    this.dispatchEvent(status);
    this.data = this.dataFormat === URLLoaderDataFormat.BINARY ? ByteArray.from(bytes) : decodeFile(bytes);
    if (this.dataFormat === URLLoaderDataFormat.VARIABLES) this.data = new URLVariables(this.data);
    this.dispatchEvent(new Event(Event.COMPLETE));
  }

  static {
    declareClass(this, "flash.net::URLLoader");
  }
}
