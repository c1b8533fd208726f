import { ReadableStream } from "@open-flash/stream";
import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";

/** swf-parser's stream takes only UTF-8, but movies before version 6 and many font names use a code page. */
export class MovieStream extends ReadableStream {
  constructor(private readonly data: Uint8Array) {
    super(data);
  }

  override take(length: number): MovieStream {
    return new MovieStream(this.takeBytes(length));
  }

  override readUtf8(length: number): string {
    const bytes = Buffer.from(this.takeBytes(length));
    return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, "windows-1252");
  }

  override readNulUtf8(): string {
    const end = this.data.indexOf(0, this.bytePos);
    const text = this.readUtf8((end < 0 ? this.data.length : end) - this.bytePos);
    this.skip(1);
    return text;
  }
}
