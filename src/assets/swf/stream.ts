import { decodeAnyText, type DecodeText } from "./text-encoding.js";

/** Reads the little-endian numbers, bit fields and strings that a SWF is made of. Reading past the end throws. */
export class MovieStream {
  bytePos = 0;
  /** How many bits of the byte at `bytePos` have been read. A read of whole bytes drops the rest. */
  bitPos = 0;
  private readonly view: DataView;

  constructor(
    private readonly data: Uint8Array,
    readonly decodeText: DecodeText = decodeAnyText,
  ) {
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  available(): number {
    return this.data.length - this.bytePos;
  }

  align(): void {
    if (this.bitPos > 0) this.bytePos++;
    this.bitPos = 0;
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    this.align();
    if (length > this.available()) throw endsEarly();
    return (this.bytePos += length) - length;
  }

  takeBytes(length: number): Uint8Array {
    return this.data.subarray(this.skip(length), this.bytePos);
  }

  take(length: number): MovieStream {
    return new MovieStream(this.takeBytes(length), this.decodeText);
  }

  tailBytes(): Uint8Array {
    this.align();
    return this.takeBytes(Math.max(this.available(), 0));
  }

  peekUint8(): number {
    return this.data[this.skip(0)] ?? 0;
  }

  readUint8(): number {
    return this.data[this.skip(1)];
  }

  readUint16LE(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  readSint16LE(): number {
    return this.view.getInt16(this.skip(2), true);
  }

  readUint32LE(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  readSint32LE(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  readFixed8(): number {
    return this.readSint16LE() / 0x100;
  }

  readFixed16(): number {
    return this.readSint32LE() / 0x10000;
  }

  readFloat32LE(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  /** Bytecode has the high half of a double first. */
  readFloat64LE32(): number {
    const halves = this.takeBytes(8);
    return Buffer.concat([halves.subarray(4), halves.subarray(0, 4)]).readDoubleLE();
  }

  readUint32Bits(count: number): number {
    let value = 0;
    for (let left = count; left > 0;) {
      if (this.bytePos >= this.data.length) throw endsEarly();
      const taken = Math.min(left, 8 - this.bitPos);
      this.bitPos += taken;
      value = (value << taken) | ((this.data[this.bytePos] >> (8 - this.bitPos)) & ((1 << taken) - 1));
      if (this.bitPos === 8) this.align();
      left -= taken;
    }
    return value >>> 0;
  }

  readSint32Bits(count: number): number {
    return count === 0 ? 0 : (this.readUint32Bits(count) << (32 - count)) >> (32 - count);
  }

  readFlag(): boolean {
    return this.readUint32Bits(1) === 1;
  }

  /** Text that ends with a zero, or with the data. */
  readNulUtf8(): string {
    const start = this.skip(0);
    const end = this.data.indexOf(0, start);
    this.bytePos = end < 0 ? this.data.length : end + 1;
    return this.decodeText(this.data.subarray(start, end < 0 ? undefined : end));
  }

  /** Text after its length, in which some tools count a closing zero. */
  readCountedText(): string {
    return this.take(this.readUint8()).readNulUtf8();
  }
}

function endsEarly(): Error {
  return new Error("it ends too early");
}
