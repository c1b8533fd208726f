import { int, uint } from "../../convert.js";
import { flashError } from "../../errors.js";
import { isNumberKey, Keyed } from "../../keyed.js";
import { required } from "../../refusals.js";
import { declareClass } from "../../traits.js";
import { EOFError, IOError } from "../errors/index.js";
import { readAmf3, writeAmf3 } from "./amf3.js";
import { decodeFile, decodeText, encodeText } from "./charsets.js";
import { pack, unpack } from "./compression.js";
import { CompressionAlgorithm, Endian, IDataInput, IDataOutput } from "./data-streams.js";

const EMPTY = /* @__PURE__ */ new Uint8Array(0);
/** Numbers pass through this, since a view of each array's own buffer would make short-lived arrays slow. */
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

const oneOf = (value: string, parameter: string, accepted: string[]): string => {
  if (accepted.includes(required(value, parameter))) return value;
  throw flashError("ArgumentError", 2008, `Parameter ${parameter} must be one of the accepted values.`);
};

export class ByteArray extends Keyed implements IDataInput, IDataOutput {
  static defaultObjectEncoding: uint = 3;
  objectEncoding: uint = ByteArray.defaultObjectEncoding;
  /** Zero beyond the length. */
  private $bytes: Uint8Array = EMPTY;
  private $length = 0;
  private $position = 0;
  private $isLittle = false;

  /** For code of the port: an array with a copy of these bytes. */
  static from(bytes: Uint8Array): ByteArray {
    const array = new ByteArray();
    array.$replace(bytes);
    return array;
  }

  /** For code of the port: the same memory, until the array grows. */
  toUint8Array(): Uint8Array {
    return this.$bytes.subarray(0, this.$length);
  }

  get length(): uint {
    return this.$length;
  }

  set length(value: uint) {
    const length = uint(value);
    if (length < this.$length) this.$bytes.fill(0, length, this.$length);
    this.$reach(length);
    this.$length = length;
    this.$position = Math.min(this.$position, length);
  }

  get position(): uint {
    return this.$position;
  }

  set position(value: uint) {
    this.$position = uint(value);
  }

  get bytesAvailable(): uint {
    return Math.max(this.$length - this.$position, 0);
  }

  get endian(): string {
    return this.$isLittle ? Endian.LITTLE_ENDIAN : Endian.BIG_ENDIAN;
  }

  set endian(value: string) {
    this.$isLittle = oneOf(value, "type", [Endian.BIG_ENDIAN, Endian.LITTLE_ENDIAN]) === Endian.LITTLE_ENDIAN;
  }

  /** Makes the array at least so long. */
  private $reach(length: number): void {
    if (length > this.$bytes.length) {
      const larger = new Uint8Array(Math.max(length, this.$bytes.length * 2, 32));
      larger.set(this.$bytes);
      this.$bytes = larger;
    }
    if (length > this.$length) this.$length = length;
  }

  /** Moves past bytes that must be there, and gives where they start. */
  private $take(count: number): number {
    if (count > this.bytesAvailable) throw new EOFError("Error #2030: End of file was encountered.", 2030);
    return (this.$position += count) - count;
  }

  private $read(count: number): Uint8Array {
    const start = this.$take(count);
    return this.$bytes.subarray(start, start + count);
  }

  private $write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.$reach(this.$position + bytes.length);
    this.$bytes.set(bytes, this.$position);
    this.$position += bytes.length;
  }

  private $replace(bytes: Uint8Array): void {
    this.clear();
    this.$write(bytes);
    this.$position = 0;
  }

  private $readNumber(size: number): DataView {
    const start = this.$take(size);
    for (let i = 0; i < size; i++) scratch.setUint8(this.$isLittle ? size - 1 - i : i, this.$bytes[start + i]);
    return scratch;
  }

  private $writeNumber(size: number): void {
    this.$reach(this.$position + size);
    for (let i = 0; i < size; i++) this.$bytes[this.$position++] = scratch.getUint8(this.$isLittle ? size - 1 - i : i);
  }

  answersFor(key: unknown): boolean {
    return isNumberKey(key);
  }

  /** Undefined beyond the end. */
  get(index: number): number {
    return index < this.$length ? this.$bytes[index] : (undefined as never);
  }

  set(index: number, value: number): number {
    if (index >= this.$length) this.$reach(+index + 1);
    return (this.$bytes[index] = value);
  }

  has(index: number): boolean {
    return this.get(index) !== undefined;
  }

  delete(_index: number): boolean {
    return false;
  }

  keys(): Iterable<number> {
    return [];
  }

  clear(): void {
    this.$bytes = EMPTY;
    this.$length = this.$position = 0;
  }

  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  readByte(): int {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  readUnsignedByte(): uint {
    return this.$bytes[this.$take(1)];
  }

  readShort(): int {
    return this.$readNumber(2).getInt16(0);
  }

  readUnsignedShort(): uint {
    return this.$readNumber(2).getUint16(0);
  }

  readInt(): int {
    return this.$readNumber(4).getInt32(0);
  }

  readUnsignedInt(): uint {
    return this.$readNumber(4).getUint32(0);
  }

  readFloat(): number {
    return this.$readNumber(4).getFloat32(0);
  }

  readDouble(): number {
    return this.$readNumber(8).getFloat64(0);
  }

  readBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    const read = this.$read(length || this.bytesAvailable);
    required(bytes, "bytes").$reach(offset + read.length);
    bytes.$bytes.set(read, offset);
  }

  readUTF(): string {
    return this.readUTFBytes(this.readUnsignedShort());
  }

  readUTFBytes(length: uint): string {
    return this.readMultiByte(length, "utf-8");
  }

  /** The text ends at a zero. */
  readMultiByte(length: uint, charSet: string): string {
    return decodeText(this.$read(length), charSet).split("\0")[0];
  }

  readObject(): any {
    return readAmf3(this);
  }

  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  writeByte(value: number): void {
    this.set(this.$position++, value);
  }

  writeShort(value: number): void {
    scratch.setInt16(0, value);
    this.$writeNumber(2);
  }

  writeInt(value: number): void {
    scratch.setInt32(0, value);
    this.$writeNumber(4);
  }

  writeUnsignedInt(value: number): void {
    scratch.setUint32(0, value);
    this.$writeNumber(4);
  }

  writeFloat(value: number): void {
    scratch.setFloat32(0, value);
    this.$writeNumber(4);
  }

  writeDouble(value: number): void {
    scratch.setFloat64(0, value);
    this.$writeNumber(8);
  }

  writeBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    const start = Math.min(offset, required(bytes, "bytes").$length);
    if (start + length > bytes.$length) throw flashError("RangeError", 2006, "The supplied index is out of bounds.");
    this.$write(bytes.$bytes.subarray(start, length ? start + length : bytes.$length));
  }

  writeUTF(value: string): void {
    const bytes = encodeText(required(value, "value"));
    if (bytes.length > 0xffff) throw flashError("RangeError", 2006, "The supplied index is out of bounds.");
    this.writeShort(bytes.length);
    this.$write(bytes);
  }

  writeUTFBytes(value: string): void {
    this.$write(encodeText(required(value, "value")));
  }

  writeMultiByte(value: string, charSet: string): void {
    this.$write(encodeText(required(value, "value"), charSet));
  }

  writeObject(value: any): void {
    writeAmf3(this, value);
  }

  compress(algorithm: string = CompressionAlgorithm.ZLIB): void {
    const zlib = isZlib(algorithm);
    if (this.$length > 0) this.$replace(pack(this.toUint8Array(), zlib));
    this.$position = this.$length;
  }

  uncompress(algorithm: string = CompressionAlgorithm.ZLIB): void {
    const zlib = isZlib(algorithm);
    try {
      if (this.$length > 0) this.$replace(unpack(this.toUint8Array(), zlib));
    } catch {
      throw new IOError("Error #2058: There was an error decompressing the data.", 2058);
    }
  }

  deflate(): void {
    this.compress(CompressionAlgorithm.DEFLATE);
  }

  inflate(): void {
    this.uncompress(CompressionAlgorithm.DEFLATE);
  }

  toJSON(_key?: string): any {
    return "ByteArray";
  }

  override toString(): string {
    return decodeFile(this.toUint8Array());
  }

  static {
    declareClass(this, "flash.utils::ByteArray", { interfaces: () => [IDataInput, IDataOutput] });
  }
}

function isZlib(algorithm: string): boolean {
  return (
    oneOf(algorithm, "algorithm", [CompressionAlgorithm.ZLIB, CompressionAlgorithm.DEFLATE]) ===
    CompressionAlgorithm.ZLIB
  );
}
