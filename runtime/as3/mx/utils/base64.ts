import type { uint } from "../../convert.js";
import { Error } from "../../errors.js";
import { ByteArray } from "../../flash/utils/byte-array.js";
import { encodeText } from "../../flash/utils/charsets.js";

const LINE = /.{76}(?=.)/g;

export class Base64Encoder {
  insertNewLines: boolean = true;
  private $units = "";

  /** Takes the low byte of each character. */
  encode(text: string, offset: uint = 0, length: uint = 0): void {
    this.$add(
      Uint8Array.from(text.split(""), (unit) => unit.charCodeAt(0)),
      offset,
      length,
    );
  }

  encodeBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    this.$add(bytes.toUint8Array(), offset, length);
  }

  encodeUTFBytes(text: string): void {
    this.$add(encodeText(text), 0, 0);
  }

  private $add(bytes: Uint8Array, offset: number, length: number): void {
    for (const byte of bytes.subarray(offset, length ? offset + length : undefined))
      this.$units += String.fromCharCode(byte);
  }

  /** The text of the complete groups of three bytes. The rest waits for more. */
  drain(): string {
    const end = this.$units.length - (this.$units.length % 3);
    return this.$take(end);
  }

  flush(): string {
    return this.$take(this.$units.length);
  }

  private $take(count: number): string {
    const text = btoa(this.$units.slice(0, count));
    this.$units = this.$units.slice(count);
    return this.insertNewLines ? text.replace(LINE, "$&\n") : text;
  }

  reset(): void {
    this.$units = "";
  }

  toString(): string {
    return this.flush();
  }
}

export class Base64Decoder {
  private $text = "";

  decode(encoded: string): void {
    this.$text += encoded.replace(/[^\w+/=]|_/g, "");
  }

  drain(): ByteArray {
    const groups = this.$text.match(/.{4}/g) ?? [];
    this.$text = this.$text.slice(groups.length * 4);
    return ByteArray.from(Uint8Array.from(groups.map((group) => atob(group)).join(""), (unit) => unit.charCodeAt(0)));
  }

  flush(): ByteArray {
    if (this.$text.length % 4 > 0)
      throw new Error(`A partial block (${this.$text.length % 4} of 4 bytes) was dropped.`);
    return this.drain();
  }

  reset(): void {
    this.$text = "";
  }

  toByteArray(): ByteArray {
    return this.flush();
  }
}
