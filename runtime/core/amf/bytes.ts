/** AMF's big-endian numbers and length-prefixed UTF-8. */
import { AmfError, MAX_U16 } from "./format.js";

export class ByteWriter {
  private buffer = new Uint8Array(256);
  private view = new DataView(this.buffer.buffer);
  private length = 0;

  u8(value: number): void {
    const at = this.reserve(1);
    this.view.setUint8(at, value);
  }

  u16(value: number): void {
    if (value > MAX_U16) throw new AmfError(`A name or a count of ${value} exceeds AMF0's limit of ${MAX_U16}.`);
    const at = this.reserve(2);
    this.view.setUint16(at, value);
  }

  u32(value: number): void {
    const at = this.reserve(4);
    this.view.setUint32(at, value);
  }

  double(value: number): void {
    const at = this.reserve(8);
    this.view.setFloat64(at, value);
  }

  /** Bytes after their 16-bit length. */
  short(bytes: Uint8Array): void {
    this.u16(bytes.length);
    this.append(bytes);
  }

  /** Bytes after their 32-bit length. */
  long(bytes: Uint8Array): void {
    this.u32(bytes.length);
    this.append(bytes);
  }

  text(value: string): void {
    this.short(utf8(value));
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.buffer.slice(0, this.length);
  }

  private append(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.buffer.set(bytes, at);
  }

  private reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const grown = new Uint8Array(this.length * 2);
      grown.set(this.buffer);
      this.buffer = grown;
      this.view = new DataView(grown.buffer);
    }
    return at;
  }
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export class ByteReader {
  private readonly view: DataView;
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  u8(): number {
    return this.view.getUint8(this.take(1));
  }

  u16(): number {
    return this.view.getUint16(this.take(2));
  }

  u32(): number {
    return this.view.getUint32(this.take(4));
  }

  double(): number {
    return this.view.getFloat64(this.take(8));
  }

  text(length = this.u16()): string {
    const at = this.take(length);
    return this.decoder.decode(this.bytes.subarray(at, at + length));
  }

  private take(count: number): number {
    const at = this.position;
    if (at + count > this.bytes.length) throw new AmfError(`The data ends early, after ${this.bytes.length} bytes.`);
    this.position += count;
    return at;
  }
}
