import { toText, type uint } from "../../convert.js";
import { flashError } from "../../errors.js";
import { declareClass } from "../../traits.js";

export class URLRequestMethod {
  static readonly GET: string = "GET";
  static readonly POST: string = "POST";
}

export class URLRequestHeader {
  constructor(
    public name: string = "",
    public value: string = "",
  ) {}
}

export class URLRequest {
  contentType: string = "application/x-www-form-urlencoded";
  data: any = null;
  method: string = URLRequestMethod.GET;
  requestHeaders: any[] = [];

  constructor(public url: string = null as never) {}
}

const encode = (value: unknown): string =>
  encodeURIComponent(toText(value)).replace(
    /[-_.!~*'()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export class URLVariables {
  [name: string]: any;

  constructor(source: string | null = null) {
    if (source) this.decode(source);
  }

  /** A name that comes again makes an array. */
  decode(source: string): void {
    if (source.split("&").some((pair) => !pair.includes("="))) {
      const text =
        "The String passed to URLVariables.decode() must be a URL-encoded query string containing name/value pairs.";
      throw flashError("Error", 2101, text);
    }
    new URLSearchParams(source).forEach((text, name) => {
      const value = Object.hasOwn(this, name) ? [this[name], text].flat() : text;
      Object.defineProperty(this, name, { value, enumerable: true, writable: true, configurable: true });
    });
  }

  toString(): string {
    return Object.entries(this)
      .flatMap(([name, value]) => [value].flat().map((one) => `${encode(name)}=${encode(one)}`))
      .join("&");
  }

  static {
    declareClass(this, "flash.net::URLVariables", { dynamic: true });
  }
}

export class ObjectEncoding {
  static readonly AMF0: uint = 0;
  static readonly AMF3: uint = 3;
  static readonly DEFAULT: uint = 3;
}
